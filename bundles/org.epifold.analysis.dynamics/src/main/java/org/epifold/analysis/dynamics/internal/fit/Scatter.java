package org.epifold.analysis.dynamics.internal.fit;

import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.epifold.analysis.dynamics.FitResult;
import org.epifold.analysis.dynamics.Noise;
import org.epifold.numerics.Vectors;

/**
 * The noise of one column. Minus twice its log-likelihood is the sum of the squared deviance residuals and of a part
 * that depends on the spread alone (McCullagh and Nelder 1989), so a solver for least squares can maximise it.
 *
 * @param spread the standard deviation of normal noise, or the size of negative-binomial noise
 * @param finest the least standard deviation that the integration resolves
 */
record Scatter(Noise noise, double spread, double finest) {
    /** The normal quantile of a 95% interval; its square is 3.8415. */
    static final double Z = 1.959963984540054;

    /** A mean count is at least this, so that its logarithm exists. */
    static final double LEAST_MEAN = 1e-100;

    private static final double TAIL = 0.025;

    /** Noise below this share of the data cannot be told from the error of integration. */
    private static final double RESOLUTION = 1e-5;

    /** Below this size a residual has lost digits, and its slope is that of the limit. */
    private static final double SMALL = 1e-3;

    /** The logarithms of the sizes that are tried; at the upper end the noise is Poisson's. */
    private static final SearchInterval SIZES = new SearchInterval(-7, 21);

    private static final double SIZE_ACCURACY = 1e-7;

    /** With the spread that is likeliest for these means. */
    static Scatter of(Noise noise, double[] y, double[] mean) {
        if (noise == Noise.NORMAL) {
            double finest = RESOLUTION * (Vectors.maxAbs(y) > 0 ? Vectors.maxAbs(y) : 1);
            double squares = IntStream.range(0, y.length)
                    .mapToDouble(i -> (y[i] - mean[i]) * (y[i] - mean[i]))
                    .sum();
            return new Scatter(noise, Math.max(finest, Math.sqrt(squares / y.length)), finest);
        } else if (noise == Noise.POISSON) {
            return new Scatter(noise, Double.NaN, 0);
        }
        UnivariateObjectiveFunction misfit = new UnivariateObjectiveFunction(logSize -> {
            Scatter trial = new Scatter(noise, Math.exp(logSize), 0);
            return IntStream.range(0, y.length)
                    .mapToDouble(i -> trial.deviance(y[i], mean[i]) + trial.rest(y[i]))
                    .sum();
        });
        return new Scatter(
                noise,
                Math.exp(new BrentOptimizer(SIZE_ACCURACY, SIZE_ACCURACY)
                        .optimize(misfit, SIZES, GoalType.MINIMIZE, MaxEval.unlimited())
                        .getPoint()),
                0);
    }

    double variance(double mean) {
        return switch (noise) {
            case NORMAL -> spread * spread;
            case POISSON -> mean;
            case NEGATIVE_BINOMIAL -> mean + mean * mean / spread;
        };
    }

    private double deviance(double y, double mean) {
        if (noise == Noise.NORMAL) {
            return (y - mean) * (y - mean) / variance(mean);
        }
        double excess =
                noise == Noise.POISSON ? y - mean : (y + spread) * logRatio(y - mean, y + spread, mean + spread);
        return Math.max(0, 2 * ((y == 0 ? 0 : y * logRatio(y - mean, y, mean)) - excess));
    }

    /** The logarithm of a / b, without loss where their difference is small. */
    private static double logRatio(double difference, double a, double b) {
        return a > b / 2 ? Math.log1p(difference / b) : Math.log(a / b);
    }

    double residual(double y, double mean) {
        return Math.copySign(Math.sqrt(deviance(y, mean)), y - mean);
    }

    /** The derivative of a residual by the mean. */
    double slope(double y, double mean, double residual) {
        return y != 0 && Math.abs(residual) < SMALL
                ? -1 / Math.sqrt(variance(mean))
                : noise == Noise.NORMAL ? -1 / spread : (mean - y) / variance(mean) / residual;
    }

    /** Minus twice the log-likelihood of an observation that is met exactly, less {@link #least}. */
    double rest(double y) {
        return switch (noise) {
            case NORMAL -> 2 * Math.log(spread / finest);
            case POISSON -> y == 0 ? 0 : 2 * (y + Gamma.logGamma(y + 1) - y * Math.log(y));
            case NEGATIVE_BINOMIAL ->
                y == 0
                        ? 0
                        : 2
                                * (Beta.logBeta(spread, y)
                                        + Math.log(y)
                                        + spread * Math.log1p(y / spread)
                                        + y * Math.log1p(spread / y));
        };
    }

    /** The least that one observation can add to minus twice the log-likelihood. */
    double least() {
        return noise == Noise.NORMAL ? Math.log(2 * Math.PI * finest * finest) : 0;
    }

    FitResult.Band band(double time, double mean) {
        return noise == Noise.NORMAL
                ? new FitResult.Band(time, mean, mean - Z * spread, mean + Z * spread)
                : new FitResult.Band(time, mean, quantile(mean, TAIL), quantile(mean, 1 - TAIL));
    }

    /** By bisection, below the bound that Chebyshev's inequality gives. */
    private double quantile(double mean, double share) {
        long below = -1;
        long above = (long) Math.ceil(mean + Math.sqrt(variance(Math.max(mean, 0)) / TAIL));
        while (above - below > 1) {
            long middle = below + (above - below) / 2;
            double upTo = noise == Noise.POISSON
                    ? Gamma.regularizedGammaQ(middle + 1.0, mean)
                    : Beta.regularizedBeta(spread / (spread + mean), spread, middle + 1.0);
            below = upTo < share ? middle : below;
            above = upTo < share ? above : middle;
        }
        return (double) above;
    }
}
