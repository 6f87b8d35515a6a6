package org.epifold.analysis.eradication.branch;

import java.util.List;
import org.epifold.analysis.Range;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.Stability;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.continuation.Curve;
import org.jspecify.annotations.Nullable;

/** The endemic equilibria of a model as a curve. A point y holds the state's unknowns and then the parameter. */
public interface EndemicCurve extends Curve {
    /** A state this many times its usual size has outgrown all measure. */
    double UNBOUNDED = 1e12;

    /** The length of a point. */
    int unknowns();

    /** The infected compartments that are not empty along it. */
    List<String> present();

    /** The share of its population that the rarest of the strains present infects. The curve ends where this is 0. */
    double prevalence(double[] y);

    /** The total of the infected. */
    double infected(double[] y);

    State state(double[] y);

    /** The largest imbalance of an equation, relative to the terms in it. */
    double residual(double[] y);

    /** Whether some compartment is negative by more than rounding. */
    boolean isNegative(double[] y);

    /** Whether a population has outgrown all measure. */
    boolean isUnbounded(double[] y);

    /** Whether it is so dear that it is followed only a little way outside the range. */
    default boolean isDear() {
        return false;
    }

    /** Whether a branch is to be followed no further than this point. */
    default boolean isRemote(double[] y) {
        return false;
    }

    /** The least and the greatest total of the infected, of a solution that moves in time; null for an equilibrium. */
    default @Nullable Range envelope(double[] y) {
        return null;
    }

    /** The longest step that is safe at a point, in the curve's scales. */
    default double longestStep(double[] y) {
        return 0.7;
    }

    /** The eigenvalues that decide stability, without the zeros of conserved totals; null if they are too dear. */
    default @Nullable Spectrum spectrum(double[] y) {
        return null;
    }

    /** Stability by a cheaper argument, where there is no {@link #spectrum}. */
    default Stability stabilityWithoutSpectrum(double[] y) {
        return Stability.UNKNOWN;
    }

    /** Whether a spectrum is cheap enough to be computed all along the curve. */
    default boolean hasCheapSpectrum() {
        return false;
    }

    /**
     * Values of the parameter at which the equations turn singular because one more total is conserved, as the
     * population is at a death rate of 0. The curve can be followed close to them, but not through.
     */
    default double[] barriers() {
        return new double[0];
    }

    /** Which of the comparisons behind the corners and jumps hold at a point. */
    default boolean[] switchesAt(double[] y) {
        return new boolean[0];
    }

    /** Makes the curve smooth from here on, by holding the comparisons at these outcomes. */
    default void hold(boolean[] switches) {}

    /** The quantity behind each comparison, which holds where this is above 0. */
    default double[] switchArguments(double[] y) {
        return new double[0];
    }
}
