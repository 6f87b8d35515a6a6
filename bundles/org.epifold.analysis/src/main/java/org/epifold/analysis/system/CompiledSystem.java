package org.epifold.analysis.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.epifold.analysis.DynamicalSystem;
import org.epifold.analysis.Scenario;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.ode.Integration;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * The whole of a {@link DynamicalSystem}, for one thread: also its tapes, its sparse Jacobians and its switches. Making
 * one is cheap, since all systems of a model share what was compiled.
 */
public final class CompiledSystem implements DynamicalSystem {
    private final Compilation compiled;
    private final double[] inputs;
    private final List<Evaluator> evaluators = new ArrayList<>();
    private @Nullable Evaluator rates;
    private @Nullable Evaluator splitRates;
    private @Nullable Evaluator flowRates;
    private @Nullable Evaluator startValues;

    private CompiledSystem(Compilation compiled) {
        this.compiled = compiled;
        inputs = compiled.defaults.clone();
    }

    /** At the values of the model's text. A finished graph is compiled on the first call. */
    public static CompiledSystem of(Model model) {
        return new CompiledSystem(Compilation.of(model));
    }

    public static CompiledSystem of(Scenario scenario) {
        CompiledSystem system = of(scenario.model());
        scenario.settings().forEach((name, value) -> system.set(scenario.parameter(name), value));
        return system;
    }

    /** Drops what was compiled, for code that is still completing a graph and has changed it. */
    public static void forget(Model model) {
        synchronized (model) {
            model.eAdapters().removeIf(Compilation.class::isInstance);
        }
    }

    /**
     * A system with the same variables, inputs and values, in which the rates read some compartments as the sums of
     * others. The flows of those compartments are idle, so only {@link #fillSums} gives them their values.
     *
     * @param sums each is such a compartment, as the pivot, less its parts
     */
    public CompiledSystem withSums(List<LinearForm> sums) {
        if (sums.isEmpty()) {
            return this;
        }
        List<Integer> key = sums.stream()
                .flatMapToInt(sum -> Arrays.stream(sum.members()))
                .boxed()
                .toList();
        CompiledSystem other =
                new CompiledSystem(compiled.withSums.computeIfAbsent(key, k -> new Compilation(model(), sums)));
        System.arraycopy(inputs, 0, other.inputs, 0, inputs.length);
        return other;
    }

    public List<LinearForm> sums() {
        return compiled.sums;
    }

    /** What the rates read in place of a let or of a compartment that is a sum; null for any other symbol. */
    public @Nullable Expression meaning(Symbol symbol) {
        return symbol instanceof Definition let ? let.getValue() : compiled.summed.get(symbol);
    }

    /** Gives the compartments that are read as sums their values in a state, and returns it. */
    public double[] fillSums(double[] state) {
        for (LinearForm sum : sums()) {
            state[sum.pivot()] = 0;
            state[sum.pivot()] -= sum.apply(state);
        }
        return state;
    }

    public Model model() {
        return compiled.model;
    }

    /** The number of compartments. */
    public int size() {
        return compiled.compartments.size();
    }

    @Override
    public List<Compartment> compartments() {
        return compiled.compartments;
    }

    public List<String> names() {
        return compiled.names;
    }

    public List<Parameter> parameters() {
        return compiled.parameters;
    }

    @Override
    public List<Flow> flows() {
        return compiled.flows;
    }

    public @Nullable Parameter parameter(String name) {
        return compiled.parametersByName.get(name);
    }

    /** The place of a compartment among the compartments, or of a parameter among the parameters. */
    public int position(Symbol symbol) {
        return compiled.position(symbol);
    }

    public boolean isInfected(int compartment) {
        return compiled.infected[compartment];
    }

    @Override
    public int[] infected() {
        return IntList.where(compiled.infected);
    }

    @Override
    public int from(int flow) {
        return compiled.from[flow];
    }

    @Override
    public int to(int flow) {
        return compiled.to[flow];
    }

    @Override
    public boolean isTimeDependent() {
        return rates().tape().uses(timeInput()) || !model().getPulses().isEmpty();
    }

    public int timeInput() {
        return compiled.variables;
    }

