package org.epifold.language.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScenarioEditingTest {
    private static final String HEAD = "parameter beta = 2\nparameter r = 1\ncompartment S\n";
    private static final String TEXT =
            HEAD + "scenario a \"Less\" { beta = 1; r = 2 }\nscenario" + " b {\n  beta = beta / 2\n}\n";

    @Test
    void theFormatterLaysItOut() {
        assertEquals(
                TEXT,
                EpiDocument.of(HEAD + "scenario  a\"Less\"{beta=1;r=2}scenario b{\nbeta=beta/2}", null)
                        .format());
    }

    @Test
    void theOutlineListsItsValues() {
        OutlineItem item = EpiDocument.of(TEXT, null).outline().get(3);
        assertEquals(
                List.of("scenario a", "Less", 2),
                List.of(item.label(), item.detail(), item.children().size()));
    }

    @Test
    void completionOffersTheStatementAndThenParameters() {
        assertEquals(List.of("scenario"), offered(HEAD + "sce"));
        assertEquals(List.of("beta", "r"), offered(HEAD + "scenario a \"Less\" { "));
    }

    @Test
    void renamingAParameterReachesIntoIt() {
        assertEquals(
                TEXT.replace("beta", "scenario"),
                TextEdit.apply(TEXT, EpiDocument.of(TEXT, null).rename(TEXT.indexOf("beta"), "scenario")));
    }

    private static List<String> offered(String text) {
        return EpiDocument.of(text, null).completions(text.length()).stream()
                .map(Completion::label)
                .toList();
    }
}
