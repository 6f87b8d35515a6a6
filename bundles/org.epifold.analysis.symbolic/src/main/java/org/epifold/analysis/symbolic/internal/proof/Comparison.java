package org.epifold.analysis.symbolic.internal.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Matrix;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.system.CompiledSystem;

/**
 * Constant matrices with x' ≤ (F - V) x for the infected x, in the region that all solutions approach. The gains of a
 * compartment are summed for each infective before they are bounded, so that (S + V) / N is at most 1 and not 2.
 */
final class Comparison {
    final RationalRates rates;
    final Scope scope;
    final LimitBounds limits;
    final List<Step> steps = new ArrayList<>();
    final Matrix infections;
    final Matrix transitions;
    private final SymbolicModel model;
    private final Order order;
    private final int[] infected;

    /** That what one compartment gains for each individual in another is at most a constant. */
    record Step(int target, int source, Fraction perHead, Fraction bound) {}

    Comparison(RationalRates rates, List<Fraction> diseaseFree, Scope scope) {
        this.scope = scope;
        this.rates = rates;
        model = rates.model();
        order = new Order(model);
        limits = new LimitBounds(rates, order, diseaseFree, scope);
        infected = model.system().infected();
        Map<List<Integer>, List<Fraction>> gains = new HashMap<>();
        Map<List<Integer>, List<Fraction>> rest = new HashMap<>();
        CompiledSystem system = model.system();
        for (int f = 0; f < system.flows().size(); f++) {
            int from = system.from(f);
            int to = system.to(f);
            boolean infection = system.flows().get(f).isInfection();
            for (Fraction term : rates.terms(f)) {
                if (to >= 0 && system.isInfected(to)) {
                    share(
                            term,
                            to,
                            factor -> from < 0 || !factor.has(from),
                            infection || !rates.isAffine(term) ? gains : rest);
                }
                if (from >= 0 && system.isInfected(from)) {
                    share(term.times(-1), from, factor -> factor.has(from), rest);
                }
            }
        }
        int n = infected.length;
        infections = Matrix.of(model.algebra(), n, n, (i, j) -> order.positivePart(bound(gains, i, j)));
        transitions = Matrix.of(model.algebra(), n, n, (i, j) -> {
            Fraction entry = bound(rest, i, j);
            return (i == j ? entry : order.positivePart(entry)).times(-1);
        });
    }

    /** The sharpest comparison, from as few bounds as give it. All parameters must be numbers. */
    static Comparison sharpest(RationalRates rates, List<Fraction> diseaseFree, Budget budget) {
        Comparison full = new Comparison(rates, diseaseFree, Scope.ALL);
        if (!full.growth().rows().stream().flatMap(List::stream).allMatch(Fraction::isNumber)) {
            throw NoFormula.because("a bound is not a rational number");
        }
        for (Scope scope : EnumSet.complementOf(EnumSet.of(Scope.ALL))) {
            try {
                Comparison plainer = new Comparison(rates, diseaseFree, scope);
                if (plainer.growth().equals(full.growth())) {
                    return plainer;
                }
            } catch (NoFormula tooFewBounds) {
                budget.check();
            }
        }
        return full;
    }

    /** Writes a term as Σ g x over the infected x, through a factor that vanishes with them. */
    private void share(
            Fraction term, int target, Predicate<Fraction> preferred, Map<List<Integer>, List<Fraction>> into) {
        Optional<Fraction> carrier = term.numerator().factors().keySet().stream()
                .filter(factor -> factor.without(model.infected()).isZero())
                .max(Comparator.comparing(preferred::test));
        if (carrier.isEmpty()) {
            if (model.signs().of(term) < 0) {
                return;
            }
            throw NoFormula.because(
                    "what flows into " + name(target) + " could not be bounded per infected individual");
        }
        carrier.get().collect(model.infected()).forEach((monomial, coefficient) -> {
            int source = monomial.variables().nextSetBit(0);
            Fraction perHead = term.over(carrier.get()).times(coefficient).times(monomial);
            into.computeIfAbsent(List.of(target, source), key -> new ArrayList<>())
                    .add(perHead.over(model.algebra().variable(source)));
        });
    }

    private Fraction bound(Map<List<Integer>, List<Fraction>> cells, int row, int column) {
        List<Fraction> terms = cells.getOrDefault(List.of(infected[row], infected[column]), List.of());
        Algebra algebra = model.algebra();
        Fraction whole = algebra.sum(terms);
        if (!whole.has(rates.state())) {
            return whole;
        }
        List<Fraction> bounds = new ArrayList<>();
        limits.region.supremum(whole).ifPresent(bounds::add);
        List<Fraction> parts = terms.stream()
                .flatMap(term -> limits.region.supremum(term).stream())
                .toList();
        if (parts.size() == terms.size()) {
            bounds.add(algebra.sum(parts));
        }
        Fraction bound = order.best(bounds)
                .orElseThrow(() -> NoFormula.because("no bound was found on what " + name(infected[row])
                        + " gains for each individual in " + name(infected[column])));
        steps.add(new Step(infected[row], infected[column], whole, bound));
        return bound;
    }

    private String name(int compartment) {
        return model.system().names().get(compartment);
    }

    Matrix growth() {
        return infections.minus(transitions);
    }
}
