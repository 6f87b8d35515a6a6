package org.epifold.analysis;

import java.util.List;
import org.epifold.model.SourceRange;

/** A piece of a result's summary. All text is plain: a front end escapes it, and never reads markup in it. */
public sealed interface Block {
    /** The answer in a sentence, which stands out. */
    record Verdict(String text) implements Block {}

    /** The title of what follows. */
    record Heading(String text) implements Block {}

    /** Running text. */
    record Paragraph(String text) implements Block {}

    /** A limit on what can be trusted, which a reader must not miss. */
    record Caution(String text) implements Block {}

    /** Text that a terminal gets exactly as it is, such as CSV. */
    record Verbatim(String text) implements Block {}

    /**
     * Mathematics.
     *
     * @param text the line for a terminal
     * @param latex the same in LaTeX's mathematics mode, with users' names escaped
     */
    record Formula(String text, String latex) implements Block {}

    /**
     * Aligned cells.
     *
     * @param header empty for a table without one
     * @param places empty, or for each row the place in the model that it is about
     */
    record Table(List<String> header, List<List<String>> rows, List<SourceRange> places) implements Block {
        public Table {
            header = List.copyOf(header);
            rows = rows.stream().map(List::copyOf).toList();
            places = List.copyOf(places);
        }

        public Table(List<String> header, List<List<String>> rows) {
            this(header, rows, List.of());
        }
    }
}
