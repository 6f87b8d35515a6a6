package org.epifold.analysis.eradication;

import static org.epifold.analysis.eradication.ExactPolynomial.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certificate.Obstacle;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Certificates against exact counts and closed forms. One may be missing, but none may be wrong. */
class CertificateTest {
    private static final int DRAWS = Integer.getInteger("epifold.draws", 12);
    private static final double TINY = 1e-30;

    private static final String SIS = """
            parameter beta = 1 in [0, 4]
            compartment S = 0.9
            infected compartment I = 0.1
            control beta
            """;

    /** The latent stage holds as many as the infectious one, so S = 1 - 2 I. */
    private static final String SEIS = SIS + "infected compartment E = 0\n";

    private final Random random = new Random(Long.getLong("epifold.seed", 11));
    private int claims;
    private int certified;

    private static EradicationResult certify(Scenario scenario) {
        return ModelKind.of(scenario.model()).analyse(scenario, Detail.REPORT, Certify.AUTO, Progress.NONE);
    }

    private static EradicationResult certify(String text) {
        return certify(ModelReader.scenario(text));
    }

    private double decimal(double from, double to) {
        return Math.rint(1e4 * random.nextDouble(from, to)) / 1e4;
    }

    private static double round(double value) {
        return new BigDecimal(value).round(new MathContext(14)).doubleValue();
    }

    private boolean count(Evidence evidence) {
        claims++;
        certified += evidence == Evidence.CERTIFIED ? 1 : 0;
        return evidence == Evidence.CERTIFIED;
    }

    /** The share is a measurement and no promise, but a family without any certificate would test nothing. */
    private void report(String family) {
        System.out.println(family + ": " + certified + " of " + claims + " claims certified");
        assertTrue(certified > 0, family);
    }

    /**
     * At beta = 1 the equilibria are the planted roots of Q, since the balance is beta S = S + Q(I) + lift. Sturm's
     * theorem counts them there, at both ends of the enclosure, and below it.
     */
    private void checkPlanted(double gap, double lift) {
        boolean latent = random.nextInt(4) == 0;
        double top = latent ? 0.5 : 1;
        ExactPolynomial susceptible = of(1, -1 / top);
        ExactPolynomial planted = of(1);
        StringBuilder product = new StringBuilder("1");
        for (int pair = random.nextInt(1, 3); pair > 0; pair--) {
            double root = decimal(0.05, 0.6 * top);
            for (double at : new double[] {root, round(root + gap * top)}) {
                planted = planted.times(of(-at, 1));
                product.append(" * (I - ").append(at).append(")");
            }
        }
        String rate = "I * (S + " + product + " + " + lift + ")";
        String text = latent
                ? SEIS + "infection S -> E : beta * S * I\nflow E -> I : " + rate.replaceFirst("I", "E")
                        + "\nflow I -> S : " + rate
                : SIS + "infection S -> I : beta * S * I\nflow I -> S : " + rate;
        EradicationResult result = certify(text);
        ExactPolynomial loss = susceptible.plus(planted).plus(of(lift));
        DoubleFunction<Integer> roots =
                beta -> susceptible.times(beta).minus(loss).rootsBetween(TINY, top);
        if (count(result.certificate().equilibria())) {
            assertEquals(roots.apply(1), result.equilibria().size(), text);
        }
        Range ends = result.certificate().enclosure();
        if (count(result.certificate().eradication())) {
            assertNotNull(ends, text);
            assertTrue(roots.apply(ends.upper()) > 0, text);
            assertEquals(0, roots.apply(ends.lower()), text);
            assertEquals(0, roots.apply(round(random.nextDouble() * ends.lower())), text);
        }
    }

    @Test
    void plantedFolds() {
        for (int draw = 0; draw < DRAWS; draw++) {
            checkPlanted(decimal(0.01, 0.3), draw % 2 == 0 ? 0 : decimal(0, 0.01));
        }
        report("Folds");
    }

    @Test
    void pairsOfRootsThatAlmostTouch() {
        for (int draw = 0; draw < DRAWS; draw++) {
            checkPlanted(Math.pow(10, -4 - draw % 6), draw % 4 == 3 ? Math.pow(10, -random.nextInt(9, 20)) : 0);
        }
        report("Close pairs");
    }

