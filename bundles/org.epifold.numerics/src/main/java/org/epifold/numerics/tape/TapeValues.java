package org.epifold.numerics.tape;

import static org.epifold.numerics.tape.ExpressionGraph.CAREFUL_SUM;
import static org.epifold.numerics.tape.ExpressionGraph.CONSTANT;
import static org.epifold.numerics.tape.ExpressionGraph.DIVIDE;
import static org.epifold.numerics.tape.ExpressionGraph.ELEMENTARY;
import static org.epifold.numerics.tape.ExpressionGraph.LINEAR;
import static org.epifold.numerics.tape.ExpressionGraph.MULTIPLY;
import static org.epifold.numerics.tape.ExpressionGraph.POSITIVE;
import static org.epifold.numerics.tape.ExpressionGraph.POWER;
import static org.epifold.numerics.tape.ExpressionGraph.SELECT;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.numbers.core.DD;
import org.epifold.numerics.VectorField;
import org.jspecify.annotations.Nullable;

/**
 * The half of an {@link Evaluator} that holds the value of each node of a tape, and its slope by each operand. What
 * depends on parameters alone is computed again only when they change.
 */
abstract class TapeValues implements VectorField {
    static final Elementary[] FUNCTIONS = Elementary.values();
    private static final int NONE = -1;
    private static final int ALL = -2;

    /** A result below this share of the terms behind it has lost more than a digit, and is computed again. */
    private static final double CANCELLATION = 1.0 / 32;

    /** A power multiplies the rounding error of its base by the exponent. */
    private static final double HIGH_POWER = 4;

    final Tape tape;
    final double[] value;
    /** For each operand, the derivative of its node with respect to it. */
    final double[] partial;

    /** The nodes that were last computed in twice the precision. */
    final BitSet refined = new BitSet();

    private @Nullable Evaluation<DD> precise;
    private final byte[] kind;
    private final int[] first;
    private final int[] operand;
    private boolean held;
    private boolean plain;
    private int changed = ALL;
    private int lastChanged = NONE;
    private int[] lastDependents = {};

    /** Starts with these values of all inputs. */
    TapeValues(Tape tape, double[] inputs) {
        this.tape = tape;
        kind = tape.kind;
        first = tape.first;
        operand = tape.operand;
        value = tape.number.clone();
        partial = tape.weight.clone();
        System.arraycopy(inputs, 0, value, 0, tape.inputs);
    }

    public Tape tape() {
        return tape;
    }

    public void set(int input, double x) {
        if (input > tape.variables && value[input] != x) {
            changed = changed == NONE || changed == input ? input : ALL;
        }
        value[input] = x;
    }

    public void setVariables(double[] x) {
        System.arraycopy(x, 0, value, 0, tape.variables);
    }

    /** Takes the parameters from an array of all inputs. */
    public void setParameters(double[] inputs) {
        for (int input = tape.variables + 1; input < inputs.length; input++) {
            set(input, inputs[input]);
        }
    }

    public void setTime(double t) {
        value[tape.variables] = t;
    }

    public double input(int input) {
        return value[input];
    }

    final void computeValues() {
        refreshFixed();
        for (int node = tape.firstVarying; node < value.length; node++) {
            compute(node);
        }
    }

    final void computeValuesAndSlopes() {
        refreshFixed();
        for (int node = tape.firstVarying; node < value.length; node++) {
            compute(node);
            differentiate(node);
        }
    }

    public double output(int index) {
        return value[tape.outputs[index]];
    }

    /** Copies the outputs into the array and returns it. */
    public double[] outputs(double[] into) {
        int[] outputs = tape.outputs;
        for (int i = 0; i < outputs.length; i++) {
            into[i] = value[outputs[i]];
        }
        return into;
    }

    @Override
    public double[] outputs() {
        return outputs(new double[tape.outputs.length]);
    }

    /** The number of switches: the comparisons behind every corner and jump. */
    public int switches() {
        return tape.switches.length;
    }

    /** The quantity whose sign a switch follows when it is not held: it is on above 0. */
    public double switchArgument(int index) {
        return value[operand[first[tape.switches[index]]]];
    }

    public boolean isOn(int index) {
        return value[tape.switches[index]] != 0;
    }

    @Override
    public long piece() {
        long piece = stair();
        for (int node : tape.switches) {
            piece = node < tape.firstVarying ? piece : piece * 1_000_003 + (long) value[node];
        }
        return piece;
    }

    /** Whether there is a floor or a ceiling that varies. These jump too, but cannot be held. */
    public boolean hasStairs() {
        return tape.stairs.length > 0;
    }

    /** A number that changes when one of those does. */
    public long stair() {
        long stair = 0;
        for (int node : tape.stairs) {
            stair = stair * 1_000_003 + (long) value[node];
        }
        return stair;
    }

    /** Keeps all switches as the last evaluation left them, so that the function is smooth from here on. */
    public void hold() {
        held = true;
    }

    /** Holds all switches, and sets one. */
    public void hold(int index, boolean on) {
        held = true;
        value[tape.switches[index]] = on ? 1 : 0;
        changed = ALL;
    }

    /** Lets the switches follow their arguments again. */
    public void release() {
        if (held && tape.switches.length > 0) {
            changed = ALL;
        }
        held = false;
    }

