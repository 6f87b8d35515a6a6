package org.epifold.analysis.regions.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.model.Parameter;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.DenseCurve;
import org.epifold.numerics.continuation.Segment;
import org.jspecify.annotations.Nullable;

/** The equations of a curve in the plane. The last two unknowns are the parameters x and y. */
abstract class Locus extends DenseCurve {
    /** A point on the edge of a range may lie outside by this share of the window. */
    private static final double ROUNDING = 1e-13;
    /** The share of its unit that a parameter's scale keeps at 0. */
    private static final double LEAST_SCALE = 1e-3;

    final Window window;
    /** Those on the axes x and y. */
    final Parameter[] parameters;

    private final Range[] ranges;
    private final int unknowns;

    Locus(int unknowns, Scenario scenario, Window window) {
        super(unknowns);
        this.unknowns = unknowns;
        this.window = window;
        parameters = parameters(scenario, window);
        ranges = Arrays.stream(parameters).map(scenario::range).toArray(Range[]::new);
    }

    static Parameter[] parameters(Scenario scenario, Window window) {
        return new Parameter[] {
            scenario.parameter(window.x().name()), scenario.parameter(window.y().name())
        };
    }

    final int unknowns() {
        return unknowns;
    }

    /** Whether the parameters are inside their ranges. Elsewhere the model means nothing. */
    final boolean isInRange(double[] z) {
        for (int axis = 0; axis < 2; axis++) {
            double value = z[unknowns - 2 + axis];
            double slack = ROUNDING * window.side(axis).width();
            if (!(value >= ranges[axis].lower() - slack && value <= ranges[axis].upper() + slack)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void scales(double[] z, double[] into) {
        for (int axis = 0; axis < 2; axis++) {
            into[unknowns - 2 + axis] =
                    Math.abs(z[unknowns - 2 + axis]) + LEAST_SCALE * Proximity.unit(window.side(axis));
        }
    }

    abstract Vertex vertex(double[] z);

    /** Reports the points of codimension two on a step. Returns the point in it at which the curve ends, if it does. */
    abstract @Nullable CurvePoint inspect(
            CurvePoint from, CurvePoint to, Segment between, Consumer<BifurcationPoint> found);

    /** Whether a rate changes its formula just ahead of a point. */
    boolean meetsCorner(CurvePoint point) {
        return false;
    }

    /** Tells it the point from which the next step starts. */
    void follow(CurvePoint point) {}

    /** What brings it back to the point that it now follows. */
    Runnable bookmark() {
        return () -> {};
    }

    final void report(BifurcationPoint.Kind kind, CurvePoint point, Consumer<BifurcationPoint> found) {
        found.accept(new BifurcationPoint(kind, point.y()[unknowns - 2], point.y()[unknowns - 1], false));
    }

    /** How fast a parameter moves along the curve, in sides of the window. */
    final double speed(CurvePoint point, int axis) {
        return point.tangent()[unknowns - 2 + axis] / window.side(axis).width();
    }

    final double speed(CurvePoint point) {
        return Math.hypot(speed(point, 0), speed(point, 1));
    }
}
