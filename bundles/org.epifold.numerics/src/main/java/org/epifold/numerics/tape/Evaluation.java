package org.epifold.numerics.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.epifold.numerics.linear.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Tape} over any {@link Arithmetic}, for one thread. Only what an output needs is computed, and only
 * once for the same inputs.
 *
 * @param <T> the numbers
 */
public final class Evaluation<T> {
    private final Tape tape;
    private final Arithmetic<T> arithmetic;
    private final List<@Nullable T> values;
    private final IntList computed = new IntList();
    private final IntList pending = new IntList();
    private IntFunction<@Nullable T> given = node -> null;

    public Evaluation(Tape tape, Arithmetic<T> arithmetic) {
        this.tape = tape;
        this.arithmetic = arithmetic;
        values = new ArrayList<>(Collections.nCopies(tape.size, null));
    }

    /** Starts afresh with these values of the inputs. */
    public Evaluation<T> at(IntFunction<T> inputs) {
        return from(node -> node < tape.inputs ? inputs.apply(node) : null);
    }

    /**
     * Starts afresh with these values of the variables, time and one parameter. All that depends on the other
     * parameters alone keeps the value that it has in an evaluator of the same tape.
     *
     * @param varied the input of that parameter, or -1
     */
    public Evaluation<T> at(IntFunction<T> inputs, int varied, Evaluator others) {
        others.refreshFixed();
        int[] moving = varied < 0 ? new int[0] : others.dependents(varied);
        return from(node -> {
            if (node <= tape.variables || node == varied) {
                return inputs.apply(node);
            }
            boolean fixed = node < tape.firstVarying && Arrays.binarySearch(moving, node) < 0;
            return fixed ? arithmetic.constant(others.value[node]) : null;
        });
    }

    /** Starts afresh with the values of the inputs, and of any other nodes that are not to be computed. */
    Evaluation<T> from(IntFunction<@Nullable T> nodes) {
        given = nodes;
        for (int k = 0; k < computed.size(); k++) {
            values.set(computed.get(k), null);
        }
        computed.clear();
        return this;
    }

    /** The number of nodes that have been computed since it last started afresh. */
    public int cost() {
        return computed.size();
    }

    public T output(int index) {
        return node(tape.outputs[index]);
    }

    /** Works from a stack of its own, since one definition may rest on thousands of others in a row. */
    T node(int wanted) {
        pending.add(wanted);
        while (pending.size() > 0) {
            int node = pending.get(pending.size() - 1);
            if (values.get(node) == null) {
                T known = given.apply(node);
                if (known == null && awaitsOperands(node)) {
                    continue;
                }
                values.set(node, known == null ? compute(node) : known);
                computed.add(node);
            }
            pending.removeLast();
        }
        return Objects.requireNonNull(values.get(wanted));
    }

    private boolean awaitsOperands(int node) {
        int before = pending.size();
        for (int e = tape.first[node]; e < tape.first[node + 1]; e++) {
            if (values.get(tape.operand[e]) == null) {
                pending.add(tape.operand[e]);
            }
        }
        return pending.size() > before;
    }

    private T compute(int node) {
        int e = tape.first[node];
        return switch (tape.kind[node]) {
            case ExpressionGraph.CONSTANT -> arithmetic.constant(tape.number[node]);
            case ExpressionGraph.LINEAR -> sum(arithmetic, e, tape.first[node + 1]);
            case ExpressionGraph.CAREFUL_SUM -> sum(arithmetic.careful(), e, tape.first[node + 1]);
            case ExpressionGraph.MULTIPLY ->
                tape.operand[e] == tape.operand[e + 1]
                        ? arithmetic.square(operand(e))
                        : arithmetic.multiply(operand(e), operand(e + 1));
            case ExpressionGraph.DIVIDE -> arithmetic.divide(operand(e), operand(e + 1));
            case ExpressionGraph.POWER -> arithmetic.power(operand(e), operand(e + 1));
            case ExpressionGraph.SELECT -> select(e);
            case ExpressionGraph.POSITIVE -> arithmetic.positive(operand(e));
            default -> arithmetic.apply(Evaluator.FUNCTIONS[tape.kind[node] - ExpressionGraph.ELEMENTARY], operand(e));
        };
    }

    private T sum(Arithmetic<T> adding, int from, int to) {
        if (to - from <= 2) {
            return to - from == 1 ? term(from) : adding.add(term(from), term(from + 1));
        }
        return adding.sum(IntStream.range(from, to).mapToObj(this::term).toList());
    }

    private T term(int e) {
        double weight = tape.weight[e];
        if (Math.abs(weight) != 1) {
            return arithmetic.multiply(arithmetic.constant(weight), operand(e));
        }
        return weight > 0 ? operand(e) : arithmetic.negate(operand(e));
    }

    /** A choice between the two things that its test compares is a maximum or a minimum, which bounds know better. */
    private T select(int e) {
        T then = operand(e + 1);
        T otherwise = operand(e + 2);
        if (given.apply(tape.operand[e]) != null) {
            return arithmetic.select(operand(e), then, otherwise);
        } else if (compares(tape.operand[e], tape.operand[e + 1], tape.operand[e + 2])) {
            return arithmetic.max(then, otherwise);
        } else if (compares(tape.operand[e], tape.operand[e + 2], tape.operand[e + 1])) {
            return arithmetic.negate(arithmetic.max(arithmetic.negate(then), arithmetic.negate(otherwise)));
        }
        return arithmetic.select(operand(e), then, otherwise);
    }

    private boolean compares(int test, int greater, int less) {
        if (tape.kind[test] != ExpressionGraph.POSITIVE) {
            return false;
        }
        int difference = tape.operand[tape.first[test]];
        int e = tape.first[difference];
        return tape.first[difference + 1] == e + 2
                && tape.operand[e] == greater
                && tape.weight[e] == 1
                && tape.operand[e + 1] == less
                && tape.weight[e + 1] == -1;
    }

    private T operand(int e) {
        return Objects.requireNonNull(values.get(tape.operand[e]));
    }
}
