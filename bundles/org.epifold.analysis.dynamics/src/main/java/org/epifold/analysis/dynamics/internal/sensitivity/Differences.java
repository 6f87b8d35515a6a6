package org.epifold.analysis.dynamics.internal.sensitivity;

import java.util.Arrays;
import java.util.function.Function;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Scenario;
import org.epifold.model.Parameter;

/** Derivatives of what has no formula to differentiate, by central differences with one step of extrapolation. */
final class Differences {
    private static final double STEP = 2e-3;
    /** The two quotients have to agree this well, relative to value over parameter; otherwise there is a kink. */
    private static final double AGREEMENT = 1e-3;

    private Differences() {}

    /** The slopes of so many figures in a parameter that is not 0. NaN where one is undefined or not smooth nearby. */
    static double[] slopes(Scenario scenario, Parameter parameter, Function<Scenario, double[]> figures, int count) {
        double value = scenario.value(parameter);
        double[] slopes = new double[count];
        double[][] at = new double[4][];
        double[] offsets = {-2, -1, 1, 2};
        try {
            Arrays.setAll(at, k -> figures.apply(scenario.with(parameter.getName(), value * (1 + STEP * offsets[k]))));
        } catch (AnalysisException e) {
            Arrays.fill(slopes, Double.NaN);
            return slopes;
        }
        for (int j = 0; j < count; j++) {
            double near = (at[2][j] - at[1][j]) / (2 * STEP);
            double far = (at[3][j] - at[0][j]) / (4 * STEP);
            double bend = (at[3][j] - at[2][j] - at[1][j] + at[0][j]) / STEP;
            double size = Math.abs(at[1][j]) + Math.abs(near);
            boolean smooth = Math.abs(near - far) <= AGREEMENT * size && Math.abs(bend) <= 100 * AGREEMENT * size;
            slopes[j] = smooth ? (4 * near - far) / 3 / value : Double.NaN;
        }
        return slopes;
    }
}
