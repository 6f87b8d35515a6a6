package org.epifold.language.editing;

import java.util.Comparator;
import java.util.List;
import org.epifold.model.SourceRange;

/** Puts a text in place of a stretch of a document. */
public record TextEdit(int offset, int length, String text) {
    static TextEdit insert(int offset, String text) {
        return new TextEdit(offset, 0, text);
    }

    static TextEdit replace(SourceRange range, String text) {
        return new TextEdit(range.offset(), range.length(), text);
    }

    /** A text after edits that do not overlap, all with offsets in the text as it was. */
    public static String apply(String original, List<TextEdit> edits) {
        StringBuilder changed = new StringBuilder();
        int done = 0;
        for (TextEdit edit : inOrder(edits)) {
            changed.append(original, done, edit.offset).append(edit.text);
            done = edit.offset + edit.length;
        }
        return changed.append(original, done, original.length()).toString();
    }

    static List<TextEdit> inOrder(List<TextEdit> edits) {
        return edits.stream()
                .distinct()
                .sorted(Comparator.comparingInt(TextEdit::offset))
                .toList();
    }
}
