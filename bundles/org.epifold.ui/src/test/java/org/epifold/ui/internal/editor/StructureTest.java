package org.epifold.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.epifold.analysis.Progress;
import org.epifold.language.editing.Highlight;
import org.epifold.language.editing.Style;
import org.junit.jupiter.api.Test;

class StructureTest {
    @Test
    void coloursOnlyTheStartOfALongLine() {
        String text = "parameter c[G] = [" + "1, ".repeat(5000) + "1]\nindex G = 1..5001\n";
        List<Highlight> highlights = Structure.of(text, null, Progress.NONE).highlights();
        assertTrue(highlights.size() < 500, () -> highlights.size() + " colours");
        assertTrue(highlights.contains(new Highlight(text.indexOf("index"), "index".length(), Style.KEYWORD)));
    }
}
