package org.epifold.figures.internal.bifurcation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Options;
import org.epifold.analysis.Range;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.layers.Area;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Trace;

/** Chooses the ends of a bifurcation diagram's axes, so that all that happens is in view and little else. */
final class Window {
    /** Special points that span more than this factor would huddle at one end of a linear axis. */
    private static final double WIDE = 300;

    /** A range that takes less of the axis is shown again, magnified. */
    private static final double NARROW = 0.025;

    /** The share of the top below which a logarithmic axis goes only for a marked point. */
    private static final double DEEPEST = 1e-6;

    private Window() {}

    /**
     * @param special the present value, the thresholds, the folds and the Hopf points
     * @param folded whether there is a fold among them, whose loop should then fill the picture
     * @param limits the values that the axis can take
     */
    static Axis horizontal(String name, Label label, double[] special, boolean folded, Range limits, Options options) {
        boolean asked = options.has(BifurcationPlot.LOG_X);
        double[] shown = Arrays.stream(special)
                .filter(v -> Double.isFinite(v) && (v > 0 || !asked))
                .sorted()
                .toArray();
        double least = shown.length == 0 ? 1 : shown[0];
        double most = shown.length == 0 ? 1 : shown[shown.length - 1];
        boolean byHand = options.has(BifurcationPlot.FROM) || options.has(BifurcationPlot.TO);
        boolean logarithmic = asked || (!byHand && least > 0 && most > WIDE * least);
        double size = Math.max(most - least, Math.max(Math.abs(least), Math.abs(most)));
        double margin = size == 0 ? 1 : (least == most ? 1 : 0.4) * size;
        if (folded && least < most) {
            margin = Math.min(margin, 1.2 * (most - least));
        }
        double lower = Math.max(limits.lower(), logarithmic ? least / 4 : least - margin);
        double upper = Math.min(limits.upper(), logarithmic ? most * 4 : most + margin);
        if (!logarithmic && limits.upper() - limits.lower() < 1.6 * (upper - lower)) {
            lower = limits.lower();
            upper = limits.upper();
        }
        if (!logarithmic && lower < upper / 4 && limits.contains(0)) {
            lower = Math.min(lower, 0);
        }
        double from = options.number(BifurcationPlot.FROM, lower);
        double to = options.number(BifurcationPlot.TO, upper);
        if (byHand && (from >= to || from >= limits.upper() || to <= limits.lower())) {
            throw AnalysisException.usage("There is nothing to show from " + Numerals.format(from) + " to "
                    + Numerals.format(to) + ": give --from below --to, where " + name + " runs from "
                    + Numerals.format(limits.lower()) + " to " + Numerals.format(limits.upper()) + ".");
        }
        return new Axis(name, label, from, to, logarithmic, List.of());
    }

    /** Greys out what lies past the limits, where a blank would read as "no equilibrium". */
    static List<Area> beyond(Axis x, Range limits, Label label) {
        Key key = limits.contains(x.lower()) && limits.contains(x.upper()) ? Key.NONE : Key.guide(label);
        return List.of(
                Area.band(key, Ink.FAINT, Double.NEGATIVE_INFINITY, limits.lower()),
                Area.band(key, Ink.FAINT, limits.upper(), Double.POSITIVE_INFINITY));
    }

    /** The surroundings of the first of these ranges that is too narrow to be seen on the axis. */
    static Optional<Axis> detail(Axis x, List<Range> ranges) {
        double whole = x.upper() - x.lower();
        return ranges.stream()
                .filter(r -> x.lower() <= r.lower() && r.upper() <= x.upper())
                .filter(r -> x.logarithmic()
                        ? Math.log(r.upper() / r.lower()) < NARROW * Math.log(x.upper() / x.lower())
                        : r.upper() - r.lower() < NARROW * whole)
                .findFirst()
                .map(r -> Axis.linear(
                        x.name(),
                        x.label().plus(" (detail)"),
                        Math.max(x.lower(), 1.6 * r.lower() - 0.6 * r.upper()),
                        Math.min(x.upper(), 1.6 * r.upper() - 0.6 * r.lower())));
    }

    /**
     * @param marked the infected at the special points, which a logarithmic axis has to reach down to
     * @param thresholds where branches fall to zero; a logarithmic axis follows them until they are close to these
     */
    static Axis vertical(
            Label label, Axis x, List<Trace> curves, DoubleStream marked, double[] thresholds, boolean logarithmic) {
        double[] seen = curves.stream()
                .flatMapToDouble(curve -> visible(curve, x))
                .filter(v -> v > 0)
                .toArray();
        double top = Arrays.stream(seen).max().orElse(1);
        if (!logarithmic) {
            // The disease-free state lies clear of the frame, so that its dashes show.
            return Axis.linear("infected", label, -0.035 * top, 1.06 * top);
        }
        double near = NARROW * (x.upper() - x.lower());
        double reach = curves.stream()
                .flatMapToDouble(curve -> IntStream.range(0, curve.x().length)
                        .filter(i -> x.lower() <= curve.x()[i] && curve.x()[i] <= x.upper())
                        .filter(i -> Arrays.stream(thresholds).allMatch(t -> Math.abs(curve.x()[i] - t) > near))
                        .mapToDouble(i -> curve.y()[i]))
                .filter(v -> v > DEEPEST * top)
                .min()
                .orElse(top);
        double floor = Math.min(
                Math.min(top / 100, reach / 5), marked.filter(v -> v > 0).min().orElse(top) / 10);
        return Axis.logarithmic("infected", label, floor, 2 * top);
    }

    /** The heights of a curve inside the window and where it leaves it. */
    private static DoubleStream visible(Trace curve, Axis axis) {
        double[] x = curve.x();
        double[] y = curve.y();
        DoubleStream.Builder heights = DoubleStream.builder();
        for (int i = 0; i < x.length; i++) {
            if (axis.lower() <= x[i] && x[i] <= axis.upper()) {
                heights.add(y[i]);
            }
            for (double edge : new double[] {axis.lower(), axis.upper()}) {
                if (i > 0 && (x[i - 1] - edge) * (x[i] - edge) < 0) {
                    heights.add(y[i - 1] + (y[i] - y[i - 1]) * (edge - x[i - 1]) / (x[i] - x[i - 1]));
                }
            }
        }
        return heights.build();
    }
}
