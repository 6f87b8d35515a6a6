package org.epifold.figures.internal.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.figures.internal.drawing.Label;

/** A mark on an axis; a minor one has no label. */
record Tick(double value, Label label) {
    /** A tick at the very end of an axis is kept, though rounding puts it so far outside. */
    private static final double ROUNDING = 1e-9;

    /** About so many labelled ticks, at round numbers. */
    static List<Tick> on(Axis axis, double wanted) {
        double lower = Math.min(axis.lower(), axis.upper());
        double upper = Math.max(axis.lower(), axis.upper());
        double count = Math.max(2, Math.min(wanted, 12));
        List<Tick> ticks;
        if (!axis.categories().isEmpty()) {
            ticks = IntStream.range(0, axis.categories().size())
                    .mapToObj(i -> new Tick(i, axis.categories().get(i)))
                    .toList();
        } else if (axis.logarithmic() && upper / lower >= 8) {
            ticks = decades(Math.log10(lower), Math.log10(upper), count);
        } else {
            ticks = even(lower, upper, count);
        }
        return ticks.stream()
                .filter(t -> Math.abs(axis.fraction(t.value()) - 0.5) <= 0.5 + ROUNDING)
                .toList();
    }

    private static List<Tick> even(double lower, double upper, double count) {
        double rough = (upper - lower) / count;
        int exponent = (int) Math.floor(Math.log10(rough));
        double mantissa = rough / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(
                        mantissa < 1.3 ? 1 : mantissa < 2.8 ? 2 : mantissa < 6.5 ? 5 : 10, -exponent)
                .stripTrailingZeros();
        double size = Math.max(Math.abs(lower), Math.abs(upper));
        int power = size < 2e-4 || size >= 1e6 ? (int) Math.floor(Math.log10(size)) : 0;
        List<Tick> ticks = new ArrayList<>();
        for (long k = (long) Math.floor(lower / step.doubleValue()); k <= Math.ceil(upper / step.doubleValue()); k++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(k));
            String digits = k == 0
                    ? "0"
                    : value.scaleByPowerOfTen(-power).toPlainString().replace('-', '−');
            Label label = power == 0 || k == 0
                    ? Label.text(digits)
                    : Label.text(digits + "×").plus(Label.powerOfTen(power));
            ticks.add(new Tick(value.doubleValue(), label));
        }
        return ticks;
    }

    private static List<Tick> decades(double lower, double upper, double count) {
        int every = (int) Math.ceil((upper - lower) / (1.5 * count));
        int step = IntStream.of(1, 2, 5, 10, 20, 50, 100)
                .filter(s -> s >= every)
                .findFirst()
                .orElse(200);
        boolean plain = lower >= -3.5 && upper <= 4.5;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(lower); power <= upper + ROUNDING; power++) {
            for (int k = 1; k <= (step == 1 ? 9 : 1); k++) {
                double value = BigDecimal.valueOf(k, -power).doubleValue();
                boolean labelled =
                        k == 1 ? power % step == 0 : upper - lower < 2 && (count > 3 ? k == 2 || k == 5 : k == 3);
                if (labelled) {
                    ticks.add(new Tick(
                            value,
                            plain
                                    ? Label.number(value, 1)
                                    : Label.text(k == 1 ? "" : k + "×").plus(Label.powerOfTen(power))));
                } else if (step <= 5) {
                    ticks.add(new Tick(value, Label.NONE));
                }
            }
        }
        return ticks;
    }
}
