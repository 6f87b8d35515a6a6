package org.epifold.numerics.ode;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.RoundingBound;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first time at which a switch or a trigger turns. It walks along each step with a stride of its own, short
 * enough for every switch's argument to be nearly straight, so that a brief pulse inside a long step is not missed.
 */
final class CrossingSearch {
    /** Switches are looked at no more often than at this share of the whole time. */
    private static final double SHORTEST_STRIDE = 1e-10;

    /** Off centre, so that no period hides behind the three samples. */
    private static final double INNER = 0.447;

    private final SwitchedField field;
    private final @Nullable Evaluator triggers;
    private final int own;
    private final boolean[] triggered;
    private final double shortestStride;
    private final double[] inner;
    private final double[] noise;
    private double[] start;
    private double[] end;
    private double stride;
    private long stair;
    private boolean ownTurned;

    CrossingSearch(SwitchedField field, @Nullable Evaluator triggers, double horizon) {
        this.field = field;
        this.triggers = triggers;
        own = field.free().switches();
        int more = triggers == null ? 0 : triggers.switches();
        triggered = new boolean[triggers == null ? 0 : more + triggers.tape().outputs()];
        start = new double[own + more];
        inner = new double[start.length];
        end = new double[start.length];
        noise = new double[start.length];
        shortestStride = Math.max(SHORTEST_STRIDE * horizon, Double.MIN_NORMAL);
    }

    /** Starts from a point at which the field has been settled and the events fired. */
    void restart(double time, double[] state) {
        look(time, state, start);
        stair = field.free().stair();
        for (int k = 0; k < triggered.length; k++) {
            triggered[k] = isTriggered(k);
        }
        stride = 1000 * shortestStride;
    }

    /** The first representable time after {@code from}, up to {@code to}, at which something has turned; or NaN. */
    double first(double from, double to, DoubleFunction<double[]> state) {
        double time = from;
        while (time < to && (field.isHolding() || triggers != null)) {
            double next = Math.min(to, time + stride);
            double middle = time + INNER * (next - time);
            boolean early = look(middle, state.apply(middle), inner);
            boolean late = look(next, state.apply(next), end);
            if (next - time > 2 * shortestStride && !isStraight() && !isStraightWithinRounding()) {
                stride = (next - time) / 2;
            } else if (early || late) {
                return bisect(early ? time : middle, early ? middle : next, state);
            } else {
                stride = Math.max(stride, 1.5 * (next - time));
                time = next;
                double[] spare = start;
                start = end;
                end = spare;
            }
        }
        return Double.NaN;
    }

    private boolean isStraight() {
        for (int k = 0; k < start.length; k++) {
            double bend = Math.abs(inner[k] - start[k] - INNER * (end[k] - start[k]));
            double clearance = Math.min(Math.abs(start[k]), Math.abs(end[k]));
            // An argument that falls by a constant factor is as good as straight, however close to 0 it comes.
            boolean monotone = (inner[k] - start[k]) * (end[k] - inner[k]) > 0;
            double allowed = 0.1 * Math.max(clearance, monotone ? Math.abs(end[k] - start[k]) : 0);
            if (bend > allowed + 4 * noise[k] && (k >= own || (field.isHolding() && field.isWatched(k)))) {
                return false;
            }
        }
        return true;
    }

    /** An argument that is all rounding error, as the difference of two equal variables, is crooked at any stride. */
    private boolean isStraightWithinRounding() {
        measureNoise(field.free(), 0);
        if (triggers != null) {
            measureNoise(triggers, own);
        }
        boolean straight = isStraight();
        Arrays.fill(noise, 0);
        return straight;
    }

    private void measureNoise(Evaluator at, int first) {
        RoundingBound bound = new RoundingBound(at.linearise());
        bound.update();
        for (int k = 0; k < at.switches(); k++) {
            noise[first + k] = bound.switchArgument(k);
        }
    }

    /** Whether the last crossing was one of a switch of the right side, and not only of a trigger. */
    boolean foundCorner() {
        return ownTurned;
    }

    private double bisect(double before, double after, DoubleFunction<double[]> state) {
        double low = before;
        double high = after;
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
            if (look(middle, state.apply(middle), inner)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        look(high, state.apply(high), inner);
        return high;
    }

    /** Writes the arguments of all switches, and says whether anything has turned. */
    private boolean look(double time, double[] state, double[] arguments) {
        boolean turned = field.isSliding() && !field.keepsSliding(time, state);
        if (field.isHolding()) {
            Evaluator free = field.free().at(time, state).evaluate();
            turned |= free.stair() != stair;
            for (int k = 0; k < own; k++) {
                arguments[k] = free.switchArgument(k);
                turned |= free.isOn(k) != field.isOn(k) && field.isWatched(k);
            }
        }
        ownTurned = turned;
        if (triggers != null) {
            triggers.at(time, state).evaluate();
            for (int k = own; k < arguments.length; k++) {
                arguments[k] = triggers.switchArgument(k - own);
            }
            for (int k = 0; k < triggered.length; k++) {
                turned |= isTriggered(k) != triggered[k];
            }
        }
        return turned;
    }

    private boolean isTriggered(int k) {
        Evaluator at = Objects.requireNonNull(triggers);
        return k < at.switches() ? at.isOn(k) : Math.abs(at.output(k - at.switches())) > 0;
    }
}
