package org.epifold.ui.internal.views;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/** Opens views. */
public final class Views {
    private Views() {}

    /** A view that cannot be made is reported to the user. */
    public static void show(IWorkbenchPage page, String id, @Nullable String secondaryId) {
        try {
            page.showView(id, secondaryId, IWorkbenchPage.VIEW_ACTIVATE);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }
}
