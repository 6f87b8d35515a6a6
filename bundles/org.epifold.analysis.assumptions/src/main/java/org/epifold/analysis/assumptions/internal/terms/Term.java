package org.epifold.analysis.assumptions.internal.terms;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * One summand of a compartment's equation.
 *
 * @param gain whether it is added, or else subtracted
 * @param marked whether it stands in {@code new(...)}
 * @param above its factors as they are written, without the sign
 * @param below its divisors
 * @param shape of the quotient of those
 * @param place where it is in the equation
 * @param wrappable whether {@code new(...)} round that place would mark gains only
 */
record Term(
        Compartment owner,
        boolean gain,
        boolean marked,
        List<Expression> above,
        List<Expression> below,
        Shape shape,
        @Nullable SourceRange place,
        boolean wrappable) {

    Monomial state() {
        return shape.state();
    }

    Polynomial coefficient() {
        return shape.coefficient();
    }

    /** Another term at the same place, on the same side, with this coefficient. */
    Term with(Polynomial coefficient, Shapes shapes) {
        Shape other = new Shape(state(), coefficient);
        return new Term(owner, gain, marked, List.of(shapes.write(other)), List.of(), other, place, wrappable);
    }

    Term at(@Nullable SourceRange other, boolean canWrap) {
        return new Term(owner, gain, marked, above, below, shape, other, canWrap);
    }

    /** A new expression of its size. */
    Expression rate() {
        return Shapes.quotient(copies(above), copies(below));
    }

    private static List<Expression> copies(List<Expression> expressions) {
        return expressions.stream().map(EcoreUtil::copy).toList();
    }
}
