package org.epifold.analysis.symbolic.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Matrix;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.StrongComponents;

/**
 * The argument for an outbreak that nothing refuels, whatever R0 is. Weigh the infected by the time that they have
 * still to spend infected, and those who can yet be infected by the longest such time. If that sum L has L' ≤ -Σ x over
 * the infected, their integral is finite; and since they leave at bounded rates per head, they tend to 0.
 */
final class Exhaustion {
    private Exhaustion() {}

    /** The weight of each compartment in L; empty if the argument fails. All parameters must be numbers. */
    static Optional<List<Fraction>> weights(RationalRates rates) {
        SymbolicModel model = rates.model();
        CompiledSystem system = model.system();
        Algebra algebra = model.algebra();
        List<Fraction> flows = new ArrayList<>();
        List<Fraction> exits = new ArrayList<>();
        IntList from = new IntList();
        IntList to = new IntList();
        for (int f = 0; f < system.flows().size(); f++) {
            Fraction rate = algebra.sum(rates.terms(f));
            boolean exit = system.from(f) >= 0 && system.isInfected(system.from(f));
            if (!model.signs().neverNegative(rate)
                    || (exit && rate.over(algebra.variable(system.from(f))).has(rates.state()))) {
                return Optional.empty();
            }
            flows.add(rate);
            exits.add(exit ? rate : algebra.zero());
            if (system.from(f) >= 0 && system.to(f) >= 0 && !rate.isZero()) {
                from.add(system.from(f));
                to.add(system.to(f));
            }
        }
        int[] infected = system.infected();
        Matrix moves = Matrix.of(
                algebra,
                infected.length,
                infected.length,
                (j, i) -> model.balance(infected[i], exits).derivative(infected[j]));
        boolean[] upstream = new boolean[system.size()];
        Arrays.stream(infected).forEach(i -> upstream[i] = true);
        StrongComponents.reach(StrongComponents.edges(upstream.length, to, from), upstream);
        return moves.solve(Collections.nCopies(infected.length, algebra.number(-1)))
                .filter(times -> times.stream().allMatch(time -> Signs.signum(time) > 0))
                .map(times -> {
                    Fraction longest = new Order(model).max(times);
                    return IntStream.range(0, upstream.length)
                            .mapToObj(i -> system.isInfected(i)
                                    ? times.get(Arrays.binarySearch(infected, i))
                                    : upstream[i] ? longest : algebra.zero())
                            .toList();
                })
                .filter(weights -> {
                    List<Fraction> terms = new ArrayList<>();
                    for (int i = 0; i < weights.size(); i++) {
                        terms.add(weights.get(i).times(model.balance(i, flows)));
                        terms.add(system.isInfected(i) ? algebra.variable(i) : algebra.zero());
                    }
                    return model.signs().neverNegative(algebra.sum(terms).times(-1));
                });
    }
}
