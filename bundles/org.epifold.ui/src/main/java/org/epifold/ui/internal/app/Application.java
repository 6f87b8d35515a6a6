package org.epifold.ui.internal.app;

import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.epifold.analysis.extension.PluginFolders;
import org.jspecify.annotations.Nullable;

/** Starts the workbench without asking anything. */
public final class Application implements IApplication {
    private static final int CANNOT_START = 2;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display.setAppName("Epifold");
        Display display = PlatformUI.createDisplay();
        try {
            Location workspace = Platform.getInstanceLocation();
            if (!workspace.isSet()) {
                workspace.set(
                        PluginFolders.userFolder().resolve("workspace").toUri().toURL(), false);
            }
            String obstacle = lock(workspace);
            if (obstacle != null) {
                System.err.println(obstacle);
                MessageDialog.openError(null, "Epifold", obstacle);
                System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
                return CANNOT_START;
            }
            PlatformUI.createAndRunWorkbench(display, new WorkbenchSetup());
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** Null if the workspace is now ours, and otherwise why it is not. */
    private static @Nullable String lock(Location workspace) {
        String folder = workspace.getURL().getPath();
        try {
            return workspace.lock()
                    ? null
                    : "Epifold is already running with the workspace " + folder
                            + ". Open the file there, or start with --workspace and another folder.";
        } catch (IOException e) {
            return "The workspace " + folder + " cannot be written. Start with --workspace and another folder.";
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
