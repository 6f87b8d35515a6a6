package org.epifold.analysis.dynamics.internal.simulation;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.internal.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    static TimeSeries simulate(Scenario scenario, String options) {
        return (TimeSeries) new Simulation().run(scenario, Models.options(options), Progress.NONE);
    }

    static TimeSeries simulate(String model, String options) {
        return simulate(Models.of(model), options);
    }

    static double last(TimeSeries course, String name) {
        assertTrue(course.complete(), course.diagnostics()::toString);
        return course.series(name)[course.times().length - 1];
    }

    @ParameterizedTest
    @CsvSource({
        "sir, 100, I, 0.002668098072214",
        "reinfection, 5, S0, 0.03672525731361",
        "west-nile, 200000, H, 0.08840063473829",
        "seasonal, 10, I, 0.0002287649277498"
    })
    void agreesWithAReferenceSolution(String example, double until, String name, double expected) {
        assertClose(expected, last(simulate(Models.example(example), "--until " + until), name), 1e-7);
    }

    @Test
    void passesTheCornerOfARate() {
        assertClose(
                7.261785351431, last(simulate(Models.example("capacity").with("beds", 0.5), "--until 20"), "I"), 1e-7);
    }

    /** Robertson's reaction at t = 1e11, from the test set of Mazzia and Magherini. */
    @Test
    void turnsToTheStiffMethodByItself() {
        TimeSeries course = simulate("""
                compartment A = 1
                compartment B
                compartment C
                flow A -> B : 0.04 * A
                flow B -> A : 1e4 * B * C
                flow B -> C : 3e7 * B^2
                """, "--until 1e11");
        assertClose(2.083340149701255e-8, last(course, "A"), 1e-6);
        assertClose(8.333360770334713e-14, last(course, "B"), 1e-6);
        assertTrue(course.explicitSteps() < 1000 && course.stiffSteps() < 10_000);
    }

    @Test
    void isAccurateBetweenTheStepsOfTheStiffMethod() {
        TimeSeries course =
                simulate("compartment X = 3\nX' = -1e7 * (X - 2 - cos(t)) - sin(t)", "--until 2000 --points 999");
        assertArrayEquals(
                Arrays.stream(course.times()).map(t -> 2 + Math.cos(t)).toArray(), course.series("X"), 1e-7);
    }

    @Test
    void keepsTheRelativeAccuracyOfADeepTrough() {
        TimeSeries course = simulate("compartment X = 1\nX' = -115 * sin(t) * X", "--until 10 --points 101");
        for (int k = 0; k <= 100; k++) {
            assertClose(Math.exp(115 * (Math.cos(course.times()[k]) - 1)), course.series("X")[k], 1e-6);
        }
    }

    /** A + B stays 1 through their fast exchange, so that I decays at a constant rate. */
    @Test
    void keepsItWithTheStiffMethodToo() {
        TimeSeries course = simulate("""
        compartment A = 0.3
        compartment B = 0.7
        compartment I = 1
        flow A -> B : 1e6 * A * (2 + cos(t) + I)
        flow B -> A : 1e6 * B
        flow I -> : 5 * (A + B) * I
        """, "--until 50 --points 11");
        assertTrue(course.stiffSteps() > course.explicitSteps());
        for (int k = 0; k <= 10; k++) {
            assertClose(Math.exp(-5 * course.times()[k]), course.series("I")[k], 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2, 2.5, 3, 5, 8, 12, 17, 23, 30})
    void seasonalOutbreaksReturnFromDeepTroughs(double r0) {
        Scenario scenario = Models.of("""
                parameter R0 = 17
                parameter mu = 0.02
                parameter gamma = 28.08
                compartment S = 0.06
                infected compartment I = 0.001
                compartment R = 0.939
                flow -> S : mu
                infection S -> I : R0 * (gamma + mu) * (1 + 0.08 * cos(2 * pi * t)) * S * I
                flow I -> R : gamma * I
                flow S -> : mu * S
                flow I -> : mu * I
                flow R -> : mu * R
                """).with("R0", r0);
        TimeSeries course = simulate(scenario, "--until 650 --points 13001");
        assertTrue(course.complete());
        course.names()
                .forEach(name -> assertTrue(Arrays.stream(course.series(name)).allMatch(x -> x >= 0)));
        double[] infected = course.series("I");
        if (r0 == 1) {
            assertEquals(
                    List.of("underflow"),
                    course.diagnostics().stream().map(Diagnostic::code).toList());
        } else {
            assertTrue(Arrays.stream(infected).skip(10_000).anyMatch(x -> x > 1e-4));
            assertEquals(r0 <= 2.5, Arrays.stream(infected).anyMatch(x -> x < 1e-100));
        }
        if (r0 == 2) {
            // From SciPy's DOP853 at a tolerance of 1e-13, with log I as the variable.
            assertClose(4.49771215e-150, infected[25 * 20], 1e-6);
            assertClose(9.31946170e-10, infected[150 * 20], 1e-4);
        }
    }

    @Test
    void fillsALongChainWithThePoissonDistribution() {
        TimeSeries course = simulate("""
                index K = 1..60
                compartment X[k in K] = if(k == 1, 1, 0)
                for k in 1..59 { flow X[k] -> X[k + 1] : X[k] }
                """, "--until 3");
        double expected = Math.exp(-3);
        for (int k = 1; k < 60; k++) {
            assertClose(expected, last(course, "X[" + k + "]"), 1e-7);
            expected *= 3.0 / k;
        }
    }

    @Test
    void solvesALargeStiffSystemToItsEquilibrium() {
        TimeSeries course = simulate(
                Models.text("chain").replace("parameter m = 10", "parameter m = 300"), "--until 2000 --points 2");
        double infected = IntStream.rangeClosed(1, 300)
                .mapToDouble(k -> last(course, "I[" + k + "]"))
                .sum();
        assertClose(0.015 / (0.015 + 2 * infected), last(course, "S0"), 1e-8);
        assertClose(1, infected + last(course, "S0") + last(course, "S1"), 1e-8);
        assertTrue(infected > 0.2 && course.explicitSteps() + course.stiffSteps() < 20_000);
    }

    @Test
    void stopsAtABlowUpAndKeepsTheRows() {
        TimeSeries course =
                simulate("compartment A = 1\ncompartment X = 1\nA' = -A\nX' = X^2", "--until 3 --points 11");
        assertFalse(course.complete());
        assertArrayEquals(new double[] {1, 1 / 0.7, 2.5, 10}, course.series("X"), 1e-7);
        assertTrue(course.diagnostics().get(0).message().contains("t = 1: X blows up"), course.diagnostics()::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 / (2 - t)", "1 / (2 - t)^2", "tan(pi * t / 4)", "exp(X - 1) / 2"})
    void doesNotStepOverAPole(String rate) {
        TimeSeries course = simulate("compartment X = 1\nX' = " + rate, "--until 5");
        assertTrue(course.diagnostics().toString().contains("t = 2: X blows up"), course.diagnostics()::toString);
    }

    @Test
    void namesARateThatIsNotANumber() {
        TimeSeries course = simulate("compartment A = 1\ncompartment X = 1\nA' = -A\nX' = sqrt(2 - t)", "--until 3");
        assertFalse(course.complete());
        assertTrue(
                course.diagnostics().get(0).message().contains("t = 2: X or its rate"), course.diagnostics()::toString);
    }

    @Test
    void runsOutInFiniteTimeUnderASquareRoot() {
        TimeSeries course = simulate("compartment X = 1\nflow X -> : sqrt(X)", "--until 4 --points 5");
        assertArrayEquals(new double[] {1, 0.25, 0, 0, 0}, course.series("X"), 1e-9);
    }

    /** X' = -1 - √X reaches 0 at 2 - 2 ln 2, and X' = -1/√X at 2/3. */
    @ParameterizedTest
    @CsvSource({"-1 - sqrt(X), 0, 0.613706", "-1 / sqrt(X), 0, 0.666667", "-1, sqrt(X), 1", "-2, log(X), 0.5"})
    void namesTheCompartmentThatRunsOutUnderARoot(String rate, String other, String time) {
        TimeSeries course =
                simulate("compartment Y = 1\ncompartment X = 1\nX' = " + rate + "\nY' = " + other, "--until 4");
        Diagnostic fault = course.diagnostics().get(0);
        assertEquals("unfinished", fault.code());
        assertTrue(fault.message().contains("t = " + time + ": X reaches 0"), fault::message);
    }

    /** For a tiny I, I' = 1 - exp(-I) - 2 I tends to I' = -I. */
    @Test
    void keepsItsDigitsInATroughWithExponentialIncidence() {
        TimeSeries course = simulate(
                "infected compartment I = 1e-12\nflow I -> : 2 * I\ninfection -> I : 1 - exp(-I)", "--until 100");
        assertClose(1e-12 * Math.exp(-100), last(course, "I"), 1e-8);
        assertEquals(List.of(), course.diagnostics());
    }

    @Test
    void saysWhenAnIllPosedModelTurnsNegativeOrLosesItsDigits() {
        String start = "compartment S = 1\ninfected compartment I = 1\nflow I -> : 2 * I\n";
        TimeSeries drained = simulate(start + "flow S -> : 1", "--until 3");
        assertClose(-2, last(drained, "S"), 1e-9);
        assertEquals("turns-negative", drained.diagnostics().get(0).code());
        TimeSeries blurred = simulate(start + "infection -> I : S\nflow I -> : S * exp(-I)", "--until 60");
        assertEquals(
                List.of("rounding"),
                blurred.diagnostics().stream().map(Diagnostic::code).toList());
    }

    /** Z is the double integral of the rate: of t^4, or of floor(t). */
    @ParameterizedTest
    @CsvSource({"1 + X^4 - 1, 24.3", "floor(X), 2.5"})
    void fillsEmptyCompartmentsFromARateThatMovesInJumps(String rate, double expected) {
        TimeSeries course = simulate(
                "compartment X\ncompartment Y\ncompartment Z\nX' = 1\nlet rate = " + rate + "\nY' = rate\nZ' = Y",
                "--until 3");
        assertClose(expected, last(course, "Z"), 1e-7);
        assertTrue(course.explicitSteps() < 20_000);
    }

    @Test
    void writesLetsAndSafeHeadersAsCsv() {
        TimeSeries course =
                simulate("compartment `=X` = 2\nlet `a,b` = `=X` * t\nflow -> `=X` : 1", "--until 2 --points 3");
        assertEquals(List.of(new Block.Verbatim("time,'=X,\"a,b\"\n0,2,0\n1,3,3\n2,4,8\n")), course.summary());
    }

    @ParameterizedTest
    @CsvSource({
        "--until 0, --until",
        "--until 1 --points 1, --points",
        "--until 1 --show Q, Q is not",
        "--until 1 --start I=-1, negative"
    })
    void refusesBadOptions(String options, String words) {
        AnalysisException refusal =
                assertThrows(AnalysisException.class, () -> simulate(Models.example("sir"), options));
        assertTrue(refusal.diagnostic().message().contains(words));
    }

    @Test
    void canBeCancelled() {
        Scenario scenario = Models.example("seasonal");
        assertThrows(
                CancellationException.class,
                () -> new Simulation().run(scenario, Models.options("--until 1e9"), () -> true));
    }
}
