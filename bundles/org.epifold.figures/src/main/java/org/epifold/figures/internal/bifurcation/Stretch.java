package org.epifold.figures.internal.bifurcation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.epifold.analysis.Range;
import org.epifold.analysis.eradication.Branch;
import org.epifold.analysis.eradication.Branch.Point;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Stability;
import org.jspecify.annotations.Nullable;

/**
 * A part of a branch with one stability.
 *
 * @param branch its number from 1; 0 is the disease-free state
 * @param present the infected compartments that are not empty along it
 */
record Stretch(int branch, List<String> present, Stability stability, List<Point> points) {
    /** Those of all branches, the disease-free one first, cut off at the ends of the range that was searched. */
    static List<Stretch> of(EradicationResult result) {
        List<Stretch> stretches = new ArrayList<>();
        split(0, List.of(), result.diseaseFreeBranch(), result, stretches);
        for (int i = 0; i < result.branches().size(); i++) {
            Branch branch = result.branches().get(i);
            split(i + 1, branch.present(), branch.points(), result, stretches);
        }
        return stretches;
    }

    private static void split(
            int branch, List<String> present, List<Point> points, EradicationResult result, List<Stretch> into) {
        Range range = new Range(result.search().lower(), result.search().upper());
        Stretch open = null;
        for (int i = 1; i < points.size(); i++) {
            Point a = points.get(i - 1);
            Point b = points.get(i);
            if (Math.max(a.value(), b.value()) < range.lower() || Math.min(a.value(), b.value()) > range.upper()) {
                open = null;
                continue;
            }
            if (open == null || open.stability() != a.stability() || !range.contains(a.value())) {
                open = new Stretch(
                        branch, present, a.stability(), new ArrayList<>(List.of(inside(a, b, range, result))));
                into.add(open);
            }
            open.points().add(inside(b, a, range, result));
        }
    }

    /** The point itself, or where the straight way to its neighbour enters the range. */
    private static Point inside(Point point, Point neighbour, Range range, EradicationResult result) {
        if (range.contains(point.value())) {
            return point;
        }
        double edge = point.value() < range.lower() ? range.lower() : range.upper();
        double t = (edge - neighbour.value()) / (point.value() - neighbour.value());
        double r0 = result.diseaseFreeBranch().stream()
                .filter(p -> p.value() == edge)
                .mapToDouble(Point::r0)
                .findFirst()
                .orElse(Double.NaN);
        return t == 0
                ? neighbour
                : new Point(
                        edge,
                        r0,
                        neighbour.infected() + t * (point.infected() - neighbour.infected()),
                        point.stability(),
                        between(neighbour.envelope(), point.envelope(), t));
    }

    private static @Nullable Range between(@Nullable Range a, @Nullable Range b, double t) {
        return a == null || b == null
                ? null
                : new Range(a.lower() + t * (b.lower() - a.lower()), a.upper() + t * (b.upper() - a.upper()));
    }

    boolean isEndemic() {
        return branch > 0;
    }

    /** One end of the envelopes of periodic solutions; NaN at a point that has none. */
    double[] envelope(ToDoubleFunction<Range> end) {
        return column(point -> point.envelope() == null ? Double.NaN : end.applyAsDouble(point.envelope()));
    }

    double[] column(ToDoubleFunction<Point> coordinate) {
        return points.stream().mapToDouble(coordinate).toArray();
    }
}
