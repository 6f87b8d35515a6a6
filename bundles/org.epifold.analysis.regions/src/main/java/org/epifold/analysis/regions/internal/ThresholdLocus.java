package org.epifold.analysis.regions.internal;

import java.util.function.Consumer;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.threshold.NextGeneration;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;
import org.jspecify.annotations.Nullable;

/**
 * R0(x, y) = 1, with the disease-free state following the parameters. Differences steer Newton's method only: a point
 * is as accurate as R0, and the coefficient a, whose sign is watched, is exact.
 */
public final class ThresholdLocus extends Locus {
    private static final double DIFFERENCE = 1e-6;
    /** R0 is known to this share, so a smaller change is none. */
    private static final double ROUNDING = 1e-14;
    /** The scaled distance back at which the direction is clear of its rounding. */
    private static final double BEHIND = 1e-3;

    private final NextGeneration generation;

    /** The sizes of the populations are taken at a point of the window. */
    public ThresholdLocus(Scenario scenario, Window window, Vertex at, Progress progress) {
        super(2, scenario, window);
        generation = new NextGeneration(window.at(scenario, at), progress);
    }

    /** NaN where it is not defined. */
    public double r0(double... z) {
        generation.system().set(parameters[0], z[0]);
        generation.system().set(parameters[1], z[1]);
        try {
            return isInRange(z) ? generation.r0() : Double.NaN;
        } catch (AnalysisException undefined) {
            return Double.NaN;
        }
    }

    @Override
    protected boolean linearise(double[] z, double[] residual, double[][] into) {
        double r0 = r0(z);
        double[] scale = new double[2];
        scales(z, scale);
        for (int axis = 0; axis < 2 && Double.isFinite(r0); axis++) {
            double step = DIFFERENCE * scale[axis];
            double[] beside = z.clone();
            beside[axis] = z[axis] + step;
            double above = r0(beside);
            beside[axis] = z[axis] - step;
            double below = r0(beside);
            double rise = Double.isNaN(above) ? r0 - below : Double.isNaN(below) ? above - r0 : (above - below) / 2;
            into[0][axis] = Math.abs(rise) < ROUNDING * r0 ? 0 : rise / step;
        }
        residual[0] = r0 - 1;
        return Double.isFinite(r0 + into[0][0] + into[0][1]);
    }

    @Override
    Vertex vertex(double[] z) {
        return new Vertex(z[0], z[1], 0);
    }

    @Override
    @Nullable
    CurvePoint inspect(CurvePoint from, CurvePoint to, Segment between, Consumer<BifurcationPoint> found) {
        double first = bend(from, true);
        double second = bend(to, true);
        if (first * second < 0) {
            CurvePoint change = between.locate(point -> bend(point, false));
            if (change != null) {
                report(BifurcationPoint.Kind.DIRECTION_CHANGE, change, found);
            }
        } else if (first == 0 && second != 0) {
            // The step starts on the change itself if the other direction holds just behind it.
            CurvePoint before = find(from.ahead(-BEHIND), from.normal());
            if (before != null && bend(before, true) * second < 0) {
                report(BifurcationPoint.Kind.DIRECTION_CHANGE, from, found);
            }
        }
        return null;
    }

    /** The coefficient a; if rounded, 0 where its sign is not decided. */
    private double bend(CurvePoint point, boolean rounded) {
        if (Double.isNaN(r0(point.y()))) {
            return Double.NaN;
        }
        NextGeneration.Bifurcation bifurcation = generation.bifurcation(parameters[0]);
        return rounded && !bifurcation.decided() ? 0 : bifurcation.a();
    }
}
