package org.epifold.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.epifold.language.editing.TextEdit;
import org.junit.jupiter.api.Test;

class DifferencesTest {
    @Test
    void touchesOnlyTheSpacesThatDiffer() {
        assertEquals(
                List.of(new TextEdit(1, 0, " "), new TextEdit(2, 3, " ")),
                Differences.between("a*   b c\n", "a * b c\n"));
    }

    @Test
    void leadsFromAnyTextToAnyOther() {
        Random random = new Random(1);
        Supplier<String> text = () -> random.ints(random.nextInt(9), 0, 5)
                .mapToObj(i -> "aab \n".substring(i, i + 1))
                .collect(Collectors.joining());
        for (int i = 0; i < 5000; i++) {
            String before = text.get();
            String after = text.get();
            assertEquals(after, TextEdit.apply(before, Differences.between(before, after)));
        }
    }
}
