package org.epifold.analysis.dynamics.internal.numbers;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.NumbersResult;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.internal.Models;
import org.epifold.analysis.dynamics.internal.simulation.Simulation;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReproductionNumbersTest {
    private static NumbersResult at(Scenario scenario, String state) {
        return (NumbersResult) new NumbersAnalysis().run(scenario, Models.options("--at " + state), Progress.NONE);
    }

    @Test
    void followEquations8And9OfSafan() {
        Scenario model = Models.example("reinfection");
        Random random = new Random(8);
        for (int trial = 0; trial < 50; trial++) {
            double beta = 30 * random.nextDouble();
            double r = trial == 0 ? 0 : 20 * random.nextDouble();
            double[] x = {
                random.nextDouble(), trial == 1 ? 0 : random.nextDouble(), trial == 2 ? 0 : random.nextDouble()
            };
            ReproductionNumbers numbers =
                    new ReproductionNumbers(model.with("beta", beta).with("r", r)).at(x, 0);
            double force = r * beta * x[1];
            assertClose(beta * (x[0] + r * x[2]) / 10.015, numbers.episode(), 1e-12);
            assertClose(beta * x[0] * (0.015 + force) / (0.015 * (10.015 + force)), numbers.cases(), 1e-10);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void bothAre1AtAnEndemicEquilibrium(int sign) {
        ReproductionNumbers numbers =
                new ReproductionNumbers(Models.example("reinfection")).at(Models.endemic(2, 7, 10, 0.015, sign), 0);
        assertClose(1, numbers.episode(), 1e-12);
        assertClose(1, numbers.cases(), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "capacity",
                "chagas",
                "chain",
                "dengue",
                "mixing",
                "multigroup",
                "risk-groups",
                "staged-progression",
                "treatment",
                "tuberculosis",
                "vaccination",
                "vector-host",
                "west-nile"
            })
    void areR0WithoutInfectionAnd1AtEveryEquilibrium(String example) {
        Scenario scenario = Models.example(example);
        EradicationResult result = ModelKind.of(scenario.model()).analyse(scenario, Detail.REPORT, Progress.NONE);
        ReproductionNumbers numbers = new ReproductionNumbers(scenario);
        assertClose(result.r0(), numbers.at(result.diseaseFree().toArray(), 0).episode(), 1e-9);
        for (Equilibrium equilibrium : result.equilibria()) {
            assertClose(1, numbers.at(equilibrium.state().toArray(), 0).episode(), 1e-7);
            assertEquals(numbers.mixed() == null ? 1 : Double.NaN, numbers.cases(), 1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3 * S * (E / 2 + I) / N; 2.625",
                "(1 / N) * S * (1.5 * E + 3 * I); 2.625",
                "S * I / (1 + I); 0.41666666666666667",
                "S * I^2; 0.1",
                "S * (1 - exp(-I)); 0.45317311730504534"
            })
    void freezeAllButTheInfectives(String incidence, double expected) {
        Scenario scenario =
                Models.of("compartment S = 1\ninfected compartment E\ninfected compartment I\nlet N = S + E + I\n"
                        + "infection S -> E : " + incidence + "\nflow E -> I : 0.6666666666666667 * E\nflow I -> : I");
        assertClose(expected, at(scenario, "S=0.5,E=0.3,I=0.2").episode(), 1e-12);
    }

    @Test
    void countWhatAPathogenInTheWaterCauses() {
        Scenario scenario = Models.of("""
                compartment S = 1
                infected compartment I
                infected compartment W
                infection S -> I : 3 * S * W / (1 + W)
                flow -> W : 5 * I
                flow I -> : 2 * I
                flow W -> : 4 * W
                """);
        assertClose(
                3 * 0.5 / 1.25 * 5 / 2 / 4, at(scenario, "S=0.5,I=0.1,W=0.25").cases(), 1e-12);
    }

    @Test
    void thereIsNoCaseNumberWhereTheRecoveredJoinTheNaive() {
        NumbersResult result = at(Models.example("vector-host"), "S=0.5");
        assertTrue(Double.isNaN(result.cases()) && "S".equals(result.mixed()));
        assertEquals(List.of("I", "M", "V"), result.assumed());
    }

    @Test
    void followASimulationAndItsEvents() {
        Scenario scenario = Models.of(Models.text("sir") + "\nwhen t >= 10 { beta = 0.1 }");
        TimeSeries course = (TimeSeries)
                new Simulation().run(scenario, Models.options("--until 20 --points 5 --numbers"), Progress.NONE);
        for (int k = 0; k < 5; k++) {
            double expected = (k < 2 ? 0.5 : 0.1) / 0.2 * course.series("S")[k] / 1000;
            assertClose(expected, course.series("episode")[k], 1e-9);
            assertClose(expected, course.series("case")[k], 1e-9);
        }
    }
}
