package org.epifold.numerics.tape;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A fixed function from inputs to outputs, safe to share between threads. Its nodes stand in the order of evaluation:
 * the inputs, those that depend on parameters alone, and those that depend on a variable or on time.
 */
public final class Tape {
    private static final int CACHED_INPUTS = 64;

    final int variables;
    final int inputs;
    final int firstVarying;
    final int size;
    final byte[] kind;
    final double[] number;
    final int[] first;
    final int[] operand;
    final double[] weight;
    final int[] outputs;
    final int[] switches;
    /** The floors and ceilings of what varies. */
    final int[] stairs;

    private final Map<Integer, int[]> dependents = new ConcurrentHashMap<>();
    private final Map<List<Integer>, Tape> variationals = new ConcurrentHashMap<>();
    private @Nullable JacobianProgram program;

    Tape(ExpressionGraph graph, int[] roots) {
        variables = graph.variables;
        inputs = graph.inputs;
        boolean[] needed = new boolean[graph.size];
        for (int root : roots) {
            needed[root] = true;
        }
        int nodes = inputs;
        int fixed = inputs;
        int edges = 0;
        for (int node = graph.size - 1; node >= inputs; node--) {
            if (needed[node]) {
                nodes++;
                fixed += graph.varying[node] ? 0 : 1;
                for (int e = graph.first[node]; e < graph.first[node + 1]; e++) {
                    needed[graph.operand[e]] = true;
                    edges++;
                }
            }
        }
        size = nodes;
        firstVarying = fixed;
        kind = new byte[size];
        number = new double[size];
        first = new int[size + 1];
        operand = new int[edges];
        weight = new double[edges];
        int[] renamed = new int[graph.size];
        for (int input = 0; input < inputs; input++) {
            renamed[input] = input;
        }
        int next = inputs;
        for (int pass = 0; pass < 2; pass++) {
            for (int node = inputs; node < graph.size; node++) {
                if (needed[node] && graph.varying[node] == (pass == 1)) {
                    copy(graph, node, next, renamed);
                    renamed[node] = next++;
                }
            }
        }
        outputs = new int[roots.length];
        for (int i = 0; i < roots.length; i++) {
            outputs[i] = renamed[roots[i]];
        }
        switches = IntStream.range(inputs, size)
                .filter(node -> kind[node] == ExpressionGraph.POSITIVE)
                .toArray();
        stairs = IntStream.range(firstVarying, size).filter(this::isStair).toArray();
    }

    private void copy(ExpressionGraph graph, int from, int to, int[] renamed) {
        kind[to] = graph.kind[from];
        number[to] = graph.number[from];
        int edge = first[to];
        for (int e = graph.first[from]; e < graph.first[from + 1]; e++) {
            operand[edge] = renamed[graph.operand[e]];
            weight[edge++] = graph.weight[e];
        }
        first[to + 1] = edge;
    }

    private boolean isStair(int node) {
        int function = kind[node] - ExpressionGraph.ELEMENTARY;
        return function == Elementary.FLOOR.ordinal() || function == Elementary.CEIL.ordinal();
    }

    public int variables() {
        return variables;
    }

    /** The number of all inputs: variables, time and parameters. */
    public int inputs() {
        return inputs;
    }

    public int outputs() {
        return outputs.length;
    }

    /** Whether the variables meet nothing but the four basic operations. */
    public boolean isRational() {
        return IntStream.range(firstVarying, size).allMatch(node -> kind[node] <= ExpressionGraph.DIVIDE);
    }

    /** The number of operands in all, a measure of the cost of one evaluation. */
    public int cost() {
        return operand.length;
    }

    /** For each output, whether it is written in terms of one of the marked inputs. */
    public boolean[] dependence(boolean[] markedInputs) {
        boolean[] marked = spread(Arrays.copyOf(markedInputs, size));
        boolean[] depends = new boolean[outputs.length];
        for (int i = 0; i < depends.length; i++) {
            depends[i] = marked[outputs[i]];
        }
        return depends;
    }

    /** Whether any output is written in terms of this input. */
    public boolean uses(int input) {
        for (int node : operand) {
            if (node == input) {
                return true;
            }
        }
        return Arrays.stream(outputs).anyMatch(node -> node == input);
    }

    /** For each input, whether any output is written in terms of it. */
    public boolean[] used() {
        boolean[] used = new boolean[size];
        for (int node : operand) {
            used[node] = true;
        }
        for (int node : outputs) {
            used[node] = true;
        }
        return Arrays.copyOf(used, inputs);
    }

    /**
     * The variational equations of a right side. The new variables and outputs are the old ones, followed by their
     * derivatives by each chosen input in turn. For a variable that is the derivative by its start value.
     */
    public Tape variational(int... chosen) {
        return variationals.computeIfAbsent(Arrays.stream(chosen).boxed().toList(), key -> withTangents(chosen));
    }

    private Tape withTangents(int[] chosen) {
        int width = variables * (1 + chosen.length);
        ExpressionGraph graph = new ExpressionGraph(width, inputs - variables - 1);
        Tangents<Integer> tangents = new Tangents<>(graph.plainArithmetic());
        Evaluation<Tangents.Dual<Integer>> evaluation = new Evaluation<>(this, tangents);
        int[] roots = new int[width];
        for (int k = 0; k < chosen.length; k++) {
            int offset = variables * (k + 1);
            int varied = chosen[k];
            evaluation.at(input -> input < variables
                    ? new Tangents.Dual<>(input, offset + input)
                    : new Tangents.Dual<>(
                            input + width - variables, input == varied ? (Integer) graph.constant(1) : null));
            for (int i = 0; i < variables; i++) {
                roots[i] = evaluation.output(i).value();
                roots[offset + i] = tangents.slope(evaluation.output(i));
            }
        }
        return chosen.length == 0 ? this : graph.tape(roots);
    }

    /** The nodes that change with an input, in order. */
    int[] dependents(int input) {
        int[] known = dependents.get(input);
        if (known != null) {
            return known;
        }
        boolean[] marked = new boolean[size];
        marked[input] = true;
        spread(marked);
        int[] found = new int[size];
        int count = 0;
        for (int node = inputs; node < size; node++) {
            if (marked[node]) {
                found[count++] = node;
            }
        }
        found = Arrays.copyOf(found, count);
        if (dependents.size() < CACHED_INPUTS) {
            dependents.put(input, found);
        }
        return found;
    }

    private boolean[] spread(boolean[] marked) {
        for (int node = inputs; node < size; node++) {
            for (int e = first[node]; e < first[node + 1] && !marked[node]; e++) {
                marked[node] = marked[operand[e]];
            }
        }
        return marked;
    }

    synchronized JacobianProgram program() {
        if (program == null) {
            program = new JacobianProgram(this);
        }
        return program;
    }
}
