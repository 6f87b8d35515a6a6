package org.epifold.analysis.symbolic.internal.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.model.Linearisation;
import org.epifold.analysis.symbolic.internal.model.Radicals;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.model.Translation;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.model.Operator;
import org.epifold.numerics.linear.LinearForm;
import org.jspecify.annotations.Nullable;

/**
 * Reduces the equations of an equilibrium, in which every infected compartment is occupied, to one polynomial. As in
 * the papers, each force of infection becomes an unknown, in terms of which the compartments' equations are linear.
 */
final class EndemicEquation {
    /** Beyond this the polynomial could not be read, so it is not worth the time. */
    static final int MOST_TERMS = 1200;

    /** A reader cannot follow more named coefficients. */
    static final int MOST_NAMES = 40;

    /** Where coefficients may be named, they are before an equation in the forces alone outgrows this. */
    private static final int READABLE = 150;

    private final SymbolicModel model;
    private final Algebra algebra;
    private final BitSet unknowns = new BitSet();
    private final Map<Integer, Fraction> equations = new LinkedHashMap<>();
    private final Map<Integer, Fraction> forces = new LinkedHashMap<>();
    private final Set<Integer> candidates = new LinkedHashSet<>();

    /**
     * The polynomial.
     *
     * @param definition what the unknown stands for; null for a compartment
     * @param steps the other unknowns, each in terms of those after it
     */
    record Reduced(
            int unknown, @Nullable Fraction definition, Fraction polynomial, List<Map.Entry<Integer, Fraction>> steps) {
        /** The state that belongs to a root. */
        double[] state(double[] parameters, double root, int compartments) {
            double[] point = parameters.clone();
            point[unknown] = root;
            for (int k = steps.size() - 1; k >= 0; k--) {
                point[steps.get(k).getKey()] = steps.get(k).getValue().at(point);
            }
            return Arrays.copyOf(point, compartments);
        }
    }

    private record Pivot(int equation, int unknown, Fraction value, int cost) {}

    EndemicEquation(Linearisation linear) {
        model = linear.model();
        algebra = model.algebra();
        CompiledSystem system = model.system();
        Translation translation = new Translation(model, this::atom);
        List<List<Fraction>> terms =
                system.flows().stream().map(f -> translation.terms(f.getRate())).toList();
        Map<Fraction, Fraction> replacements = introduceForces(terms);
        List<Fraction> rates = new ArrayList<>();
        for (int f = 0; f < terms.size(); f++) {
            int source = system.from(f);
            rates.add(algebra.sum(terms.get(f).stream()
                    .map(term -> term.times(replacements.getOrDefault(force(term, source), algebra.one())))
                    .toList()));
        }
        for (int i : FlowNetwork.of(system).dynamic()) {
            unknowns.set(i);
            equations.put(i, model.balance(i, rates));
        }
        for (LinearForm total : linear.conserved()) {
            equations.put(total.pivot(), linear.excess(total));
        }
        forces.forEach(
                (force, value) -> equations.put(force, algebra.variable(force).minus(value)));
        model.infected().stream().filter(unknowns::get).forEach(candidates::add);
    }

    private Fraction atom(Operator operator, List<Fraction> arguments) {
        if (arguments.stream().anyMatch(x -> x.has(model.compartments()))) {
            throw NoFormula.because("a rate is not rational in the compartments");
        }
        return model.variables().apply(operator, arguments);
    }

    /** The part of a rate per head that depends on the state; 1 for a linear rate. */
    private Fraction force(Fraction term, int source) {
        int[] all = model.compartments().stream().toArray();
        Fraction part = term.partWith(model.compartments());
        return part.numerator().factors().keySet().stream()
                .filter(factor -> factor.degree(all) == 1
                        && factor.without(model.compartments()).isZero())
                .filter(factor -> source >= 0 ? factor.has(source) : !factor.has(model.infected()))
                .findFirst()
                .map(part::over)
                .orElse(algebra.one());
    }

    /** Gives for each force what a rate is multiplied by to put the new unknown in its place. */
    private Map<Fraction, Fraction> introduceForces(List<List<Fraction>> terms) {
        Map<Fraction, Set<Fraction>> shared = new LinkedHashMap<>();
        for (int f = 0; f < terms.size(); f++) {
            for (Fraction term : terms.get(f)) {
                Fraction force = force(term, model.system().from(f));
                BitSet state = force.variables();
                state.and(model.compartments());
                if (state.cardinality() == 1) {
                    candidates.add(state.nextSetBit(0));
                } else if (state.cardinality() > 1 && model.signs().of(force) > 0) {
                    Set<Fraction> own = term.numerator().factors().keySet();
                    own.removeIf(x -> x.size() > 1
                            || x.has(model.compartments())
                            || model.signs().of(x) <= 0);
                    shared.computeIfAbsent(force, key -> own).retainAll(own);
                }
            }
        }
        Map<Fraction, Fraction> replacements = new HashMap<>();
        String stem = model.notation().unusedName("lambda", "Lambda", "xi");
        shared.forEach((force, scale) -> {
            int unknown = model.variables().unknown(stem + (shared.size() > 1 ? "_" + (forces.size() + 1) : ""));
            Fraction value = scale.stream().reduce(force, Fraction::times);
            forces.put(unknown, value);
            unknowns.set(unknown);
            candidates.add(unknown);
            replacements.put(force, algebra.variable(unknown).over(value));
        });
        return replacements;
    }

