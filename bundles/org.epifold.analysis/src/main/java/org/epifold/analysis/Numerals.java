package org.epifold.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.epifold.expression.text.Decimals;

/** Numbers as text, the same in every locale. */
public final class Numerals {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private Numerals() {}

    /** Six significant digits, as in tables. */
    public static String format(double value) {
        return format(value, 6);
    }

    /** Rounded to so many significant digits, without trailing zeros, and with an exponent only far from 1. */
    public static String format(double value, int digits) {
        return format(value, digits, RoundingMode.HALF_EVEN);
    }

    /** As {@link #format(double, int)}, for a bound that rounding must not move to the wrong side. */
    public static String format(double value, int digits, RoundingMode mode) {
        return Double.isFinite(value)
                ? Decimals.write(BigDecimal.valueOf(value).round(new MathContext(digits, mode)))
                : exact(value);
    }

    /** The text that reads back as the same number. */
    public static String exact(double value) {
        if (Double.isFinite(value)) {
            return Decimals.write(value);
        }
        return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
    }

    /**
     * Reads a finite decimal number.
     *
     * @param what names the place in the usage error
     */
    public static double parse(String text, String what) {
        String plain = text.strip().replace('−', '-');
        if (DECIMAL.matcher(plain).matches() && Double.isFinite(Double.parseDouble(plain))) {
            return Double.parseDouble(plain);
        }
        String hint = plain.matches("[+-]?\\d+,\\d+") ? " Write it with a decimal point and no comma." : "";
        throw AnalysisException.usage(what + " needs a number, but is \"" + text + "\"." + hint);
    }

    /** A parameter with its value, as in "beta = 2.5". */
    public static String setting(String name, double value) {
        return name + " = " + format(value);
    }
}
