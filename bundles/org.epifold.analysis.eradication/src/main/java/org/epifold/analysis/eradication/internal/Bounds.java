package org.epifold.analysis.eradication.internal;

import java.math.RoundingMode;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.eradication.Eradication;

/** A critical value in words, rounded so that going past the number shown is enough. */
public final class Bounds {
    private Bounds() {}

    /** Such as "below 1.712", with as many digits as it takes to differ from the present value. */
    public static String past(Eradication eradication, double present) {
        // The last bits of a round critical value must not cost a whole digit.
        double critical = Double.parseDouble(Numerals.format(eradication.critical(), 11));
        int digits = 4;
        while (digits < 10 && Math.abs(critical - present) < Math.abs(critical) * Math.pow(10, 2 - digits)) {
            digits++;
        }
        return eradication.raise()
                ? "above " + Numerals.format(critical, digits, RoundingMode.CEILING)
                : "below " + Numerals.format(critical, digits, RoundingMode.FLOOR);
    }
}
