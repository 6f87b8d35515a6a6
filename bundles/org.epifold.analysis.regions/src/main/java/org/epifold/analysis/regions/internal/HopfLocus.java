package org.epifold.analysis.regions.internal;

import java.util.function.Consumer;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.threshold.EquilibriumEquations;
import org.epifold.numerics.NullSpace;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;
import org.jspecify.annotations.Nullable;

/**
 * Equilibria with two eigenvalues whose sum is 0. The sum is the trace of the Jacobian on their invariant plane, so it
 * stays smooth through a Bogdanov-Takens point, where their product turns negative and the Hopf curve ends.
 */
final class HopfLocus extends EquilibriumLocus {
    private static final Pair NONE = new Pair(Double.NaN, Double.NaN);

    /** The frequency near which the pair is sought; NaN for the complex pair nearest to the imaginary axis. */
    private double frequency;

    private record Pair(double sum, double product) {}

    HopfLocus(EquilibriumEquations state, Scenario scenario, Window window, double frequency) {
        super(state, scenario, window);
        this.frequency = frequency;
    }

    @Override
    double condition(double[] gradient) {
        Pair pair = pair();
        double[][] quadratic = new double[order][order];
        for (int i = 0; i < order; i++) {
            for (int k = 0; k < order; k++) {
                for (int j = 0; j < order; j++) {
                    quadratic[i][j] += scaled[i][k] * (scaled[k][j] - (k == j ? pair.sum() : 0));
                }
            }
            quadratic[i][i] += pair.product();
        }
        double[][] identity = {{1, 0}, {0, 1}};
        NullSpace plane = order == 2 ? new NullSpace(identity, identity) : NullSpace.of(quadratic, 2);
        double[][] w = plane.left();
        double[][] v = plane.right();
        double determinant =
                Vectors.dot(w[0], v[0]) * Vectors.dot(w[1], v[1]) - Vectors.dot(w[0], v[1]) * Vectors.dot(w[1], v[0]);
        for (int k = 0; k < 2; k++) {
            // The left vector that has the product 1 with v[k] and 0 with the other.
            double own = Vectors.dot(w[1 - k], v[1 - k]) / determinant;
            double other = Vectors.dot(w[k], v[1 - k]) / determinant;
            double[] dual = new double[order];
            for (int i = 0; i < order; i++) {
                dual[i] = own * w[k][i] - other * w[1 - k][i];
            }
            addGradient(dual, v[k], gradient);
        }
        return pair.sum();
    }

    /** Of the complex pairs and the pairs of real eigenvalues, that nearest to plus and minus i times the frequency. */
    private Pair pair() {
        Spectrum spectrum = spectrum();
        if (spectrum == null) {
            return NONE;
        }
        double[] real = spectrum.real();
        double[] imaginary = spectrum.imaginary();
        Pair best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < order; i++) {
            double off = Double.isNaN(frequency) ? Math.abs(real[i]) : Math.hypot(real[i], imaginary[i] - frequency);
            if (imaginary[i] > 0 && 2 * off < least) {
                least = 2 * off;
                best = new Pair(2 * real[i], real[i] * real[i] + imaginary[i] * imaginary[i]);
            }
            for (int j = 0; j < i && imaginary[i] == 0; j++) {
                if (imaginary[j] == 0 && off + Math.hypot(real[j], frequency) < least) {
                    least = off + Math.hypot(real[j], frequency);
                    best = new Pair(real[i] + real[j], real[i] * real[j]);
                }
            }
        }
        return best;
    }

    /** The square of the frequency at a point; negative at a neutral saddle, which is no Hopf point. */
    double product(CurvePoint point) {
        return load(point.y()) ? pair().product() : Double.NaN;
    }

    @Override
    Runnable bookmark() {
        double marked = frequency;
        return () -> frequency = marked;
    }

    @Override
    void follow(CurvePoint point) {
        frequency = Math.sqrt(Math.max(0, product(point)));
    }

    @Override
    @Nullable
    CurvePoint inspect(CurvePoint from, CurvePoint to, Segment between, Consumer<BifurcationPoint> found) {
        if (product(to) > 0) {
            return null;
        }
        CurvePoint zero = between.locate(this::product);
        if (zero == null) {
            return from;
        }
        report(BifurcationPoint.Kind.BOGDANOV_TAKENS, zero, found);
        return zero;
    }
}
