package org.epifold.analysis.eradication;

import org.jspecify.annotations.Nullable;

/**
 * What it takes to eradicate the infection by the control. A figure that does not exist is NaN, and has a reason.
 *
 * @param critical the value past which the disease-free state is stable and no endemic equilibrium exists
 * @param r0 at the critical value
 * @param effort present/critical for a control to be lowered, critical/present for one to be raised
 * @param raise whether the control is to be raised
 * @param reason {@code unreachable}, {@code already-eradicated}, {@code zero-control}, {@code no-control} or
 *     {@code unfinished}; null where all figures exist
 */
public record Eradication(
        double critical,
        double r0,
        double effort,
        boolean raise,
        @Nullable String reason) {
    /** With no figure, for this reason. */
    public static Eradication without(String reason, boolean raise) {
        return new Eradication(Double.NaN, Double.NaN, Double.NaN, raise, reason);
    }
}
