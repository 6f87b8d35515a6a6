package org.epifold.workbench.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Takes the steps once the workbench has started, writes a line for each, and closes the workbench. */
public final class Tour implements IStartup {
    /** The system property that names the file for the outcomes. Without it, nothing happens. */
    public static final String OUTCOMES = "epifold.tour.outcomes";

    /** The system property that names the inventory of a released workspace, to be checked in place of the tour. */
    public static final String REOPEN = "epifold.tour.reopen";

    /** The system property that names the file for the inventory of a workspace that is to be filled and left. */
    private static final String LEAVE = "epifold.tour.leave";

    private final List<String> outcomes = new ArrayList<>();

    @Override
    public void earlyStartup() {
        String file = System.getProperty(OUTCOMES);
        if (file != null) {
            new Thread(() -> run(Path.of(file)), "Tour").start();
        }
    }

    /** Takes a step, and notes what goes wrong. */
    void step(String name, Screen.Deed deed) {
        String fault = "";
        try {
            if (name.contains(System.getProperty("epifold.tour.only", ""))) {
                deed.run();
            }
        } catch (Exception | AssertionError e) {
            fault = e + " at "
                    + Stream.of(e.getStackTrace())
                            .filter(frame -> frame.getClassName().endsWith("Steps"))
                            .findFirst();
        }
        outcomes.add(name + "\t" + fault.replaceAll("\\s+", " "));
        System.out.println(outcomes.get(outcomes.size() - 1));
        Screen.begin(() -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> !shell.isDisposed() && shell.getData() instanceof org.eclipse.jface.dialogs.Dialog)
                .forEach(Shell::close));
    }

    private void run(Path file) {
        step("every bundle resolves", () -> {
            for (org.osgi.framework.Bundle bundle :
                    Platform.getBundle(Platform.PI_RUNTIME).getBundleContext().getBundles()) {
                Screen.check(bundle.getState() != org.osgi.framework.Bundle.INSTALLED, bundle + " resolves");
            }
        });
        String leave = System.getProperty(LEAVE);
        String reopen = System.getProperty(REOPEN);
        if (leave != null) {
            ReleaseSteps.leave(this, Path.of(leave));
            checkLog();
        } else if (reopen != null) {
            ReleaseSteps.reopen(this, Path.of(reopen));
            checkLog();
        } else {
            ViewSteps.take(this);
            ComparisonSteps.take(this);
            EditorSteps.take(this);
            WorkspaceSteps.take(this);
            checkLog();
            // These come last, since a plug-in that throws is rightly logged.
            PluginSteps.take(this);
        }
        try {
            Files.write(file, outcomes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Screen.begin(() -> {
                if (leave == null) {
                    Screen.page().closeAllEditors(false);
                }
                PlatformUI.getWorkbench().close();
            });
        }
    }

    private void checkLog() {
        step("the error log stays empty", () -> {
            Path log = Platform.getLogFileLocation().toPath();
            String content = Files.exists(log) ? Files.readString(log) : "";
            Screen.check(content.isEmpty(), "the log is empty: " + content);
        });
    }
}