    /** Tries the first few unknowns as the one that is kept: in the parameters, and then with named coefficients. */
    Reduced reduce() {
        NoFormula failure = NoFormula.because("the equations do not reduce to one by substitution");
        for (boolean naming : new boolean[] {false, true}) {
            for (int kept : candidates.stream().limit(3).toList()) {
                try {
                    Optional<Reduced> reduced = reduceTo(kept, naming);
                    if (reduced.isPresent()) {
                        return reduced.get();
                    }
                } catch (NoFormula stop) {
                    failure = naming ? failure : stop;
                }
            }
            if (!failure.isUnfinished()) {
                break;
            }
        }
        throw failure;
    }

    private Optional<Reduced> reduceTo(int kept, boolean naming) {
        Map<Integer, Fraction> open = new LinkedHashMap<>(equations);
        BitSet left = (BitSet) unknowns.clone();
        left.clear(kept);
        List<Map.Entry<Integer, Fraction>> steps = new ArrayList<>();
        NamedSums sums = new NamedSums(model, unknowns);
        tidy(open);
        while (!left.isEmpty()) {
            Pivot pivot = pivot(open, left);
            if (pivot == null) {
                return Optional.empty();
            }
            Map<Integer, Fraction> rest = new LinkedHashMap<>(open);
            rest.remove(pivot.equation());
            try {
                int most = naming && !left.intersects(model.compartments()) ? READABLE : MOST_TERMS;
                open = algebra.within(most, () -> substitute(rest, pivot.unknown(), pivot.value()));
            } catch (NoFormula tooLarge) {
                if (!naming || !tooLarge.isUnfinished()) {
                    throw tooLarge;
                }
                rest.replaceAll((owner, equation) -> sums.sealCoefficients(equation, Fraction.only(pivot.unknown())));
                open = substitute(rest, pivot.unknown(), sums.seal(pivot.value()));
            }
            left.clear(pivot.unknown());
            steps.add(Map.entry(pivot.unknown(), pivot.value()));
        }
        if (open.size() != 1) {
            return Optional.empty();
        }
        Map.Entry<Integer, Fraction> last = open.entrySet().iterator().next();
        Fraction polynomial = sums.isEmpty()
                ? genuine(last.getValue(), Objects.requireNonNull(equations.get(last.getKey())), steps)
                : last.getValue();
        if (!polynomial.has(kept) || (!sums.isEmpty() && !sums.avoidsPoles(polynomial, kept, steps))) {
            return Optional.empty();
        }
        sums.name();
        return Optional.of(new Reduced(kept, forces.get(kept), polynomial, steps));
    }

    private Map<Integer, Fraction> substitute(Map<Integer, Fraction> open, int unknown, Fraction value) {
        Map<Integer, Fraction> next = new LinkedHashMap<>(open);
        next.replaceAll((owner, equation) -> equation.with(unknown, value));
        tidy(next);
        return next;
    }

    private void tidy(Map<Integer, Fraction> open) {
        open.values().removeIf(Fraction::isZero);
        open.replaceAll((owner, equation) -> essential(equation));
    }

    /** Without the factors that came in only by clearing a denominator. */
    private static Fraction genuine(Fraction polynomial, Fraction equation, List<Map.Entry<Integer, Fraction>> steps) {
        if (polynomial.factors().size() == 1) {
            return polynomial;
        }
        Fraction whole = equation;
        for (Map.Entry<Integer, Fraction> step : steps) {
            whole = whole.with(step.getKey(), step.getValue());
        }
        return polynomial.factors().keySet().stream()
                .filter(whole.numerator().factors()::containsKey)
                .reduce(polynomial.algebra().one(), Fraction::times);
    }

    /** The factors that can vanish while the unknowns are positive; failing those, an uninfected compartment. */
    private Fraction essential(Fraction equation) {
        Fraction product = algebra.one();
        Fraction empty = null;
        for (Fraction factor : equation.numerator().partWith(unknowns).factors().keySet()) {
            product = model.signs().of(factor) == 0 ? product.times(factor) : product;
            empty = factor.size() == 1 && factor.has(model.compartments()) && !factor.has(model.infected())
                    ? factor
                    : empty;
        }
        if (!product.isNumber()) {
            return product;
        } else if (empty == null) {
            throw NoFormula.because("in general there is no equilibrium with every infected compartment occupied");
        }
        return empty;
    }

    /** Prefers a compartment's own equation, and a value that is certainly positive. */
    private @Nullable Pivot pivot(Map<Integer, Fraction> open, BitSet left) {
        Pivot best = null;
        for (Map.Entry<Integer, Fraction> entry : open.entrySet()) {
            Fraction equation = entry.getValue();
            for (int v : left.stream().filter(v -> equation.degree(v) == 1).toArray()) {
                boolean own = entry.getKey() == v && model.compartments().get(v);
                int cost = equation.size() + (own ? 0 : Algebra.MOST_TERMS);
                if (best == null || cost < best.cost()) {
                    Fraction value = Radicals.roots(model, equation, v).get(0);
                    cost += model.signs().neverNegative(value) ? 0 : 2 * Algebra.MOST_TERMS;
                    best = best == null || cost < best.cost() ? new Pivot(entry.getKey(), v, value, cost) : best;
                }
            }
        }
        return best;
    }
}
