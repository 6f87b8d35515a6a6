package org.epifold.analysis.dynamics;

import java.util.Locale;

/** How observations scatter about the model's values. */
public enum Noise {
    /** With a variance that is estimated for each column. */
    NORMAL,
    /** With the mean as the variance. */
    POISSON,
    /** With the variance μ + μ²/k, and a size k that is estimated for each column. */
    NEGATIVE_BINOMIAL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
