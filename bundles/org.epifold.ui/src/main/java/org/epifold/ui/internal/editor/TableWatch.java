package org.epifold.ui.internal.editor;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.epifold.ui.internal.live.LiveModel;
import org.epifold.ui.internal.live.Snapshot;
import org.epifold.ui.internal.workspace.ModelBuilder;

/** Has a model that reads tables read again when they may have changed, in the workspace or in another program. */
final class TableWatch {
    private TableWatch() {}

    /** Watches for as long as the control lives. */
    static void install(Control control, LiveModel live) {
        Display display = control.getDisplay();
        Shell shell = control.getShell();
        Runnable reload = () -> {
            Snapshot snapshot = live.snapshot();
            if (!control.isDisposed() && snapshot != null && snapshot.text().contains("csv")) {
                live.reload();
            }
        };
        IResourceChangeListener inside = event -> {
            if (ModelBuilder.changesTable(event.getDelta()) && !display.isDisposed()) {
                display.asyncExec(reload);
            }
        };
        Listener back = event -> reload.run();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(inside, IResourceChangeEvent.POST_CHANGE);
        shell.addListener(SWT.Activate, back);
        control.addDisposeListener(event -> {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(inside);
            if (!shell.isDisposed()) {
                shell.removeListener(SWT.Activate, back);
            }
        });
    }
}
