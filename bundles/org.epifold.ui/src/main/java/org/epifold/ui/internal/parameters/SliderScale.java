package org.epifold.ui.internal.parameters;

import org.epifold.analysis.Range;

/** Maps a slider's positions to a parameter's values: evenly over a finite range, and otherwise by decades. */
record SliderScale(double lower, double upper, boolean logarithmic, boolean whole) {
    static final int STEPS = 1000;

    /** A range this many times wider than the value would leave the value at the slider's very end. */
    private static final double LOPSIDED = 200;

    /**
     * @param written the value in the text, which stays put while others are tried
     * @param whole whether only whole numbers make sense
     */
    static SliderScale of(Range range, double written, boolean whole) {
        double size = written == 0 ? 1 : Math.abs(written);
        if (whole) {
            return new SliderScale(
                    Math.max(range.lower(), Math.min(1, written)),
                    Math.min(range.upper(), Math.max(10, 4 * size)),
                    false,
                    true);
        }
        boolean finite = Double.isFinite(range.upper() - range.lower());
        if (written > 0 && range.lower() >= 0 && (!finite || range.upper() > LOPSIDED * written)) {
            return new SliderScale(
                    range.lower() > 0 ? range.lower() : written / 100,
                    finite ? range.upper() : written * 100,
                    true,
                    false);
        }
        double lower = Double.isFinite(range.lower()) ? range.lower() : written - 2 * size;
        return new SliderScale(
                lower, Double.isFinite(range.upper()) ? range.upper() : written + 2 * size, false, false);
    }

    /** A round number, so that it can go into the text as it is. */
    double value(int position) {
        double share = (double) position / STEPS;
        double exact = logarithmic ? lower * Math.pow(upper / lower, share) : lower + share * (upper - lower);
        if (!Double.isFinite(exact) || upper <= lower) {
            return lower;
        }
        double step = logarithmic ? exact * Math.log(upper / lower) / STEPS : (upper - lower) / STEPS;
        int decimals = whole ? 0 : (int) -Math.floor(Math.log10(step));
        double round = java.math.BigDecimal.valueOf(exact)
                .setScale(decimals, java.math.RoundingMode.HALF_EVEN)
                .doubleValue();
        return position == 0 ? lower : position == STEPS ? upper : Math.max(lower, Math.min(upper, round));
    }

    int position(double value) {
        double share =
                logarithmic ? Math.log(value / lower) / Math.log(upper / lower) : (value - lower) / (upper - lower);
        return (int) Math.max(0, Math.min(STEPS, Math.round(share * STEPS)));
    }
}
