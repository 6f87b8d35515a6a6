package org.epifold.analysis.dynamics.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.dynamics.Noise;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood at some coordinates.
 *
 * @param means the model's value for each observation, column after column, as are the residuals
 * @param slopes of each residual by the coordinates, with the spreads held; at their best these do not move the sum
 * @param misfit minus twice the log-likelihood, less the least that it can be; at least the sum of squared residuals
 */
record Point(
        double[] u,
        double[] means,
        double[] residuals,
        double[][] slopes,
        List<Scatter> scatters,
        double misfit,
        double logLikelihood) {
    /** Null where the model cannot be followed, or has no finite values. */
    static @Nullable Point at(double[] u, Course course, Data data, boolean withSlopes) {
        double[][][] rows = course.at(u, data.times(), withSlopes);
        if (rows == null) {
            return null;
        }
        int size = data.series().stream()
                .mapToInt(series -> series.values().length)
                .sum();
        double[] means = new double[size];
        double[] residuals = new double[size];
        double[][] slopes = new double[size][withSlopes ? u.length : 0];
        List<Scatter> scatters = new ArrayList<>();
        double floor = data.noise() == Noise.NORMAL ? Double.NEGATIVE_INFINITY : Scatter.LEAST_MEAN;
        double misfit = 0;
        double least = 0;
        int i = 0;
        for (Data.Series series : data.series()) {
            int c = scatters.size();
            double[] y = series.values();
            double[] mean = Arrays.stream(series.rows())
                    .mapToDouble(k -> Math.max(floor, rows[k][c][0]))
                    .toArray();
            if (!Vectors.isFinite(mean)) {
                return null;
            }
            Scatter scatter = Scatter.of(data.noise(), y, mean);
            scatters.add(scatter);
            for (int k = 0; k < y.length; k++, i++) {
                means[i] = mean[k];
                residuals[i] = scatter.residual(y[k], mean[k]);
                double slope = mean[k] > floor ? scatter.slope(y[k], mean[k], residuals[i]) : 0;
                for (int j = 0; j < slopes[i].length; j++) {
                    slopes[i][j] = slope * rows[series.rows()[k]][c][1 + j];
                }
                misfit += residuals[i] * residuals[i] + scatter.rest(y[k]);
                least += scatter.least();
            }
        }
        boolean finite = Double.isFinite(misfit) && Arrays.stream(slopes).allMatch(Vectors::isFinite);
        return finite ? new Point(u, means, residuals, slopes, scatters, misfit, -(misfit + least) / 2) : null;
    }
}