    /** An input, normally 1, that multiplies the rate of every infection. */
    public int transmissionInput() {
        return compiled.variables + 1;
    }

    @Override
    public int input(Parameter parameter) {
        return compiled.input(parameter);
    }

    /** A new array of all inputs at the present values, with the variables and time at 0. */
    public double[] inputs() {
        return inputs.clone();
    }

    /** The same with other values for the parameters, between which no relation holds by chance. */
    public double[] shakenInputs() {
        SplittableRandom random = new SplittableRandom(1);
        double[] other = inputs();
        for (Parameter parameter : parameters()) {
            int follow = compiled.followInput(parameter);
            if (!parameter.isStructural() && (follow < 0 || other[follow] == 0)) {
                double value = other[input(parameter)];
                other[input(parameter)] = (value == 0 ? 0.1 : value) * random.nextDouble(0.8, 1);
            }
        }
        return other;
    }

    @Override
    public void set(Parameter parameter, double value) {
        set(input(parameter), value);
        if (compiled.followInput(parameter) >= 0) {
            set(compiled.followInput(parameter), 0);
        }
    }

    /** Changes an input. That of a parameter is its value only once the parameter itself has been set. */
    public void set(int input, double value) {
        inputs[input] = value;
        for (int k = 0; k < evaluators.size(); k++) {
            evaluators.get(k).set(input, value);
        }
    }

    @Override
    public double[] start() {
        return startValues().evaluate().outputs();
    }

    @Override
    public Evaluator rates() {
        if (rates == null) {
            rates = shared("rates", () -> compiled.balance(false));
        }
        return rates;
    }

    /** The right side in two halves: first the new infections into each compartment, then all the rest of it. */
    public Evaluator splitRates() {
        if (splitRates == null) {
            splitRates = shared("split", () -> compiled.balance(true));
        }
        return splitRates;
    }

    @Override
    public Evaluator flowRates() {
        if (flowRates == null) {
            flowRates = shared("flows", compiled::flowRates);
        }
        return flowRates;
    }

    /** The start value of each compartment. */
    public Evaluator startValues() {
        if (startValues == null) {
            startValues = shared(
                    "start",
                    () -> tape(
                            compartments().stream().map(Compartment::getStart).toList()));
        }
        return startValues;
    }

    /** The value of each parameter. */
    public double[] parameterValues() {
        return new Evaluator(
                        compiled.tapes.computeIfAbsent("parameters", key -> compiled.tapeOfSymbols(parameters())),
                        inputs)
                .evaluate()
                .outputs();
    }

    /** An expression that is null has the value 0. */
    @Override
    public Evaluator values(List<? extends @Nullable Expression> expressions) {
        return evaluator(tape(expressions));
    }

    /** A new function with one output for each symbol. */
    public Evaluator valuesOf(List<? extends Symbol> symbols) {
        return evaluator(compiled.tapeOfSymbols(symbols));
    }

    /** As {@link #values}, in the form that can be shared between threads and systems of this model. */
    public Tape tape(List<? extends @Nullable Expression> expressions) {
        return compiled.tape(expressions);
    }

    /** A new evaluator of a tape of this model, whose parameters follow this system's. */
    public Evaluator evaluator(Tape tape) {
        Evaluator evaluator = new Evaluator(tape, inputs);
        evaluators.add(evaluator);
        return evaluator;
    }

    private Evaluator shared(String name, Supplier<Tape> maker) {
        return evaluator(compiled.tapes.computeIfAbsent(name, key -> maker.get()));
    }

    @Override
    public Integration integrator(double accuracy, int... varied) {
        return varied.length == 0
                ? new Integration(rates().tape(), inputs(), accuracy, 1)
                : Integration.variational(rates().tape(), inputs, accuracy, varied);
    }

    /** Something immutable that follows from the model alone, made once and kept under its class. */
    public <T> T derived(Class<T> kind, Function<CompiledSystem, T> maker) {
        Object known = compiled.derived.get(kind);
        if (known == null) {
            known = maker.apply(new CompiledSystem(compiled));
            compiled.derived.put(kind, known);
        }
        return kind.cast(known);
    }
}
