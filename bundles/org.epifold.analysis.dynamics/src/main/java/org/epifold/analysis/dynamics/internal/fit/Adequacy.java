package org.epifold.analysis.dynamics.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.epifold.analysis.dynamics.FitResult;
import org.epifold.analysis.dynamics.Noise;
import org.epifold.numerics.Vectors;

/** The fit to each column, and the signs that the model or the noise is wrong. */
public final class Adequacy {
    /** A test calls a fit poor when a right model would fail it this seldom. */
    private static final double RARE = 1e-3;

    /** The one-sided normal quantile of that. */
    private static final double RARE_SCORE = 3.09;

    /** Fewer values in a column than this leave its spread so uncertain that the intervals are too narrow. */
    private static final int FEW = 10;

    private static final int DRAWN_TIMES = 300;

    /** What can be wrong with the fit to a column. */
    public enum Flaw {
        /** The squared errors are more than twice those about the column's mean. */
        WORSE_THAN_CONSTANT,
        /** Neighbouring residuals are correlated. */
        RUNS,
        /** Pearson's statistic is too large for Poisson noise. */
        OVERDISPERSED,
        /** The residuals are below the resolution. */
        NOISELESS,
        /** The spread rests on few values. */
        FEW_VALUES
    }

    private Adequacy() {}

    static List<FitResult.Column> columns(Point best, Course course, Data data) {
        double until = data.times()[data.times().length - 1];
        double[] grid = IntStream.rangeClosed(0, DRAWN_TIMES)
                .mapToDouble(k -> until * k / DRAWN_TIMES)
                .toArray();
        double[][][] fine = course.at(best.u(), grid, false);
        List<FitResult.Column> columns = new ArrayList<>();
        int i = 0;
        for (Data.Series series : data.series()) {
            int c = columns.size();
            Scatter scatter = best.scatters().get(c);
            List<FitResult.Row> rows = new ArrayList<>();
            for (int k = 0; k < series.values().length; k++, i++) {
                rows.add(new FitResult.Row(
                        data.times()[series.rows()[k]], series.values()[k], best.means()[i], best.residuals()[i]));
            }
            Stream<FitResult.Band> band = fine == null || series.observed().count()
                    ? rows.stream().map(row -> scatter.band(row.time(), row.fitted()))
                    : IntStream.range(0, grid.length).mapToObj(k -> scatter.band(grid[k], fine[k][c][0]));
            columns.add(new FitResult.Column(series.observed(), scatter.spread(), rows, band.toList()));
        }
        return columns;
    }

    static Optional<Flaw> flaw(List<FitResult.Row> rows, Scatter scatter) {
        int n = rows.size();
        double mean = sum(rows, FitResult.Row::observed) / n;
        double[] errors = rows.stream()
                .mapToDouble(row -> (row.observed() - row.fitted()) / Math.sqrt(scatter.variance(row.fitted())))
                .toArray();
        double neighbours = IntStream.range(1, n)
                .mapToDouble(k -> errors[k - 1] * errors[k])
                .sum();
        double squares = sum(rows, row -> row.residual() * row.residual());
        List<FitResult.Row> sizeable = rows.stream()
                .filter(row -> Math.max(row.fitted(), row.observed() - 1) >= 1)
                .toList();
        double pearson = sum(sizeable, row -> Math.pow(row.observed() - row.fitted(), 2) / Math.max(1, row.fitted()));
        if (scatter.spread() <= scatter.finest()) {
            return Optional.of(Flaw.NOISELESS);
        } else if (scatter.noise() == Noise.POISSON
                && !sizeable.isEmpty()
                && Gamma.regularizedGammaQ(sizeable.size() / 2.0, pearson / 2) < RARE) {
            return Optional.of(Flaw.OVERDISPERSED);
        } else if (n > 2
                && squares > n / 2.0
                && sum(rows, row -> Math.pow(row.observed() - row.fitted(), 2))
                        > 2 * sum(rows, row -> Math.pow(row.observed() - mean, 2))) {
            return Optional.of(Flaw.WORSE_THAN_CONSTANT);
        } else if (neighbours > RARE_SCORE * Math.max(n, Vectors.dot(errors, errors)) / Math.sqrt(n)) {
            return Optional.of(Flaw.RUNS);
        }
        return scatter.noise() != Noise.POISSON && n < FEW ? Optional.of(Flaw.FEW_VALUES) : Optional.empty();
    }

    private static double sum(List<FitResult.Row> rows, ToDoubleFunction<FitResult.Row> term) {
        return rows.stream().mapToDouble(term).sum();
    }
}
