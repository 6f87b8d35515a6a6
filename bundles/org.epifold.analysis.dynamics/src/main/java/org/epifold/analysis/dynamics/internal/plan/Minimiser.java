package org.epifold.analysis.dynamics.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.numerics.Vectors;

/**
 * Minimises a function over the part of the unit cube in which another is below 1. That part need not be convex, so the
 * search starts in several places. From each it uses the ellipsoid method (Shor 1977), which unlike those of Commons
 * Math takes a constraint, and is not stopped by the corner at which two strains or two folds meet.
 */
final class Minimiser {
    /** A point is allowed only if the constraint is below 1 by more than its own error. */
    static final double BOUND = 1 - 1e-9;

    /** Beside the corners, so many points for each dimension are tried as starts, and the best few are followed. */
    private static final int SAMPLES = 6;

    private static final int STARTS = 4;
    private static final int BISECTIONS = 6;

    /** The radius of the first search from each start, and the share of the objective that it leaves open. */
    private static final double WIDE = 0.3;

    private static final double ROUGH = 3e-3;

    /** The same for the searches from the best point, which are repeated until they gain next to nothing. */
    private static final double NARROW = 0.03;

    private static final double FINE = 1e-11;
    private static final double NO_GAIN = 1e-7;
    private static final int MOST_ROUNDS = 30;

    /** The ellipsoid shrinks by a factor e in 2n(n + 1) cuts, and doubles resolve no more than so many such factors. */
    private static final int MOST_FACTORS = 30;

    /** The step of a difference quotient in the middle of the cube is about this; it is smaller near a face. */
    private static final double STEP = 1e-6;

    /**
     * Where the changes by single steps miss that by all together by this share, the steps are shortened, at most
     * twice.
     */
    private static final double SMOOTH = 1e-4;

    private static final double SHORTER = 100;

    private final int n;
    private final ToDoubleFunction<double[]> objective;
    private final ToDoubleFunction<double[]> constraint;
    private final Progress progress;

    private record Point(double[] at, double value) {}

    /** Either function may be NaN in places, and is called from several threads. */
    Minimiser(int n, ToDoubleFunction<double[]> objective, ToDoubleFunction<double[]> constraint, Progress progress) {
        this.n = n;
        this.objective = objective;
        this.constraint = constraint;
        this.progress = progress;
    }

    /** The lowest point that is found without a constraint; empty if the function has no value anywhere. */
    static Optional<double[]> lowest(int n, ToDoubleFunction<double[]> function, Progress progress) {
        Minimiser free = new Minimiser(n, function, point -> 0, progress);
        return free.best(free.samples(), 0);
    }

    /**
     * The lowest allowed point that is found; empty if none is allowed.
     *
     * @param origin the lowest point of all, towards which each start is first moved as far as it may be
     */
    Optional<double[]> lowest(double[] origin) {
        List<double[]> allowed = samples().stream().filter(this::allows).toList();
        if (allowed.isEmpty()) {
            allowed = lowest(n, constraint, progress).filter(this::allows).stream()
                    .toList();
        }
        return best(
                Parallel.map(allowed, "Trying mixes", progress, start -> towards(origin, start)),
                objective.applyAsDouble(origin));
    }

    private boolean allows(double[] point) {
        progress.check();
        return constraint.applyAsDouble(point) < BOUND;
    }

    private List<double[]> samples() {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(n);
        sobol.nextVector();
        return Stream.concat(
                        IntStream.range(0, 1 << n)
                                .mapToObj(corner -> IntStream.range(0, n)
                                        .mapToDouble(k -> corner >> k & 1)
                                        .toArray()),
                        Stream.generate(sobol::nextVector).limit((long) SAMPLES * n))
                .toList();
    }

