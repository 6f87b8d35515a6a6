package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.epifold.model.Compartment;
import org.epifold.model.Flow;
import org.epifold.model.ModelFactory;
import org.epifold.model.ModelPackage;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * Pairs gains with losses that depend on the compartments in the same way. A gain is drawn from a loss if what remains
 * of that loss is evidently not negative; the remainder is a death.
 */
final class TermMatching {
    /** With more pairs than this in a group, gains are not tried one by one. */
    private static final int MOST_PAIRS = 10_000;

    private final Shapes shapes;
    private final Signs signs;
    private final Set<Compartment> losing = new HashSet<>();
    private final List<Flow> flows = new ArrayList<>();

    /** What one compartment loses in a group, and how much of that has no destination yet. */
    private static final class Loss {
        final List<Term> terms;
        Polynomial left;
        boolean drawnOn;

        Loss(List<Term> terms) {
            this.terms = terms;
            left = total(terms);
        }

        Compartment owner() {
            return terms.get(0).owner();
        }
    }

    TermMatching(Shapes shapes, Signs signs) {
        this.shapes = shapes;
        this.signs = signs;
    }

    /** The flows, in the order of their places in the text. */
    List<Flow> flows(List<Term> terms) {
        Map<Monomial, List<Term>> groups = new LinkedHashMap<>();
        for (Term term : terms) {
            groups.computeIfAbsent(term.state(), key -> new ArrayList<>()).add(term);
            if (!term.gain()) {
                losing.add(term.owner());
            }
        }
        groups.values().forEach(this::match);
        flows.sort(Comparator.comparingInt(
                flow -> flow.getSource() == null ? 0 : flow.getSource().offset()));
        return flows;
    }

    private void match(List<Term> group) {
        List<Term> gains = new ArrayList<>();
        List<Loss> losses = new ArrayList<>();
        group.stream()
                .collect(Collectors.groupingBy(Term::owner, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(terms -> divide(terms, gains, losses));
        // A counter of cases comes last, so that it does not take the individuals that it only counts.
        gains.sort(Comparator.comparing((Term gain) -> !gain.marked())
                .thenComparing(gain -> !gain.owner().isInfected())
                .thenComparing(gain -> !losing.contains(gain.owner())));
        losses.sort(Comparator.comparing((Loss loss) -> !isPerHead(loss.terms.get(0)))
                .thenComparing(loss -> loss.owner().isInfected()));
        if (losses.size() == 1) {
            drawAll(gains, losses.get(0));
        }
        if (!losses.isEmpty() && (long) gains.size() * losses.size() <= MOST_PAIRS) {
            gains.removeIf(gain -> draw(gain, losses, Polynomial::hasNoMinus));
            gains.removeIf(gain -> draw(gain, losses, signs::isNotNegative));
            gains.replaceAll(gain -> drawParts(gain, losses));
        }
        gains.forEach(gain -> add(null, gain.owner(), gain));
        losses.forEach(this::addDeaths);
    }

    /** Sorts one compartment's terms. Recruits that are diverted, as in {@code Pi - p * Pi}, never were in it. */
    private void divide(List<Term> terms, List<Term> gains, List<Loss> losses) {
        List<Term> in = terms.stream().filter(Term::gain).toList();
        List<Term> out = terms.stream().filter(term -> !term.gain()).toList();
        if (!in.isEmpty()
                && !out.isEmpty()
                && !isPerHead(out.get(0))
                && in.stream().noneMatch(Term::marked)) {
            Polynomial net = total(in).minus(total(out));
            if (signs.isNotNegative(net)) {
                gains.add(in.get(0).with(net, shapes).at(in.get(0).place(), false));
                return;
            }
        }
        gains.addAll(in);
        if (!out.isEmpty()) {
            losses.add(new Loss(out));
        }
    }

    private boolean isPerHead(Term term) {
        return term.state().contains(shapes.state(term.owner()));
    }

    /** Shares such as p, q and 1 - p - q may fit only when taken together. */
    private void drawAll(List<Term> gains, Loss loss) {
        Predicate<Term> elsewhere = gain -> !gain.owner().equals(loss.owner());
        List<Term> drawn = gains.stream().filter(elsewhere).toList();
        Polynomial left = loss.left.minus(total(drawn));
        if (!drawn.isEmpty() && signs.isNotNegative(left)) {
            drawn.forEach(gain -> move(loss, gain, left));
            gains.removeIf(elsewhere);
        }
    }

    private boolean draw(Term gain, List<Loss> losses, Predicate<Polynomial> enough) {
        for (Loss loss : losses) {
            Polynomial left = loss.left.minus(gain.coefficient());
            if (!loss.owner().equals(gain.owner()) && loss.left.size() > 0 && enough.test(left)) {
                move(loss, gain, left);
                return true;
            }
        }
        return false;
    }

    /** Draws what it can of a gain such as {@code (gamma + b) * I}, and returns the rest. */
    private Term drawParts(Term gain, List<Loss> losses) {
        if (gain.coefficient().size() < 2 || !gain.coefficient().hasNoMinus()) {
            return gain;
        }
        Map<Monomial, BigFraction> rest = new LinkedHashMap<>(gain.coefficient().terms());
        rest.entrySet()
                .removeIf(part -> draw(
                        gain.with(Polynomial.of(part.getKey(), part.getValue()), shapes),
                        losses,
                        Polynomial::hasNoMinus));
        return rest.size() == gain.coefficient().size() ? gain : gain.with(new Polynomial(rest), shapes);
    }

    private void move(Loss loss, Term gain, Polynomial left) {
        loss.left = left;
        loss.drawnOn = true;
        add(loss.owner(), gain.owner(), gain);
    }

    /** A term that nothing was drawn from stays as it is written. */
    private void addDeaths(Loss loss) {
        Term place = loss.terms.get(0);
        for (Term term : loss.terms) {
            if (!loss.drawnOn || isIntact(term, loss.left)) {
                add(loss.owner(), null, term);
                loss.left = loss.drawnOn ? loss.left.minus(term.coefficient()) : loss.left;
            } else {
                place = term;
            }
        }
        if (loss.drawnOn && loss.left.size() > 0) {
            add(loss.owner(), null, place.with(loss.left, shapes));
        }
    }

    private static boolean isIntact(Term term, Polynomial left) {
        return left.terms().entrySet().containsAll(term.coefficient().terms().entrySet())
                && left.minus(term.coefficient()).hasNoMinus();
    }

    private void add(@Nullable Compartment from, @Nullable Compartment to, Term term) {
        if (term.coefficient().size() == 0 && !term.marked()) {
            return;
        }
        Flow flow = ModelFactory.eINSTANCE.createFlow();
        Optional.ofNullable(from).ifPresent(flow::setFrom);
        Optional.ofNullable(to).ifPresent(flow::setTo);
        flow.setRate(term.rate());
        flow.setInfection(term.marked() && to != null);
        flow.setRecovered(true);
        flow.getRate().eUnset(ModelPackage.Literals.ELEMENT__SOURCE);
        SourceRange place = term.place();
        if (place != null) {
            flow.setSource(place);
            if (term.wrappable()) {
                flow.getRate().setSource(place);
            }
        }
        flows.add(flow);
    }

    private static Polynomial total(List<Term> terms) {
        return Polynomial.sum(terms.stream().map(Term::coefficient).toList());
    }
}
