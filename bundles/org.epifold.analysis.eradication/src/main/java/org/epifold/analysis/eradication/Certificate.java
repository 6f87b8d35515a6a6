package org.epifold.analysis.eradication;

import org.epifold.analysis.Range;
import org.epifold.analysis.eradication.internal.text.CertificateText;
import org.jspecify.annotations.Nullable;

/**
 * What was proved of a result. The proofs are in interval arithmetic, and concern endemic equilibria alone: R0,
 * stability and cycles are not part of them.
 *
 * @param equilibria certified if the list of endemic equilibria at the present values is proved to be complete
 * @param eradication certified if it is proved that none exists from the enclosure to the end of the searched range,
 *     and that one exists at the enclosure's other end. Without a critical value: that none exists in the whole range,
 *     or that one exists at its end
 * @param enclosure of the critical value, where that is certified
 * @param unknowns to which the equations were reduced; 0 if they were not
 * @param obstacle why a part is not certified; null if both are
 */
public record Certificate(
        Evidence equilibria,
        Evidence eradication,
        @Nullable Range enclosure,
        int unknowns,
        @Nullable Obstacle obstacle) implements Finding {
    /** What can stand in the way of a proof. */
    public enum Obstacle {
        NOT_ASKED,
        /** There is no proof for this kind of model. */
        KIND,
        /** The work that {@link Certify#AUTO} allows is spent, or it allows too few unknowns. */
        WORK,
        /** The same for {@link Certify#FULL}. */
        LIMIT,
        /** The equations do not reduce to few enough unknowns. */
        UNKNOWNS,
        /** A rate holds a function for which there are no sharp bounds, or is nested too deeply. */
        FUNCTION,
        /** The flows and the totals do not fix the state once the forces of infection are given. */
        STRUCTURE,
        /** No bound was found on the equilibria. */
        UNBOUNDED,
        /** A box of the size of rounding could be neither excluded nor shown to hold one equilibrium. */
        SINGULAR,
        /** The effort is decided by R0 or by the limit of a branch, and not by an equilibrium. */
        NO_EQUILIBRIUM,
        /** There is no control, or the search gave no effort. */
        NO_EFFORT
    }

    /** Of which nothing is certified. */
    public static Certificate none(Obstacle obstacle) {
        return new Certificate(Evidence.NUMERICAL, Evidence.NUMERICAL, null, 0, obstacle);
    }

    @Override
    public String text() {
        return CertificateText.verdict(this);
    }

    @Override
    public Evidence evidence() {
        return obstacle == null ? Evidence.CERTIFIED : Evidence.NUMERICAL;
    }
}
