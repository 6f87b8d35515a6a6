package org.epifold.workbench.tests;

import static org.epifold.workbench.tests.Screen.act;
import static org.epifold.workbench.tests.Screen.all;
import static org.epifold.workbench.tests.Screen.await;
import static org.epifold.workbench.tests.Screen.awaitWords;
import static org.epifold.workbench.tests.Screen.check;
import static org.epifold.workbench.tests.Screen.click;
import static org.epifold.workbench.tests.Screen.document;
import static org.epifold.workbench.tests.Screen.editor;
import static org.epifold.workbench.tests.Screen.editorAction;
import static org.epifold.workbench.tests.Screen.fill;
import static org.epifold.workbench.tests.Screen.get;
import static org.epifold.workbench.tests.Screen.menu;
import static org.epifold.workbench.tests.Screen.open;
import static org.epifold.workbench.tests.Screen.page;
import static org.epifold.workbench.tests.Screen.press;
import static org.epifold.workbench.tests.Screen.showView;
import static org.epifold.workbench.tests.Screen.tagged;
import static org.epifold.workbench.tests.Screen.text;
import static org.epifold.workbench.tests.Screen.type;
import static org.epifold.workbench.tests.Screen.words;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** The views follow the text and the parameters. */
final class ViewSteps {
    private ViewSteps() {}

    static void take(Tour tour) {
        tour.step("the first start shows an example with its results and diagrams", () -> {
            awaitWords("Backward bifurcation");
            awaitWords("Certified: it is proved");
            await("both diagrams are drawn", () -> figures().size() == 2);
            check(
                    get(() -> page().getWorkbenchWindow().getShell().getText()).equals("Epifold"),
                    "the title is Epifold");
        });
        tour.step("changing r to 0.5 turns the verdict to forward", () -> {
            start();
            type("r = 7", "r = 0.5");
            awaitWords("Forward bifurcation");
        });
        tour.step("while the text has errors, the last good result stays and is marked as old", () -> {
            start();
            type("alpha * I", "alpha * * I");
            awaitWords("The result below is old");
            awaitWords("Backward bifurcation");
            type("* * I", "* I");
            await("the mark is gone", () -> !words().contains("is old"));
        });
        tour.step("a slider changes the effort, and the text only on request", ViewSteps::slide);
        tour.step("after many quick changes, the result is that of the last", () -> {
            start();
            for (int beta = 3; beta <= 25; beta++) {
                fill("parameter", "beta", Integer.toString(beta));
                Thread.sleep(15);
            }
            awaitWords(effort(25));
            Thread.sleep(700);
            check(get(Screen::words).contains(effort(25)), "no stale result follows");
        });
        tour.step("a click in the flow diagram reveals the line", () -> {
            start();
            await("a flow is selected", () -> {
                Canvas flows = figures().stream()
                        .min(Comparator.comparing(c -> c.toDisplay(0, 0).x))
                        .orElseThrow();
                for (int x = 0; x < flows.getSize().x && !selection().contains("->"); x += 5) {
                    click(flows, x, flows.getSize().y / 2);
                }
                return selection().contains("->");
            });
        });
        tour.step("every figure is drawn, and a click in the regions tries that pair", ViewSteps::figureViews);
        tour.step("the formulas, causes, numbers, survey and sensitivities are shown", () -> {
            start();
            for (String id : List.of("formulas", "causes", "prove", "numbers", "sensitivity", "infer")) {
                showView(id);
                if (id.equals("infer")) {
                    fill("option", "observe", "S0=0.1,I=0.001,S1=0.899");
                    fill("option", "unknown", "beta,r");
                }
                await(
                        id + " has a result",
                        () -> all(StyledText.class).stream()
                                .anyMatch(t -> t.getData("summary") != null && t.getCharCount() > 20));
            }
            showView("results");
        });
        tour.step("the views follow the dark theme and the light", () -> {
            start();
            for (boolean dark : List.of(true, false)) {
                menu("Window", "Dark Theme");
                await(
                        "the figures' paper has changed",
                        () -> figures().stream()
                                .allMatch(figure -> figure.getBackground().getGreen() < 128 == dark));
            }
            await(
                    "the labels can be read again",
                    () -> all(Label.class).stream()
                            .anyMatch(label -> label.getText().equals("beta")
                                    && label.getForeground().getGreen() < 128));
        });
        tour.step("an age-structured model has results and profiles", () -> {
            open("hiv-age");
            awaitWords("Backward bifurcation");
            showView("age");
            await("the profiles are drawn", () -> rightFigure().isPresent());
            showView("bifurcation");
        });
    }

    /** The first example, freshly opened and analysed. */
    static void start() throws Exception {
        open("reinfection");
        showView("results");
        awaitWords(effort(2));
    }

    /** The first digits of beta / beta*, with beta* from Safan, Heesterbeek and Dietz (2006). */
    private static String effort(double beta) {
        return Double.toString(beta / 1.71248).substring(0, 5);
    }

    private static void slide() throws Exception {
        start();
        String before = text();
        await(
                "there is a slider",
                () -> tagged(Scale.class, "parameter", "beta").isPresent());
        act(() -> {
            Scale slider = tagged(Scale.class, "parameter", "beta").orElseThrow();
            slider.setSelection(slider.getMaximum() / 2);
            slider.notifyListeners(SWT.Selection, new Event());
        });
        awaitWords(effort(15));
        check(text().equals(before), "trying leaves the text alone");
        fill("parameter", "alpha", "9");
        press("Write into File");
        String after = before.replace("beta = 2", "beta = 15").replace("alpha = 10", "alpha = 9");
        await("both values are in the text", () -> document().get().equals(after));
        act(() -> editorAction(ITextEditorActionConstants.UNDO));
        check(text().equals(before), "one undo takes both back");
        awaitWords(effort(2));
    }

    private static void figureViews() throws Exception {
        start();
        for (String id : List.of("time", "phase", "ternary", "tornado", "effort", "regions")) {
            showView(id);
            await(id + " is drawn", () -> rightFigure().isPresent());
            if (id.equals("ternary") || id.equals("regions")) {
                await("a click in " + id + " has its effect", () -> {
                    Canvas figure = rightFigure().orElseThrow();
                    click(figure, figure.getSize().x * 2 / 5, figure.getSize().y / 2);
                    return id.equals("regions")
                            ? words().matches("(?s).*Trying (beta = .*, r = |r = .*, beta = ).*")
                            : all(Text.class).stream()
                                    .anyMatch(field -> field.getText().contains("S0="));
                });
            }
        }
        showView("bifurcation");
    }

    static String selection() {
        return ((ITextSelection) editor().getSelectionProvider().getSelection()).getText();
    }

    static List<Canvas> figures() {
        return all(Canvas.class).stream()
                .filter(canvas -> canvas.getData("figure") != null)
                .toList();
    }

    /** The one in the stack of the bifurcation diagram. */
    static Optional<Canvas> rightFigure() {
        return figures().stream()
                .filter(canvas -> canvas.toDisplay(0, 0).x > canvas.getShell().getSize().x / 2)
                .findFirst();
    }
}