    private double[] towards(double[] origin, double[] start) {
        double[] inside = start;
        double[] outside = origin;
        for (int k = 0; k < BISECTIONS; k++) {
            double[] middle = new double[n];
            for (int i = 0; i < n; i++) {
                middle[i] = (inside[i] + outside[i]) / 2;
            }
            if (allows(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    /** Gains are measured against the height above a floor. */
    private Optional<double[]> best(List<double[]> candidates, double floor) {
        Comparator<Point> byValue = Comparator.comparingDouble(Point::value);
        List<Point> starts = new ArrayList<>();
        double[] unit = new double[n];
        Arrays.fill(unit, 1);
        candidates.stream()
                .map(at -> new Point(at, objective.applyAsDouble(at)))
                .filter(point -> Double.isFinite(point.value()))
                .sorted(byValue)
                .forEachOrdered(point -> {
                    if (starts.size() < STARTS
                            && starts.stream()
                                    .allMatch(other -> Vectors.distance(point.at(), other.at(), unit) > WIDE / 2)) {
                        starts.add(point);
                    }
                });
        return Parallel.map(starts, "Improving mixes", progress, start -> improve(start, WIDE, ROUGH, floor)).stream()
                .min(byValue)
                .map(rough -> {
                    Point best = rough;
                    for (int round = 0; round < MOST_ROUNDS; round++) {
                        double before = best.value();
                        best = improve(best, NARROW, FINE, floor);
                        if (before - best.value() <= NO_GAIN * Math.abs(before - floor)) {
                            return best.at();
                        }
                    }
                    throw AnalysisException.unfinished(
                            "The search for the cheapest mix did not settle. Narrow the ranges.");
                });
    }

    /**
     * The ellipsoid is the image of the unit ball under x = centre + shape u. Each cut keeps the half that may hold
     * better.
     */
    private Point improve(Point start, double radius, double tolerance, double floor) {
        Point best = start;
        double[] centre = start.at().clone();
        double[][] shape = new double[n][n];
        for (int i = 0; i < n; i++) {
            shape[i][i] = radius;
        }
        for (int cut = 0; cut < 2 * n * (n + 1) * MOST_FACTORS; cut++) {
            progress.check();
            double[] normal = Arrays.stream(centre)
                    .map(x -> x < 0 ? x : Math.max(0, x - 1))
                    .toArray();
            boolean byObjective = false;
            if (Vectors.maxAbs(normal) == 0) {
                double value = objective.applyAsDouble(centre);
                // The constraint is dear, and does not matter at a point that is no better.
                double excess = value < best.value() ? constraint.applyAsDouble(centre) : 0;
                byObjective = excess < BOUND;
                best = byObjective && value < best.value() ? new Point(centre.clone(), value) : best;
                normal = byObjective ? gradient(objective, centre, value) : gradient(constraint, centre, excess);
            }
            if (!Vectors.isFinite(normal) || Vectors.maxAbs(normal) == 0) {
                byObjective = false;
                for (int i = 0; i < n; i++) {
                    normal[i] = centre[i] - best.at()[i];
                }
            }
            double spread = halve(centre, shape, normal);
            if (!(spread > (byObjective ? tolerance * Math.abs(best.value() - floor) : 0))) {
                break;
            }
        }
        return best;
    }

    /** Makes it the least ellipsoid around its half behind a normal, and returns how far it reached along that. */
    private double halve(double[] centre, double[][] shape, double[] normal) {
        double[] u = new double[n];
        Arrays.setAll(
                u,
                j -> IntStream.range(0, n)
                        .mapToDouble(i -> shape[i][j] * normal[i])
                        .sum());
        double spread = Math.sqrt(Vectors.dot(u, u));
        double across = n == 1 ? 1 : n / Math.sqrt(n * n - 1.0);
        for (int i = 0; i < n; i++) {
            double reach = Vectors.dot(shape[i], u) / spread;
            centre[i] -= reach / (n + 1);
            for (int j = 0; j < n; j++) {
                shape[i][j] = across * shape[i][j] + (n / (n + 1.0) - across) * reach * u[j] / spread;
            }
        }
        return spread;
    }

    /**
     * A quotient across a corner is the slope of neither side. That misplaces the optimum along a ridge, which takes
     * three dimensions.
     */
    private double[] gradient(ToDoubleFunction<double[]> function, double[] at, double value) {
        for (double step = STEP; ; step /= SHORTER) {
            double[] far = new double[n];
            double[] rise = new double[n];
            for (int i = 0; i < n; i++) {
                double[] beside = at.clone();
                beside[i] += Math.copySign(step * (Math.min(at[i], 1 - at[i]) + NARROW), 0.5 - at[i]);
                far[i] = beside[i];
                rise[i] = function.applyAsDouble(beside) - value;
            }
            if (n < 3
                    || step < STEP / SHORTER
                    || Math.abs(function.applyAsDouble(far)
                                    - value
                                    - Arrays.stream(rise).sum())
                            <= SMOOTH * Vectors.maxAbs(rise)) {
                return IntStream.range(0, n)
                        .mapToDouble(i -> rise[i] / (far[i] - at[i]))
                        .toArray();
            }
        }
    }
}
