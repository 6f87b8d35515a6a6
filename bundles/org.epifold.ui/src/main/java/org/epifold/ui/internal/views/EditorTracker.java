package org.epifold.ui.internal.views;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.editor.ModelEditor;
import org.epifold.ui.internal.live.LiveModel;
import org.jspecify.annotations.Nullable;

/**
 * Follows the model editor that was last on top in a page, unless it is pinned, and tells a view when there is
 * something new for it.
 */
public final class EditorTracker implements IPartListener2 {
    private final IViewPart view;
    private final Consumer<String> caption;
    private final IAction pin;
    private final IPropertyListener renamed = (source, property) -> showName();
    private final IWorkbenchPage page;
    private final Runnable changed;
    private @Nullable ModelEditor editor;

    /**
     * @param caption is told the name of the model
     * @param changed is run for another editor, any change of its model, and when the view is shown or hidden
     */
    public EditorTracker(IViewPart view, Consumer<String> caption, Runnable changed) {
        this.caption = caption;
        this.view = view;
        this.changed = changed;
        page = view.getSite().getPage();
        page.addPartListener(this);
        pin = new Action("Pin to This Model", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                showName();
                follow(page.getActiveEditor());
            }
        };
        pin.setId("pin");
        pin.setImageDescriptor(Appearance.icon("pin"));
        view.getViewSite().getActionBars().getToolBarManager().add(pin);
        showName();
        Display.getCurrent().asyncExec(() -> follow(page.getActiveEditor()));
    }

    public @Nullable ModelEditor editor() {
        return editor;
    }

    public @Nullable LiveModel live() {
        return editor == null ? null : editor.live();
    }

    public boolean isViewVisible() {
        return page.isPartVisible(view);
    }

    public void dispose() {
        page.removePartListener(this);
        release();
    }

    /** Stays with the present editor until that is closed, or the user lifts the pin. */
    void pin() {
        pin.setChecked(editor != null);
        showName();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow(part.getPart(false));
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        if (part.getPart(false) == view) {
            Display.getCurrent().asyncExec(changed);
        } else if (editor == null || !page.isPartVisible(editor)) {
            follow(part.getPart(false));
        }
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow(part.getPart(false));
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
        if (part.getPart(false) == view) {
            Display.getCurrent().asyncExec(changed);
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (editor != null && part.getPart(false) == editor) {
            release();
            pin.setChecked(false);
            showName();
            changed.run();
            Display.getCurrent().asyncExec(() -> follow(page.getActiveEditor()));
        }
    }

    private void follow(@Nullable IWorkbenchPart part) {
        if (part instanceof ModelEditor next && next != editor && !pin.isChecked()) {
            release();
            editor = next;
            next.live().addListener(changed);
            next.addPropertyListener(renamed);
            showName();
            changed.run();
        }
    }

    private void release() {
        if (editor != null) {
            editor.live().removeListener(changed);
            editor.removePropertyListener(renamed);
        }
        editor = null;
    }

    private void showName() {
        pin.setEnabled(editor != null);
        caption.accept(editor == null ? "" : editor.getTitleToolTip() + (pin.isChecked() ? " (pinned)" : ""));
    }
}
