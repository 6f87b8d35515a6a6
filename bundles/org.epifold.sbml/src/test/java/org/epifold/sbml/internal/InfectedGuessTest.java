package org.epifold.sbml.internal;

import static org.epifold.sbml.internal.Fixtures.math;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.EpiWriter;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The infected of common kinds of model, which are model-labelled with a star. Where the species are x1, x2 and so on,
 * the structure alone has to tell.
 */
class InfectedGuessTest {
    private static final String MODELS = """
            a hospital beside recovery
            x1=99 *x2=1 *x3=0 x4=0
            x1 -> x2 : 2*x1*x2, x2 -> x3 : 3*x2, x2 -> x4 : 4*x2, x3 -> x4 : 5*x3, x4 -> x1 : 0.1*x4

            a ward, intensive care, and a count of deaths
            x1=99 *x2=1 *x3=0 *x4=0 x5=0 x6=0
            x1 -> x2 : 2*x1*x2, x2 -> x3 : 3*x2, x3 -> x4 : 4*x3, x4 -> x3 : 6*x4, x4 -> x5 : 7*x4, x3 -> x6 : 8*x3

            a fatal last stage
            x1=99 *x2=1 *x3=0
            -> x1 : 1, x1 -> : 0.01*x1, x1 -> x2 : 2*x1*x2, x2 -> x3 : 3*x2, x2 -> : 0.01*x2, x3 -> : 0.5*x3

            immunity that wanes in steps, and is boosted
            x1=99 *x2=1 x3=0 x4=0
            x1 -> x2 : 2*x1*x2, x2 -> x3 : 3*x2, x3 -> x4 : 0.2*x3, x4 -> x1 : 0.3*x4, x4 -> x3 : 5*x4*x2

            the recovered grow older
            x1=50 x2=49 *x3=1 *x4=0 x5=0 x6=0
            -> x1 : 1, x1 -> x2 : 0.1*x1, x3 -> x4 : 0.1*x3, x5 -> x6 : 0.1*x5, x1 -> x3 : 2*x1*(x3+x4),
            x2 -> x4 : 3*x2*(x3+x4), x3 -> x5 : 4*x3, x4 -> x6 : 4*x4, x2 -> : 0.02*x2, x4 -> : 0.02*x4, x6 -> : 0.02*x6

            contacts are traced, infected or not
            x1=99 *x2=1 x3=0 *x4=0 *x5=0 x6=0
            x1 -> x2 : 2*x1*x2, x1 -> x3 : 7*x1*x2, x3 -> x1 : 0.1*x3, x1 -> x4 : 0.5*x1*x2, x4 -> x5 : 0.3*x4,
            x2 -> x5 : 3*x2, x2 -> x6 : 4*x2, x5 -> x6 : 5*x5

            a dead-end host
            x1=99 *x2=1 x3=500 *x4=0 *x5=0 x6=0
            x1 -> x2 : 2*x1*x2, x2 -> x1 : 3*x2, x3 -> x4 : 4*x3*x2, x4 -> x5 : 5*x4, x4 -> x6 : 6*x4,
            x5 -> : 7*x5, x6 -> x3 : 0.1*x6

            a vector shares its bites with a dead-end host
            x1=99 *x2=1 x3=50 *x4=0 x5=20 *x6=0
            x1 -> x2 : 2*x1*x4/(x3+x4+x5+x6), x2 -> x1 : 3*x2, x3 -> x4 : 4*x3*x2/(x3+x4+x5+x6), x4 -> x3 : 5*x4,
            x5 -> x6 : 6*x5*x2/(x3+x4+x5+x6), x6 -> x5 : 7*x6

            two strains, one of which takes over the other's hosts
            x1=99 *x2=1 *x3=1 x4=0
            x1 -> x2 : 2*x1*x2, x1 -> x3 : 3*x1*x3, x2 -> x3 : 4*x2*x3, x2 -> x4 : 5*x2, x3 -> x4 : 6*x3

            a reservoir, and awareness
            x1=99 *x2=1 *x3=0 x4=0 x5=0 x6=0
            x1 -> x2 : 2*x1*x3/(1+x3), -> x3 : 3*x2, x3 -> : 4*x3, x2 -> x4 : 5*x2, -> x5 : 6*x2, x5 -> : 7*x5,
            x1 -> x6 : 8*x1*x5, x6 -> x1 : 9*x6

            killer cells and antibodies that multiply
            x1=10 *x2=0 *x3=1000 x4=1 x5=1
            -> x1 : 1, x1 -> : 0.1*x1, x1 -> x2 : 2*x1*x3, x2 -> : 3*x2, -> x3 : 4*x2, x3 -> : 5*x3, x2 -> : 6*x2*x4,
            -> x4 : 7*x2*x4, x4 -> : 8*x4, x3 -> : 9*x3*x5, -> x5 : 11*x3*x5, x5 -> : 12*x5

            the virus is used up, is named first, and outnumbers its targets
            x1=10 *x2=0 *x3=1000
            x3 + x1 -> x2 : 2*x1*x3, x2 -> : 3*x2, -> x3 : 4*x2, x3 -> : 5*x3

            naive cells become killers
            x1=100 *x2=0 *x3=1 x4=500 x5=0 x6=0
            x1 -> x2 : 2*x1*x3, -> x3 : 4*x2, x3 -> : 5*x3, x4 -> x5 : 6*x4*x3, x5 -> : 7*x5, x2 -> : 8*x2*x5,
            x5 -> x6 : 9*x5, x6 -> : 0.1*x6, x2 -> : 3*x2

            antigen is presented, and antibodies follow
            x1=100 *x2=0 *x3=1 x4=50 x5=0 x6=70 x7=0 x8=0 x9=0
            x1 -> x2 : 2*x1*x3, -> x3 : 4*x2, x2 -> : 3*x2, x4 -> x5 : 6*x4*x3, x5 -> : 7*x5, x6 -> x7 : 8*x6*x5,
            x7 -> : 9*x7, -> x8 : 11*x7, x3 + x8 -> x9 : 12*x3*x8, x9 -> : 13*x9, x3 -> : 5*x3

            activated cells recruit more of their kind
            x1=100 *x2=1 x3=50 x4=0
            x1 -> x2 : 2*x1*x2, x2 -> : 3*x2, x3 -> x4 : 4*x3*(x2+x4), x4 -> : 5*x4, x2 -> : 6*x2*x4, -> x3 : 1,
            x3 -> : 0.02*x3

            a cytokine slows the making of virus, and makes cells refractory
            x1=100 *x2=0 *x3=1 x4=50 x5=0 x6=0 x7=0
            x1 -> x2 : 2*x1*x3, -> x3 : 4*x2/(1+x6), x2 -> : 3*x2, x3 -> : 5*x3, x4 -> x5 : 6*x4*x3, x5 -> x4 : 7*x5,
            -> x6 : 8*x5, x6 -> : 9*x6, x1 -> x7 : 11*x1*x6, x7 -> x1 : 12*x7

            the debris of infected cells calls up killers
            x1=100 *x2=1 x3=0 x4=0
            x1 -> x2 : 2*x1*x2, x2 -> x3 : 3*x2, x3 -> : 4*x3, -> x4 : 5*x3, x4 -> : 6*x4, x2 -> : 7*x2*x4

            a cytokine is made without infection, and used up by the cells that it protects
            x1=1 *x2=0.1 x3=0 x4=0
            x1 -> x2 : 2*x1*x2, x2 -> : 3*x2, -> x3 : 0.1, x3 -> : 4*x1*x3, x1 -> x4 : 5*x1*x3, x4 -> x1 : 6*x4

            only activated cells are targets
            x1=100 x2=0 *x3=0 *x4=1
            -> x1 : 1, x1 -> : 0.01*x1, x1 -> x2 : 2*x1*x4, x2 -> : 3*x2, x2 -> x3 : 4*x2*x4, x3 -> : 5*x3,
            -> x4 : 6*x3, x4 -> : 7*x4

            precursors need help from the targets
            x1=10 *x2=1 x3=0.1 x4=0
            -> x1 : 1, x1 -> : 0.1*x1, x1 -> x2 : 2*x1*x2, x2 -> : 3*x2, x2 -> : 4*x2*x4, -> x3 : 5*x1*x2*x3,
            x3 -> x4 : 6*x2*x3, x3 -> : 7*x3, x4 -> : 8*x4

            isolation and immunity look alike, but for their letters
            S=99 *I=1 *Q=0 R=0
            S -> I : 2*S*I, I -> Q : 3*I, Q -> R : 4*Q, R -> S : 5*R

            two steps of immunity look the same
            S=99 *I=1 R1=0 R2=0
            S -> I : 2*S*I, I -> R1 : 3*I, R1 -> R2 : 4*R1, R2 -> S : 5*R2

            the recovered have a death rate of their own
            S=99 *I=1 R=0
            -> S : 1, S -> : 0.01*S, S -> I : 2*S*I, I -> R : 3*I, R -> : 0.02*R

            words tell a ward from a quarantine of the healthy
            x1=99 *x2=1 *Hospitalised=0 Quarantined=0
            x1 -> x2 : 2*x1*x2, x2 -> Hospitalised : 3*x2, Hospitalised -> x1 : 4*Hospitalised,
            x1 -> Quarantined : 5*x1*x2, Quarantined -> x1 : 6*Quarantined

            a predator looks like a second strain
            x1=99 *x2=1 Predator=1
            -> x1 : 1, x1 -> x2 : 2*x1*x2, x2 -> : 3*x2, x1 -> Predator : 4*x1*Predator,
            x2 -> Predator : 5*x2*Predator, Predator -> : 6*Predator

            the susceptibles are what is left over
            *I=0.01 R=0
            -> I : 2*(1-I-R)*I, I -> R : 0.5*I, R -> : 0.1*R
            """;

