package org.epifold.analysis.eradication.internal;

/** How close is close. Unless it says otherwise, each is a share of the control's scale at the value in question. */
public final class Tolerance {
    /** A turn that moves the control by less is rounding error. */
    public static final double ROUNDING = 1e-13;

    /** Two solutions of one well-conditioned equation, such as R0 = 1, agree to this. */
    public static final double SAME_ROOT = 1e-11;

    /** Two figures that were located by different means are one. */
    public static final double SAME = 1e-9;

    /** The accuracy of a limit at the end of a branch: the eight digits that the manual promises. */
    public static final double LIMIT = 1e-8;

    /** The equations are too nearly singular this close to a value at which one more total is conserved. */
    public static final double BARRIER = 1e-5;

    /** A reproduction number this close to 1 is on the threshold. */
    public static final double UNIT_NUMBER = 1e-10;

    /** With less drift than this a branch stands upright, and the control does not tell its points apart. */
    public static final double UPRIGHT = 1e-4;

    /** The length of a step along a tangent that shows which way a quantity moves. */
    public static final double TANGENT_STEP = 1e-3;

    /** A value of the control this many times its typical size is of no practical interest. */
    public static final double REMOTE = 1e3;

    private Tolerance() {}
}
