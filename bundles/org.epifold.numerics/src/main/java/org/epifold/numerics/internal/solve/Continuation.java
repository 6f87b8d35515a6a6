package org.epifold.numerics.internal.solve;

import org.epifold.numerics.internal.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Pseudo-arclength continuation (Keller 1977) in the curve's own scales: a step of length 1 changes no unknown by more
 * than a factor e of its scale. The step shrinks when the corrector strays, the tangent turns, a pair of folds could be
 * missed, or the sign of the determinant suggests a jump to another curve.
 *
 * <p>It only steps. A caller detects special points by a test function's change of sign between two points, and
 * locates them in the {@link Segment}.
 */
public final class Continuation {
    private static final double SHORTEST = 1e-9;
    /** Below this step a change of sign or a dip of the parameter is taken as real. */
    private static final double RESOLUTION = 1e-4;

    private static final double STRAY = 0.12;
    private static final double TURN = 0.25;

    private final Corrector corrector;
    private double longest;
    private double length;

    /**
     * Starts with short steps.
     *
     * @param longest the longest step
     */
    public Continuation(Corrector corrector, double longest) {
        this.corrector = corrector;
        this.longest = longest;
        length = longest / 4;
    }

    /** Changes the longest step. */
    public void limit(double step) {
        longest = step;
    }

    /** The next point in the direction of the tangent, or null if no step succeeds however short. */
    public @Nullable CurvePoint next(CurvePoint from) {
        int n = from.y().length;
        double[] normal = new double[n];
        for (int i = 0; i < n; i++) {
            normal[i] = from.tangent()[i] / from.scale()[i] / from.scale()[i];
        }
        // The tangent is as good as the last iterate but one, and must show the sign of even a slow drift.
        double tolerance = Math.max(Newton.TOLERANCE, Math.min(1e-5, 1e-3 * Math.abs(from.drift())));
        for (length = Math.min(length, longest); length > SHORTEST; length /= 2.5) {
            double[] guess = predict(from);
            CurvePoint to = corrector.refine(guess.clone(), normal, tolerance);
            if (to == null) {
                continue;
            }
            double strain =
                    Math.max(Math.sqrt(Vectors.distance(to.y(), guess, to.scale()) / STRAY), angle(from, to) / TURN);
            Segment segment = new Segment(corrector, from, to);
            boolean doubtful = to.sign() != from.sign() || segment.mayHideFolds();
            if (strain < 1.8 && segment.isForward() && !(doubtful && length > RESOLUTION)) {
                length *= Math.min(2.5, 1 / strain);
                return to;
            }
        }
        length = longest / 4;
        return null;
    }

    /** Along the tangent, geometrically for an unknown that is its own scale and linearly for one below its floor. */
    private double[] predict(CurvePoint from) {
        double[] guess = new double[from.y().length];
        for (int i = 0; i < guess.length; i++) {
            double y = from.y()[i];
            double change = length * from.tangent()[i];
            double growth = change / from.scale()[i] * (y / from.scale()[i]);
            guess[i] = y + change * (Math.abs(growth) < 1e-3 ? 1 + growth / 2 : (Math.exp(growth) - 1) / growth);
        }
        return guess;
    }

    private static double angle(CurvePoint a, CurvePoint b) {
        double product = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < a.y().length; i++) {
            double u = a.tangent()[i] / a.scale()[i];
            double v = b.tangent()[i] / b.scale()[i];
            product += u * v;
            first += u * u;
            second += v * v;
        }
        return Math.sqrt(Math.max(0, 2 - 2 * product / Math.sqrt(first * second)));
    }
}
