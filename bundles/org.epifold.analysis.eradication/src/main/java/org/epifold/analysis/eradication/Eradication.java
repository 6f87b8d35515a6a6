package org.epifold.analysis.eradication;

import java.util.Locale;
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
    /** Why a figure does not exist. */
    public enum Reason {
        /** The infection can persist at the helpful end of the range. */
        UNREACHABLE,
        /** No value in the range was found to let it persist. */
        ALREADY_ERADICATED,
        /** There is a critical value, but the ratio would divide by 0 or mix signs. */
        ZERO_CONTROL,
        /** The model has no control. */
        NO_CONTROL,
        /** The search has a gap. */
        UNFINISHED;

        /** As {@link Eradication#reason} gives it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Whether a figure is missing for this reason. */
    public boolean is(Reason why) {
        return why.toString().equals(reason);
    }

    /** With no figure, for this reason. */
    public static Eradication without(String reason, boolean raise) {
        return new Eradication(Double.NaN, Double.NaN, Double.NaN, raise, reason);
    }
}
