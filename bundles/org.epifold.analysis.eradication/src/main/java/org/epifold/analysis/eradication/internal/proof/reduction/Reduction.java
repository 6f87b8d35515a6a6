package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certificate.Obstacle;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.eradication.internal.proof.reduction.Atom.Kind;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.model.Parameter;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Evaluation;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The equilibria of a model as the fixed points z = g(z, p) of a few unknowns z, with p the control. Given z, each
 * population's balance is linear and has one solution x(z, p); g is what z stands for at that state. Parameters are
 * taken as the decimal numbers that they are written as.
 *
 * <p>There are two choices of z: the forces, which are the rates per head that depend on the state; or the linear
 * forms of compartments from which those are computed. A compartment whose outflow per head can vanish is an unknown
 * itself, which needs the second choice.
 */
public final class Reduction {
    private final Algebra algebra;
    private final List<Population> populations = new ArrayList<>();
    private final CompiledSystem system;
    private final Work work;

    /**
     * Reads the flows.
     *
     * @param control the parameter that is kept as a symbol
     */
    public Reduction(Scenario scenario, @Nullable Parameter control, Work work) {
        this.work = work;
        algebra = new Algebra(work);
        system = CompiledSystem.of(scenario);
        if (control != null) {
            system.set(control, scenario.value(control));
        }
        int varied = control == null ? -1 : system.input(control);
        IntFunction<Formula> values = GivenValues.of(scenario, system, algebra);
        IntFunction<Formula> inputs = input -> input < system.size()
                ? Formula.of(algebra.leaf(Kind.COMPARTMENT, input))
                : input == varied ? Formula.of(algebra.leaf(Kind.CONTROL, 0)) : values.apply(input);
        Evaluation<Formula> rates = new Evaluation<>(system.flowRates().tape(), algebra).at(inputs);
        Evaluation<Formula> starts = new Evaluation<>(system.startValues().tape(), algebra).at(inputs);
        FlowNetwork network = FlowNetwork.of(system);
        boolean[] inner = new boolean[system.flows().size()];
        IntUnaryOperator target = f -> system.to(f) < 0 || network.accumulates(system.to(f)) ? -1 : system.to(f);
        IntStream.range(0, inner.length).forEach(f -> inner[f] = target.applyAsInt(f) >= 0);
        Population[] home = new Population[system.size()];
        for (int[] members : network.connected(inner)) {
            if (!network.accumulates(members[0])) {
                populations.add(new Population(members, algebra));
                Arrays.stream(members).forEach(i -> home[i] = populations.get(populations.size() - 1));
            }
        }
        for (int f = 0; f < inner.length; f++) {
            int member = Math.max(system.from(f), target.applyAsInt(f));
            if (member >= 0) {
                home[member].add(system.from(f), target.applyAsInt(f), rates.output(f));
            }
        }
        for (Population population : populations) {
            if (population.isClosed()) {
                population.total = algebra.sum(Arrays.stream(population.members)
                        .mapToObj(starts::output)
                        .toList());
            }
        }
    }

    /**
     * Gives up unless each closed population has its total in this state too, as a named disease-free state may not.
     */
    public void requireTotalsOf(double[] state) {
        double[] start = system.start();
        for (Population population : populations) {
            double total = Vectors.sum(start, population.members);
            if (population.total != null
                    && !(Math.abs(Vectors.sum(state, population.members) - total) <= Tolerance.SAME * total)) {
                throw new BeyondReach(Obstacle.STRUCTURE);
            }
        }
    }

    /**
     * The ways to reduce it that have at most so many unknowns, the one with fewer first.
     *
     * @param hardest the value of the control at which outflows are likeliest to vanish. It only guides the choice
     */
    public List<Supplier<FixedPointMap>> maps(int most, double hardest) {
        Reading<Interval> bounds = new StateBounds(populations, system.size(), Interval.of(hardest), work).reading();
        List<Population> torn = new ArrayList<>();
        boolean whole = true;
        for (Population population : populations) {
            List<Integer> stagnant = Arrays.stream(population.members)
                    .filter(i -> !(bounds.of(population.outflow(i)).lower() > 0))
                    .boxed()
                    .sorted(Comparator.comparing(system::isInfected))
                    .toList();
            population.kept = population.total == null || stagnant.isEmpty() ? -1 : stagnant.get(0);
            torn.add(population.tearing(stagnant));
            whole &= stagnant.size() <= (population.total == null ? 0 : 1);
        }
        return (whole ? Stream.of(forces(), linearForms(populations)) : Stream.of(linearForms(torn)))
                .filter(cut -> cut.meanings.size() <= most)
                .sorted(Comparator.comparingInt(cut -> cut.meanings.size()))
                .<Supplier<FixedPointMap>>map(cut -> cut::solve)
                .toList();
    }

