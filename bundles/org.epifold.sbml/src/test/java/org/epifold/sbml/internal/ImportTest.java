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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.reading.Reading;
import org.epifold.expression.text.Names;
import org.epifold.language.EpiWriter;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What reactions, rules and events become. */
class ImportTest {
    private static final String RATE_OF_I =
            "<apply><csymbol definitionURL='" + Vocabulary.SYMBOLS + "rateOf'>d</csymbol><ci>I</ci></apply>";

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
        String text = EpiWriter.write(Fixtures.read(document(reactions(reaction, "I -> R : I")), "I", "V"));
        assertTrue(text.lines().anyMatch(line::equals), text);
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
        Reading read = Fixtures.read(document(reactions(reactions.split(","))));
        assertEquals(
                List.of(infected.split(" ")),
                Fixtures.infected(Fixtures.scenario(read).model()));
        assertEquals("inferred-infected", read.diagnostics().get(0).code());
    }

    @Test
    void sharesAndFractionsAreNotRounded() throws IOException {
        String xml = reactions("S -> I : S * I", "I -> R + V : 9 * I")
                .replace("\"R\" stoichiometry=\"1\"", "\"R\" stoichiometry=\"0.7\"")
                .replace("\"V\" stoichiometry=\"1\"", "\"V\" stoichiometry=\"0.3\"")
                .replace("<cn>9.0</cn>", "<cn type='rational'>1<sep/>3</cn>");
        String text = EpiWriter.write(Fixtures.read(document(xml), "I"));
        assertEquals(
                List.of("flow I -> R : 0.7 * (1 / 3) * I", "flow I -> V : 0.3 * (1 / 3) * I"),
                text.lines().filter(line -> line.startsWith("flow")).toList());
    }

    @Test
    void withoutContactTheUserIsAskedForTheInfected() throws IOException {
        Reading read = Fixtures.read(document(reactions("S -> I : S", "I -> R : I")));
        assertTrue(read.diagnostics().stream().anyMatch(found -> found.message().contains("--infected")));
        assertNotNull(read.model());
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
        assertCourse(rules(RATE_OF_I, "") + reactions("I -> R : I"), "k", -1, -Math.exp(-2), -Math.exp(-4));
    }

    /** The amount is exp(-t) and the size 1 + t / 10, and k is the derivative of their quotient. */
    @Test
    void rateOfAConcentrationIncludesItsDilution() throws IOException {
        String growth = "<rateRule variable='cell'>" + math("0.1") + "</rateRule>";
        assertCourse(
                rules(RATE_OF_I, growth) + reactions("I -> R : cell * I"),
                "k",
                -1.1,
                -1.3 * Math.exp(-2) / 1.44,
                -1.5 * Math.exp(-4) / 1.96);
    }

    /** The tests overlap and come in any order, so only the first that holds gives the right value. */
    @ParameterizedTest
    @ValueSource(ints = {32, 33, 65, 1000, 1100})
    void theFirstOfManyPiecesThatHoldsIsTaken(int count) throws IOException {
        int[] days = new Random(count).ints(count, 0, count).toArray();
        String pieces = IntStream.range(0, count)
                .mapToObj(i -> "<piece><cn>" + i + "</cn>" + content("abs(day - " + days[i] + ") < 2") + "</piece>")
                .collect(Collectors.joining("", "<piecewise>", "<otherwise><cn>-1</cn></otherwise></piecewise>"));
        Reading read = Fixtures.read(document(
                rules(pieces, "").replace("<listOfParameters>", "<listOfParameters><parameter id='day' value='0'/>")
                        + reactions("I -> R : k * k * I")));
        Scenario text = ModelReader.scenario(EpiWriter.write(read));
        Scenario exported =
                Fixtures.scenario(Fixtures.read(new SbmlExporter().export(text, Options.NONE, Progress.NONE)));
        for (Scenario scenario : List.of(Fixtures.scenario(read), text, exported)) {
            IntStream.range(0, count + 3)
                    .forEach(day -> assertEquals(
                            IntStream.range(0, count)
                                    .filter(i -> Math.abs(day - days[i]) < 2)
                                    .findFirst()
                                    .orElse(-1),
                            scenario.with("day", day).value(scenario.parameter("k"))));
        }
    }

    @Test
    void thereMayBeAValueForEachOfAThousandSteps() throws IOException {
        String pieces = IntStream.range(0, 1000)
                .mapToObj(i -> "<piece><cn>" + i + "</cn>" + content("200 * time < " + (i + 0.5)) + "</piece>")
                .collect(Collectors.joining("", "<piecewise>", "</piecewise>"));
        assertCourse(rules(pieces, ""), "k", 0, 400, 800);
    }

    @Test
    void aFormulaMayBeDeeperThanTheLanguageNests() throws IOException {
        String deep = "<apply><minus/><cn>1</cn>".repeat(199) + content("time") + "</apply>".repeat(199);
        assertCourse(rules(deep, ""), "k", 1, -1, -3);
    }

    @Test
    void namesThatTheLanguageUsesStayApart() throws IOException {
        String rule = "<listOfRules><assignmentRule variable='flow'>" + math("t + in * time")
                + "</assignmentRule></listOfRules>";
        assertCourse(parameters("t", "in", "flow") + rule, "flow", 1, 3, 5);
    }

    @Test
    void anyIdLoadsAgain() throws IOException {
        List<String> ids = new ArrayList<>(Names.RESERVED);
        ids.addAll(List.of("exp if sum new csv d dt dS inf pi unit up to period every scenario _".split(" ")));
        ids.add("x".repeat(300));
        for (String id : ids) {
            String product = "<apply><times/><ci>" + id + "</ci>" + content("exp(time) / exp(time)")
                    + "<piecewise><piece><pi/><true/></piece></piecewise></apply>";
            assertCourse(
                    rules(product, "")
                            .replace(
                                    "</listOfParameters>", "<parameter id='" + id + "' value='1'/></listOfParameters>"),
                    "k",
                    Math.PI,
                    Math.PI,
                    Math.PI);
            assertCourse(
                    rules(product, "<rateRule variable='" + id + "'>" + math("1") + "</rateRule>")
                            .replace(
                                    "</listOfParameters>", "<parameter id='" + id + "' value='0'/></listOfParameters>"),
                    "k",
                    0,
                    2 * Math.PI,
                    4 * Math.PI);
        }
    }

    /** The parameter k with this MathML as its assignment rule, and other rules. */
    private static String rules(String formula, String others) {
        return parameters("k") + "<listOfRules><assignmentRule variable='k'><math xmlns='" + Vocabulary.MATHML + "'>"
                + formula + "</math></assignmentRule>" + others + "</listOfRules>";
    }

    private static String content(String formula) {
        return math(formula).replaceAll("</?math[^>]*>", "");
    }

    /** At the times 0, 2 and 4, directly and through the written text. */
    private static void assertCourse(String xml, String name, double... expected) throws IOException {
        Reading read = Fixtures.read(document(xml));
        for (Scenario scenario : List.of(Fixtures.scenario(read), ModelReader.scenario(EpiWriter.write(read)))) {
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
