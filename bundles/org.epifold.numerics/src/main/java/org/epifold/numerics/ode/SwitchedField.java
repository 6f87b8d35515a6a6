package org.epifold.numerics.ode;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.RoundingBound;
import org.epifold.numerics.tape.Tape;

/**
 * The right side between two crossings. Its switches are held, so that it is smooth past the crossing that a step runs
 * over. Where both sides of a jump point at it, the field is the blend of the two that stays on it (Filippov).
 */
final class SwitchedField {
    /** What the power iteration adds to each entry of its vector. */
    private static final double STIRRING = 1e-6;

    private static final double CANCELLATION = 16 * Math.ulp(1.0);

    private final int size;
    private final double sense;
    /** For shooting, the number of variables whose derivatives the others are; otherwise 0. */
    private int original;

    private final Evaluator held;
    private final Evaluator free;
    private final Evaluator other;

    private final RoundingBound rounding;
    private final double[] motion;
    private final double[] probe;
    /** The switches whose common surface the solution slides on; {@link #other} has them the other way. */
    private int[] surface = {};

    private boolean holding = true;
    private double towards;
    private double otherTowards;

    /** With a sense of -1 the field is reversed. */
    SwitchedField(Tape tape, double[] inputs, int sense) {
        size = tape.variables();
        this.sense = sense;
        held = new Evaluator(tape, inputs);
        free = new Evaluator(tape, inputs);
        other = new Evaluator(tape, inputs);

        rounding = new RoundingBound(held);
        motion = new double[size + 1];
        probe = new double[size];
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(probe, i -> random.nextDouble(-1, 1));
    }

    int size() {
        return size;
    }

    double sense() {
        return sense;
    }

    /** The evaluator that {@link #linearise} leaves at its point. */
    Evaluator linearised() {
        return held;
    }

    /** The evaluator whose switches follow their arguments. */
    Evaluator free() {
        return free;
    }

    void setParameters(double[] inputs) {
        held.setParameters(inputs);
        free.setParameters(inputs);
        other.setParameters(inputs);
    }

    /** From now on corners are left to the step size control. */
    void stopHolding() {
        holding = false;
        surface = new int[0];
    }

    boolean hasGivenUpHolding() {
        return !holding;
    }

    boolean isHolding() {
        return holding && (held.switches() > 0 || held.hasStairs());
    }

    boolean isSliding() {
        return surface.length > 0;
    }

    /** Whether a switch has to stay as it is held. */
    boolean isWatched(int index) {
        return Arrays.binarySearch(surface, index) < 0;
    }

    boolean isOn(int index) {
        return held.isOn(index);
    }

    /**
     * Holds the switches as they are at a point.
     *
     * @param moved whether an event has moved the state, so that it lies on no surface
     */
    void settle(double time, double[] state, boolean moved) {
        held.release();
        if (!isHolding()) {
            return;
        }
        free.at(time, state).evaluate();
        IntList turned = new IntList();
        for (int k = 0; k < held.switches() && !moved; k++) {
            if (isWatched(k) && free.isOn(k) != held.isOn(k)) {
                turned.add(k);
            }
        }
        if (moved || !slidesOn(surface, time, state)) {
            slidesOn(turned.toArray(), time, state);
        }
    }

    private boolean slidesOn(int[] switches, double time, double[] state) {
        for (Evaluator side : List.of(held, other)) {
            side.release();
            side.at(time, state).evaluate().hold();
        }
        for (int k : switches) {
            other.hold(k, !held.isOn(k));
        }
        surface = switches;
        if (!(isSliding() && keepsSliding(time, state))) {
            surface = new int[0];
        }
        return isSliding();
    }

    /** Whether neither side leads away from the surface, and one leads to it. */
    boolean keepsSliding(double time, double[] state) {
        approach(time, state);
        return towards >= 0 && otherTowards >= 0 && towards + otherTowards > 0;
    }

    private void approach(double time, double[] state) {
        towards = speedTowards(held.at(time, state).linearise());
        otherTowards = speedTowards(other.at(time, state).linearise());
    }

    private double speedTowards(Evaluator side) {
        side.outputs(motion);
        motion[size] = 1;
        return (side.isOn(surface[0]) ? -sense : sense) * side.switchAlong(surface[0], motion);
    }

    /** Writes the rates of change. False if one is not finite. */
    boolean rates(double time, double[] state, double[] into) {
        if (isSliding()) {
            approach(time, state);
            double share = otherTowards / (towards + otherTowards);
            for (int i = 0; i < size; i++) {
                double a = held.output(i);
                double b = other.output(i);
                double blend = b + share * (a - b);
                into[i] = Math.abs(blend) < CANCELLATION * (Math.abs(a) + Math.abs(b)) ? 0 : blend;
            }
        } else {
            held.at(time, state).evaluate().outputs(into);
        }
        boolean finite = Vectors.isFinite(into);
        if (!finite && isHolding()) {
            // The branch that is held may not be defined past its switch.
            finite = Vectors.isFinite(free.at(time, state).evaluate().outputs(into));
        }
        for (int i = 0; sense < 0 && i < size; i++) {
            into[i] = -into[i];
        }
        return finite;
    }

    void linearise(double time, double[] state) {
        held.at(time, state).linearise();
    }

    /** The rounding error of each rate where it was last linearised, with the variables uncertain by so much. */
    void noise(double[] uncertain, double[] into) {
        rounding.update(uncertain);
        Arrays.setAll(into, rounding::output);
    }

    /** The Jacobian's spectral radius there, roughly, by power iteration from the last vector; 0 if it has none. */
    double fastestRate() {
        int iterations = 4;
        double logarithm = 0;
        double[] image = new double[size];
        double[] unit = new double[size];
        Arrays.setAll(unit, i -> original == 0 ? 1 : i < original ? Math.abs(held.input(i)) : 0);
        for (int k = 0; k < iterations; k++) {
            Arrays.setAll(image, i -> probe[i] * unit[i]);
            held.along(image.clone(), image);
            Arrays.setAll(image, i -> unit[i] > 0 ? image[i] / unit[i] : 0);
            double growth = Vectors.maxAbs(image);
            if (!(growth > 0 && Double.isFinite(growth))) {
                return 0;
            }
            logarithm += Math.log(growth / Vectors.maxAbs(probe));
            for (int i = 0; i < size; i++) {
                // The addition keeps every mode present, for the time when it becomes the fastest.
                probe[i] = image[i] / growth + STIRRING / (1 + i % 7);
            }
        }
        return Math.exp(logarithm / iterations);
    }

    /** Derivatives add no rates, so only the variables count for stiffness, each against its own size. */
    void forShooting(int variables) {
        original = variables;
        held.keepPlainPrecision();
    }
}
