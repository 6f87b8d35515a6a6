package org.epifold.analysis.symbolic.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.notation.Variables;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.model.Compartment;
import org.epifold.model.Operator;
import org.epifold.numerics.linear.LinearForm;

/** Solves for the disease-free state. Where there are several, the numerical one picks the factor and the root. */
public final class DiseaseFreeFormulas {
    /** A total is kept by the solver to this share. */
    private static final double SAME_TOTAL = 1e-10;

    private final SymbolicModel model;
    private final DiseaseFreeState numerical;
    private final int[] support;
    private final BitSet unknown = new BitSet();
    private final Map<Integer, Fraction> solved = new LinkedHashMap<>();
    private final List<Fraction> equations = new ArrayList<>();

    private DiseaseFreeFormulas(SymbolicModel model, DiseaseFreeState numerical) {
        this.model = model;
        this.numerical = numerical;
        support = FlowNetwork.of(model.system()).uninfected();
        Arrays.stream(support).forEach(unknown::set);
    }

    /** A value for each compartment; 0 for one that only accumulates. */
    public static List<Fraction> solve(SymbolicModel model, DiseaseFreeState numerical) {
        model.narrowRanges();
        return new DiseaseFreeFormulas(model, numerical).solve();
    }

    private List<Fraction> solve() {
        double[] present = model.present();
        List<Fraction> state = new ArrayList<>();
        List<Fraction> direction = new ArrayList<>();
        for (int i = 0; i < model.system().size(); i++) {
            boolean infected = model.infected().get(i);
            present[i] = infected ? 1 : numerical.state()[i];
            state.add(
                    unknown.get(i)
                            ? model.algebra().variable(i)
                            : model.algebra().zero());
            direction.add(
                    infected ? model.algebra().variable(i) : model.algebra().zero());
        }
        TaylorExpansion edge = new TaylorExpansion(model, state, direction, 1);
        List<Fraction> rates = model.system().flows().stream()
                .map(flow -> edge.coefficient(flow, 0))
                .toList();
        // Corners are met again, in the parameters alone, when the rates are expanded about the solution.
        model.conditions().removeIf(condition -> model.variables().depends(condition, model.compartments()));
        for (int i : support) {
            equations.add(model.balance(i, rates));
            Fraction own = equations.get(equations.size() - 1).derivative(i);
            if (!own.has(unknown)) {
                model.notation().keep(own.times(-1));
            }
        }
        for (LinearForm total : numerical.totals()) {
            equations.add(sum(model, total, state::get).minus(size(total)));
        }
        while (!unknown.isEmpty()) {
            eliminate();
        }
        if (equations.stream().anyMatch(equation -> !equation.isZero())) {
            throw NoFormula.because("the disease-free state exists only for special values of the parameters");
        }
        solved.forEach(state::set);
        return state;
    }

    /** A conserved total, given what each compartment holds. */
    static Fraction sum(SymbolicModel model, LinearForm total, Function<Integer, Fraction> content) {
        return model.algebra()
                .sum(IntStream.range(0, total.members().length)
                        .mapToObj(k -> content.apply(total.members()[k])
                                .times(model.algebra().number(total.weights()[k])))
                        .toList());
    }

    /** The size of a total in terms of the start values: of the ways to share out a population, the one taken. */
    private Fraction size(LinearForm total) {
        List<Compartment> all = model.system().compartments();
        Function<Integer, Fraction> start = i -> model.value(all.get(i).getStart());
        Function<Integer, Fraction> declared = i -> model.value(all.get(i).getDiseaseFree());
        int[] population = FlowNetwork.of(model.system()).populations().stream()
                .filter(members -> Arrays.stream(members).anyMatch(i -> i == total.pivot()))
                .findFirst()
                .orElse(total.members());
        Function<IntPredicate, Fraction> starts = chosen -> model.algebra()
                .sum(Arrays.stream(population).filter(chosen).boxed().map(start).toList());
        Fraction whole = starts.apply(i -> true);
        Fraction occupied = starts.apply(i -> numerical.state()[i] > 0);
        Fraction own = sum(model, total, start);
        List<Fraction> candidates = new ArrayList<>(List.of(sum(model, total, declared), whole));
        if (!occupied.isZero()) {
            candidates.add(own.times(whole).over(occupied));
        }
        candidates.add(own.plus(whole).minus(occupied));
        candidates.add(own);
        candidates.add(whole.minus(model.algebra()
                .sum(Arrays.stream(population).boxed().map(declared).toList())));
        double size = total.apply(numerical.state());
        return candidates.stream()
                .filter(candidate -> Math.abs(candidate.at(model.present()) - size) <= SAME_TOTAL * Math.abs(size))
                .findFirst()
                .orElseThrow(() -> NoFormula.because("the size of the closed population of "
                        + all.get(total.pivot()).getName() + " could not be written in the parameters"));
    }

