package org.epifold.analysis.age.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.age.AgeProfile;
import org.epifold.analysis.age.AgeSimulation;
import org.epifold.analysis.age.internal.cohorts.CohortGrid;
import org.epifold.analysis.age.internal.cohorts.CohortRun;
import org.epifold.analysis.age.internal.operator.AgeRates;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The results of Inaba's paper on age structure, and limits in which the model has a closed form. */
class InabaTest {
    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    private final Random random = new Random(2003);

    private static Scenario model(double span, String mortality, String removal, String transmission, String contacts) {
        return ModelReader.scenario("parameter beta = 1\nparameter x = 20 in [1, 45]\nage structure up to " + span
                + " {\nbirths = 1000\nmortality(a) = " + mortality + "\nremoval(tau, a) = " + removal
                + "\ntransmission(a, b, tau) = beta * " + transmission + "\ncontacts(P) = " + contacts
                + "\n}\ncontrol beta\n");
    }

    private static EradicationResult analyse(Scenario scenario) {
        return new AgeKind().analyse(scenario, Detail.EFFORT, Progress.NONE);
    }

    private static double integral(double from, double to, UnivariateFunction function) {
        return GAUSS.legendre(40, from, to).integrate(function);
    }

    private String number(double low, double high) {
        return Numerals.format(random.nextDouble(low, high), 3);
    }

    @Test
    void massActionIsAlwaysForward() {
        for (int draw = 0; draw < 8; draw++) {
            String kernel = "exp(-" + number(0, 0.2) + " * b - " + number(0, 0.003) + " * (a - b)^2)";
            EradicationResult result =
                    analyse(model(50, number(0.01, 0.05), number(0.05, 0.5) + " + 0.01 * tau", kernel, "P / 10000"));
            assertEquals(Direction.FORWARD, result.threshold().direction(), kernel);
            assertEquals(0, result.threshold().coefficients().get("shrinkingPopulation"));
            assertEquals(List.of(), result.folds());
        }
    }

    @Test
    void constantRatesAreForward() {
        for (int draw = 0; draw < 8; draw++) {
            Scenario scenario = model(random.nextInt(20, 80), number(0, 0.06), number(0.02, 0.6), "1", number(0.5, 3));
            assertEquals(Direction.FORWARD, analyse(scenario).threshold().direction());
        }
    }

    @Test
    void signOfEpsilonAgreesWithInequality315() {
        Set<Direction> seen = new HashSet<>();
        for (int draw = 0; draw < 10; draw++) {
            double mu = random.nextDouble(0.005, 0.04);
            double gamma = random.nextDouble(0.03, 0.4);
            double decline = random.nextDouble(-0.03, 0.1);
            // With k1 = 1/50, both sides reduce to single and double integrals of exponentials.
            double left = integral(0, 50, a -> Math.exp(-mu * a) * (a + Math.expm1(-gamma * a) / gamma) / 50)
                    / integral(0, 50, a -> Math.exp(-mu * a));
            double right = integral(
                            0, 50, b -> integral(0, b, c -> Math.exp(-(decline + mu) * b - gamma * (b - c)) * c / 50))
                    / integral(0, 50, b -> integral(0, b, c -> Math.exp(-(decline + mu) * b - gamma * (b - c))));
            Threshold threshold = analyse(model(
                            50,
                            Numerals.exact(mu),
                            Numerals.exact(gamma),
                            "exp(-(" + Numerals.exact(decline) + ") * b)",
                            "1"))
                    .threshold();
            assertEquals(left, threshold.coefficients().get("inequalityLeft"), 1e-9);
            assertEquals(right, threshold.coefficients().get("inequalityRight"), 1e-9);
            assertEquals(right - left, threshold.coefficients().get("epsilon1"), 1e-9);
            assertEquals(left > right ? Direction.BACKWARD : Direction.FORWARD, threshold.direction());
            seen.add(threshold.direction());
        }
        assertEquals(2, seen.size());
    }

