package org.epifold.analysis.symbolic.internal.model;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Matrix;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Compartment;
import org.epifold.model.Flow;
import org.epifold.model.Operator;
import org.epifold.numerics.linear.LinearForm;

/** The disease-free state, and the first two orders of every flow about it. */
public final class Linearisation {
    private final SymbolicModel model;
    private final List<LinearForm> conserved;
    private final List<Fraction> solved;
    private final List<Fraction> state;
    private final List<Fraction> direction;
    private final Matrix jacobian;
    private final Matrix infections;
    private final Matrix transitions;

    /**
     * About the state that a numerical one stands for.
     *
     * @param solved from {@link DiseaseFreeFormulas#solve}
     */
    public Linearisation(SymbolicModel model, NumericalInvasion numerical, List<Fraction> solved) {
        this.model = model;
        this.solved = solved;
        conserved = numerical.work().conservedTotals(numerical.work().network().dynamic());
        state = IntStream.range(0, solved.size()).mapToObj(this::named).toList();
        Algebra algebra = model.algebra();
        CompiledSystem system = model.system();
        int n = system.size();
        // With a variable for each component of the direction, one expansion gives all partial derivatives.
        direction = IntStream.range(0, n).mapToObj(algebra::variable).toList();
        TaylorExpansion first = new TaylorExpansion(model, state, direction, 1);
        List<Map<Fraction, Fraction>> slopes = system.flows().stream()
                .map(flow -> first.coefficient(flow, 1).collect(model.compartments()))
                .toList();
        BiFunction<Integer, Predicate<Flow>, List<Fraction>> column = (j, chosen) -> IntStream.range(0, slopes.size())
                .mapToObj(f -> chosen.test(system.flows().get(f))
                        ? slopes.get(f).getOrDefault(direction.get(j), algebra.zero())
                        : algebra.zero())
                .toList();
        jacobian = Matrix.of(algebra, n, n, (i, j) -> model.balance(i, column.apply(j, flow -> true)));
        int[] infected = system.infected();
        infections = Matrix.of(algebra, infected.length, infected.length, (i, j) -> {
            Compartment target = system.compartments().get(infected[i]);
            return algebra.sum(column.apply(infected[j], flow -> flow.isInfection() && flow.getTo() == target));
        });
        transitions = infections.minus(jacobian.select(infected, infected));
        for (LinearForm total : conserved) {
            if (IntStream.range(0, n)
                    .anyMatch(j -> !DiseaseFreeFormulas.sum(model, total, i -> jacobian.get(i, j))
                            .isZero())) {
                throw NoFormula.because("a population is constant only at special values of the parameters");
            }
        }
    }

    /** The root of a quadratic stays one symbol, as in a paper: multiplied out, it would swell every later formula. */
    private Fraction named(int compartment) {
        Fraction value = solved.get(compartment);
        boolean radical = value.variables().stream()
                .mapToObj(model.variables()::atom)
                .anyMatch(atom -> atom != null && atom.operator() == Operator.SQRT);
        return radical ? model.notation().name(value, stem(compartment) + "_0", true) : value;
    }

    /** A compartment's name as one word, from which to make others. */
    String stem(int compartment) {
        Compartment symbol = model.system().compartments().get(compartment);
        return Stream.concat(Stream.of(symbol.getDeclaredName()), symbol.getSubscripts().stream())
                .collect(Collectors.joining("_"));
    }

    public SymbolicModel model() {
        return model;
    }

    public List<Fraction> state() {
        return state;
    }

    /** The totals that the whole system conserves. */
    public List<LinearForm> conserved() {
        return conserved;
    }

    /** A total less its value in the disease-free state. */
    public Fraction excess(LinearForm total) {
        return DiseaseFreeFormulas.sum(model, total, i -> direction.get(i).minus(state.get(i)));
    }

    /** Over all compartments. */
    public Matrix jacobian() {
        return jacobian;
    }

    /** F, over the infected compartments. */
    public Matrix infections() {
        return infections;
    }

    /** V, likewise. */
    public Matrix transitions() {
        return transitions;
    }

    /** Gives for a flow ½ D²rate(u, u), as a quadratic form whose variables are those of the compartments. */
    public Function<Flow, Fraction> secondOrder() {
        TaylorExpansion second = new TaylorExpansion(model, state, direction, 2);
        return flow -> second.coefficient(flow, 2);
    }

    /** What it takes for the disease-free state not to be negative, such as more births than deaths. */
    public List<String> existence() {
        return solved.stream()
                .filter(x -> !model.variables().isPositive(x))
                .map(model.signs()::undecided)
                .filter(x -> !x.isNumber())
                .distinct()
                .map(model::inequality)
                .toList();
    }
}
