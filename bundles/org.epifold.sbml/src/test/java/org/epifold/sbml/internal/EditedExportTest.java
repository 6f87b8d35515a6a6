package org.epifold.sbml.internal;

import static org.epifold.sbml.internal.Fixtures.math;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.EpiWriter;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

/** Another tool edits an export and keeps our annotations. They never change the mathematics. */
class EditedExportTest {
    private static final String EXPORT = export("""
            time unit day
            parameter beta = 0.5 in [0, top]
            parameter top = 4
            parameter γ = 0.2
            parameter twice = 2 * γ
            parameter w = 0.1
            parameter n = 1
            index K = 1..n
            compartment S = 0.6
            compartment V = 0.3
            infected compartment I = 0.1
            let share = n * I / (S + V + I)
            infection S -> I : beta * S * I
            flow I -> S : twice * I / 2
            flow S -> V : w * S * share
            when t >= 1 { γ = 0.3; top = 8 }
            control beta
            """);

    @Test
    void anyEditsGiveTheCourseOfTheFileWithoutAnnotations() throws IOException {
        List<UnaryOperator<String>> edits = new ArrayList<>(List.of(
                xml -> rule(xml, "assignmentRule", "beta", "0.5 * exp(-10 * I)"),
                xml -> rule(xml, "assignmentRule", "n", "1 + time"),
                xml -> rule(xml, "rateRule", "top", "1"),
                xml -> add(xml, "listOfInitialAssignments", "initialAssignment", "symbol", "w", "twice / 4"),
                xml -> reaction(xml, "V -> S : 0.01 * beta_upper * V"),
                xml -> reaction(xml, "V + I -> I + I : 0.2 * V * I"),
                xml -> xml.replace("value=\"0.5\"", "value=\"5\""),
                xml -> xml.replace("size=\"1\"", "size=\"2\"")));
        Random random = new Random(2);
        for (int trial = 0; trial < 30; trial++) {
            Collections.shuffle(edits, random);
            String xml = EXPORT;
            for (UnaryOperator<String> edit : edits.subList(0, 1 + trial % 4)) {
                xml = edit.apply(xml);
            }
            assertNotEquals(EXPORT, xml);
            double[] bare = course(Fixtures.scenario(Fixtures.read(xml.replaceAll("<epifold:mark[^>]*>", ""))));
            Reading read = Fixtures.read(xml);
            assertArrayEquals(bare, course(Fixtures.scenario(read)), 1e-8, EpiWriter.write(read));
            assertArrayEquals(bare, course(ModelReader.scenario(EpiWriter.write(read))), 1e-8);
        }
    }

    @Test
    void anExportThatIsLeftAloneGetsNoRemark() throws IOException {
        assertFalse(codes(Fixtures.read(EXPORT)).stream().anyMatch(code -> code.matches("inferred.*|stale.*")));
    }

    /** The rule gives the old value where nobody is infected, so R0 is as before. */
    @Test
    void aRuleThatIsAddedIsNotFrozen() throws IOException {
        Reading read = Fixtures.read(rule(EXPORT, "assignmentRule", "beta", "0.5 * exp(-10 * I)"));
        assertEquals(r0(Fixtures.read(EXPORT)), r0(read), 1e-12);
        assertTrue(codes(read).contains("stale-annotation"));
    }

    @Test
    void anInfectionThatIsAddedOrRetypedCountsOnce() throws IOException {
        String sir = export("""
                parameter b = 2
                compartment S = 0.6
                compartment V = 0.4
                infected compartment I = 0
                infection S -> I : b * S * I
                flow I -> : I
                """);
        assertEquals(2 * 0.6 + 0.5 * 0.4, r0(Fixtures.read(reaction(sir, "V -> I : 0.5 * V * I"))), 1e-12);
        String infective = "<speciesReference species='I' stoichiometry='1'/>";
        String retyped = sir.replaceFirst("</listOfReactants>", infective + "$0")
                .replaceFirst("</listOfProducts>", infective + "$0");
        assertEquals(2 * 0.6, r0(Fixtures.read(retyped)), 1e-12);
    }

    @Test
    void aSpeciesThatIsAddedIsGuessed() throws IOException {
        String ward = EXPORT.replace(
                "</listOfSpecies>", "<species id='H' compartment='population' initialAmount='0'/></listOfSpecies>");
        Reading read = Fixtures.read(reaction(reaction(ward, "I -> H : I"), "H -> : H"));
        assertEquals(
                List.of("I", "H"), Fixtures.infected(Fixtures.scenario(read).model()));
        assertTrue(EpiWriter.write(read).contains("// Guessed to be infected: H, which"));
    }

    @Test
    void whatIsRenamedOrRemovedIsNotMissed() throws IOException {
        Reading read = Fixtures.read(EXPORT.replaceAll("(id=\"|symbol=\"|variable=\"|<ci>)(beta|gamma)", "$1new_$2"));
        Scenario scenario = Fixtures.scenario(read);
        assertEquals(0.2, scenario.value(scenario.parameter("new_gamma")));
        assertEquals(2, Collections.frequency(codes(read), "stale-annotation"), read.diagnostics()::toString);
    }

    @Test
    void theUnitOfTheFileWins() throws IOException {
        assertEquals(
                "hour",
                Fixtures.scenario(Fixtures.read(EXPORT.replace("86400", "3600")))
                        .model()
                        .getTimeUnit());
    }

    @Test
    void aDiseaseFreeStateIsNamedOrDropped() throws IOException {
        String xml = export("""
                parameter b = 2
                compartment S = 1
                infected compartment I = 0
                infection S -> I : b * S * I
                flow -> S : S
                flow S -> : S^2
                flow I -> : I
                disease-free S = 1
                """);
        assertTrue(codes(Fixtures.read(xml)).contains("annotated-disease-free"));
        Reading gone = Fixtures.read(xml.replace("diseaseFree=\"1\"", "diseaseFree=\"1e300\""));
        assertTrue(codes(gone).contains("stale-annotation"));
        assertEquals(2, r0(gone), 1e-12);
    }

    private static String export(String text) {
        return new SbmlExporter().export(ModelReader.scenario(text), Options.NONE, Progress.NONE);
    }

    private static String rule(String xml, String kind, String id, String formula) {
        return add(xml, "listOfRules", kind, "variable", id, formula);
    }

    private static String add(String xml, String list, String kind, String attribute, String id, String formula) {
        String end = "</" + list + ">";
        return xml.replace(
                end, "<" + kind + " " + attribute + "='" + id + "'>" + math(formula) + "</" + kind + ">" + end);
    }

    private static String reaction(String xml, String reaction) {
        String added = Fixtures.reactions(reaction).replace("<listOfReactions>", "");
        return xml.replace("</listOfReactions>", added.replace("\"r0\"", "\"r" + xml.length() + "\""));
    }

    private static List<String> codes(Reading read) {
        return read.diagnostics().stream().map(Diagnostic::code).toList();
    }

    private static double r0(Reading read) {
        return Fixtures.r0(Fixtures.scenario(read));
    }

    private static double[] course(Scenario scenario) {
        return Fixtures.simulate(scenario, new double[] {0, 0.5, 2, 4}, List.of("S"))
                .series("S");
    }
}
