package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.internal.terms.Piece.Factor;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.jspecify.annotations.Nullable;

/** Finds the terms that leave one equation while a near twin enters another. */
final class TwinSearch {
    /** A slip in a loop is in each of its turns, so only the first gains at one place of the text are tried. */
    private static final int TURNS = 4;

    private static final int MOST_RIVALS = 16;
    private static final int MOST_WARNINGS = 100;

    private final Shapes shapes;
    private final Ledger ledger;
    private final Set<Shape> shares = new HashSet<>();
    private final Map<Shape, List<Cut>> losses = new HashMap<>();

    /** A piece with one factor, or none, taken out. */
    private record Cut(Piece piece, @Nullable Factor factor, Shape rest, boolean shared) {}

    TwinSearch(List<Term> terms, Shapes shapes) {
        this.shapes = shapes;
        ledger = new Ledger(terms, shapes);
    }

    List<Diagnostic> run(Scenario scenario) {
        Map<Object, Integer> turns = new HashMap<>();
        List<Piece> gains = ledger.pieces().stream()
                .filter(piece -> piece.gain() && ledger.isOpen(piece))
                .filter(gain -> turns.merge(place(gain), 1, Integer::sum) <= TURNS)
                .sorted(Comparator.comparing(gain -> gain.state().isOne()))
                .toList();
        if (gains.isEmpty()) {
            return List.of();
        }
        for (Piece piece : ledger.pieces()) {
            piece.factors().forEach(factor -> noteShare(factor.node()));
            if (!piece.gain() && (!ledger.isMortality(piece) || ledger.isRepeated(piece)) && ledger.isOpen(piece)) {
                cuts(piece)
                        .forEach(cut -> losses.computeIfAbsent(cut.rest(), key -> new ArrayList<>())
                                .add(cut));
            }
        }
        SlipEvidence evidence = new SlipEvidence(ledger, shapes, scenario);
        List<Diagnostic> warnings = new ArrayList<>();
        Set<Object> told = new HashSet<>();
        for (int k = 0; k < gains.size() && warnings.size() < MOST_WARNINGS; k++) {
            Optional<Twins> slip = told.contains(place(gains.get(k)))
                    ? Optional.empty()
                    : twins(gains.get(k), evidence).filter(evidence::isSlip).findFirst();
            if (slip.isPresent()
                    && told.add(place(slip.get().gain()))
                    && told.add(List.of(place(slip.get().loss())))) {
                warnings.add(TwinWarning.of(slip.get(), ledger));
            }
        }
        return warnings;
    }

    private static Object place(Piece piece) {
        return Objects.requireNonNullElse(piece.term().place(), piece);
    }

    private Stream<Twins> twins(Piece gain, SlipEvidence evidence) {
        List<Twins> found = new ArrayList<>();
        for (Cut cut : cuts(gain)) {
            for (Cut other : losses.getOrDefault(cut.rest(), List.of())) {
                if (!other.piece().owner().equals(gain.owner()) && areComparable(cut.factor(), other.factor())) {
                    found.add(new Twins(gain, other.piece(), cut.factor(), other.factor(), cut.rest(), cut.shared()));
                }
            }
        }
        return found.stream().sorted(evidence.likeliestFirst()).limit(MOST_RIVALS);
    }

    private boolean areComparable(@Nullable Factor one, @Nullable Factor other) {
        if (one == null || other == null) {
            return one != null || other != null;
        }
        Shape first = shapes.of(one.node());
        Shape second = shapes.of(other.node());
        return one.divides() == other.divides()
                && !first.equals(second)
                && (one.divides() || first.state().isOne() == second.state().isOne());
    }

    private List<Cut> cuts(Piece piece) {
        List<Cut> cuts = new ArrayList<>();
        for (List<Factor> reading : piece.readings()) {
            addCuts(piece, reading, false, cuts);
            List<Factor> whole = reading.stream()
                    .filter(factor -> factor.divides() || !shares.contains(shapes.of(factor.node())))
                    .toList();
            if (piece.gain() && whole.size() < reading.size()) {
                addCuts(piece, whole, true, cuts);
            }
        }
        return cuts;
    }

    private void addCuts(Piece piece, List<Factor> factors, boolean shared, List<Cut> into) {
        for (int k = 0; k <= factors.size(); k++) {
            List<Factor> others = new ArrayList<>(factors);
            Factor factor = k < factors.size() ? others.remove(k) : null;
            Shape rest = Piece.shape(others, shapes);
            if (rest != null && !rest.equals(Shape.ONE)) {
                into.add(new Cut(piece, factor, rest, shared));
            }
        }
    }

    /** Both 1 - p and p are shares, and so are 1 - p - q and q. */
    private void noteShare(Expression factor) {
        if (factor instanceof Operation sum
                && sum.getOperator() == Operator.SUM
                && sum.getOperands().get(0) instanceof Constant one
                && one.getValue() == 1
                && sum.getOperands().stream().skip(1).allMatch(Sums::isNegation)
                && shapes.of(sum).state().isOne()) {
            shares.add(shapes.of(sum));
            sum.getOperands().stream()
                    .skip(1)
                    .forEach(part -> shares.add(shapes.of(part).negated()));
        }
    }
}