    @Test
    void longLifeWithoutAgeGivesTheCompartmentModel() {
        EradicationResult result = analyse(model(2000, "0.02", "0.5", "1", "1"));
        Scenario plain = ModelReader.scenario("""
                parameter beta = 1
                compartment S = 1
                infected compartment I = 1
                flow -> S : 1000
                infection S -> I : beta * S * I / (S + I)
                flow S -> : 0.02 * S
                flow I -> : 0.52 * I
                """);
        EradicationResult compartments = ModelKind.of(plain.model()).analyse(plain, Detail.REPORT, Progress.NONE);
        assertEquals(1 / 0.52, result.r0(), 1e-9);
        assertArrayEquals(
                compartments.equilibria().get(0).state().toArray(),
                result.equilibria().get(0).state().toArray(),
                1e-5);
    }

    /** With no deaths, those above age x are infected and transmit for 3 years or until 50. */
    private static double r0WithJumps(double x) {
        return (3 * (47 - x) + 4.5) / 50;
    }

    @Test
    void ratesThatJumpAtAnAgeAndADuration() {
        Scenario scenario = model(50, "0", "0", "if(a > x, 1, 0) * if(tau < 3, 1, 0)", "1");
        assertEquals(r0WithJumps(20), analyse(scenario).r0(), 1e-10);
        Eradication byAge = analyse(scenario.withControl("x")).eradication();
        assertEquals(1, r0WithJumps(byAge.critical()), 1e-9);
        assertTrue(byAge.raise());
    }

    @ParameterizedTest
    @CsvSource({"2, STABLE", "10, UNSTABLE"})
    void stabilityAgreesWithSimulation(int crowding, Stability expected) {
        Scenario scenario = model(40, "0.01", "0.3", "2 * tau^3 * exp(-tau)", "(P / 33000)^" + crowding);
        Equilibrium steady = new AgeKind()
                .analyse(scenario, Detail.REPORT, Progress.NONE)
                .equilibria()
                .get(0);
        double[] times = IntStream.range(0, 30).mapToDouble(k -> 600 + 3 * k).toArray();
        CohortGrid grid = new CohortGrid(new AgeRates(scenario), 100).withKernel(1e-6, Progress.NONE);
        double swing = CohortRun.totals(grid, new Range(0, 40), 0.01, times, Progress.NONE).stream()
                .mapToDouble(row -> Math.abs(row[1] / steady.infected() - 1))
                .max()
                .orElseThrow();
        assertEquals(expected, steady.stability());
        assertEquals(expected, swing < 0.02 ? Stability.STABLE : Stability.UNSTABLE);
    }

    @Test
    void belowOneALargeSeedReachesTheUpperStateAndASmallOneDiesOut() throws IOException {
        Scenario scenario = ModelReader.read(
                        Path.of(System.getProperty("epifold.root"), "examples", "hiv-age.epi"), Map.of())
                .scenario();
        Options options = Options.NONE.with("until", "400").with("points", "2");
        TimeSeries large =
                (TimeSeries) new AgeSimulation().run(scenario, options.with("start", "I=25000"), Progress.NONE);
        TimeSeries small =
                (TimeSeries) new AgeSimulation().run(scenario, options.with("start", "I=100"), Progress.NONE);
        assertEquals(25000, large.series("I")[0], 1);
        // The reference values of the upper steady state and of the population without infection.
        assertEquals(3628.76293989, large.series("I")[1], 10);
        assertEquals(28082.96794031, small.series("S")[1], 1);
        assertTrue(small.series("I")[1] < 1e-6);
        List<AgeProfile> profiles = AgeProfile.steadyStates(scenario, Progress.NONE);
        assertEquals(
                List.of(Stability.STABLE, Stability.UNSTABLE, Stability.STABLE),
                profiles.stream().map(AgeProfile::stability).toList());
        assertEquals(
                3628.76293989,
                50 * Arrays.stream(profiles.get(2).infected()).average().orElseThrow(),
                1);
    }
}