    @TestFactory
    Stream<DynamicTest> theGuessHoldsHoweverTheModelIsWritten() {
        return DynamicTest.stream(
                Arrays.stream(MODELS.split("\n\n")).map(model -> model.split("\n", 3)),
                parts -> parts[0],
                parts -> check(parts[0], parts[1], parts[2]));
    }

    private static void check(String title, String declared, String written) throws IOException {
        List<String> species = Arrays.asList(declared.split(" "));
        List<String> reactions = Arrays.asList(written.split(","));
        List<String> expected = species.stream()
                .filter(one -> one.startsWith("*"))
                .map(InfectedGuessTest::id)
                .toList();
        Random random = new Random(4);
        for (int trial = 0; trial < 2; trial++) {
            for (String rest :
                    List.of(Fixtures.reactions(reactions.toArray(String[]::new)), rules(species, reactions))) {
                Reading read = Fixtures.read(document(species, rest));
                assertEquals(
                        new TreeSet<>(expected),
                        new TreeSet<>(Fixtures.infected(Fixtures.scenario(read).model())),
                        title + "\n" + EpiWriter.write(read));
            }
            Collections.shuffle(species, random);
            Collections.shuffle(reactions, random);
        }
    }

    @Test
    void aContactMayBeWrittenAsALossAndAGain() throws IOException {
        String xml = Fixtures.document(Fixtures.reactions(
                "S -> : 2*S*V", "-> I : 2*S*V", "-> V : 3*I", "V -> : 4*V", "I -> : I", "S -> R : 5*S*I"));
        assertEquals(
                List.of("I", "V"),
                Fixtures.infected(Fixtures.read(xml).scenario().model()));
    }

