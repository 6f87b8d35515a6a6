package org.epifold.numerics.continuation;

import org.epifold.numerics.Vectors;
import org.epifold.numerics.solve.Newton;
import org.jspecify.annotations.Nullable;

/** Newton's method onto a {@link Curve}, within a hyperplane. */
final class Corrector {
    private static final int MOST_FROM_AFAR = 25;
    private static final int MOST_FROM_NEAR = 10;

    private static final double FAST = 0.05;

    private final Curve curve;
    private final double[] step;
    private boolean undefined;

    Corrector(Curve curve, int unknowns) {
        this.curve = curve;
        step = new double[unknowns];
    }

    @Nullable
    CurvePoint find(double[] guess, double[] normal) {
        return iterate(guess.clone(), normal, Newton.TOLERANCE, MOST_FROM_AFAR, false);
    }

    /** As {@link #find} for a good guess, which it overwrites: gives up as soon as the steps do not shrink. */
    @Nullable
    CurvePoint refine(double[] guess, double[] normal, double tolerance) {
        return iterate(guess, normal, tolerance, MOST_FROM_NEAR, true);
    }

    /** Whether the last failure came from a point where the equations are not defined. */
    boolean metUndefined() {
        return undefined;
    }

    private @Nullable CurvePoint iterate(double[] y, double[] normal, double tolerance, int most, boolean strict) {
        int last = y.length - 1;
        double[] scale = new double[y.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < most; iteration++) {
            undefined = !curve.linearise(y, step);
            if (undefined) {
                return null;
            }
            step[last] = 0;
            curve.scales(y, scale);
            curve.factor(normal, scale);
            curve.solve(step);
            double size = Vectors.scaledNorm(step, scale);
            // A small step shows nothing beside a sharp bend, unless the steps are seen to shrink fast.
            boolean converging = iteration > 0 ? size < FAST * previous : size < Newton.NOISE;
            boolean done =
                    size < (converging ? tolerance : Newton.TOLERANCE) || (size < Newton.NOISE && size > previous / 2);
            if (!done && (!Double.isFinite(size) || (strict && (size > 1.5 || size > 0.7 * previous)))) {
                return null;
            }
            for (int i = 0; i <= last; i++) {
                y[i] -= step[i];
            }
            if (done) {
                return withTangent(y, scale, size);
            }
            previous = size;
        }
        return null;
    }

    private @Nullable CurvePoint withTangent(double[] y, double[] scale, double error) {
        double[] tangent = new double[y.length];
        tangent[y.length - 1] = 1;
        curve.solve(tangent);
        double size = Vectors.scaledNorm(tangent, scale);
        for (int i = 0; i < tangent.length; i++) {
            tangent[i] /= size;
        }
        return size > 0 && Double.isFinite(size) ? new CurvePoint(y, tangent, scale, curve.sign(), error) : null;
    }
}
