package org.epifold.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.epifold.language.editing.TextEdit;

/** Finds small edits from a text to its formatted form, so that the caret, the folds and the markers stay in place. */
final class Differences {
    private static final int MOST_EDITS = 2000;

    private Differences() {}

    /** One edit for each run of white space that differs; from any other difference on, one for all the rest. */
    static List<TextEdit> between(String before, String after) {
        List<TextEdit> edits = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < before.length() || j < after.length()) {
            int nextI = skipSpace(before, i);
            int nextJ = skipSpace(after, j);
            if (edits.size() >= MOST_EDITS || !before.regionMatches(nextI, after, nextJ, 1)) {
                if (!before.substring(i).equals(after.substring(j))) {
                    edits.add(new TextEdit(i, before.length() - i, after.substring(j)));
                }
                break;
            }
            if (nextI - i != nextJ - j || !before.regionMatches(i, after, j, nextI - i)) {
                edits.add(new TextEdit(i, nextI - i, after.substring(j, nextJ)));
            }
            i = nextI + 1;
            j = nextJ + 1;
        }
        return edits;
    }

    private static int skipSpace(String text, int start) {
        int end = start;
        while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
