package org.epifold.workbench.tests;

import static org.epifold.workbench.tests.Screen.act;
import static org.epifold.workbench.tests.Screen.all;
import static org.epifold.workbench.tests.Screen.await;
import static org.epifold.workbench.tests.Screen.awaitWords;
import static org.epifold.workbench.tests.Screen.check;
import static org.epifold.workbench.tests.Screen.document;
import static org.epifold.workbench.tests.Screen.editorAction;
import static org.epifold.workbench.tests.Screen.example;
import static org.epifold.workbench.tests.Screen.fill;
import static org.epifold.workbench.tests.Screen.get;
import static org.epifold.workbench.tests.Screen.menu;
import static org.epifold.workbench.tests.Screen.open;
import static org.epifold.workbench.tests.Screen.page;
import static org.epifold.workbench.tests.Screen.press;
import static org.epifold.workbench.tests.Screen.showView;
import static org.epifold.workbench.tests.Screen.tagged;
import static org.epifold.workbench.tests.Screen.text;
import static org.epifold.workbench.tests.Screen.words;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.epifold.figures.Figure;

/** Scenarios, two models at once, and the starters. */
final class ComparisonSteps {
    private static final String VIEW = "org.epifold.ui.views.";

    private ComparisonSteps() {}

    static void take(Tour tour) {
        tour.step("tried values are saved as a scenario, and the table of scenarios opens", ComparisonSteps::save);
        tour.step("the curves of the scenarios are overlaid in the bifurcation and time plots", () -> {
            open("vaccination");
            for (String id : List.of("time", "bifurcation")) {
                showView(id);
                await(
                        "there is a box to compare",
                        () -> tagged(Button.class, "option", "compare").isPresent());
                act(() -> {
                    Button box = tagged(Button.class, "option", "compare").orElseThrow();
                    box.setSelection(true);
                    box.notifyListeners(SWT.Selection, new Event());
                });
                await(id + " shows the scenarios", () -> figure().contains("scenario"));
            }
        });
        tour.step(
                "switching tabs shows the kept result at once, and" + " never another model's figure",
                ComparisonSteps::switchTabs);
        tour.step("each view names its model, and a pinned one keeps it beside another", ComparisonSteps::pin);
        tour.step("New Model offers an empty model first, and then plain starters", () -> {
            menu("File", "New Model");
            fill("field", "File name:", "starter");
            act(() -> {
                Table table = all(Table.class).stream()
                        .filter(one -> one.getItemCount() > 0
                                && one.getItem(0).getText().equals("empty"))
                        .findFirst()
                        .orElseThrow();
                check(table.getSelectionIndex() == 0, "the empty model is chosen");
                table.setSelection(2);
            });
            press("Finish");
            await("the starter is open", () -> document().get().contains("model SEIR"));
            showView("results");
            awaitWords("R0 is 2.998");
        });
    }

    private static void save() throws Exception {
        ViewSteps.start();
        String before = text();
        fill("parameter", "r", "0.5");
        press("Save as Scenario...");
        await("the name is asked for", () -> all(Shell.class).size() == 2);
        act(() -> all(Text.class).stream()
                .filter(field -> field.getShell().getText().equals("Save as" + " Scenario"))
                .forEach(field -> field.setText("immunity")));
        press("OK");
        await("it is in the text", () -> document().get().equals(before + "\nscenario immunity { r = 0.5 }\n"));
        // Safan, Heesterbeek and Dietz (2006): the fold for r = 7, and the threshold alpha + mu for r = 0.5.
        await("the table has both", () -> words().matches("(?s).*baseline.*immunity.*1\\.71248.*10\\.015.*"));
        act(() -> editorAction(ITextEditorActionConstants.UNDO));
        check(text().equals(before), "one undo takes it back");
    }

    private static void switchTabs() throws Exception {
        ViewSteps.start();
        showView("bifurcation");
        await("the first is drawn", () -> figure().contains("Reinfection"));
        act(() -> {
            IDE.openEditor(page(), example("vaccination"));
            check(!figure().contains("Reinfection") && !words().contains("1.712"), "the first is gone");
        });
        await("the second is drawn", () -> figure().contains("Vaccination") && words().contains("17.46"));
        act(() -> {
            IDE.openEditor(page(), example("reinfection"));
            check(figure().contains("Reinfection") && words().contains("1.712"), "the first is back at once");
            check(!words().contains("17.46"), "the second is gone");
        });
    }

    private static void pin() throws Exception {
        ViewSteps.start();
        for (String id : List.of("results", "bifurcation", "flows", "parameters")) {
            await(
                    id + " names the model",
                    () -> name(page().findView(VIEW + id)).equals("Examples/reinfection.epi"));
        }
        IViewPart first = get(() -> page().findView(VIEW + "bifurcation"));
        act(() -> tool(first, "another").run());
        act(() -> IDE.openEditor(page(), example("vaccination")));
        await("both diagrams are seen", () -> {
            List<String> captions =
                    ViewSteps.figures().stream().map(ComparisonSteps::caption).toList();
            return Stream.of("Equilibria of" + " Reinfection", "Equilibria of" + " Vaccination")
                    .allMatch(words -> captions.stream().anyMatch(caption -> caption.startsWith(words)));
        });
        act(() -> {
            check(name(first).equals("Examples/reinfection.epi (pinned)"), "it says that it is pinned");
            tool(first, "pin").setChecked(false);
            tool(first, "pin").run();
            check(name(first).equals("Examples/vaccination.epi"), "it follows again");
            Stream.of(page().getViewReferences())
                    .filter(view -> view.getId().startsWith(VIEW + "bifurcation") && view.getSecondaryId() != null)
                    .forEach(page()::hideView);
        });
        showView("flows");
    }

    private static String name(IViewPart view) {
        return ((ViewPart) view).getContentDescription();
    }

    private static IAction tool(IViewPart view, String id) {
        return ((ActionContributionItem)
                        view.getViewSite().getActionBars().getToolBarManager().find(id))
                .getAction();
    }

    /** The caption of the figure in the stack of the bifurcation diagram; empty if there is none. */
    private static String figure() {
        return ViewSteps.rightFigure().map(ComparisonSteps::caption).orElse("");
    }

    private static String caption(Canvas canvas) {
        return ((Figure) canvas.getData("figure")).caption();
    }
}
