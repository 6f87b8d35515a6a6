package org.epifold.analysis.dynamics.internal.fit;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** One search for the least misfit within the ranges, by Levenberg and Marquardt's method. */
final class Descent {
    /** The square root of a curvature that every direction is given, so that rounding does not move a flat one. */
    static final double DAMPING = 1e-3;

    /** A step that gains less misfit than this ends a round. */
    private static final double LEAST_GAIN = 1e-7;

    /** The search has converged when a whole round, begun afresh, gains less than this. */
    private static final double SETTLED = 1e-5;

    /** The first step of a round is at most this share of the coordinates. */
    private static final double FIRST_STEP = 0.25;

    private static final double REFUSED = 1e50;
    private static final int MOST_ROUNDS = 12;
    private static final int MOST_EVALUATIONS = 40;

    /**
     * Adds (weight (quantity - target))² to the misfit. Whatever the weight, no point with the same value of the
     * quantity fits better than the minimum of that sum, which therefore lies exactly on the profile.
     */
    record Pull(Quantity quantity, double target, double weight) {}

    /** How it ended. */
    enum End {
        CONVERGED,
        /** Next to values at which the pulled quantity does not exist. */
        AT_EDGE,
        UNFINISHED
    }

    private final Unknowns unknowns;
    private final Function<double[], @Nullable Point> likelihood;
    private final @Nullable Pull pull;
    private Point best;
    private double least = Double.POSITIVE_INFINITY;
    private End end = End.UNFINISHED;

    /** Runs it to the end. */
    Descent(Unknowns unknowns, Function<double[], @Nullable Point> likelihood, Point start, @Nullable Pull pull) {
        this(unknowns, likelihood, start, pull, MOST_ROUNDS);
    }

    Descent(
            Unknowns unknowns,
            Function<double[], @Nullable Point> likelihood,
            Point start,
            @Nullable Pull pull,
            int rounds) {
        this.unknowns = unknowns;
        this.likelihood = likelihood;
        this.pull = pull;
        best = start;
        system(start.u());
        for (int round = 0; round < rounds && Double.isFinite(least); round++) {
            double before = least;
            End last = end;
            end = End.CONVERGED;
            round();
            // Along an edge the search only creeps, so two rounds that meet one are enough.
            if (before - least < SETTLED || (end == End.AT_EDGE && last == End.AT_EDGE)) {
                return;
            }
        }
        end = End.UNFINISHED;
    }

    Point best() {
        return best;
    }

    End end() {
        return end;
    }

    private void round() {
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(FIRST_STEP)
                    .withCostRelativeTolerance(LEAST_GAIN / (1 + least))
                    .optimize(new LeastSquaresBuilder()
                            .start(best.u())
                            .target(new double[rows()])
                            .model(u -> system(u.toArray()))
                            .parameterValidator(u -> new ArrayRealVector(unknowns.clamped(u.toArray())))
                            .maxEvaluations(MOST_EVALUATIONS)
                            .maxIterations(MOST_EVALUATIONS)
                            .build());
        } catch (MathIllegalStateException spent) {
            // The best point is kept, and what the round gained decides whether there is another.
        }
    }

    private int rows() {
        return best.residuals().length + 2 + unknowns.size();
    }

    /** The residuals; then the rest of the misfit, the pull and the damping, so that the squares add up to the cost. */
    private Pair<RealVector, RealMatrix> system(double[] u) {
        double[] values = new double[rows()];
        double[][] slopes = new double[values.length][u.length];
        int n = best.residuals().length;
        Point point = Arrays.equals(u, best.u()) ? best : likelihood.apply(u);
        // What is no better even without the pull is refused without asking for the quantity, which is dear.
        if (point != null && pull != null && point.misfit() <= least + SETTLED) {
            values[n + 1] = pull.weight() * (pull.quantity().scaled(u) - pull.target());
            if (Double.isFinite(values[n + 1])) {
                slopes[n + 1] = Arrays.stream(pull.quantity().gradient(u))
                        .map(g -> g * pull.weight())
                        .toArray();
            }
        }
        if (point == null || !Double.isFinite(values[n + 1]) || !Vectors.isFinite(slopes[n + 1])) {
            end = point == null || pull == null || pull.quantity().hasFailed(u) ? End.UNFINISHED : End.AT_EDGE;
            values[n + 1] = REFUSED;
            return new Pair<>(new ArrayRealVector(values), new Array2DRowRealMatrix(values.length, u.length));
        }
        double cost = point.misfit() + values[n + 1] * values[n + 1];
        if (cost < least) {
            least = cost;
            best = point;
        }
        System.arraycopy(point.residuals(), 0, values, 0, n);
        values[n] = Math.sqrt(Math.max(0, point.misfit() - Vectors.dot(point.residuals(), point.residuals())));
        for (int i = 0; i < n; i++) {
            slopes[i] = point.slopes()[i].clone();
        }
        RealMatrix jacobian = new Array2DRowRealMatrix(slopes, false);
        double[] gradient = jacobian.preMultiply(values);
        for (int j = 0; j < u.length; j++) {
            // An unknown that is pressed against its bound is left out of the step.
            if (gradient[j] > 0 ? u[j] <= unknowns.lower[j] : u[j] >= unknowns.upper[j]) {
                jacobian.setColumn(j, new double[values.length]);
            }
            jacobian.setEntry(n + 2 + j, j, DAMPING);
        }
        return new Pair<>(new ArrayRealVector(values), jacobian);
    }
}