    private void eliminate() {
        List<Fraction> factors = new ArrayList<>();
        for (Fraction equation : equations) {
            equation.numerator().factors().keySet().stream()
                    .filter(factor -> model.variables().depends(factor, unknown))
                    .min(Comparator.comparingDouble(factor -> factor.imbalance(model.present())))
                    .filter(factor -> factor.imbalance(model.present()) < Tolerances.AGREEMENT)
                    .ifPresent(factors::add);
        }
        factors.sort(Comparator.comparingInt(Fraction::size));
        for (int degree = 1; degree <= 2; degree++) {
            for (Fraction factor : factors) {
                for (int v : unknown.stream().toArray()) {
                    if (factor.degree(v) == degree
                            && !model.variables().hides(factor, unknown)
                            && solveFor(v, factor)) {
                        return;
                    }
                }
            }
        }
        if (factors.stream().noneMatch(this::takeLogarithm)) {
            throw NoFormula.because("the disease-free value of "
                    + model.system().names().get(unknown.nextSetBit(0)) + " has no closed form that the algebra finds");
        }
    }

    private boolean solveFor(int variable, Fraction factor) {
        List<Fraction> coefficients = factor.coefficients(variable);
        BitSet others = (BitSet) unknown.clone();
        others.clear(variable);
        if (coefficients.get(coefficients.size() - 1).imbalance(model.present()) < Tolerances.AGREEMENT
                || (coefficients.size() > 2 && factor.has(others))) {
            return false;
        }
        Fraction value = Collections.min(
                Radicals.roots(model, factor, variable),
                Comparator.comparingDouble(
                        root -> Math.abs(root.at(model.present()) - numerical.state()[variable])));
        unknown.clear(variable);
        solved.replaceAll((i, known) -> substitute(known, variable, value));
        solved.put(variable, value);
        equations.replaceAll(equation -> substitute(equation, variable, value));
        return true;
    }

    /** Turns A exp(g) + B = 0, as for Ricker's births, into g = log(-B / A). */
    private boolean takeLogarithm(Fraction factor) {
        for (int v : factor.variables().stream().toArray()) {
            Variables.Atom atom = model.variables().atom(v);
            if (atom != null && atom.operator() == Operator.EXP && factor.degree(v) == 1) {
                Fraction value = Radicals.roots(model, factor, v).get(0);
                if (!model.variables().depends(value, unknown)) {
                    equations.replaceAll(equation -> equation.with(v, value));
                    return equations.add(
                            atom.arguments().get(0).minus(model.variables().apply(Operator.LOG, value)));
                }
            }
        }
        return false;
    }

    /** Puts a value in, inside the atoms too. */
    private Fraction substitute(Fraction fraction, int variable, Fraction value) {
        Map<Integer, Fraction> values = new HashMap<>(Map.of(variable, value));
        for (int v : fraction.variables().stream().toArray()) {
            Variables.Atom atom = model.variables().atom(v);
            if (atom != null && model.variables().hides(model.algebra().variable(v), Fraction.only(variable))) {
                List<Fraction> arguments = atom.arguments().stream()
                        .map(argument -> substitute(argument, variable, value))
                        .toList();
                values.put(v, model.variables().apply(atom.operator(), arguments));
            }
        }
        return model.variables().reduce(fraction.with(values));
    }
}
