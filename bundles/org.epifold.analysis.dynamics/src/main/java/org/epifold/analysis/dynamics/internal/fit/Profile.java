package org.epifold.analysis.dynamics.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.epifold.analysis.dynamics.Estimate.Kind;
import org.epifold.numerics.Roots;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Follows the profile likelihood of a quantity in one direction, to the end of its 95% interval. */
final class Profile {
    /** The weight of the pull, in reciprocal standard errors. More would narrow the valley that the search follows. */
    private static final double STIFFNESS = 10;

    /** A standard error counts as at most this, and a step is at most the next, on the quantity's scale. */
    private static final double WIDEST = 0.25;

    private static final double LONGEST_STEP = 1.5;

    /** A quantity with a smaller standard error does not depend on the unknowns here. */
    private static final double CONSTANT = 1e-9;

    /** The error allowed in the root of twice the drop, which is about that of an end in standard errors. */
    private static final double ACCURACY = 1e-4;

    /** A larger error than this is left only where the profile jumps. */
    private static final double JUMP = 1e-2;

    private static final int MOST_STEPS = 50;

    /**
     * Where a profile ended.
     *
     * @param scaled the quantity there
     */
    record Reach(Kind kind, Point point, double scaled) {}

    private final Unknowns unknowns;
    private final Function<double[], @Nullable Point> likelihood;
    private final double least;
    private final Quantity quantity;
    private final int sense;

    /**
     * @param least the misfit of the best fit
     * @param sense 1 for the upper end, -1 for the lower
     */
    Profile(
            Unknowns unknowns,
            Function<double[], @Nullable Point> likelihood,
            double least,
            Quantity quantity,
            int sense) {
        this.unknowns = unknowns;
        this.likelihood = likelihood;
        this.least = least;
        this.quantity = quantity;
        this.sense = sense;
    }

    /**
     * The farthest end, from the first of some points within the interval and from any other that lies beyond the end
     * so far.
     *
     * @param enough a scaled value past which the end is of no interest
     */
    Reach end(List<Point> within, double enough) {
        Reach reach = from(within.get(0), enough);
        for (Point other : within) {
            if (reach.kind() == Kind.FOUND
                    && sense * (quantity.scaled(other.u()) - reach.scaled())
                            > ACCURACY * error(reach.point()) + CONSTANT) {
                reach = from(other, enough);
            }
        }
        return reach;
    }

    private double error(Point point) {
        return Math.min(WIDEST, new Information(point).error(quantity.gradient(point.u())));
    }

    private double root(Point point) {
        return Math.sqrt(Math.max(0, point.misfit() - least));
    }

    private Reach reach(Kind kind, Point point) {
        return new Reach(kind, point, quantity.scaled(point.u()));
    }

    private Reach from(Point start, double enough) {
        if (!Double.isFinite(quantity.scaled(start.u()))) {
            return reach(Kind.OPEN, start);
        } else if (!Vectors.isFinite(quantity.gradient(start.u()))) {
            return reach(Kind.UNFINISHED, start);
        }
        double error = error(start);
        if (error < CONSTANT) {
            return reach(Kind.FOUND, start);
        }
        double weight = STIFFNESS / error;
        Point inside = start;
        double target = quantity.scaled(start.u());
        double step = Math.max(JUMP, Scatter.Z - root(start)) * error;
        for (int count = 0; count < MOST_STEPS; count++) {
            double before = quantity.scaled(inside.u());
            if (sense * (before - enough) > 0
                    || (quantity instanceof Quantity.Unknown own
                            && before == (sense > 0 ? unknowns.upper : unknowns.lower)[own.place()])) {
                return reach(Kind.OPEN, inside);
            }
            double next = target + sense * step;
            Descent descent = new Descent(unknowns, likelihood, inside, new Descent.Pull(quantity, next, weight));
            Point point = descent.best();
            double scaled = quantity.scaled(point.u());
            if (root(point) > Scatter.Z && descent.end() != Descent.End.CONVERGED) {
                // A pull to where the search cannot go ends off the profile, and shows nothing.
                step /= 4;
                continue;
            } else if (root(point) > Scatter.Z - ACCURACY) {
                return between(inside, target, descent, next, weight);
            } else if (descent.end() == Descent.End.AT_EDGE) {
                return reach(Kind.OPEN, point);
            } else if (sense * (scaled - before) < ACCURACY * error && weight * sense * (next - scaled) > STIFFNESS) {
                // A strong pull moves it no further: it is held by a range, or has an extreme of its own.
                double[] gradient = quantity.gradient(point.u());
                boolean held = IntStream.range(0, gradient.length)
                        .anyMatch(j -> unknowns.isOnBound(j, point.u()) && Math.abs(gradient[j]) > CONSTANT);
                return reach(
                        descent.end() == Descent.End.UNFINISHED ? Kind.UNFINISHED : held ? Kind.OPEN : Kind.FOUND,
                        point);
            }
            double gain = root(point) - root(inside);
            step = Math.min(LONGEST_STEP, step * (gain > 0 ? Math.min(2, (Scatter.Z + JUMP - root(point)) / gain) : 2));
            inside = point;
            target = next;
        }
        return reach(Kind.UNFINISHED, inside);
    }

    /**
     * Locates the end between two targets. Each search starts from the last point inside, so as to keep to its valley.
     */
    private Reach between(Point inside, double near, Descent outside, double far, double weight) {
        Point[] start = {inside};
        Map<Double, Descent> tried = new HashMap<>(Map.of(far, outside));
        double target = Roots.between(
                value -> {
                    if (value == near) {
                        return Math.min(-ACCURACY, root(inside) - Scatter.Z);
                    }
                    Point point = tried.computeIfAbsent(
                                    value,
                                    key -> new Descent(
                                            unknowns, likelihood, start[0], new Descent.Pull(quantity, key, weight)))
                            .best();
                    double excess = root(point) - Scatter.Z;
                    start[0] = excess < 0 ? point : start[0];
                    return Math.abs(excess) < ACCURACY ? 0 : excess;
                },
                near,
                far,
                ACCURACY / weight);
        Descent last = tried.get(target);
        boolean found =
                last != null && last.end() == Descent.End.CONVERGED && Math.abs(root(last.best()) - Scatter.Z) < JUMP;
        return last != null && found ? reach(Kind.FOUND, last.best()) : reach(Kind.UNFINISHED, start[0]);
    }
}