    /** The equilibria are the circle (I - a)² + (u - b)² = r², which no threshold leads to. */
    @Test
    void tinyIsolas() {
        for (int draw = 0; draw < DRAWS; draw++) {
            double a = decimal(0.1, 0.8);
            double b = decimal(0.5, 3);
            double r = Math.pow(10, -2 - draw % 4);
            boolean inside = draw % 3 == 0;
            String text = SIS.replace("control beta", "control u") + "parameter u = " + (inside ? b : 3.5)
                    + " in [0, 4]\ninfection S -> I : S * I\n" + "flow I -> S : I * (S + (I - " + a + ")^2 + (u - " + b
                    + ")^2 - " + r + "^2)";
            EradicationResult result = certify(text);
            if (count(result.certificate().equilibria())) {
                assertEquals(inside ? 2 : 0, result.equilibria().size(), text);
            }
            if (count(result.certificate().eradication())) {
                Range ends = result.certificate().enclosure();
                assertTrue(ends != null && ends.contains(result.eradication().raise() ? b + r : b - r), text);
            }
        }
        report("Isolas");
    }

    /** A notch of width w and depth d at I = a takes beta (1 - I) = 1 down to the corner beta = (1 - d) / (1 - a). */
    @Test
    void narrowCorners() {
        for (int draw = 0; draw < DRAWS; draw++) {
            double a = decimal(0.05, 0.4);
            double d = decimal(0.5, 0.9);
            String text = SIS + "infection S -> I : beta * S * I\nflow I -> S : I * (1 - " + d
                    + " * max(0, 1 - abs(I - " + a + ") / 1e-" + (2 + draw % 4) + "))";
            EradicationResult result = certify(text.replace("beta = 1", "beta = 0.9"));
            if (count(result.certificate().equilibria())) {
                assertEquals(2, result.equilibria().size(), text);
            }
            if (count(result.certificate().eradication())) {
                Range ends = result.certificate().enclosure();
                assertTrue(ends != null && ends.contains((1 - d) / (1 - a)), text);
            }
        }
        report("Corners");
    }

