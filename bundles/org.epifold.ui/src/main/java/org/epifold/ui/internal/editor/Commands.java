package org.epifold.ui.internal.editor;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.epifold.analysis.AnalysisException;
import org.epifold.language.editing.EpiDocument;
import org.epifold.ui.internal.live.LatestWork;

/** The editor's own commands. Each parses in the background, and acts only if the text is still the same. */
final class Commands {
    private final ModelEditor editor;
    private final LatestWork work = new LatestWork("The command");

    Commands(ModelEditor editor) {
        this.editor = editor;
    }

    void cancel() {
        work.cancel();
    }

    void goToDefinition() {
        int offset = editor.selection().getOffset();
        ask(parsed -> parsed.definition(offset).orElseThrow(Commands::noName), editor::reveal);
    }

    /** Selects the next place of the name at the caret, and says how many there are. */
    void nextReference() {
        int offset = editor.selection().getOffset();
        ask(
                parsed -> {
                    if (parsed.nameAt(offset).isEmpty()) {
                        throw noName();
                    }
                    return parsed.references(offset);
                },
                places -> {
                    int next = (int) places.stream()
                                    .filter(place -> place.offset() <= offset)
                                    .count()
                            % places.size();
                    editor.reveal(places.get(next));
                    editor.say("Place " + (next + 1) + " of " + places.size() + ".");
                });
    }

    void rename() {
        int offset = editor.selection().getOffset();
        String text = editor.text();
        ask(parsed -> parsed.nameAt(offset).orElseThrow(Commands::noName), place -> {
            String old = text.substring(place.offset(), place.end());
            InputDialog dialog = new InputDialog(
                    editor.getSite().getShell(),
                    "Rename",
                    "New name for " + old + ":",
                    old,
                    name -> name.isBlank() ? "" : null);

            if (dialog.open() == InputDialog.OK) {
                String name = dialog.getValue();
                ask(parsed -> parsed.rename(offset, name), edits -> editor.apply(text, edits));
            }
        });
    }

    void format() {
        String text = editor.text();
        ask(
                parsed -> {
                    if (!parsed.syntaxErrors().isEmpty()) {
                        throw AnalysisException.usage("Mend the syntax error on line "
                                + parsed.syntaxErrors().get(0).range().line() + " first.");
                    }
                    return Differences.between(text, parsed.format());
                },
                edits -> editor.apply(text, edits));
    }

    void toggleComment() {
        ITextSelection selection = editor.selection();
        try {
            editor.apply(
                    editor.text(),
                    LineComments.toggle(editor.document(), selection.getOffset(), selection.getLength()));
        } catch (BadLocationException e) {
            throw new IllegalStateException("The selection lies outside the text", e);
        }
    }

    private static AnalysisException noName() {
        return AnalysisException.usage("Put the caret in a declared name first.");
    }

    private <T> void ask(Function<EpiDocument, T> question, Consumer<T> then) {
        String text = editor.text();
        Path file = editor.file();
        work.submit(
                progress -> question.apply(EpiDocument.of(text, file, progress)),
                answer -> {
                    if (text.equals(editor.text())) {
                        then.accept(answer);
                    }
                },
                failure -> MessageDialog.openInformation(editor.getSite().getShell(), "Epifold", failure.message()));
    }
}
