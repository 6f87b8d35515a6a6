package org.epifold.numerics.ode;

import java.util.Arrays;
import org.epifold.numerics.tape.JacobianSolver;

/**
 * The error allowed in a step. It is relative to each variable however small that is, which is what keeps a positive
 * one positive. The only absolute parts are the underflow limit and the rounding error of the variable's own rate.
 */
final class Tolerance {
    /** Interpolation near the underflow limit can overshoot 0 by so much. */
    private static final double NOISE_OF_UNDERFLOW = 1e5 * Integration.UNDERFLOW;

    /** Noise is followed through so many variables in a row. */
    private static final int REACH = 6;
    /** The coefficients of a stage of the explicit method add up, in size, to about this. */
    private static final double STAGE_WEIGHTS = 100;

    /** The error of a derivative may be so many times that of its variable. */
    private static final double DERIVATIVES = 10;

    private int original = Integer.MAX_VALUE;
    private final double relative;
    private final double[] noise;
    private final double[] absolute;

    Tolerance(double relative, int size) {
        this.relative = relative;
        noise = new double[size];
        absolute = new double[size];
    }

    double relative() {
        return relative;
    }

    /**
     * Takes the rounding errors from where the field was last linearised.
     *
     * @param step within an explicit step of this length, the noise in one variable reaches those that it feeds
     */
    void measure(SwitchedField field, double step) {
        double[] uncertain = new double[noise.length];
        field.noise(uncertain, noise);
        for (int pass = 0; pass < REACH; pass++) {
            boolean spreading = false;
            for (int i = 0; i < noise.length; i++) {
                double blur = STAGE_WEIGHTS * step * noise[i];
                if (uncertain[i] == 0
                        && blur > relative * Math.abs(field.linearised().input(i))) {
                    uncertain[i] = blur;
                    spreading = true;
                }
            }
            if (!spreading) {
                return;
            }
            field.noise(uncertain, noise);
        }
    }

    /** The rounding errors add up over a step. */
    void forExplicitStep(double step) {
        for (int i = 0; i < noise.length; i++) {
            absolute[i] = step * noise[i];
        }
    }

    /** A fast variable forgets them, as the factors of J - gamma / step show. */
    void forImplicitStep(JacobianSolver solver, double gamma) {
        System.arraycopy(noise, 0, absolute, 0, noise.length);
        solver.solve(absolute);
        Arrays.setAll(absolute, i -> Double.isFinite(absolute[i]) ? gamma * Math.abs(absolute[i]) : 0);
    }

    /** From this place on the variables are derivatives of the earlier ones, whose sizes bound their errors too. */
    void derivativesFrom(int place) {
        original = place;
    }

    /** The absolute part at a state. */
    double absolute(int variable, double[] state) {
        return absolute(variable)
                + (variable < original ? 0 : DERIVATIVES * relative * Math.abs(state[variable % original]));
    }

    double absolute(int variable) {
        return Integration.UNDERFLOW + absolute[variable];
    }

    /** Whether a step has ended on a value that cannot be told from 0, and is not on its way up. */
    boolean vanishes(int variable, double before, double after) {
        if (after < 0 && before >= 0) {
            return -after < NOISE_OF_UNDERFLOW + 10 * absolute[variable];
        }
        return Math.abs(after) < Integration.UNDERFLOW && Math.abs(after) < Math.abs(before);
    }
}
