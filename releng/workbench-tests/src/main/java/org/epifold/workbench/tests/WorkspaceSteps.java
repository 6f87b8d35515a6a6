package org.epifold.workbench.tests;

import static org.epifold.workbench.tests.Screen.act;
import static org.epifold.workbench.tests.Screen.all;
import static org.epifold.workbench.tests.Screen.await;
import static org.epifold.workbench.tests.Screen.awaitWords;
import static org.epifold.workbench.tests.Screen.begin;
import static org.epifold.workbench.tests.Screen.check;
import static org.epifold.workbench.tests.Screen.document;
import static org.epifold.workbench.tests.Screen.editor;
import static org.epifold.workbench.tests.Screen.example;
import static org.epifold.workbench.tests.Screen.fill;
import static org.epifold.workbench.tests.Screen.menu;
import static org.epifold.workbench.tests.Screen.open;
import static org.epifold.workbench.tests.Screen.page;
import static org.epifold.workbench.tests.Screen.press;
import static org.epifold.workbench.tests.Screen.text;
import static org.epifold.workbench.tests.Screen.type;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.epifold.api.Epifold;

/** The builder, files outside the workspace, and the wizards. */
final class WorkspaceSteps {
    static final String TABLED = """
            index G = 1..2
            parameter beta[G] = csv("rates.csv")
            compartment S = 1
            infected compartment I
            infection S -> I : sum(g in G, beta[g]) * S * I
            flow I -> S : I
            control beta[1]
            """;

    private WorkspaceSteps() {}

    static void take(Tour tour) {
        tour.step("the builder marks a file that is not open, and follows its table", () -> {
            IFile model = example("tabled");
            model.write(TABLED.getBytes(StandardCharsets.UTF_8), true, false, false, null);
            await("the missing table is marked", () -> !codes(model).isEmpty());
            model.getProject()
                    .getFile("rates.csv")
                    .write("1\n2\n".getBytes(StandardCharsets.UTF_8), true, false, false, null);
            await("the marker is gone", () -> codes(model).isEmpty());
        });
        for (String encoding : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252")) {
            tour.step(
                    "a file in " + encoding + " outside the workspace is analysed and saved", () -> outside(encoding));
        }
        tour.step("a huge model leaves the window alive, and the next edit overtakes it", () -> {
            open("chain");
            awaitWords("bifurcation");
            act(() -> document()
                    .set(document().get().replaceFirst("parameter m = \\d+[^\"\\n]*", "parameter m = 10000 ")));
            Thread.sleep(1500);
            act(() -> document().set(example("sir").readString()));
            awaitWords("R0 is 2.5");
        });
        tour.step("the wizards make a project and a model", () -> {
            IProject project = newProject("My study");
            menu("File", "New Model");
            fill("field", "File name:", "mine");
            act(() -> all(Combo.class).stream()
                    .filter(c -> (c.getStyle() & SWT.READ_ONLY) == 0)
                    .forEach(c -> c.setText("My study")));
            press("Finish");
            await(
                    "the model is open",
                    () -> project.getFile("mine.epi").exists()
                            && editor().getTitle().equals("mine.epi"));
        });
        tour.step("a model goes out through the export wizard and comes back through the import wizard", () -> {
            ViewSteps.start();
            Path sbml = export("SBML", "out.xml");
            act(() -> page().closeAllEditors(false));
            menu("File", "Import");
            fill("field", "File:", sbml.toString());
            press("Finish");
            awaitWords("Backward bifurcation");
            check(
                    Files.readString(export("HTML", "report.html")).contains("Backward bifurcation"),
                    "the report has the verdict");
        });
    }

    static IProject newProject(String name) throws Exception {
        menu("File", "New Project");
        fill("field", "Name:", name);
        press("Finish");
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        await("the project is made", () -> project.isOpen() && all(Shell.class).size() == 1);
        return project;
    }

    static List<String> codes(IFile file) throws CoreException {
        return Stream.of(file.findMarkers(IMarker.PROBLEM, true, 0))
                .map(marker -> marker.getAttribute("code", ""))
                .toList();
    }

    static Path export(String format, String name) throws Exception {
        Path file = scratch(name);
        menu("File", "Export");
        await("the format is offered", () -> {
            for (Combo formats : all(Combo.class)) {
                for (String item : formats.getItems()) {
                    if (item.contains(format)) {
                        formats.setText(item);
                        formats.notifyListeners(SWT.Selection, new Event());
                        return true;
                    }
                }
            }
            return false;
        });
        fill("field", "File:", file.toString());
        press("Finish");
        await(name + " is written", () -> Files.exists(file) && all(Shell.class).size() == 1);
        return file;
    }

    private static Path scratch(String name) {
        return Path.of(System.getProperty(Tour.OUTCOMES)).toAbsolutePath().resolveSibling(name);
    }

    private static void outside(String encoding) throws Exception {
        String text =
                example("reinfection").readString().replaceAll("\\bmu\\b", "µ").replace("\n", "\r\n");
        Path file = scratch("in " + encoding + ".epi");
        Files.writeString(file, text, Charset.forName(encoding));
        act(() -> {
            page().closeAllEditors(false);
            IDE.openEditorOnFileStore(page(), EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
        });
        awaitWords("Backward bifurcation");
        check(text().equals(text), "the text is decoded");
        type("alpha * I", "α * I");
        await("the fault is underlined", () -> EditorSteps.underlined().equals(List.of("α")));
        begin(() -> editor().doSave(new NullProgressMonitor()));
        await("it is saved", () -> !editor().isDirty());
        check(Epifold.load(file).diagnostics().get(0).message().contains("α"), "the saved file reads the same");
    }
}