    /** A factor that depends on the control goes into a force if it is the same in every use, as a contact rate is. */
    private Cut forces() {
        Map<Monomial, Set<Monomial>> uses = new HashMap<>();
        populations.forEach(population -> population.map(entry -> {
            algebra.factored(entry.where(Monomial::varies))
                    .terms()
                    .keySet()
                    .forEach(force -> uses.computeIfAbsent(force.where(atom -> atom.varies), key -> new HashSet<>())
                            .add(force));
            return entry;
        }));
        Cut cut = new Cut();
        return cut.of(populations, entry -> {
            Formula term = algebra.factored(entry.where(Monomial::varies));
            if (term.isZero()) {
                return entry;
            }
            Monomial whole = term.terms().firstKey();
            Monomial varying = whole.where(atom -> atom.varies);
            Monomial force = uses.getOrDefault(varying, Set.of()).size() == 1 ? whole : varying;
            Formula replaced = cut.unknown(Formula.of(Coefficient.ONE, force))
                    .times(Algebra.lead(term), whole.times(force, -1), 1);
            return algebra.add(entry.where(monomial -> !monomial.varies()), replaced);
        });
    }

    private Cut linearForms(List<Population> balances) {
        Cut cut = new Cut();
        Function<Formula, Formula> form = linear -> {
            Formula term = algebra.factored(linear);
            return cut.unknown(Formula.of(Coefficient.ONE, term.terms().firstKey()))
                    .times(Algebra.lead(term), Monomial.ONE, 1);
        };
        return cut.of(
                balances,
                Reading.substituting(algebra, leaf -> leaf.varies ? form.apply(Formula.of(leaf)) : Formula.of(leaf))
                        .withLinearForms(form)::of);
    }

    /** A choice of unknowns, and the populations in terms of them. */
    private final class Cut {
        private final Map<Formula, Integer> meanings = new LinkedHashMap<>();
        private final List<Population> linear = new ArrayList<>();

        Formula unknown(Formula meaning) {
            return Formula.of(algebra.leaf(Kind.UNKNOWN, meanings.computeIfAbsent(meaning, key -> meanings.size())));
        }

        Cut of(List<Population> balances, UnaryOperator<Formula> rewrite) {
            balances.forEach(population -> linear.add(population.map(rewrite)));
            return this;
        }

        FixedPointMap solve() {
            Formula[] state = new Formula[system.size()];
            Arrays.fill(state, Formula.ZERO);
            List<Formula> pivots = new ArrayList<>();
            linear.forEach(population -> pivots.addAll(Elimination.solve(algebra, population, state)));
            Reading<Formula> solved =
                    Reading.substituting(algebra, leaf -> leaf.varies ? state[leaf.index] : Formula.of(leaf));
            Reading<Formula> healthy = Reading.substituting(
                    algebra, leaf -> leaf.varies && system.isInfected(leaf.index) ? Formula.ZERO : Formula.of(leaf));
            List<Formula> defined = List.copyOf(meanings.keySet());
            BitSet driven = new BitSet();
            IntStream.range(0, defined.size())
                    .filter(j -> healthy.of(defined.get(j)).isZero())
                    .forEach(driven::set);
            Function<Interval, List<Interval>> box = range -> defined.stream()
                    .map(new StateBounds(populations, state.length, range, work).reading()::of)
                    .toList();
            return new FixedPointMap(
                    algebra,
                    new FixedPointMap.Formulas(defined.stream().map(solved::of).toList(), List.of(state), pivots),
                    driven,
                    system.infected(),
                    box,
                    work);
        }
    }
}
