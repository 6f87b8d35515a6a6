package org.epifold.language.editing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.model.SourceRange;

/**
 * What to show about the word under the pointer. All of it is plain text.
 *
 * @param declaration as it is written
 * @param notes the modeller's description, then the value; each a line
 */
public record Hover(SourceRange range, String declaration, List<String> notes) {
    public Hover {
        notes = List.copyOf(notes);
    }

    public String text() {
        return Stream.concat(Stream.of(declaration), notes.stream()).collect(Collectors.joining("\n"));
    }
}
