package org.epifold.numerics.ode;

/**
 * Chooses between the explicit and the stiff method as the solution goes. Steps are measured against the fastest rate
 * of the system: the stiff method is tried when stability is what bounds the explicit one, and dropped when its own
 * steps, which cost about as much, stay shorter than those.
 */
final class MethodChoice {
    /** The number of steps between two looks at the system. */
    static final int INTERVAL = 16;

    private static final double STABILITY_BOUND = 1.5;
    private static final int WARMING_UP = 3;

    private boolean stiff;
    private int patience = 2;
    private int against;
    private int looks;
    private double explicitReach;

    boolean isStiff() {
        return stiff;
    }

    /** After a crossing a variable may start from 0, which only the explicit method follows at a relative accuracy. */
    void restart() {
        stiff = false;
        against = 0;
    }

    /**
     * Returns whether the method changes.
     *
     * @param reach the recent step size times the fastest rate
     */
    boolean review(double reach) {
        looks++;
        against = (stiff ? reach < explicitReach : reach > STABILITY_BOUND) ? against + 1 : 0;
        if (against < (stiff ? WARMING_UP : patience)) {
            return false;
        }
        if (stiff) {
            patience = looks > 4 * WARMING_UP ? 2 : Math.min(2 * patience, 256);
        } else {
            explicitReach = Math.min(reach, 6);
        }
        stiff = !stiff;
        against = 0;
        looks = 0;
        return true;
    }
}
