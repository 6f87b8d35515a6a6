package org.epifold.figures.internal.bifurcation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.epifold.analysis.Range;
import org.epifold.analysis.eradication.Branch;
import org.epifold.analysis.eradication.Stability;

/** The ranges of the horizontal axis over which the outcome depends on the start. */
final class Bistability {
    /** Two branches that meet may overlap by the error of their ends. */
    static final double ROUNDING = 1e-7;

    private Bistability() {}

    /** Where two or more equilibria are stable. */
    static List<Range> of(List<Stretch> stretches, ToDoubleFunction<Branch.Point> x) {
        return overlaps(extents(stretches, s -> s.stability() == Stability.STABLE, x), 2);
    }

    /** Where endemic equilibria exist beside a stable disease-free state: what is known without their stability. */
    static List<Range> subthreshold(List<Stretch> stretches, ToDoubleFunction<Branch.Point> x) {
        List<Range> both = new ArrayList<>(overlaps(extents(stretches, Stretch::isEndemic, x), 1));
        both.addAll(overlaps(extents(stretches, s -> !s.isEndemic() && s.stability() == Stability.STABLE, x), 1));
        return overlaps(both, 2);
    }

    private static List<Range> extents(
            List<Stretch> stretches, Predicate<Stretch> which, ToDoubleFunction<Branch.Point> x) {
        List<Range> extents = new ArrayList<>();
        for (Stretch stretch : stretches.stream().filter(which).toList()) {
            double[] values = stretch.column(x);
            for (int i = 1; i < values.length; i++) {
                if (Double.isFinite(values[i - 1] + values[i])) {
                    extents.add(new Range(Math.min(values[i - 1], values[i]), Math.max(values[i - 1], values[i])));
                }
            }
        }
        return extents;
    }

    private static List<Range> overlaps(List<Range> ranges, int least) {
        NavigableMap<Double, Integer> changes = new TreeMap<>();
        for (Range range : ranges) {
            changes.merge(range.lower(), 1, Integer::sum);
            changes.merge(range.upper(), -1, Integer::sum);
        }
        List<Range> overlaps = new ArrayList<>();
        int depth = 0;
        double start = 0;
        for (Map.Entry<Double, Integer> change : changes.entrySet()) {
            double at = change.getKey();
            boolean wasInside = depth >= least;
            depth += change.getValue();
            if (!wasInside) {
                start = at;
            } else if (depth < least && at - start > ROUNDING * Math.abs(at)) {
                overlaps.add(new Range(start, at));
            }
        }
        return overlaps;
    }
}
