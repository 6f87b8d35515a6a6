package org.epifold.ui.internal.views;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.epifold.ui.internal.editor.ModelEditor;
import org.epifold.ui.internal.live.LiveModel;
import org.jspecify.annotations.Nullable;

/** Follows the model editor that was last on top in a page, and tells a view when there is something new for it. */
public final class EditorTracker implements IPartListener2 {
    private final IWorkbenchPart view;
    private final IWorkbenchPage page;
    private final Runnable changed;
    private @Nullable ModelEditor editor;

    /** @param changed is run for another editor, any change of its model, and when the view is shown or hidden */
    public EditorTracker(IWorkbenchPart view, Runnable changed) {
        this.view = view;
        this.changed = changed;
        page = view.getSite().getPage();
        page.addPartListener(this);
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
        if (editor != null) {
            editor.live().removeListener(changed);
        }
        editor = null;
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
            editor.live().removeListener(changed);
            editor = null;
            changed.run();
            Display.getCurrent().asyncExec(() -> follow(page.getActiveEditor()));
        }
    }

    private void follow(@Nullable IWorkbenchPart part) {
        if (part instanceof ModelEditor next && next != editor) {
            if (editor != null) {
                editor.live().removeListener(changed);
            }
            editor = next;
            next.live().addListener(changed);
            changed.run();
        }
    }
}