    /** Each peak of the contacts has a fold near beta = 1 / ((1 - I) (1 + gain)), and two equilibria at beta = 0.8. */
    @Test
    void twoPeaksThatContinuationStepsOver() {
        EradicationResult result = certify(SIS.replace("beta = 1", "beta = 0.8") + """
                function peak(centre) = 1e-8 / ((I - centre)^2 + 1e-8)
                infection S -> I : beta * S * I * (1 + 3 * peak(0.3) + 9 * peak(0.6))
                flow I -> S : I
                """);
        assertEquals(Evidence.CERTIFIED, result.certificate().evidence());
        assertEquals(
                List.of(Stability.UNSTABLE, Stability.STABLE, Stability.UNSTABLE, Stability.STABLE),
                result.equilibria().stream().map(Equilibrium::stability).toList());
        assertEquals(0.25, result.eradication().critical(), 1e-7);
        assertTrue(result.folds().stream().anyMatch(fold -> Math.abs(fold.value() - 1 / 2.8) < 1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reinfection",
                "vaccination",
                "chagas",
                "vector-host",
                "tuberculosis",
                "dengue",
                "west-nile",
                "risk-groups",
                "treatment",
                "staged-progression",
                "multigroup",
                "mixing",
                "two-strains",
                "capacity",
                "detached",
                "hysteresis",
                "oscillation",
                "chain"
            })
    void theProofAgreesWithTheSearchOnTheExamples(String name) {
        EradicationResult searched = Models.analyse(Models.example(name));
        EradicationResult proved = certify(Models.example(name));
        assertEquals(Evidence.CERTIFIED, proved.certificate().evidence(), proved.certificate()::text);
        assertEquals(searched.eradication(), proved.eradication());
        assertEquals(searched.equilibria().size(), proved.equilibria().size());
        for (int k = 0; k < proved.equilibria().size(); k++) {
            Models.assertClose(
                    searched.equilibria().get(k).infected(),
                    proved.equilibria().get(k).infected(),
                    name);
            assertEquals(
                    searched.equilibria().get(k).stability(),
                    proved.equilibria().get(k).stability());
        }
    }

    /** In doubles 1 - 0.7 - 0.3 is positive, and its flow would empty the population. */
    @ParameterizedTest
    @ValueSource(strings = {"1 - 0.7 - 0.3", "1 - p - q"})
    void aRateThatOnlyRoundingMakesPositiveRulesNothingOut(String rate) {
        assertOneEquilibrium(
                SIS + "parameter p = 0.7\nparameter q = 0.3\ninfection S -> I : 2 * beta * S * I\nflow I -> S : I\n"
                        + "flow I -> : (" + rate + ") * I",
                0.5,
                0.5);
    }

    /** Births balance deaths, so S = (gamma + mu) / beta and I = (1 - S) mu / (gamma + mu). */
    @ParameterizedTest
    @CsvSource({
        "0.2, 0.1, 0.3, 0.2, 0.1",
        "1 / 5, 1 / 70, 3 / 14, 0.2, 0.014285714285714285",
        "0.2, 0.123456789 * 0.987654321, 0.2 + 0.123456789 * 0.987654321, 0.2, 0.12193263111263526"
    })
    void equationsKeepTheirNumbersExact(String recovery, String death, String both, double gamma, double mu) {
        assertOneEquilibrium(
                SIS + """
                        compartment R = 0
                        S' = (%2$s) * (S + I + R) - beta * S * I - (%2$s) * S
                        I' = new(beta * S * I) - (%3$s) * I
                        R' = (%1$s) * I - (%2$s) * R
                        """.formatted(recovery, death, both), (1 - gamma - mu) * mu / (gamma + mu), gamma + mu);
    }

    /** S = 35 / beta, and I follows from the balance of S. */
    @Test
    void logisticGrowthBoundsACompartment() {
        assertOneEquilibrium(SIS + """
                flow -> S : 0.5 * S * (1 - (S + I) / 100)
                infection S -> I : 0.02 * beta * S * I
                flow I -> : 0.7 * I
                """, 13, 0.35);
    }

    /** The total is 100, at which each dies at the rate 0.6. */
    @Test
    void crowdingBoundsAPopulation() {
        assertOneEquilibrium(SIS + """
                flow -> S : 0.6 * (S + I)
                flow S -> : (0.1 + 0.005 * (S + I)) * S
                flow I -> : (0.1 + 0.005 * (S + I)) * I
                infection S -> I : 0.02 * beta * S * I
                """, 70, 0.3);
    }

    /** Nobody leaves R at the end of the range. S = 0.24, I = (1 - p - S) / 6, and R0 = 1 at p = 1 - S. */
    @Test
    void vaccinationOfAllNewbornsIsWithinReach() {
        assertOneEquilibrium(SIS.replace("control beta", "control p") + """
                parameter p = 0.16 in [0, 1]
                compartment R = 0
                flow -> S : (1 - p) * 0.02 * (S + I + R)
                flow -> R : p * 0.02 * (S + I + R)
                infection S -> I : 0.5 * S * I
                flow I -> R : 0.1 * I
                flow S -> : 0.02 * S
                flow I -> : 0.02 * I
                flow R -> : 0.02 * R
                """, 0.1, 0.76);
    }

    /** N - S - I grows at the rate 1 - N, so the equations also have a solution with N = 1 and S + I = 0.93. */
    @Test
    void aTotalThatMissesItsPartsIsNoEquilibrium() {
        EradicationResult result = certify(SIS + """
                compartment N = 1
                flow -> S : 0.5 + (1 - N) * S
                infection S -> I : 2 * beta * S * I
                flow -> I : (1 - N) * I
                flow I -> : I * (0.2 + I)
                flow S -> : S * S
                flow -> N : 0.5 + (1 - N) * N
                flow N -> : I * (0.2 + I) + S * S
                """);
        assertEquals(1, result.equilibria().size());
    }

    private static void assertOneEquilibrium(String text, double infected, double critical) {
        EradicationResult result = certify(text);
        assertEquals(Evidence.CERTIFIED, result.certificate().evidence(), result.certificate()::text);
        assertEquals(1, result.equilibria().size());
        Models.assertClose(infected, result.equilibria().get(0).infected(), text);
        Range ends = result.certificate().enclosure();
        assertTrue(ends != null && ends.contains(critical), text);
    }

    /**
     * Each has endemic equilibria: at I = 0.3, where nobody dies; at S = 0 and any I from 0.5 up, but only at the end
     * of the range; and next to I = 0.5, with a power that is too large for an int.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow I -> S : I\nflow I -> : I * (I - 0.3)^2",
                "flow I -> : I * (4 - 4 * beta + max(0, 0.5 - I))",
                "flow I -> S : I * (1 + (((((((I^16)^16)^16)^16)^16)^16)^16)^16)"
            })
    void noEquilibriumIsProvedAway(String flows) {
        EradicationResult result =
                certify(SIS.replace("[0, 4]", "[0, 1]") + "infection S -> I : 2 * beta * S * I\n" + flows);
        assertFalse(result.certificate().equilibria() == Evidence.CERTIFIED
                && result.equilibria().isEmpty());
    }

    /** Nobody dies, since p is exactly 0.3 or a seventh, and so S = 1 / (2 beta). */
    @ParameterizedTest
    @CsvSource({"1 - 0.7, 0.3", "p / 7 / 0.4, 1 / 7"})
    void aFormulaInAScenarioIsNotRounded(String formula, String value) {
        String text = SIS + """
                parameter p = 0.4
                infection S -> I : 2 * beta * S * I
                flow I -> S : I
                flow I -> : abs(p - %s) * I
                scenario other { p = %s }
                """.formatted(value, formula);
        EradicationResult result = certify(ModelReader.scenario(text).withScenario("other"));
        assertEquals(Evidence.CERTIFIED, result.certificate().equilibria());
        assertEquals(1, result.equilibria().size());
        Models.assertClose(0.5, result.equilibria().get(0).infected(), text);
    }

    /** Each test is false, though true in doubles. */
    @ParameterizedTest
    @ValueSource(strings = {"3 * 0.1 > 0.3", "floor(0.29 * 100) < 29", "1 - 0.7 - 0.3", "m * 0.1^2 != 0.03"})
    void aTestOnNumbersIsDecidedExactly(String test) {
        assertOneEquilibrium(SIS + """
                parameter m = 3
                index Stage = 1..m
                parameter w[Stage] = 1
                infection S -> I : 2 * beta * S * I
                flow I -> S : if(%s, 3, w[m]) * I
                """.formatted(test), 0.5, 0.5);
    }

    /**
     * The infection stays: at S = 0 and any I from 0.5 up, since beta is at the end of its range; and at S = 0.5 and
     * I = 0.05, while R grows without end.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow I -> : I * (4 - 4 * beta + max(0, 0.5 - I))",
                "parameter w = 0; compartment R; flow -> S : 0.1; flow S -> : 0.1 * S; flow I -> R : I;"
                        + " flow R -> S : w * R"
            })
    void anInfectionThatStaysIsNotSaidToPass(String flows) {
        EradicationResult result =
                certify(SIS.replace("[0, 4]", "[0, 1]") + "infection S -> I : 2 * beta * S * I\n" + flows);
        String words = Models.words(result);
        assertFalse(words.contains("no endemic state") || words.contains("outbreak"), words);
        assertEquals(Evidence.NUMERICAL, result.certificate().equilibria(), words);
    }

    /** R0 is 2, but for a narrow window about v = 0.4321, where it falls to 0.5. */
    @Test
    void anEquilibriumAtTheEndProvesNothingOfOtherValues() {
        String words = Models.words(certify(SIS.replace("control beta", "control v") + """
                parameter v = 0.1 in [0, 1]
                infection S -> I : 2 * beta * S * I
                flow I -> S : I * (1 + 3 * max(0, 1 - 1e5 * abs(v - 0.4321)))
                """));
        assertTrue(words.contains("Other values were only searched."), words);
    }

    /** Multiplied out one by one, these sums would take 2^60 steps. */
    @Test
    void nestedSumsCountAsWork() {
        StringBuilder text = new StringBuilder(SIS + "let a0 = S\nlet b0 = I\n");
        for (int k = 0; k < 60; k++) {
            text.append(
                    "let a%2$d = (beta * a%1$d + b%1$d) / (1 + beta)\nlet b%2$d = (a%1$d + beta * b%1$d) / (1 + beta)\n"
                            .formatted(k, k + 1));
        }
        text.append("infection S -> I : 2 * beta * S * I\nflow I -> S : I * (a60 + b60)");
        assertEquals(Obstacle.WORK, certify(text.toString()).certificate().obstacle());
    }

    @Test
    void whatIsBeyondReachSaysWhy() {
        assertEquals(
                Obstacle.FUNCTION,
                certify(SIS + "infection S -> I : 2 * beta * S * asinh(I)\nflow I -> S : I")
                        .certificate()
                        .obstacle());
        assertEquals(
                Obstacle.SINGULAR,
                certify(SIS + "infection S -> I : 4 * beta * S * I^2\nflow I -> S : I")
                        .certificate()
                        .obstacle());
        assertEquals(
                Obstacle.WORK, certify(Models.example("patches")).certificate().obstacle());
        assertEquals(
                Obstacle.NOT_ASKED,
                Models.analyse(Models.example("reinfection")).certificate().obstacle());
    }

    @Test
    void aLongProofCanBeCancelled() {
        Scenario patches = Models.example("patches");
        AtomicInteger proving = new AtomicInteger();
        Progress progress = new Progress() {
            @Override
            public void report(String task, double fraction) {
                proving.addAndGet(task.startsWith("Proving") ? 1 : 0);
            }

            @Override
            public boolean isCancelled() {
                return proving.get() > 0;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> ModelKind.of(patches.model()).analyse(patches, Detail.EFFORT, Certify.FULL, progress));
    }
}
