package org.epifold.analysis.internal.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.epifold.analysis.Scenario;
import org.epifold.model.AgeVariable;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.epifold.numerics.internal.expression.Evaluator;
import org.epifold.numerics.internal.expression.ExpressionGraph;
import org.epifold.numerics.internal.expression.Tape;
import org.epifold.numerics.internal.linear.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A model's expressions as tapes over one set of inputs. Parameters are inputs, so another value compiles nothing.
 * Safe to share between threads; each makes its own evaluators with {@link #evaluator}.
 *
 * <p>The variables are the compartments, in order; in an age-structured model, the {@link AgeVariable}s. A parameter
 * that is given by an expression is its {@link #input} plus, while its {@link #followInput} is 1, that expression. So
 * the derivative with respect to {@link #input} is always that with respect to the parameter, with those defined from
 * it following.
 */
public final class CompiledSystem {
    private final Model model;
    private final int variables;
    private final List<Compartment> compartments;
    private final List<Parameter> parameters;
    private final List<Flow> flows;
    private final List<String> names;
    private final Map<Symbol, Integer> positions = new IdentityHashMap<>();
    private final Map<String, Parameter> parametersByName = new HashMap<>();
    private final boolean[] infected;
    private final int[] follow;
    private final double[] defaults;
    private final int[] from;
    private final int[] to;
    private final ExpressionGraph graph;
    private final ExpressionCompiler compiler;
    private final int[] flowNodes;
    private final Map<String, Tape> tapes = new ConcurrentHashMap<>();
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

    private CompiledSystem(Model model) {
        this.model = model;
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
        defaults = new double[inputs];
        defaults[transmissionInput()] = 1;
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
            int rate = compiler.compile(flow.getRate());
            flowNodes[f] = flow.isInfection() ? graph.product(transmissionInput(), rate) : rate;
        }
    }

    /** The system of a finished graph, compiled on the first call and kept with it. */
    public static CompiledSystem of(Model model) {
        synchronized (model) {
            for (Adapter adapter : model.eAdapters()) {
                if (adapter instanceof Holder holder) {
                    return holder.system;
                }
            }
            CompiledSystem system = new CompiledSystem(model);
            model.eAdapters().add(new Holder(system));
            return system;
        }
    }

    public static CompiledSystem of(Scenario scenario) {
        return of(scenario.model());
    }

    /** Drops what was compiled, for code that is still completing a graph and has changed it. */
    public static void forget(Model model) {
        synchronized (model) {
            model.eAdapters().removeIf(Holder.class::isInstance);
        }
    }

    public Model model() {
        return model;
    }

    /** The number of compartments. */
    public int size() {
        return compartments.size();
    }

    public List<Compartment> compartments() {
        return compartments;
    }

    public List<String> names() {
        return names;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public List<Flow> flows() {
        return flows;
    }

    public @Nullable Parameter parameter(String name) {
        return parametersByName.get(name);
    }

    /** The place of a compartment among the compartments, or of a parameter among the parameters. */
    public int position(Symbol symbol) {
        return Objects.requireNonNull(positions.get(symbol), "the symbol is not of this model");
    }

    public boolean isInfected(int compartment) {
        return infected[compartment];
    }

    /** The infected compartments, in order. */
    public int[] infected() {
        return IntList.where(infected);
    }

    /** The compartment that a flow leaves, or -1. */
    public int from(int flow) {
        return from[flow];
    }

    /** The compartment that a flow enters, or -1. */
    public int to(int flow) {
        return to[flow];
    }

    public int timeInput() {
        return variables;
    }

    /** An input, normally 1, that multiplies the rate of every infection. */
    public int transmissionInput() {
        return variables + 1;
    }

    public int input(Parameter parameter) {
        return variables + 2 + position(parameter);
    }

    /** The input that says whether a parameter follows its expression, or -1 if it is a plain number. */
    public int followInput(Parameter parameter) {
        return follow[position(parameter)];
    }

    /** Fixes a parameter at a value in an array of all inputs. */
    public void fix(double[] inputs, Parameter parameter, double value) {
        inputs[input(parameter)] = value;
        if (followInput(parameter) >= 0) {
            inputs[followInput(parameter)] = 0;
        }
    }

    /** All inputs at the values of the model's text, with the variables and time at 0. */
    public double[] defaultInputs() {
        return defaults.clone();
    }

    /**
     * All inputs at a scenario's values, with the variables and time at 0. Before a parameter is varied through its
     * {@link #input}, {@link #fix} it, so that the input is its value.
     */
    public double[] inputs(Scenario scenario) {
        double[] inputs = defaults.clone();
        scenario.settings().forEach((name, value) -> fix(inputs, scenario.parameter(name), value));
        return inputs;
    }

    public Evaluator evaluator(Tape tape, Scenario scenario) {
        return new Evaluator(tape, inputs(scenario));
    }

    /** The right side: the net rate of change of each compartment. */
    public Tape rates() {
        return tapes.computeIfAbsent("rates", key -> balance(false));
    }

    /** The right side in two halves: first the new infections into each compartment, then all the rest of it. */
    public Tape splitRates() {
        return tapes.computeIfAbsent("split", key -> balance(true));
    }

    /** The rate of each flow. */
    public Tape flowRates() {
        return tapes.computeIfAbsent("flows", key -> tapeOfNodes(flowNodes));
    }

    /** The value of each parameter. */
    public Tape parameterValues() {
        return tapes.computeIfAbsent("parameters", key -> tapeOfSymbols(parameters));
    }

    /** The start value of each compartment. */
    public Tape startValues() {
        return tapes.computeIfAbsent("start", key -> {
            List<@Nullable Expression> starts = new ArrayList<>();
            compartments.forEach(compartment -> starts.add(compartment.getStart()));
            return tape(starts);
        });
    }

    /** A new tape with one output for each expression in this model's symbols; null is 0. */
    public synchronized Tape tape(List<? extends @Nullable Expression> expressions) {
        int[] nodes = new int[expressions.size()];
        for (int i = 0; i < nodes.length; i++) {
            Expression expression = expressions.get(i);
            nodes[i] = expression == null ? graph.constant(0) : compiler.compile(expression);
        }
        return graph.tape(nodes);
    }

    /** A new tape with one output for each symbol. */
    public synchronized Tape tapeOfSymbols(List<? extends Symbol> symbols) {
        int[] nodes = new int[symbols.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = compiler.compile(symbols.get(i));
        }
        return graph.tape(nodes);
    }

    public boolean isTimeDependent() {
        return rates().uses(timeInput());
    }

    /** Something immutable that follows from this system alone, made once and kept under its class. */
    public <T> T derived(Class<T> kind, Function<CompiledSystem, T> maker) {
        Object known = derived.get(kind);
        if (known == null) {
            known = maker.apply(this);
            derived.put(kind, known);
        }
        return kind.cast(known);
    }

    private synchronized Tape tapeOfNodes(int[] nodes) {
        return graph.tape(nodes);
    }

    private synchronized Tape balance(boolean split) {
        int offset = split ? size() : 0;
        int[] count = new int[size() + offset];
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

    private static final class Holder extends AdapterImpl {
        private final CompiledSystem system;

        Holder(CompiledSystem system) {
            this.system = system;
        }
    }
}
