package org.epifold.figures.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.figures.internal.drawing.Label;

/**
 * One direction of a chart.
 *
 * @param name heads its column in CSV, and names its value in a {@link org.epifold.figures.output.Probe}
 * @param categories if not empty, the labels of the places 0, 1, 2 and so on, in place of numbers
 */
public record Axis(String name, Label label, double lower, double upper, boolean logarithmic, List<Label> categories) {
    /** Ticks cannot be told apart on an axis shorter than this share of its values. */
    private static final double NARROWEST = 1e-12;

    /** Values beyond this size, or its reciprocal, would overflow on their way to a place. */
    private static final double GREATEST = 1e300;

    /** Zooming stops short of the numbers that have lost digits to underflow. */
    private static final double DEEPEST = 1e-305;

    public Axis {
        categories = List.copyOf(categories);
        if (!Double.isFinite(upper - lower) || lower == upper || (logarithmic && Math.min(lower, upper) <= 0)) {
            throw AnalysisException.usage("The " + (logarithmic ? "logarithmic " : "") + "axis of " + name
                    + " cannot run from " + Numerals.format(lower) + " to " + Numerals.format(upper) + ".");
        }
    }

    public static Axis linear(String name, Label label, double lower, double upper) {
        return new Axis(name, label, lower, upper, false, List.of());
    }

    public static Axis logarithmic(String name, Label label, double lower, double upper) {
        return new Axis(name, label, lower, upper, true, List.of());
    }

    /** With room for all the values that it can show, and a small margin. A linear one includes 0. */
    public static Axis covering(String name, Label label, boolean logarithmic, DoubleStream values) {
        DoubleSummaryStatistics seen = values.filter(v -> Math.abs(v) < GREATEST && (!logarithmic || v > 1 / GREATEST))
                .summaryStatistics();
        if (logarithmic) {
            double least = seen.getCount() == 0 ? 1 : seen.getMin();
            double most = Math.max(least, seen.getMax());
            double margin = Math.min(1e4, Math.max(1.5, Math.pow(most / least, 0.04)));
            return logarithmic(name, label, least / margin, most * margin);
        }
        double least = Math.min(0, seen.getMin());
        double most = Math.max(0, seen.getMax());
        double span = most - least > 1 / GREATEST ? most - least : 1;
        return linear(name, label, least < 0 ? least - 0.05 * span : 0, least + 1.05 * span);
    }

    /** A vertical axis of names, the first at the top. */
    public static Axis categories(String name, List<Label> categories) {
        return new Axis(name, Label.NONE, categories.size() - 0.4, -0.6, false, categories);
    }

    /** Where a value lies: 0 at the lower end, 1 at the upper. A logarithmic axis has 0 and less infinitely far out. */
    double fraction(double value) {
        return (scaled(value) - scaled(lower)) / (scaled(upper) - scaled(lower));
    }

    double value(double fraction) {
        double scaled = scaled(lower) + fraction * (scaled(upper) - scaled(lower));
        return logarithmic ? Math.pow(10, scaled) : scaled;
    }

    /** The part between two fractions; the same axis if numbers could not resolve that part. */
    Axis part(double from, double to) {
        double a = value(from);
        double b = value(to);
        double size = Math.max(Math.abs(a), Math.abs(b));
        boolean usable = size < GREATEST && Math.abs(b - a) > Math.max(NARROWEST * size, 1 / GREATEST);
        return usable && !(logarithmic && Math.min(a, b) < DEEPEST)
                ? new Axis(name, label, a, b, logarithmic, categories)
                : this;
    }

    /** Enough significant digits to tell apart two places that the eye can. */
    int digits() {
        double relative = Math.abs(upper - lower) / Math.max(Math.abs(lower), Math.abs(upper));
        return (int) Math.max(4, Math.round(4 - Math.log10(relative)));
    }

    private double scaled(double value) {
        return logarithmic ? Math.log10(Math.max(value, 0)) : value;
    }
}
