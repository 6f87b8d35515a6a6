package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The balance of the compartments between which individuals move, written as if it were linear:
 * x_i' = source_i + Σ_j transfer_ji x_j - (exit_i + Σ_j transfer_ij) x_i. Every entry may depend on the state.
 */
final class Population {
    final int[] members;
    final Map<Integer, SortedMap<Integer, Formula>> transfers = new TreeMap<>();
    final Map<Integer, Formula> exits = new TreeMap<>();
    final Map<Integer, Formula> sources = new TreeMap<>();

    /** The sum of the sources, without the terms that only move individuals within. */
    Formula births = Formula.ZERO;

    /** The number of individuals, if none enters or leaves. */
    @Nullable
    Formula total;

    /** A member of a closed population whose outflow can vanish, and which goes without a pivot; or -1. */
    int kept = -1;

    private final Algebra algebra;

    Population(int[] members, Algebra algebra) {
        this.members = members;
        this.algebra = algebra;
        for (int i : members) {
            transfers.put(i, new TreeMap<>());
        }
    }

    /** Takes a flow. An end that is outside the population is -1. */
    void add(int from, int to, Formula rate) {
        Atom source = from < 0 ? null : algebra.leaf(Atom.Kind.COMPARTMENT, from);
        Formula opened = algebra.opened(rate, monomial -> monomial.linearIn(Atom.Kind.SUM));
        opened.terms().forEach((monomial, coefficient) -> {
            Atom carrier =
                    source != null && monomial.power(source) > 0 ? source : monomial.linearIn(Atom.Kind.COMPARTMENT);
            Formula term = Formula.of(coefficient, monomial);
            if (carrier == null || !transfers.containsKey(carrier.index)) {
                addSource(from, to, term);
            } else {
                Formula perHead = term.times(Coefficient.ONE, Monomial.of(carrier), -1);
                addPerHead(from, to, carrier.index, algebra.opened(perHead, part -> part.linearIn(Atom.Kind.SUM)));
            }
        });
    }

    private void addSource(int from, int to, Formula rate) {
        if (from >= 0) {
            sources.merge(from, algebra.negate(rate), algebra::add);
        }
        if (to >= 0) {
            sources.merge(to, rate, algebra::add);
        }
        if (from < 0 != to < 0) {
            births = algebra.add(births, from < 0 ? rate : algebra.negate(rate));
        }
    }

    /** A flow in proportion to any member is that member's transfer to the target, less one to the origin. */
    private void addPerHead(int from, int to, int carrier, Formula rate) {
        if (to != carrier) {
            entry(carrier, to, rate);
        }
        if (from != carrier) {
            entry(carrier, from, algebra.negate(rate));
        }
    }

    private void entry(int from, int to, Formula rate) {
        (to < 0 ? exits : transfersFrom(from)).merge(to < 0 ? from : to, rate, algebra::add);
    }

    SortedMap<Integer, Formula> transfersFrom(int member) {
        return Objects.requireNonNull(transfers.get(member));
    }

    Formula exit(int member) {
        return exits.getOrDefault(member, Formula.ZERO);
    }

    Formula source(int member) {
        return sources.getOrDefault(member, Formula.ZERO);
    }

    /** The rate per head at which a member is left. */
    Formula outflow(int member) {
        return algebra.add(
                exit(member), algebra.sum(List.copyOf(transfersFrom(member).values())));
    }

    /** Drops the exits that births balance exactly, and says whether the total is then conserved. */
    boolean isClosed() {
        exits.values()
                .removeIf(exit -> algebra.opened(exit, Population::constantSum).isZero());
        return exits.isEmpty() && births.isZero();
    }

    private static @Nullable Atom constantSum(Monomial monomial) {
        return monomial.powers().keySet().stream()
                .filter(atom -> atom.kind == Atom.Kind.SUM && !atom.varies && monomial.power(atom) == 1)
                .findFirst()
                .orElse(null);
    }

    /**
     * A copy in which no pivot vanishes with the outflow of these members. What leaves one of them becomes a source,
     * and a unit rate per head is put in its place and returned by another source. The first is left as it is if it is
     * {@link #kept}.
     */
    Population tearing(List<Integer> members) {
        Population copy = map(UnaryOperator.identity());
        for (int member : members.subList(kept < 0 ? 0 : 1, members.size())) {
            Formula amount = Formula.of(algebra.leaf(Atom.Kind.COMPARTMENT, member));
            transfersFrom(member).forEach((to, rate) -> copy.addSource(member, to, algebra.multiply(rate, amount)));
            copy.addSource(member, -1, algebra.multiply(exit(member), amount));
            copy.transfersFrom(member).clear();
            copy.exits.remove(member);
            copy.entry(member, kept, Formula.ONE);
            copy.addSource(kept, member, amount);
        }
        return copy;
    }

    /** A copy with every entry rewritten. */
    Population map(UnaryOperator<Formula> rewrite) {
        Population copy = new Population(members, algebra);
        transfers.forEach((from, row) -> row.forEach((to, rate) -> copy.entry(from, to, rewrite.apply(rate))));
        exits.forEach((member, rate) -> copy.exits.put(member, rewrite.apply(rate)));
        sources.forEach((member, rate) -> copy.sources.put(member, rewrite.apply(rate)));
        copy.total = total;
        copy.kept = kept;
        return copy;
    }
}
