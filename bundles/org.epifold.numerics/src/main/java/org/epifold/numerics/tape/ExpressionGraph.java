package org.epifold.numerics.tape;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Builds expressions as one graph in which equal subexpressions are one node. A node is its number, and its operands
 * have smaller numbers.
 *
 * <p>The first nodes are the inputs: the variables, which a {@link Jacobian} is taken with respect to, then time, then
 * the parameters. Every corner and jump goes through {@link #positive}, so that a solver can watch and hold them.
 */
public final class ExpressionGraph {
    static final int INPUT = 0;
    static final int CONSTANT = 1;
    static final int LINEAR = 2;
    /** A sum that is computed again in higher precision where its terms cancel. */
    static final int CAREFUL_SUM = 3;

    static final int MULTIPLY = 4;
    static final int DIVIDE = 5;
    static final int POWER = 6;
    static final int SELECT = 7;
    static final int POSITIVE = 8;
    /** The kind of an {@link Elementary} function is this plus its ordinal. */
    static final int ELEMENTARY = 9;

    /** A sum of more terms than this is a total over groups, which is left to double precision. */
    static final int WIDEST_CAREFUL_SUM = 12;

    private static final int[] NO_OPERANDS = {};

    final int variables;
    final int inputs;
    int size;
    byte[] kind;
    boolean[] varying;
    double[] number;
    int[] first;
    int[] operand = new int[64];
    double[] weight = new double[64];
    private int[] table = new int[256];
    /** The nodes that may be a large part plus a small one, as a sum or a function is and a plain product is not. */
    private final BitSet offset = new BitSet();

    /** A graph with so many variables, time, and so many parameters. */
    public ExpressionGraph(int variables, int parameters) {
        this.variables = variables;
        inputs = variables + 1 + parameters;
        size = inputs;
        kind = new byte[inputs + 64];
        varying = new boolean[kind.length];
        number = new double[kind.length];
        first = new int[kind.length + 1];
        Arrays.fill(varying, 0, variables + 1, true);
    }

    public int constant(double value) {
        return intern(CONSTANT, NO_OPERANDS, new double[0], value);
    }

    /** The sum of the terms, each times its weight. It is one node however long it is. */
    public int linear(int[] terms, double[] weights) {
        if (terms.length == 0) {
            return constant(0);
        }
        return terms.length == 1 && weights[0] == 1 ? terms[0] : intern(LINEAR, terms, weights, 0);
    }

    /**
     * As {@link #linear}, for a sum that a modeller wrote. It keeps its digits where its terms nearly cancel, as those
     * of 1 - exp(-x) do for a small x.
     */
    public int carefulSum(int[] terms, double[] weights) {
        boolean careful = terms.length > 1
                && terms.length <= WIDEST_CAREFUL_SUM
                && Arrays.stream(terms).anyMatch(offset::get);
        return careful ? intern(CAREFUL_SUM, terms, weights, 0) : linear(terms, weights);
    }

    public int sum(int... terms) {
        double[] ones = new double[terms.length];
        Arrays.fill(ones, 1);
        return linear(terms, ones);
    }

    public int negate(int x) {
        return linear(new int[] {x}, new double[] {-1});
    }

    public int subtract(int x, int y) {
        return linear(new int[] {x, y}, new double[] {1, -1});
    }

    /** The factors that hold no variable are multiplied first, so that their product is not computed again. */
    public int product(int... factors) {
        int product = -1;
        for (int pass = 0; pass < 2; pass++) {
            for (int factor : factors) {
                if (varying[factor] == (pass == 1) && !is(factor, 1)) {
                    product = product < 0 ? factor : node(MULTIPLY, product, factor);
                }
            }
        }
        return product < 0 ? constant(1) : product;
    }

    public int divide(int x, int y) {
        return node(DIVIDE, x, y);
    }

    public int power(int base, int exponent) {
        if (is(exponent, 1)) {
            return base;
        }
        return is(exponent, 2) ? product(base, base) : node(POWER, base, exponent);
    }

    /** One value where the test is not 0, the other where it is. The one not taken may be undefined. */
    public int select(int test, int then, int otherwise) {
        return node(SELECT, test, then, otherwise);
    }

    /** A switch: 1 where x is above 0, and 0 elsewhere. */
    public int positive(int x) {
        return node(POSITIVE, x);
    }

    public int apply(Elementary function, int x) {
        return node(ELEMENTARY + function.ordinal(), x);
    }

    /** The operations on nodes, so that what is written for any {@link Arithmetic} can build this graph. */
    public Arithmetic<Integer> arithmetic() {
        return new GraphArithmetic(this, true);
    }

    /** The same for copying a tape or its derivatives: a sum is careful, which is slow, only where it was so there. */
    public Arithmetic<Integer> plainArithmetic() {
        return new GraphArithmetic(this, false);
    }

    /** The part of the graph that the outputs need, ready to be evaluated. */
    public Tape tape(int... outputs) {
        return new Tape(this, outputs);
    }

    private boolean is(int node, double value) {
        return kind[node] == CONSTANT && number[node] == value;
    }

    private int node(int what, int... operands) {
        return intern(what, operands, new double[operands.length], 0);
    }

    private int intern(int what, int[] operands, double[] weights, double value) {
        int from = first[size];
        int to = from + operands.length;
        reserve(to);
        kind[size] = (byte) what;
        number[size] = value;
        first[size + 1] = to;
        System.arraycopy(operands, 0, operand, from, operands.length);
        System.arraycopy(weights, 0, weight, from, operands.length);
        int slot = slot(size);
        if (table[slot] != 0) {
            return table[slot];
        }
        table[slot] = size;
        boolean mixed =
                what > CONSTANT && what != MULTIPLY && what != DIVIDE && (what != LINEAR || operands.length > 1);
        for (int x : operands) {
            varying[size] |= varying[x];
            mixed |= offset.get(x);
        }
        offset.set(size, mixed);
        return size++;
    }

    /** Where the table holds a node equal to this one, or has room for it. Node 0 is an input, so 0 means free. */
    private int slot(int node) {
        int hash = kind[node] + 31 * Double.hashCode(number[node]);
        for (int e = first[node]; e < first[node + 1]; e++) {
            hash = (hash + operand[e]) * 0x9E3779B1 + Double.hashCode(weight[e]);
        }
        hash = (hash ^ (hash >>> 16)) * 0x85EBCA6B;
        int slot = (hash ^ (hash >>> 13)) & (table.length - 1);
        while (table[slot] != 0 && !equal(table[slot], node)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private boolean equal(int a, int b) {
        return kind[a] == kind[b]
                && Double.compare(number[a], number[b]) == 0
                && Arrays.equals(operand, first[a], first[a + 1], operand, first[b], first[b + 1])
                && Arrays.equals(weight, first[a], first[a + 1], weight, first[b], first[b + 1]);
    }

    private void reserve(int edges) {
        if (size + 1 >= kind.length) {
            kind = Arrays.copyOf(kind, 2 * size);
            varying = Arrays.copyOf(varying, 2 * size);
            number = Arrays.copyOf(number, 2 * size);
            first = Arrays.copyOf(first, 2 * size + 1);
        }
        if (edges > operand.length) {
            operand = Arrays.copyOf(operand, 2 * edges);
            weight = Arrays.copyOf(weight, 2 * edges);
        }
        if (2 * (size - inputs) > table.length) {
            table = new int[4 * table.length];
            for (int node = inputs; node < size; node++) {
                table[slot(node)] = node;
            }
        }
    }
}
