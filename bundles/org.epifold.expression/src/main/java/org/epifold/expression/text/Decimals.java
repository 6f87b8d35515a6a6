package org.epifold.expression.text;

import java.math.BigDecimal;

/** The one spelling of a finite number: no trailing zeros, and an exponent only far from 1. */
public final class Decimals {
    private Decimals() {}

    /** The text that reads back as the same number. */
    public static String write(double finite) {
        return write(BigDecimal.valueOf(finite));
    }

    public static String write(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        int exponent = plain.precision() - plain.scale() - 1;
        if (plain.signum() == 0 || (exponent >= -5 && exponent < 9)) {
            return plain.toPlainString();
        }
        return plain.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
