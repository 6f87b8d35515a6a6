package org.epifold.analysis.regions.internal;

import static org.epifold.analysis.regions.internal.Planes.axes;
import static org.epifold.analysis.regions.internal.Planes.example;
import static org.epifold.analysis.regions.internal.Planes.regions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.plane.EffortSurface;
import org.epifold.analysis.regions.plane.Partition;
import org.epifold.analysis.regions.plane.R0Scale;
import org.epifold.analysis.regions.plane.WindowChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneValuesTest {
    /** β* of Safan, Heesterbeek and Dietz (2006) for the example's α and μ. */
    private static double critical(double r) {
        return r <= 1.0015 ? 10.015 : Math.pow(Math.sqrt(0.015 * (r - 1)) + Math.sqrt(10), 2) / r;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void cellsHaveTheCountsOfThePaperAndFillTheWindow(boolean swapped) {
        Scenario scenario = example("reinfection");
        RegionsResult regions = regions(scenario, swapped ? axes("r", "beta") : axes("beta", "r"));
        Partition partition = Partition.of(scenario, regions, Progress.NONE);
        double area = 0;
        for (Partition.Cell cell : partition.cells()) {
            for (int k = 1; k < cell.y().length; k++) {
                double left = (cell.left()[k - 1] + cell.left()[k]) / 2;
                double right = (cell.right()[k - 1] + cell.right()[k]) / 2;
                area += (right - left) * (cell.y()[k] - cell.y()[k - 1]);
                double y = (cell.y()[k - 1] + cell.y()[k]) / 2;
                double beta = swapped ? y : (left + right) / 2;
                double r = swapped ? (left + right) / 2 : y;
                if (right - left > 0.1) {
                    assertEquals(beta > 10.015 ? 1 : beta > critical(r) ? 2 : 0, cell.count(), beta + ", " + r);
                }
            }
        }
        assertEquals(30 * 20, area, 0.1);
        assertEquals(3, partition.roomiest(regions.window()).size());
    }

    /** With S = 1 at the start, strain i lives alone above βi = γi + b, and both do where each can invade the other. */
    @Test
    void invasionsBoundRegionsToo() {
        Scenario scenario = example("two-strains");
        RegionsResult regions = regions(
                scenario, axes("beta1", "beta2").with("x-range", "0.1,1.5").with("y-range", "0.1,2"));
        for (Partition.Cell cell :
                Partition.of(scenario, regions, Progress.NONE).cells()) {
            for (int k = 1; k < cell.y().length - 1; k++) {
                for (double inset : new double[] {0.05, 0.95}) {
                    double first = cell.left()[k] + inset * (cell.right()[k] - cell.left()[k]);
                    double second = cell.y()[k];
                    double[] growth = {
                        first - 0.6,
                        second - 0.4,
                        first * 0.4 / second + 0.9 * (1 - 0.4 / second) - 0.6,
                        second * 0.6 / first - 0.9 * (1 - 0.6 / first) - 0.4
                    };
                    boolean both = growth[1] > 0 && growth[2] > 0 && (growth[0] < 0 || growth[3] > 0);
                    if (Arrays.stream(growth).allMatch(rate -> Math.abs(rate) > 0.01)) {
                        int count = (growth[0] > 0 ? 1 : 0) + (growth[1] > 0 ? 1 : 0) + (both ? 1 : 0);
                        assertEquals(count, cell.count(), first + ", " + second);
                    }
                }
            }
        }
    }

    @Test
    void effortIsTheRatioToTheCriticalValue() {
        Scenario scenario = example("reinfection");
        Window window = WindowChoice.of(scenario, axes("beta", "r"), Progress.NONE);
        EffortSurface surface = EffortSurface.of(scenario, window, Progress.NONE);
        for (int i = 0; i < surface.x().length; i++) {
            for (int j = 0; j < surface.y().length; j++) {
                double expected = surface.x()[i] / critical(surface.y()[j]);
                assertEquals(expected, surface.effort()[i][j], 1e-8 * expected);
            }
        }
    }

    @Test
    void r0StandsInOnlyForAParameterThatMovesIt() {
        Scenario scenario = example("reinfection");
        Window window = WindowChoice.of(scenario, axes("beta", "r"), Progress.NONE);
        assertEquals(3 / 10.015, new R0Scale(scenario, window, Progress.NONE).applyAsDouble(3, 5), 1e-12);
        Window swapped = new Window(window.y(), window.x());
        assertThrows(AnalysisException.class, () -> new R0Scale(scenario, swapped, Progress.NONE));
    }
}
