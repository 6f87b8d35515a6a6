package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Scenario;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Flow;
import org.epifold.model.Model;

/**
 * Reads equations as flows: what one compartment loses and another gains moves between them, and the rest are births
 * and deaths. However the terms pair up, the flows sum to the equations for all values of the parameters.
 */
public final class FlowRecovery {
    /** How many layers of sums are opened in each round of the search for counterparts; wide ones come last. */
    private static final int[] LAYERS = {1, 2, 8};

    /** Stands for every coefficient; no atom has this number. */
    private static final Monomial ANY = Monomial.of(-1);

    private final Shapes shapes = new Shapes();
    private final Signs signs = new Signs(shapes);
    private final TermSplitter splitter;
    private final List<Term> written;

    /** One side of a movement, by its rate or a part of that. */
    private record Side(boolean gain, Monomial state, Monomial coefficient) {}

    /** Splits the equations of a model into their terms. */
    public FlowRecovery(Model model) {
        splitter = new TermSplitter(shapes, signs, ShiftedFunctions.of(model));
        List<Term> terms = new ArrayList<>();
        for (Compartment compartment : model.getCompartments()) {
            if (compartment.getEquation() != null) {
                terms.addAll(splitter.terms(compartment));
            }
        }
        terms.removeIf(term -> term.above().size() == 1
                && term.above().get(0) instanceof Constant constant
                && constant.getValue() == 0);
        for (boolean wide : new boolean[] {false, true}) {
            for (int layers : LAYERS) {
                terms = openWhereMatched(terms, layers, wide);
            }
        }
        written = terms;
    }

    /**
     * New flows for the compartments that have an equation. A rate has a source if it can be marked there.
     *
     * @param totals those that only count others, and so exchange nobody with them
     */
    public List<Flow> flows(Set<Compartment> totals) {
        List<Flow> flows = new ArrayList<>(new TermMatching(shapes, signs).flows(terms(totals, false)));
        flows.addAll(new TermMatching(shapes, signs).flows(terms(totals, true)));
        return flows;
    }

    /** A warning for each term that leaves one equation while a near twin enters another. */
    public List<Diagnostic> unbalanced(Scenario completed, Set<Compartment> totals) {
        return new TwinSearch(terms(totals, false), shapes).run(completed);
    }

    private List<Term> terms(Set<Compartment> owners, boolean theirs) {
        return written.stream()
                .filter(term -> owners.contains(term.owner()) == theirs)
                .toList();
    }

    /** Opens the sums in a term that has no counterpart, if a part of it then has one. */
    private List<Term> openWhereMatched(List<Term> terms, int layers, boolean wide) {
        if (terms.stream().allMatch(this::isProductOfCompartments)) {
            return terms;
        }
        Map<Side, Set<Compartment>> whole = new HashMap<>();
        terms.forEach(term -> note(whole, new Side(term.gain(), term.state(), ANY), term));
        List<List<Term>> parts = new ArrayList<>();
        for (Term term : terms) {
            boolean settled =
                    isProductOfCompartments(term) || hasOther(whole, new Side(!term.gain(), term.state(), ANY), term);
            parts.add(settled ? List.of(term) : splitter.open(term, layers, wide));
        }
        if (parts.stream().allMatch(list -> list.size() == 1)) {
            return terms;
        }
        Map<Side, Set<Compartment>> offers = new HashMap<>();
        Stream.concat(
                        terms.stream(),
                        parts.stream().filter(list -> list.size() > 1).flatMap(List::stream))
                .forEach(term -> sides(term, term.gain(), true).forEach(side -> note(offers, side, term)));
        List<Term> opened = new ArrayList<>();
        for (int k = 0; k < terms.size(); k++) {
            opened.addAll(isMatched(terms.get(k), parts.get(k), offers) ? parts.get(k) : List.of(terms.get(k)));
        }
        return opened;
    }

    private boolean isProductOfCompartments(Term term) {
        return term.state().powers().entrySet().stream()
                .allMatch(factor -> factor.getValue() < 0 || shapes.symbol(factor.getKey()) instanceof Compartment);
    }

    private boolean isMatched(Term whole, List<Term> parts, Map<Side, Set<Compartment>> offers) {
        // Births of mu * (S + I + R) into S stay births, though I and R lose mu * I and mu * R.
        Monomial own = shapes.state(whole.owner());
        boolean births =
                parts.stream().anyMatch(part -> part.gain() && part.state().equals(own));
        return parts.stream()
                .filter(part -> !(births && part.gain() && part.state().weight() == 1))
                .anyMatch(part -> sides(part, !part.gain(), part.gain() == whole.gain())
                        .anyMatch(side -> hasOther(offers, side, part)));
    }

    /**
     * Where compartments are multiplied with each other, a rate loosely meets its shares, such as p * beta * S * I. The
     * crowding in r * S * (1 - (S + I) / K) has that form too, so a part with the other sign must match exactly.
     */
    private static Stream<Side> sides(Term term, boolean gain, boolean loosely) {
        Stream<Side> exact =
                term.coefficient().terms().keySet().stream().map(monomial -> new Side(gain, term.state(), monomial));
        return loosely && term.state().weight() > 1
                ? Stream.concat(exact, Stream.of(new Side(gain, term.state(), ANY)))
                : exact;
    }

    private static void note(Map<Side, Set<Compartment>> owners, Side side, Term term) {
        owners.computeIfAbsent(side, key -> new HashSet<>(2)).add(term.owner());
    }

    private static boolean hasOther(Map<Side, Set<Compartment>> owners, Side side, Term term) {
        Set<Compartment> found = owners.getOrDefault(side, Set.of());
        return found.size() > (found.contains(term.owner()) ? 1 : 0);
    }
}
