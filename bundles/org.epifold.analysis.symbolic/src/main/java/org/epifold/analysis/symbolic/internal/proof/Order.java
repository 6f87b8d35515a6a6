package org.epifold.analysis.symbolic.internal.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.notation.Variables;
import org.epifold.model.Operator;

/** Compares constants. Between numbers every answer is exact; between formulas, what it assumes is noted. */
final class Order {
    private final SymbolicModel model;

    Order(SymbolicModel model) {
        this.model = model;
    }

    /** The largest of some constants, as a max(...) of those that are not certainly below another. */
    Fraction max(Collection<Fraction> constants) {
        return extreme(constants, 1);
    }

    Fraction min(Collection<Fraction> constants) {
        return extreme(constants, -1);
    }

    private Fraction extreme(Collection<Fraction> constants, int side) {
        List<Fraction> kept = new ArrayList<>();
        for (Fraction next : constants) {
            if (kept.stream()
                    .noneMatch(x -> model.signs().neverNegative(x.minus(next).times(side)))) {
                kept.removeIf(x -> model.signs().neverNegative(next.minus(x).times(side)));
                kept.add(next);
            }
        }
        return kept.size() == 1 ? kept.get(0) : model.variables().apply(side > 0 ? Operator.MAX : Operator.MIN, kept);
    }

    /** The constant, or 0 if that is more. */
    Fraction positivePart(Fraction constant) {
        return max(List.of(model.algebra().zero(), constant));
    }

    /** Of upper bounds that all hold, the first that is lowest at the present values. No proof rests on the choice. */
    Optional<Fraction> best(Collection<Fraction> bounds) {
        return bounds.stream().reduce((kept, next) -> isBelow(next, kept) ? next : kept);
    }

    boolean isBelow(Fraction first, Fraction second) {
        double other = second.at(model.present());
        return first.at(model.present()) < other - Tolerances.ROUNDING * Math.abs(other);
    }

    /** max(0, constant - level), which is plainly 0 where the level is a max(...) that holds the constant. */
    Fraction excess(Fraction constant, Fraction level) {
        Variables.Atom atom =
                level.size() == 1 ? model.variables().atom(level.variables().nextSetBit(0)) : null;
        boolean within = atom != null
                && atom.operator() == Operator.MAX
                && level.equals(model.variables().apply(Operator.MAX, atom.arguments()))
                && atom.arguments().stream().anyMatch(x -> model.signs().neverNegative(x.minus(constant)));
        return within ? model.algebra().zero() : positivePart(constant.minus(level));
    }
}
