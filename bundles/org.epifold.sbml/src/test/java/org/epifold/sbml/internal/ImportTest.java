package org.epifold.sbml.internal;

import static org.epifold.sbml.internal.Fixtures.document;
import static org.epifold.sbml.internal.Fixtures.math;
import static org.epifold.sbml.internal.Fixtures.reactions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Scenario;
import org.epifold.language.internal.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What reactions, rules and events become. */
class ImportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S + I -> I + I : 2 * S * I                | infection S -> I : 2 * S * I
            V + S -> I : 2 * S * V                    | infection S -> I : 2 * S * V
            V + S -> I : 2 * S * V                    | flow V -> : 2 * S * V
            S -> R : cell * (3 * S - 4 * R)           | flow R -> S : 4 * R
            S -> R : 3 * S - 0.01 * S * S             | flow S -> R : 3 * S - 0.01 * S * S
            S -> R + R + R : 3 * S                    | flow -> R : 2 * 3 * S
            """)
    void aReactionBecomesFlows(String reaction, String line) throws IOException {
        String text = Fixtures.read(document(reactions(reaction, "I -> R : I")), "I", "V")
                .text();
        assertTrue(Objects.requireNonNull(text).lines().anyMatch(line::equals), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S -> I : S * I, I -> R : I, R -> S : R                                          | I
            S -> I : S * I, I -> R : I, R -> I : R * I, -> S : 1                            | I
            S -> V : S * (1 - exp(-I)), V -> I : V, I -> R : I                              | I V
            -> S : 1, S -> : S, S -> I : S * V, -> V : 9 * I, I -> : I, V -> : V            | I V
            -> S : 1, S -> : S + 2 * S * I, -> I : 2 * S * I, I -> : I                      | I
            S -> I : S * I / (S + I + R), I -> R : I, S -> V : S, V -> I : 0.1 * V * I      | I
            S -> I : S * I + 0 * R, -> I : 1, I -> R : I                                    | I
            """)
    void theInfectedAreInferredAndSaidToBe(String reactions, String infected) throws IOException {
        SbmlImport read = Fixtures.read(document(reactions(reactions.split(","))));
        assertEquals(
                List.of(infected.split(" ")),
                Fixtures.infected(Fixtures.scenario(read).model()));
        assertEquals("inferred-infected", read.diagnostics().get(0).code());
    }

    @Test
    void withoutContactTheUserIsAskedForTheInfected() throws IOException {
        SbmlImport read = Fixtures.read(document(reactions("S -> I : S", "I -> R : I")));
        assertTrue(read.diagnostics().stream().anyMatch(found -> found.message().contains("--infected")));
        assertNotNull(read.scenario());
    }

    @Test
    void anUnknownInfectedNameIsAUsageError() {
        AnalysisException e = assertThrows(AnalysisException.class, () -> Fixtures.read(document(""), "i"));
        assertEquals(AnalysisException.Kind.USAGE, e.kind());
        assertTrue(e.getMessage().contains("Did you mean I?"), e.getMessage());
    }

    @Test
    void anInitialAssignmentDoesNotFollowAnEvent() throws IOException {
        String xml = parameters("k", "twice", "follows")
                + "<listOfInitialAssignments><initialAssignment symbol='twice'>" + math("2 * k")
                + "</initialAssignment></listOfInitialAssignments><listOfRules><assignmentRule variable='follows'>"
                + math("2 * k") + "</assignmentRule></listOfRules>" + events(event("time > 1", true, "k", "5"));
        assertCourse(xml, "twice", 2, 2, 2);
        assertCourse(xml, "follows", 2, 10, 10);
    }

    @Test
    void aTriggerThatHeldBeforeTheStartWaitsUntilItTurnsTrueAgain() throws IOException {
        assertCourse(parameters("k") + events(event("cos(2 * time) > 0", true, "k", "k + 1")), "k", 1, 1, 2);
        assertCourse(parameters("k") + events(event("cos(2 * time) > 0", false, "k", "k + 1")), "k", 2, 2, 3);
    }

    @Test
    void eventsWithOneTriggerSeeTheValuesFromBeforeBoth() throws IOException {
        String swap = events(event("time > 1", true, "S", "I"), event("time > 1", true, "I", "S"));
        assertCourse(swap, "I", 1, 99, 99);
    }

    @Test
    void rateOfIsTheNetRate() throws IOException {
        String rate = "<math xmlns='" + Vocabulary.MATHML + "'><apply><csymbol definitionURL='" + Vocabulary.SYMBOLS
                + "rateOf'>d</csymbol><ci>I</ci></apply></math>";
        String rule = "<listOfRules><assignmentRule variable='k'>" + rate + "</assignmentRule></listOfRules>";
        assertCourse(parameters("k") + rule + reactions("I -> R : I"), "k", -1, -Math.exp(-2), -Math.exp(-4));
    }

    @Test
    void namesThatTheLanguageUsesStayApart() throws IOException {
        String rule = "<listOfRules><assignmentRule variable='flow'>" + math("t + in * time")
                + "</assignmentRule></listOfRules>";
        assertCourse(parameters("t", "in", "flow") + rule, "flow", 1, 3, 5);
    }

    /** At the times 0, 2 and 4, directly and through the written text. */
    private static void assertCourse(String xml, String name, double... expected) throws IOException {
        SbmlImport read = Fixtures.read(document(xml));
        for (Scenario scenario :
                List.of(Fixtures.scenario(read), ModelReader.scenario(Objects.requireNonNull(read.text())))) {
            assertArrayEquals(
                    expected,
                    Fixtures.simulate(scenario, new double[] {0, 2, 4}, List.of(name))
                            .series(name),
                    1e-8);
        }
    }

    private static String parameters(String... ids) {
        return Arrays.stream(ids)
                .map(id -> "<parameter id='" + id + "' value='1' constant='false'/>")
                .collect(Collectors.joining("", "<listOfParameters>", "</listOfParameters>"));
    }

    private static String events(String... events) {
        return "<listOfEvents>" + String.join("", events) + "</listOfEvents>";
    }

    private static String event(String trigger, boolean heldBefore, String target, String value) {
        return "<event useValuesFromTriggerTime='true'><trigger persistent='true' initialValue='" + heldBefore + "'>"
                + math(trigger) + "</trigger><listOfEventAssignments><eventAssignment variable='" + target + "'>"
                + math(value) + "</eventAssignment></listOfEventAssignments></event>";
    }
}
