package org.epifold.workbench.tests;

import static org.epifold.workbench.tests.Screen.act;
import static org.epifold.workbench.tests.Screen.all;
import static org.epifold.workbench.tests.Screen.await;
import static org.epifold.workbench.tests.Screen.awaitWords;
import static org.epifold.workbench.tests.Screen.check;
import static org.epifold.workbench.tests.Screen.click;
import static org.epifold.workbench.tests.Screen.editor;
import static org.epifold.workbench.tests.Screen.example;
import static org.epifold.workbench.tests.Screen.fill;
import static org.epifold.workbench.tests.Screen.get;
import static org.epifold.workbench.tests.Screen.menu;
import static org.epifold.workbench.tests.Screen.open;
import static org.epifold.workbench.tests.Screen.page;
import static org.epifold.workbench.tests.Screen.showView;
import static org.epifold.workbench.tests.Screen.type;
import static org.epifold.workbench.tests.Screen.words;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.custom.StyledText;
import org.epifold.api.Epifold;
import org.epifold.api.ResultEvent;
import org.epifold.api.ResultListener;
import org.epifold.figures.Figure;
import org.epifold.model.Model;

/** What other plug-ins can do, and what they cannot break. */
final class PluginSteps {
    private PluginSteps() {}

    static void take(Tour tour) {
        tour.step("the sample plug-in shows its result and exports", () -> {
            open("sir");
            menu("Analyses", "Initial growth");
            // beta S - gamma at the start values
            awaitWords("grows at the rate 0.295");
            check(
                    Files.readString(WorkspaceSteps.export("Graphviz", "flows.dot"))
                            .contains("digraph"),
                    "it exports");
        });
        tour.step("the sample plug-in shows its figure", () -> {
            open("reinfection");
            menu("Analyses", "Endemic branch");
            fill("option", "vary", "beta");
            await(
                    "the branch is drawn",
                    () -> ViewSteps.figures().stream()
                            .anyMatch(canvas -> ((Figure) canvas.getData("figure"))
                                    .caption()
                                    .startsWith("One branch")));
            act(() -> page().hideView(page().findViewReference("org.epifold.ui.views.contributedPlot", "branch")));
        });
        tour.step("an editor and a file adapt to the graph, and a plug-in hears of results", () -> {
            List<ResultEvent> heard = new CopyOnWriteArrayList<>();
            ResultListener listener = heard::add;
            Epifold.addListener(listener);
            ViewSteps.start();
            type("model Reinfection", "model Unsaved");
            await(
                    "the listener hears",
                    () -> heard.stream()
                            .anyMatch(e -> e.analysis().equals("analyse")
                                    && e.scenario().model().getName().equals("Unsaved")));
            Epifold.removeListener(listener);
            check(get(() -> editor().getAdapter(Model.class).getName()).equals("Unsaved"), "the editor adapts");
            check(
                    Adapters.adapt(example("reinfection"), Model.class)
                            .getName()
                            .equals("Reinfection"),
                    "the file adapts");
        });
        tour.step("a plug-in that throws is reported in its own view, and one that hangs can be stopped", () -> {
            ViewSteps.start();
            menu("Analyses", "Unruly");
            awaitWords("thrown on purpose");
            fill("option", "sleep", "600");
            await("Stop is offered and pressed", () -> {
                all(StyledText.class).stream()
                        .filter(text -> text.getText().startsWith("Stop  "))
                        .forEach(text -> click(text, 14, text.getSize().y / 2));
                return words().contains("Stopped.");
            });
            showView("results");
            type("r = 7", "r = 0.5");
            awaitWords("Forward bifurcation");
        });
    }
}
