package org.epifold.analysis.regions.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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

/** Equilibria whose Jacobian is singular. The condition is its least singular value, w·J v. */
final class FoldLocus extends EquilibriumLocus {
    /** At a cusp the curve stands still in the plane; at a hairpin bend it only slows down. */
    private static final double STILL = 1e-4;

    private final List<CurvePoint> doubleZeros = new ArrayList<>();

    FoldLocus(EquilibriumEquations state, Scenario scenario, Window window) {
        super(state, scenario, window);
    }

    /** The Bogdanov-Takens points met so far, at each of which a Hopf curve starts. */
    List<CurvePoint> doubleZeros() {
        return doubleZeros;
    }

    @Override
    double condition(double[] gradient) {
        NullSpace kernel = NullSpace.of(scaled, 1);
        double[] left = kernel.left()[0];
        double[] right = kernel.right()[0];
        addGradient(left, right, gradient);
        double value = 0;
        for (int k = 0; k < order; k++) {
            value += left[k] * Vectors.dot(scaled[k], right);
        }
        return value;
    }

    @Override
    @Nullable
    CurvePoint inspect(CurvePoint from, CurvePoint to, Segment between, Consumer<BifurcationPoint> found) {
        ToDoubleFunction<CurvePoint> advance = p -> speed(p, 0) * speed(from, 0) + speed(p, 1) * speed(from, 1);
        if (advance.applyAsDouble(to) < 0) {
            CurvePoint cusp = between.locate(advance);
            if (cusp != null && speed(cusp) < STILL * Math.max(speed(from), speed(to))) {
                report(BifurcationPoint.Kind.CUSP, cusp, found);
            }
        }
        double first = secondEigenvalue(from);
        double second = secondEigenvalue(to);
        if (first * second < 0) {
            CurvePoint zero = between.locate(this::secondEigenvalue);
            // At a corner of the rates an eigenvalue may jump across 0.
            if (zero != null && Math.abs(secondEigenvalue(zero)) < STILL * Math.abs(first - second)) {
                report(BifurcationPoint.Kind.BOGDANOV_TAKENS, zero, found);
                doubleZeros.add(zero);
            }
        }
        return null;
    }

    /**
     * Has the sign of the product of all eigenvalues but the zero one, and near a double zero is the sum of the two,
     * which rounding disturbs far less than either.
     */
    private double secondEigenvalue(CurvePoint point) {
        Spectrum spectrum = order > 1 && load(point.y()) ? spectrum() : null;
        if (spectrum == null) {
            return Double.NaN;
        }
        double[] real = spectrum.real();
        double[] imaginary = spectrum.imaginary();
        int[] rising = IntStream.range(0, order)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Math.hypot(real[k], imaginary[k])))
                .mapToInt(k -> k)
                .toArray();
        boolean paired = imaginary[rising[0]] != 0 || imaginary[rising[1]] == 0;
        double value = paired ? real[rising[0]] + real[rising[1]] : Math.abs(imaginary[rising[1]]);
        for (int k = 2; k < order; k++) {
            value *= imaginary[rising[k]] == 0 ? Math.signum(real[rising[k]]) : 1;
        }
        return value;
    }
}
