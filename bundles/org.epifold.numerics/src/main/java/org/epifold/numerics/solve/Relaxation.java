package org.epifold.numerics.solve;

import org.epifold.numerics.Vectors;

/**
 * Follows x' = f(x) to where it settles, by the linearly implicit Euler method. The steps are controlled by their
 * error, so the path stays in its basin; as it slows they grow without bound, and it turns into Newton's method.
 */
public final class Relaxation {
    /** Even an endless step moves a settled state by less than this share of its scales. */
    private static final double AT_REST = 1e-6;

    /** A step that ends below 0 by less than this share of the scale has ended on 0. */
    private static final double OVERSHOOT = 1e-9;

    /** How it ended. */
    public enum Outcome {
        SETTLED,
        /** An unknown grows for ever, or the equations call the point astray. */
        UNBOUNDED,
        /** It kept moving for all the steps allowed. */
        RESTLESS,
        UNDEFINED
    }

    /** The longest step, in units of the first: the ratio of time scales that can be told from standing still. */
    private static final double SPAN = 1e18;

    private final Equations equations;
    private final double[] x;
    private final double[] rate;
    private final double[] step;
    private final double[] trial;
    private final double[] trialRate;
    private final double[] error;
    private final double[] scale;
    private final double[] peak;

    /** Will move x in place. */
    public Relaxation(Equations equations, double[] x) {
        this.equations = equations;
        this.x = x;
        rate = new double[x.length];
        step = new double[x.length];
        trial = new double[x.length];
        trialRate = new double[x.length];
        error = new double[x.length];
        scale = new double[x.length];
        peak = x.clone();
    }

    /**
     * Runs it.
     *
     * @param tolerance the relative error allowed in one step
     * @param checkpoint called before each step, and may throw to cancel
     */
    public Outcome settle(double tolerance, int mostSteps, Runnable checkpoint) {
        if (!equations.linearise(x, rate)) {
            return Outcome.UNDEFINED;
        }
        equations.scales(x, scale);
        double speed = Vectors.scaledNorm(rate, scale);
        if (speed == 0) {
            return Outcome.SETTLED;
        }
        double h = Math.sqrt(tolerance) / speed;
        double reference = 0;
        for (int count = 0; count < mostSteps; count++) {
            checkpoint.run();
            double excess = attempt(h) / tolerance;
            if (!(excess <= 2)) {
                h /= 4;
                equations.linearise(x, rate);
                continue;
            }
            for (int i = 0; i < x.length; i++) {
                x[i] = trial[i];
                rate[i] = trialRate[i];
                peak[i] = Math.max(peak[i], Math.abs(x[i]));
            }
            if (equations.isAstray(x)) {
                return Outcome.UNBOUNDED;
            }
            // Steps from an empty compartment start absurdly short; the first one that the error limits sets the pace.
            reference = reference == 0 && (excess > 0.1 || count > 30) ? h : reference;
            if (reference > 0 && h > SPAN * reference) {
                return Vectors.scaledNorm(step, scale) < AT_REST ? Outcome.SETTLED : Outcome.UNBOUNDED;
            }
            h *= Math.min(10, 0.9 / Math.sqrt(excess));
        }
        return Vectors.isFinite(trialRate) ? Outcome.RESTLESS : Outcome.UNDEFINED;
    }

    /** The unknown that moved most, for its size, in the last step. */
    public int mostRestless() {
        int most = 0;
        for (int i = 1; i < x.length; i++) {
            most = Math.abs(step[i]) / scale[i] > Math.abs(step[most]) / scale[most] ? i : most;
        }
        return most;
    }

    /** Takes a trial step, and returns its error relative to the sizes of the unknowns. */
    private double attempt(double h) {
        equations.scales(x, scale);
        equations.factor(1 / h, scale);
        for (int i = 0; i < x.length; i++) {
            step[i] = -rate[i];
        }
        equations.solve(step);
        for (int i = 0; i < x.length; i++) {
            trial[i] = x[i] + step[i];
            scale[i] = Math.max(Math.max(scale[i], Math.abs(trial[i])), 0.01 * peak[i]);
            trial[i] = trial[i] < 0 && trial[i] > -OVERSHOOT * scale[i] ? 0 : trial[i];
        }
        if (!equations.linearise(trial, trialRate)) {
            trialRate[0] = Double.NaN;
            return Double.NaN;
        }
        for (int i = 0; i < x.length; i++) {
            error[i] = (trialRate[i] - rate[i]) / 2;
        }
        equations.solve(error);
        return Vectors.scaledNorm(error, scale);
    }
}
