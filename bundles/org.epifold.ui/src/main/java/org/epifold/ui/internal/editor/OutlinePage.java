package org.epifold.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.epifold.language.editing.OutlineItem;
import org.epifold.ui.internal.Appearance;
import org.jspecify.annotations.Nullable;

/** The statements of the model as a tree; choosing one selects it in the text. */
final class OutlinePage extends ContentOutlinePage {
    private static final int MOST_ITEMS = 1000;
    private static final int LONGEST_DETAIL = 80;

    private final ModelEditor editor;
    private List<OutlineItem> items = List.of();
    private boolean refreshing;

    OutlinePage(ModelEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setContentProvider(new Children());
        tree.setAutoExpandLevel(TreeViewer.ALL_LEVELS);
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                OutlineItem item = (OutlineItem) cell.getElement();
                String detail = item.detail()
                        .substring(0, Math.min(LONGEST_DETAIL, item.detail().length()));
                int length = item.label().length();
                cell.setText(item.label() + "  " + detail);
                cell.setStyleRanges(new StyleRange[] {
                    new StyleRange(0, length, Colouring.ink(item.style()).color(), null),
                    new StyleRange(length, detail.length() + 2, Appearance.Ink.FAINT.color(), null)
                });
            }
        });
        tree.addSelectionChangedListener(event -> {
            if (!refreshing && event.getStructuredSelection().getFirstElement() instanceof OutlineItem item) {
                editor.selectAndReveal(
                        item.selection().offset(), item.selection().length());
            }
        });
        Appearance.follow(tree.getControl(), () -> show(items));
    }

    void show(List<OutlineItem> next) {
        items = next;
        if (getControl() != null && !getControl().isDisposed()) {
            refreshing = true;
            getTreeViewer().setInput(next.subList(0, Math.min(MOST_ITEMS, next.size())));
            refreshing = false;
        }
    }

    private static final class Children implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object item) {
            return ((OutlineItem) item).children().stream().limit(MOST_ITEMS).toArray();
        }

        @Override
        public @Nullable Object getParent(Object item) {
            return null;
        }

        @Override
        public boolean hasChildren(Object item) {
            return !((OutlineItem) item).children().isEmpty();
        }
    }
}