    @Test
    void transmissionMayBeSwitchedOff() throws IOException {
        String xml = Fixtures.document("<listOfParameters><parameter id='b' value='0'/></listOfParameters>"
                + Fixtures.reactions("S -> I : b*S*I", "I -> R : I"));
        assertEquals(
                List.of("I"), Fixtures.infected(Fixtures.read(xml).scenario().model()));
    }

    @Test
    void theTextSaysWhatWasGuessed() throws IOException {
        String xml = Fixtures.document("<listOfParameters><parameter id='b' value='1'/></listOfParameters>"
                + Fixtures.reactions("S -> I : b*S*I", "I -> V : I", "V -> R : V"));
        String text = EpiWriter.write(Fixtures.read(xml));
        assertTrue(text.contains("// Guessed to be infected: I, which keeps the infection going, and V, which"), text);
        assertTrue(text.contains("// Guessed to be the new infections: S -> I."), text);
        assertTrue(text.contains("control b // Guessed"), text);
        assertFalse(EpiWriter.write(Fixtures.read(xml, "I")).contains("to be infected"));
    }

    private static String id(String species) {
        return species.replaceAll("\\*|=.*", "");
    }

    private static String document(List<String> species, String rest) {
        String declared = species.stream()
                .map(one -> "<species id='" + id(one) + "' compartment='cell' initialAmount='"
                        + one.replaceAll(".*=", "") + "'/>")
                .collect(Collectors.joining());
        return Fixtures.document(rest).replaceFirst("(?s)<species .*(?=</listOfSpecies>)", declared);
    }

    /** The same reactions as one rate rule for each species. */
    private static String rules(List<String> species, List<String> reactions) {
        StringBuilder xml = new StringBuilder("<listOfRules>");
        for (String one : species) {
            List<String> terms = new ArrayList<>(List.of("0"));
            for (String reaction : reactions) {
                String[] parts = reaction.split("->|:", -1);
                for (int side = 0; side < 2; side++) {
                    if (List.of(parts[side].split("[+\\s]+")).contains(id(one))) {
                        terms.add((side == 0 ? " - " : " + ") + parts[2].strip());
                    }
                }
            }
            xml.append("<rateRule variable='" + id(one) + "'>" + math(String.join("", terms)) + "</rateRule>");
        }
        return xml + "</listOfRules>";
    }
}