    /** Whether the last linearisation met a slope that is not finite, as that of a square root at 0. */
    public boolean metSingularity() {
        for (int e = first[tape.firstVarying]; e < partial.length; e++) {
            if (!Double.isFinite(partial[e])) {
                return true;
            }
        }
        return false;
    }

    int[] dependents(int input) {
        if (input != lastChanged) {
            lastDependents = tape.dependents(input);
            lastChanged = input;
        }
        return lastDependents;
    }

    void refreshFixed() {
        if (changed == ALL) {
            for (int node = tape.inputs; node < tape.firstVarying; node++) {
                compute(node);
                differentiate(node);
            }
        } else if (changed != NONE) {
            for (int node : dependents(changed)) {
                if (node >= tape.firstVarying) {
                    break;
                }
                compute(node);
                differentiate(node);
            }
        }
        changed = NONE;
    }

    private void compute(int node) {
        int e = first[node];
        int what = kind[node];
        if (what == MULTIPLY) {
            value[node] = value[operand[e]] * value[operand[e + 1]];
        } else if (what == LINEAR) {
            double sum = 0;
            for (int end = first[node + 1]; e < end; e++) {
                sum += partial[e] * value[operand[e]];
            }
            value[node] = sum;
        } else if (what != CONSTANT) {
            value[node] = computeRare(node, e, value[operand[e]]);
        }
    }

    private double computeRare(int node, int e, double x) {
        return switch (kind[node]) {
            case CAREFUL_SUM -> carefulSum(node);
            case DIVIDE -> x / value[operand[e + 1]];
            case POWER -> {
                double y = value[operand[e + 1]];
                yield refinedIf(Math.abs(y) > HIGH_POWER && isNearOne(x), node, Math.pow(x, y));
            }

            case SELECT -> Double.isNaN(x) ? x : value[operand[x != 0 ? e + 1 : e + 2]];
            case POSITIVE -> held ? value[node] : Math.max(0, Math.signum(x));
            default -> {
                Elementary function = FUNCTIONS[kind[node] - ELEMENTARY];
                boolean logarithm = function == Elementary.LOG || function == Elementary.LOG10;
                yield logarithm ? refinedIf(isNearOne(x), node, function.value(x)) : function.value(x);
            }
        };
    }

    private double carefulSum(int node) {
        double sum = 0;
        double size = 0;
        for (int e = first[node]; e < first[node + 1]; e++) {
            double term = partial[e] * value[operand[e]];
            sum += term;
            size += Math.abs(term);
        }
        return refinedIf(Math.abs(sum) < CANCELLATION * size, node, sum);
    }

    private static boolean isNearOne(double x) {
        return Math.abs(x - 1) < CANCELLATION;
    }

    /** Computes nothing again in twice the precision, where an error of the size of a sum's terms does no harm. */
    public void keepPlainPrecision() {
        plain = true;
    }

    /** Computes a node again, from its own inputs on, in twice the precision. The switches stay as they are. */
    private double refinedIf(boolean needed, int node, double rough) {
        refined.set(node, needed && !plain);
        if (!needed || plain) {
            return rough;
        }
        double better = precisely(node).doubleValue();
        return Double.isFinite(better) ? better : rough;
    }

    private DD precisely(int node) {
        if (precise == null) {
            precise = new Evaluation<>(tape, DoubleDoubles.ARITHMETIC);
        }
        return precise.from(other ->
                        other < tape.inputs || (other != node && isTakenAsItIs(other)) ? DD.of(value[other]) : null)
                .node(node);
    }

    private boolean isTakenAsItIs(int node) {
        return kind[node] == POSITIVE || first[node + 1] - first[node] > ExpressionGraph.WIDEST_CAREFUL_SUM;
    }

    private void differentiate(int node) {
        int e = first[node];
        int what = kind[node];
        if (what == MULTIPLY) {
            partial[e] = value[operand[e + 1]];
            partial[e + 1] = value[operand[e]];
        } else if (what > MULTIPLY) {
            differentiateRare(node, e, value[operand[e]]);
        }
    }

    private void differentiateRare(int node, int e, double x) {
        switch (kind[node]) {
            case DIVIDE -> {
                partial[e] = 1 / value[operand[e + 1]];
                partial[e + 1] = -value[node] * partial[e];
            }
            case POWER -> {
                double y = value[operand[e + 1]];
                partial[e] = y == 0 ? 0 : y * (isNearOne(x) ? value[node] / x : Math.pow(x, y - 1));
                partial[e + 1] = value[node] == 0 ? 0 : value[node] * logarithm(operand[e]);
            }
            case SELECT -> {
                partial[e + 1] = x != 0 ? 1 : 0;
                partial[e + 2] = 1 - partial[e + 1];
            }
            case POSITIVE -> partial[e] = 0;
            default -> partial[e] = FUNCTIONS[kind[node] - ELEMENTARY].first(x, value[node]);
        }
    }

    /** Of a node's value, with the digits that rounding took from it if it is close to 1. */
    private double logarithm(int node) {
        return isNearOne(value[node]) ? Math.log1p(precisely(node).subtract(1).doubleValue()) : Math.log(value[node]);
    }

    /** The present values of all inputs. */
    public double[] inputs() {
        return Arrays.copyOf(value, tape.inputs);
    }
}
