package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.epifold.model.Compartment;

/** The gains and losses of all equations, and what is left of them when they are set against each other. */
final class Ledger {
    /** No more pieces than this that depend on the compartments in one way are compared with each other. */
    private static final int MOST = 200;

    private final Shapes shapes;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Compartment, List<Piece>> byOwner = new HashMap<>();
    private final Map<Monomial, List<Piece>> byState = new HashMap<>();
    private final Map<Monomial, Polynomial> net = new HashMap<>();

    /** For each rate per head, the declarations of the compartments that lose at it to no other. */
    private final Map<Shape, Set<String>> dying = new HashMap<>();

    Ledger(List<Term> terms, Shapes shapes) {
        this.shapes = shapes;
        for (Term term : terms) {
            byOwner.computeIfAbsent(term.owner(), key -> new ArrayList<>()).addAll(Piece.of(term, shapes));
        }
        terms.stream()
                .map(Term::owner)
                .distinct()
                .forEach(owner ->
                        of(owner).stream().filter(piece -> !countsCases(piece)).forEach(pieces::add));
        pieces.forEach(piece ->
                byState.computeIfAbsent(piece.state(), key -> new ArrayList<>()).add(piece));
        byState.forEach((state, group) ->
                net.put(state, Polynomial.sum(group.stream().map(Ledger::signed).toList())));
        for (Piece loss : pieces) {
            if (!loss.gain() && opposite(loss).noneMatch(gain -> gain.shape().equals(loss.shape()))) {
                dying.computeIfAbsent(perHead(loss), key -> new HashSet<>())
                        .add(loss.owner().getDeclaredName());
            }
        }
    }

    private boolean countsCases(Piece piece) {
        return piece.state().weight() > 1
                && !piece.owner().isInfected()
                && losses(piece.owner()).findAny().isEmpty();
    }

    private static Polynomial signed(Piece piece) {
        return piece.gain()
                ? piece.shape().coefficient()
                : piece.shape().coefficient().negated();
    }

    List<Piece> pieces() {
        return pieces;
    }

    private List<Piece> of(Compartment owner) {
        return byOwner.getOrDefault(owner, List.of());
    }

    Stream<Piece> gains(Compartment owner) {
        return of(owner).stream().filter(Piece::gain);
    }

    Stream<Piece> losses(Compartment owner) {
        return of(owner).stream().filter(piece -> !piece.gain());
    }

    /** Whether it, or a share of it, is left over. */
    boolean isOpen(Piece piece) {
        Map<Monomial, BigFraction> left =
                net.getOrDefault(piece.state(), Polynomial.ONE).terms();
        return signed(piece).terms().entrySet().stream()
                .anyMatch(own -> Polynomial.sign(left.getOrDefault(own.getKey(), BigFraction.ZERO))
                                == Polynomial.sign(own.getValue())
                        || (!own.getKey().isOne()
                                && left.entrySet().stream()
                                        .limit(MOST)
                                        .anyMatch(rest ->
                                                Polynomial.sign(rest.getValue()) == Polynomial.sign(own.getValue())
                                                        && divides(own.getKey(), rest.getKey()))));
    }

    /** The pieces on the other side, in other equations, that depend on the compartments as this one does. */
    Stream<Piece> opposite(Piece piece) {
        return byState.getOrDefault(piece.state(), List.of()).stream()
                .limit(MOST)
                .filter(other -> other.gain() != piece.gain() && !other.owner().equals(piece.owner()));
    }

    /** Whether a gain is a loss times something: a share, a burst size, a yield or a ratio of sizes. */
    static boolean isMultiple(Piece gain, Piece loss) {
        Map<Monomial, BigFraction> lost = loss.shape().coefficient().terms();
        if (lost.keySet().equals(Set.of(Monomial.ONE))
                && !loss.shape().coefficient().equals(Polynomial.ONE)) {
            return gain.shape().coefficient().terms().containsValue(lost.get(Monomial.ONE));
        }
        return lost.keySet().stream()
                .allMatch(part ->
                        gain.shape().coefficient().terms().keySet().stream().anyMatch(whole -> divides(part, whole)));
    }

    private static boolean divides(Monomial part, Monomial whole) {
        return part.powers().entrySet().stream()
                .allMatch(factor -> whole.powers().getOrDefault(factor.getKey(), 0) / factor.getValue() >= 1);
    }

    /** Whether several compartments lose at this rate per head, as they do by natural death. */
    boolean isMortality(Piece loss) {
        return dying.getOrDefault(perHead(loss), Set.of()).size() > 1;
    }

    /** Whether its equation has this loss twice, as in (mu + mu) * I. */
    boolean isRepeated(Piece loss) {
        return losses(loss.owner())
                        .limit(MOST)
                        .filter(other -> other.shape().equals(loss.shape()))
                        .count()
                > 1;
    }

    Shape perHead(Piece piece) {
        return new Shape(
                piece.state().times(shapes.state(piece.owner()), -1),
                piece.shape().coefficient());
    }

    boolean isProportionalTo(Piece piece, Compartment compartment) {
        return piece.state().contains(shapes.state(compartment));
    }
}
