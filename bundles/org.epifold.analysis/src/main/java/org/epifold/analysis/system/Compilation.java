package org.epifold.analysis.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.epifold.expression.Expressions;
import org.epifold.model.AgeVariable;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.tape.ExpressionGraph;
import org.epifold.numerics.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * A model's expressions as one graph over one set of inputs, kept with the model and safe to share between threads.
 *
 * <p>The variables are the compartments, in order; in an age-structured model, the {@link AgeVariable}s. A parameter
 * that is given by an expression is its {@link #input} plus, while its {@link #followInput} is 1, that expression. So
 * the derivative with respect to {@link #input} is always that with respect to the parameter, with those defined from
 * it following.
 */
final class Compilation extends AdapterImpl {
    final Model model;
    final int variables;
    final List<Compartment> compartments;
    final List<Parameter> parameters;
    final List<Flow> flows;
    final List<String> names;
    final Map<String, Parameter> parametersByName = new HashMap<>();
    final boolean[] infected;
    final double[] defaults;
    final int[] from;
    final int[] to;
    final List<LinearForm> sums;
    final Map<Symbol, Expression> summed = new IdentityHashMap<>();
    final Map<List<Integer>, Compilation> withSums = new ConcurrentHashMap<>();
    final Map<String, Tape> tapes = new ConcurrentHashMap<>();
    final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

    private final Map<Symbol, Integer> positions = new IdentityHashMap<>();
    private final int[] follow;
    private final ExpressionGraph graph;
    private final ExpressionCompiler compiler;
    private final int[] flowNodes;

    Compilation(Model model, List<LinearForm> sums) {
        this.model = model;
        this.sums = sums;
        compartments = List.copyOf(model.getCompartments());
        parameters = List.copyOf(model.getParameters());
        flows = List.copyOf(model.getFlows());
        names = compartments.stream().map(Symbol::getName).toList();
        variables = model.getAgeStructure() == null ? compartments.size() : AgeVariable.VALUES.size();
        follow = new int[parameters.size()];
        int inputs = variables + 2 + follow.length;
        for (int k = 0; k < follow.length; k++) {
            follow[k] = parameters.get(k).getValue() instanceof Constant ? -1 : inputs++;
        }
        graph = new ExpressionGraph(variables, inputs - variables - 1);
        compiler = new ExpressionCompiler(graph, this);
        infected = new boolean[compartments.size()];
        for (int i = 0; i < infected.length; i++) {
            positions.put(compartments.get(i), i);
            compiler.bind(compartments.get(i), i);
            infected[i] = compartments.get(i).isInfected();
        }
        for (LinearForm sum : sums) {
            Expression parts = Expressions.operation(
                    Operator.SUM,
                    Arrays.stream(sum.members())
                            .filter(i -> i != sum.pivot())
                            .mapToObj(i -> Expressions.reference(compartments.get(i)))
                            .toList());
            summed.put(compartments.get(sum.pivot()), parts);
            infected[sum.pivot()] = false;
            compiler.bind(compartments.get(sum.pivot()), compiler.compile(parts));
        }
        defaults = new double[inputs];
        defaults[variables + 1] = 1;
        for (int k = 0; k < follow.length; k++) {
            Parameter parameter = parameters.get(k);
            positions.put(parameter, k);
            parametersByName.put(parameter.getName(), parameter);
            if (parameter.getValue() instanceof Constant constant) {
                compiler.bind(parameter, input(parameter));
                defaults[input(parameter)] = constant.getValue();
            } else {
                defaults[follow[k]] = 1;
            }
        }
        from = new int[flows.size()];
        to = new int[from.length];
        flowNodes = new int[from.length];
        for (int f = 0; f < from.length; f++) {
            Flow flow = flows.get(f);
            from[f] = flow.getFrom() == null ? -1 : position(flow.getFrom());
            to[f] = flow.getTo() == null ? -1 : position(flow.getTo());
            boolean idle = !sums.isEmpty()
                    && (from[f] < 0 || summed.containsKey(flow.getFrom()))
                    && (to[f] < 0 || summed.containsKey(flow.getTo()));
            int rate = idle ? graph.constant(0) : compiler.compile(flow.getRate());
            flowNodes[f] = flow.isInfection() ? graph.product(variables + 1, rate) : rate;
        }
    }

    static Compilation of(Model model) {
        synchronized (model) {
            for (Adapter adapter : model.eAdapters()) {
                if (adapter instanceof Compilation known) {
                    return known;
                }
            }
            Compilation compilation = new Compilation(model, List.of());
            model.eAdapters().add(compilation);
            return compilation;
        }
    }

    int position(Symbol symbol) {
        return Objects.requireNonNull(positions.get(symbol), "the symbol is not of this model");
    }

    int input(Parameter parameter) {
        return variables + 2 + position(parameter);
    }

    /** The input that says whether a parameter follows its expression, or -1 if it is a plain number. */
    int followInput(Parameter parameter) {
        return follow[position(parameter)];
    }

    synchronized Tape tape(List<? extends @Nullable Expression> expressions) {
        return graph.tape(expressions.stream()
                .mapToInt(expression -> expression == null ? graph.constant(0) : compiler.compile(expression))
                .toArray());
    }

    synchronized Tape tapeOfSymbols(List<? extends Symbol> symbols) {
        return graph.tape(symbols.stream().mapToInt(compiler::compile).toArray());
    }

    synchronized Tape flowRates() {
        return graph.tape(flowNodes);
    }

    synchronized Tape balance(boolean split) {
        int offset = split ? compartments.size() : 0;
        int[] count = new int[compartments.size() + offset];
        int[] gain = new int[from.length];
        for (int f = 0; f < from.length; f++) {
            gain[f] = to[f] < 0 || flows.get(f).isInfection() ? to[f] : to[f] + offset;
            if (from[f] >= 0) {
                count[from[f] + offset]++;
            }
            if (gain[f] >= 0) {
                count[gain[f]]++;
            }
        }
        int[][] terms = new int[count.length][];
        double[][] signs = new double[count.length][];
        for (int row = 0; row < count.length; row++) {
            terms[row] = new int[count[row]];
            signs[row] = new double[count[row]];
            count[row] = 0;
        }
        for (int f = 0; f < from.length; f++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                int row = sign > 0 ? gain[f] : from[f] < 0 ? -1 : from[f] + offset;
                if (row >= 0) {
                    terms[row][count[row]] = flowNodes[f];
                    signs[row][count[row]++] = sign;
                }
            }
        }
        int[] rows = new int[count.length];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = graph.linear(terms[row], signs[row]);
        }
        return graph.tape(rows);
    }
}
