package org.epifold.analysis.regions.internal;

import java.util.function.Consumer;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.threshold.internal.WorkingSystem;
import org.epifold.model.Parameter;
import org.epifold.numerics.internal.solve.CurvePoint;
import org.epifold.numerics.internal.solve.DenseCurve;
import org.epifold.numerics.internal.solve.Segment;
import org.jspecify.annotations.Nullable;

/** The equations of a curve in the plane. The last two unknowns are the parameters x and y. */
abstract class Locus extends DenseCurve {
    final WorkingSystem work;
    final Window window;

    /** The inputs of x and y. */
    final int[] inputs = new int[2];

    private final Range[] ranges = new Range[2];
    private final int unknowns;

    Locus(int unknowns, WorkingSystem work, Scenario scenario, Window window) {
        super(unknowns);
        this.unknowns = unknowns;
        this.work = work;
        this.window = window;
        for (int axis = 0; axis < 2; axis++) {
            Parameter parameter = scenario.parameter(window.side(axis).name());
            inputs[axis] = work.system().input(parameter);
            ranges[axis] = scenario.range(parameter);
        }
    }

    /** A working system in which both parameters can be varied, at a point of the plane. */
    static WorkingSystem workAt(Scenario scenario, Window window, Vertex at, Progress progress) {
        return new WorkingSystem(
                window.at(scenario, at.x(), at.y()),
                progress,
                scenario.parameter(window.x().name()),
                scenario.parameter(window.y().name()));
    }

    final int unknowns() {
        return unknowns;
    }

    /** Sets the parameters. False outside their ranges, where the model means nothing. */
    final boolean move(double[] z) {
        for (int axis = 0; axis < 2; axis++) {
            double value = z[unknowns - 2 + axis];
            double slack = 1e-13 * window.side(axis).width();
            if (!(value >= ranges[axis].lower() - slack && value <= ranges[axis].upper() + slack)) {
                return false;
            }
            work.set(inputs[axis], value);
        }
        return true;
    }

    @Override
    public void scales(double[] z, double[] into) {
        for (int axis = 0; axis < 2; axis++) {
            into[unknowns - 2 + axis] =
                    Math.abs(z[unknowns - 2 + axis]) + 1e-3 * window.side(axis).unit();
        }
    }

    abstract Vertex vertex(double[] z);

    /** Reports the landmarks on a step. Returns the point in it at which the curve ends, if it does. */
    abstract @Nullable CurvePoint inspect(CurvePoint from, CurvePoint to, Segment between, Consumer<Landmark> found);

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

    final void report(Landmark.Kind kind, CurvePoint point, Consumer<Landmark> found) {
        found.accept(new Landmark(kind, point.y()[unknowns - 2], point.y()[unknowns - 1]));
    }

    /** How fast a parameter moves along the curve, in sides of the window. */
    final double speed(CurvePoint point, int axis) {
        return point.tangent()[unknowns - 2 + axis] / window.side(axis).width();
    }

    final double speed(CurvePoint point) {
        return Math.hypot(speed(point, 0), speed(point, 1));
    }
}
