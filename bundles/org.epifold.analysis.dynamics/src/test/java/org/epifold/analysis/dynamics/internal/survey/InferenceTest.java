package org.epifold.analysis.dynamics.internal.survey;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.InferenceResult;
import org.epifold.analysis.dynamics.Solution;
import org.epifold.analysis.dynamics.internal.Models;
import org.epifold.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InferenceTest {
    private static final String SURVEY = "--observe S0=0.028,I=0.261,S1=0.711";

    private static InferenceResult infer(Scenario scenario, String options) {
        return new InferenceAnalysis().run(scenario, Models.options(options), Progress.NONE);
    }

    private static Solution only(Scenario scenario, String options) {
        InferenceResult result = infer(scenario, options);
        assertEquals(1, result.solutions().size(), result.diagnostics()::toString);
        return result.solutions().get(0);
    }

    private static List<String> notes(Solution solution) {
        return new InferenceResult(List.of(solution), List.of())
                .summary().stream()
                        .filter(Block.Caution.class::isInstance)
                        .map(block -> ((Block.Caution) block).text())
                        .toList();
    }

    private static double value(Solution solution, String name) {
        return Objects.requireNonNull(solution.parameters().get(name));
    }

    private static double effort(Solution solution) {
        return Objects.requireNonNull(solution.analysis()).eradication().effort();
    }

    @Test
    void followsEquations6And7OfSafan() {
        Solution solution = only(Models.example("reinfection"), SURVEY + " --unknown beta,r");
        assertClose(1.995073891626, value(solution, "beta"), 1e-10);
        assertClose(7.020906044347, value(solution, "r"), 1e-10);
        assertClose(1.168146641684, effort(solution), 1e-8);
    }

    @Test
    void recoversTheParametersOfRandomEquilibriaFromTwoFractions() {
        Scenario model = Models.example("reinfection");
        Random random = new Random(6);
        for (int trial = 0; trial < 10; trial++) {
            double r = 0.1 + 15 * random.nextDouble() * random.nextDouble();
            double effort = 1.05 + random.nextDouble();
            double beta = effort * Models.criticalBeta(r, 10, 0.015);
            double[] x = Models.endemic(beta, r, 10, 0.015, 1);
            Solution solution = only(model, "--observe S0=" + x[0] + ",I=" + x[1] + " --unknown r,beta");
            assertClose(r, value(solution, "r"), 1e-7);
            assertClose(effort, effort(solution), 1e-7);
        }
    }

    @Test
    void takesTheLeastSquaresWhereOverdetermined() {
        double[] slope = {-0.028 * 0.261, 0.261 * (0.028 + 7 * 0.711), -7 * 0.711 * 0.261};
        double[] rest = {0.015 * (1 - 0.028), -10.015 * 0.261, 10 * 0.261 - 0.015 * 0.711};
        Solution solution = only(Models.example("reinfection"), SURVEY + " --unknown beta");
        assertClose(-Vectors.dot(slope, rest) / Vectors.dot(slope, slope), value(solution, "beta"), 1e-10);
        assertTrue(notes(solution).get(0).contains("least-squares"));
    }

    /** With standard incidence, beta is the exit rate from I over the susceptible fraction, whatever the total. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 5000})
    void readsFractionsOfAPopulationThatTheDiseaseHasShrunk(double size) {
        Scenario scenario = Models.of("parameter beta = 1\ncompartment S = " + size + "\ninfected compartment I\n"
                + "flow -> S : 0.1 * " + size + "\ninfection S -> I : beta * S * I / (S + I)\nflow I -> S : I\n"
                + "flow S -> : 0.1 * S\nflow I -> : 0.5 * I");
        for (String seen : List.of("S=0.75,I=0.25", "I=0.25")) {
            Solution solution = only(scenario, "--observe " + seen + " --unknown beta");
            assertClose(2, value(solution, "beta"), 1e-9);
            assertClose(size / 8, solution.state().get("I"), 1e-9);
        }
    }

    @Test
    void aMisfitDoesNotShrinkThePopulation() {
        Solution solution = only(Models.example("vaccination"), "--observe I=0.186,V=0.03 --unknown beta");
        assertClose(200 / 0.02, Arrays.stream(solution.state().toArray()).sum(), 1e-3);
    }

    @Test
    void findsEverySolution() {
        Scenario scenario = Models.of("parameter q = 0.3 in [0, 1]\ncompartment S = 1\ninfected compartment I\n"
                + "infection S -> I : 12.5 * q * (1 - q) * S * I\nflow I -> S : I");
        double[] found = infer(scenario, "--observe I=0.5 --unknown q").solutions().stream()
                .mapToDouble(one -> value(one, "q"))
                .toArray();
        assertArrayEquals(new double[] {0.2, 0.8}, found, 1e-9);
    }

    @Test
    void warnsOfAnUnstableEquilibrium() {
        double[] x = Models.endemic(2, 7, 10, 0.015, -1);
        Solution solution =
                only(Models.example("reinfection"), "--observe S0=" + x[0] + ",I=" + x[1] + " --unknown beta,r");
        assertTrue(notes(solution).get(0).contains("unstable"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "S0=0.028,I=0.261,S1=0.711; beta,r,alpha; not-identifiable",
                "S0=0.028,I=0.261,S1=0.711; beta,r,alpha,mu; not-identifiable",
                "S0=0.028,I=0.261,S1=0.711; beta,alpha,mu; not-identifiable",
                "I=0.261; beta,r; not-identifiable",
                "S0=1,I=0,S1=0; beta; not-identifiable",
                "S0=0.9,I=0.0001,S1=0.0999; beta,r; survey-unexplained",
                "S0=0.5,I=0.3,S1=0.2; beta; survey-unexplained"
            })
    void saysWhyThereIsNoAnswer(String seen, String unknown, String code) {
        InferenceResult result = infer(Models.example("reinfection"), "--observe " + seen + " --unknown " + unknown);
        assertFalse(result.complete());
        assertEquals(code, result.diagnostics().get(0).code(), result.diagnostics()::toString);
    }

    @Test
    void refusesFractionsThatDoNotAddUp() {
        Scenario model = Models.example("reinfection");
        AnalysisException refusal = assertThrows(
                AnalysisException.class, () -> infer(model, "--observe S0=0.1,I=0.3,S1=0.7 --unknown beta"));
        assertTrue(refusal.diagnostic().message().contains("add up to 1.1"));
        assertThrows(AnalysisException.class, () -> infer(model, "--observe S0=2.8,I=26.1 --unknown beta"));
    }

    /** In the SIS model the effort is 1 / S, and the observed S is binomial. */
    @Test
    void theIntervalIsThatOfTheBinomialDistribution() {
        Scenario sis =
                Models.of("parameter beta = 2\ncompartment S = 1\ninfected compartment I\ninfection S -> I : beta * S"
                        + " * I\nflow I -> S : I");
        String options = "--observe S=0.4,I=0.6 --unknown beta --sample-size 2400 --resamples 600";
        Solution.Interval interval = Objects.requireNonNull(only(sis, options).interval());
        assertEquals(0.4 + 1.96 * 0.01, 1 / interval.lower(), 0.003);
        assertEquals(0.4 - 1.96 * 0.01, 1 / interval.upper(), 0.003);
        assertEquals(interval, only(sis, options).interval());
    }

    @Test
    void countsTheResamplesThatFail() {
        Solution solution =
                only(Models.example("reinfection"), SURVEY + " --unknown beta,r --sample-size 30 --resamples 100");
        // No naive individual is among 30 with probability 0.43, and then no contact rate explains the survey.
        assertTrue(Objects.requireNonNull(solution.interval()).failed() > 25);
        assertTrue(notes(solution).stream().anyMatch(note -> note.contains("left out")));
    }
}
