package org.epifold.language.editing;

import java.util.List;

/**
 * A remedy for a diagnostic.
 *
 * @param edits by rising offset, to be applied together
 */
public record Fix(String label, List<TextEdit> edits) {
    public Fix {
        edits = TextEdit.inOrder(edits);
    }
}
