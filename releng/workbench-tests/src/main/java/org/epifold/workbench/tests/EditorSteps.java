package org.epifold.workbench.tests;

import static org.epifold.workbench.tests.Screen.act;
import static org.epifold.workbench.tests.Screen.all;
import static org.epifold.workbench.tests.Screen.await;
import static org.epifold.workbench.tests.Screen.caretAfter;
import static org.epifold.workbench.tests.Screen.check;
import static org.epifold.workbench.tests.Screen.document;
import static org.epifold.workbench.tests.Screen.editor;
import static org.epifold.workbench.tests.Screen.editorAction;
import static org.epifold.workbench.tests.Screen.example;
import static org.epifold.workbench.tests.Screen.get;
import static org.epifold.workbench.tests.Screen.open;
import static org.epifold.workbench.tests.Screen.page;
import static org.epifold.workbench.tests.Screen.press;
import static org.epifold.workbench.tests.Screen.text;
import static org.epifold.workbench.tests.Screen.type;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** The editor's services. */
final class EditorSteps {
    private EditorSteps() {}

    static void take(Tour tour) {
        tour.step("typing a fault gives a marker, and its quick fix clears it", () -> {
            ViewSteps.start();
            String sound = text();
            type("alpha * I", "alpah * I");
            await(
                    "there is a marker",
                    () -> WorkspaceSteps.codes(example("reinfection")).equals(List.of("unknown-name")));
            check(get(EditorSteps::underlined).equals(List.of("alpah")), "the name is underlined, once");
            caretAfter("alpah");
            choose(ITextEditorActionConstants.QUICK_ASSIST, "alpha");
            await(
                    "the marker is gone",
                    () -> WorkspaceSteps.codes(example("reinfection")).isEmpty());
            check(text().equals(sound) && get(EditorSteps::underlined).isEmpty(), "the text is mended");
        });
        tour.step("infected compartments stand out", () -> {
            ViewSteps.start();
            await("I and S1 differ in colour", () -> {
                StyledText text = (StyledText) editor().getAdapter(Control.class);
                int flow = text.getText().indexOf("S1 -> I");
                StyleRange susceptible = text.getStyleRangeAtOffset(flow);
                StyleRange infected = text.getStyleRangeAtOffset(flow + "S1 -> ".length());
                return susceptible != null
                        && infected != null
                        && !Objects.equals(infected.foreground, susceptible.foreground);
            });
        });
        tour.step("completion offers the model's names", () -> {
            ViewSteps.start();
            String sound = text();
            type("alpha * I", "al * I");
            caretAfter("S1 : al");
            choose(ITextEditorActionConstants.CONTENT_ASSIST, "alpha");
            await("the name is complete", () -> document().get().equals(sound));
        });
        tour.step("a name leads to its definition, and is renamed everywhere", () -> {
            ViewSteps.start();
            String before = text();
            caretAfter("S1 : al");
            act(() -> editorAction("org.epifold.ui.definition"));
            await("the declaration is selected", () -> ViewSteps.selection().equals("alpha"));
            act(() -> editorAction("org.epifold.ui.rename"));
            await(
                    "the name is asked for",
                    () -> all(Text.class).stream()
                            .filter(field -> field.getText().equals("alpha"))
                            .peek(field -> field.setText("γ"))
                            .findAny()
                            .isPresent());
            press("OK");
            await(
                    "both places are renamed",
                    () -> document()
                            .get()
                            .equals(before.replace("alpha =", "γ =").replace("alpha *", "γ *")));
        });
        tour.step("comments are toggled, and the text is formatted", () -> {
            ViewSteps.start();
            String before = text();
            caretAfter("time un");
            act(() -> editorAction("org.epifold.ui.comment"));
            check(text().contains("// time unit"), "the line is a comment");
            act(() -> editorAction("org.epifold.ui.comment"));
            type("alpha * I", "alpha   *I");
            act(() -> editorAction("org.epifold.ui.format"));
            await("the text is as it was", () -> document().get().equals(before));
        });
        tour.step("the outline lists the declarations, and a loop can be folded", () -> {
            open("multigroup");
            act(() -> page().showView(IPageLayout.ID_OUTLINE));
            await("the outline is filled", () -> all(Tree.class).stream().anyMatch(tree -> tree.getItemCount() > 3));
            await(
                    "there is a fold",
                    () -> editor().getAdapter(ProjectionAnnotationModel.class)
                            .getAnnotationIterator()
                            .hasNext());
            act(() -> page().showView("org.epifold.ui.explorer"));
        });
    }

    static List<String> underlined() throws BadLocationException {
        IAnnotationModel model = editor().getDocumentProvider().getAnnotationModel(editor().getEditorInput());
        List<String> words = new ArrayList<>();
        for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
            Annotation annotation = all.next();
            if (annotation.getType().endsWith(".error")) {
                Position position = model.getPosition(annotation);
                words.add(document().get(position.offset, position.length));
            }
        }
        return words;
    }

    /** Opens a list of proposals, and picks the first that has these words. */
    private static void choose(String action, String words) throws Exception {
        act(() -> editorAction(action));
        await("a proposal has " + words, () -> {
            for (Table list : all(Table.class)) {
                for (TableItem item : list.getItems()) {
                    if (item.getText().contains(words)) {
                        list.setSelection(item);
                        list.notifyListeners(SWT.DefaultSelection, new Event());
                        return true;
                    }
                }
            }
            return false;
        });
    }
}
