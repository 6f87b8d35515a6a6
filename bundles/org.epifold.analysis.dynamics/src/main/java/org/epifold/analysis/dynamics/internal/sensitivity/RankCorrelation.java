package org.epifold.analysis.dynamics.internal.sensitivity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.epifold.numerics.Vectors;

/** Partial rank correlation: that of one input with an output, once the other inputs are regressed out of both. */
final class RankCorrelation {
    /** A smaller slope of the regression is 0; over a spread of 0 it would pass for a perfect correlation. */
    private static final double ROUNDING = 1e-10;

    private RankCorrelation() {}

    /**
     * One coefficient for each input, over the samples whose output is not NaN. All are NaN if the output is constant
     * or there are too few samples. If other inputs determine the output entirely, an input's coefficient is 0.
     *
     * @param inputs a row for each input
     */
    static double[] partial(double[][] inputs, double[] output) {
        int count = inputs.length;
        int[] kept = IntStream.range(0, output.length)
                .filter(s -> !Double.isNaN(output[s]))
                .toArray();
        double[] coefficients = new double[count];
        Arrays.fill(coefficients, Double.NaN);
        if (kept.length < count + 3) {
            return coefficients;
        }
        // Outputs that differ only by the solvers' rounding are tied.
        double[] y =
                ranks(Arrays.stream(kept).mapToDouble(s -> rounded(output[s])).toArray());
        double[][] x = Arrays.stream(inputs)
                .map(row -> ranks(Vectors.gather(row, kept)))
                .toArray(double[][]::new);
        double[][] among = new double[count][count];
        double[] with = new double[count];
        for (int j = 0; j < count; j++) {
            with[j] = Vectors.dot(x[j], y);
            for (int k = 0; k <= j; k++) {
                among[j][k] = Vectors.dot(x[j], x[k]);
                among[k][j] = among[j][k];
            }
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(among, false)).getSolver();
        if (!Vectors.isFinite(with) || !solver.isNonSingular()) {
            return coefficients;
        }
        RealMatrix inverse = solver.getInverse();
        double[] slopes = inverse.operate(with);
        double unexplained = Math.max(0, 1 - Vectors.dot(slopes, with));
        for (int j = 0; j < count; j++) {
            double spread = Math.sqrt(slopes[j] * slopes[j] + unexplained * inverse.getEntry(j, j));
            coefficients[j] = Math.abs(slopes[j]) < ROUNDING ? 0 : slopes[j] / spread;
        }
        return coefficients;
    }

    /** To about nine digits. */
    private static double rounded(double value) {
        return Double.longBitsToDouble((Double.doubleToLongBits(value + 0.0) + (1L << 21)) & -(1L << 22));
    }

    /** Centred, and of length 1; ties share their mean rank. */
    private static double[] ranks(double[] values) {
        double[] ranks = new NaturalRanking().rank(values);
        Arrays.setAll(ranks, s -> ranks[s] - (ranks.length + 1) / 2.0);
        double length = Math.sqrt(Vectors.dot(ranks, ranks));
        Arrays.setAll(ranks, s -> ranks[s] / length);
        return ranks;
    }
}
