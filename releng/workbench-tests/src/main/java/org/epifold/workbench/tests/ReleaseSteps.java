package org.epifold.workbench.tests;

import static org.epifold.workbench.tests.Screen.act;
import static org.epifold.workbench.tests.Screen.await;
import static org.epifold.workbench.tests.Screen.awaitWords;
import static org.epifold.workbench.tests.Screen.check;
import static org.epifold.workbench.tests.Screen.example;
import static org.epifold.workbench.tests.Screen.get;
import static org.epifold.workbench.tests.Screen.menu;
import static org.epifold.workbench.tests.Screen.page;
import static org.epifold.workbench.tests.Screen.showView;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.IViewDescriptor;
import org.epifold.analysis.Diagnostic;
import org.epifold.api.Epifold;

/** A release leaves a workspace and an inventory of it. A later build opens the workspace and must find it all. */
final class ReleaseSteps {
    private static final String PROJECT = "My study";

    private ReleaseSteps() {}

    /** Taken in the released product, by {@code releng/released/record}. */
    static void leave(Tour tour, Path inventory) {
        tour.step("a workspace is filled", () -> {
            awaitWords("Backward bifurcation");
            WorkspaceSteps.newProject(PROJECT);
            write("rates.csv", "1\n2\n");
            write("tabled.epi", WorkspaceSteps.TABLED);
            write("faulty.epi", WorkspaceSteps.TABLED.replace("S * I", "S * J"));
            await(
                    "the fault is marked",
                    () -> WorkspaceSteps.codes(file("faulty.epi")).contains("unknown-name"));
            menu("Analyses", "Initial growth");
            awaitWords("at the rate");
            act(() -> {
                for (IViewDescriptor view :
                        PlatformUI.getWorkbench().getViewRegistry().getViews()) {
                    if (view.getId().startsWith("org.epifold.") && !view.getAllowMultiple()) {
                        page().showView(view.getId());
                    }
                }
                IDE.openEditor(page(), file("tabled.epi"));
            });
            showView("results");
            showView("bifurcation");
            awaitWords("R0 is 3");
            Files.write(inventory, inventory());
        });
    }

    static void reopen(Tour tour, Path inventory) {
        tour.step("the editor in front has its result", () -> awaitWords("R0 is 3"));
        tour.step("the projects, markers, editors and views are all there", () -> {
            List<String> lost = new ArrayList<>(Files.readAllLines(inventory));
            lost.removeAll(inventory());
            check(lost.isEmpty(), "nothing is lost: " + lost);
        });
        tour.step("the released plug-in shows its result", () -> {
            act(() -> IDE.openEditor(page(), example("sir")));
            menu("Analyses", "Initial growth");
            // beta S - gamma at the start values
            awaitWords("grows at the rate 0.295");
        });
        tour.step("the builder takes away the old marker of a fault that is mended", () -> {
            write("faulty.epi", WorkspaceSteps.TABLED);
            await(
                    "the marker is gone",
                    () -> WorkspaceSteps.codes(file("faulty.epi")).isEmpty());
        });
    }

    private static IFile file(String name) {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT).getFile(name);
    }

    private static void write(String name, String text) throws CoreException {
        file(name).write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    }

    private static List<String> inventory() throws Exception {
        Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
        List<String> lines = new ArrayList<>(get(ReleaseSteps::window));
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            for (String nature : project.getDescription().getNatureIds()) {
                lines.add(project.getName() + " has the nature " + nature + ": " + project.isNatureEnabled(nature));
            }
            for (ICommand builder : project.getDescription().getBuildSpec()) {
                lines.add(project.getName() + " has the builder " + builder.getBuilderName());
            }
            for (IResource member : project.members()) {
                if (member instanceof IFile file && file.getName().endsWith(".epi")) {
                    lines.add(describe(file));
                }
            }
        }
        return lines.stream().sorted().toList();
    }

    private static String describe(IFile file) throws CoreException, IOException {
        List<String> marked = new ArrayList<>();
        for (IMarker marker : file.findMarkers(IMarker.PROBLEM, true, 0)) {
            if (marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR) {
                marked.add(marker.getType() + " " + marker.getAttribute("code") + " "
                        + marker.getAttribute(IMarker.LINE_NUMBER));
            }
        }
        List<String> errors = Epifold.load(file.getLocation().toPath()).diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::code)
                .toList();
        return file.getFullPath() + " has the errors " + errors + ", marked as " + marked;
    }

    private static List<String> window() {
        List<String> lines = new ArrayList<>();
        String perspective = page().getPerspective().getId();
        boolean known = PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(perspective) != null;
        lines.add("perspective " + perspective + (known ? "" : " is unknown"));
        for (IEditorReference editor : page().getEditorReferences()) {
            lines.add("editor " + state(editor) + " on " + editor.getName());
        }
        for (IViewReference view : page().getViewReferences()) {
            lines.add("view " + state(view));
        }
        return lines;
    }

    /** Eclipse puts an ErrorViewPart or an ErrorEditorPart in the place of a part that it cannot restore. */
    private static String state(IWorkbenchPartReference reference) {
        IWorkbenchPart part = reference.getPart(true);
        boolean restored = part != null && !part.getClass().getSimpleName().startsWith("Error");
        return reference.getId() + (restored ? "" : " is broken");
    }
}
