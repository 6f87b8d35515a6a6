package org.epifold.analysis.dynamics.phase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.internal.Models;
import org.epifold.analysis.dynamics.internal.simulation.Simulation;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeparatrixTest {
    private static PhaseFlow flow(Scenario scenario) {
        List<RestPoint> equilibria =
                RestPoint.of(ModelKind.of(scenario.model()).analyse(scenario, Detail.REPORT, Progress.NONE));
        Window window =
                Window.around(Plane.of(scenario, -1, -1), scenario.start().toArray(), equilibria);
        return new PhaseFlow(scenario, window, equilibria, Double.NaN, Progress.NONE);
    }

    /** With deaths from the disease the total is not constant, so that the plane is a slice. */
    @ParameterizedTest
    @CsvSource({"0, 0.002", "0.001, 0.02"})
    void startsOnEitherSideEndInDifferentStates(double deaths, double margin) {
        Scenario scenario = Models.of(Models.text("reinfection") + "flow I -> : " + deaths + " * I");
        PhaseFlow flow = flow(scenario);
        Plane plane = flow.window().plane();
        int checked = 0;
        for (Orbit border : Separatrix.of(flow, Progress.NONE)) {
            for (int k = 1; k + 1 < border.x().length; k += 1 + border.x().length / 12) {
                double dx = (border.x()[k + 1] - border.x()[k - 1]) / border.x()[k];
                double dy = (border.y()[k + 1] - border.y()[k - 1]) / border.y()[k];
                double step = margin / Math.hypot(dx, dy);
                boolean[] persists = new boolean[2];
                for (int side = 0; side < 2; side++) {
                    double sign = 2 * side - 1;
                    double[] start =
                            plane.state(border.x()[k] * (1 - sign * step * dy), border.y()[k] * (1 + sign * step * dx));
                    TimeSeries course =
                            Simulation.simulate(scenario, start, new double[] {0, 2000}, List.of("S0"), Progress.NONE);
                    persists[side] = course.series("S0")[1] < 0.5;
                }
                assertNotEquals(persists[0], persists[1], "at " + border.x()[k] + ", " + border.y()[k]);
                checked++;
            }
        }
        assertTrue(checked >= 5);
    }

    @Test
    void passesThroughTheUnstableEquilibrium() {
        Orbit border = Separatrix.of(flow(Models.example("reinfection")), Progress.NONE)
                .get(0);
        double[] saddle = Models.endemic(2, 7, 10, 0.015, -1);
        assertTrue(IntStream.range(0, border.x().length)
                .anyMatch(k -> Math.hypot(border.x()[k] - saddle[0], border.y()[k] - saddle[1]) < 1e-5));
    }

    @Test
    void isTheUnstableCycleWhereThatBoundsTheBasin() {
        PhaseFlow flow = flow(Models.example("oscillation"));
        Orbit cycle = Separatrix.of(flow, Progress.NONE).get(0);
        double[] centre = flow.equilibria().get(2).state();
        int last = cycle.x().length - 1;
        assertEquals(cycle.y()[0], cycle.y()[last], 0.2);
        for (int k = 0; k < last; k += last / 8) {
            for (double stretch : new double[] {0.995, 1.005}) {
                double[] start = flow.window()
                        .plane()
                        .state(
                                centre[0] + stretch * (cycle.x()[k] - centre[0]),
                                centre[1] + stretch * (cycle.y()[k] - centre[1]));
                assertEquals(stretch < 1 ? 2 : 0, flow.fate(start));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "compartment R\ncompartment W\nflow I -> R : I\nflow R -> W : R\nflow W -> S : W"})
    void startsKeepTheSizeOfAClosedPopulation(String more) {
        for (double[] start :
                flow(Models.of(Models.text("hysteresis") + more)).window().rim(9)) {
            assertEquals(1, Arrays.stream(start).sum(), 1e-12);
        }
    }

    @Test
    void thereIsNoneWithOneAttractor() {
        assertEquals(
                List.of(),
                Separatrix.of(
                        flow(Models.example("reinfection").with("beta", 14).with("r", 2)), Progress.NONE));
    }

    @Test
    void aTrajectoryKeepsTheInvariantOfTheClosedEpidemic() {
        PhaseFlow flow = flow(Models.example("sir"));
        Orbit orbit = flow.trajectory(new double[] {990, 10, 0});
        for (int k = 0; k < orbit.x().length; k++) {
            assertEquals(1000, orbit.x()[k] + orbit.y()[k] - 400 * Math.log(orbit.x()[k] / 990), 1e-3);
        }
        assertEquals(0, orbit.y()[orbit.y().length - 1], 1e-6);
    }
}
