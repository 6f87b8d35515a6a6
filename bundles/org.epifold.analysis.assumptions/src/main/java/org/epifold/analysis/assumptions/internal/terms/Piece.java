package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.jspecify.annotations.Nullable;

/** One process in an equation: a term, or one summand of its rate constant, as gamma * I is of (gamma + mu) * I. */
record Piece(Term term, List<Factor> factors, Shape shape) {
    private static final int MOST = 16;

    /** A factor or a divisor, which is a node of the text where the term is written out. */
    record Factor(Expression node, boolean divides) {}

    static List<Piece> of(Term term, Shapes shapes) {
        List<Factor> factors = new ArrayList<>();
        term.above().forEach(factor -> flatten(factor, false, 0, factors));
        term.below().forEach(divisor -> flatten(divisor, true, 0, factors));
        List<Piece> pieces = new ArrayList<>();
        split(term, factors, 2, shapes, pieces);
        return pieces;
    }

    private static void split(Term term, List<Factor> factors, int depth, Shapes shapes, List<Piece> into) {
        for (int k = 0; k < factors.size() && depth > 0; k++) {
            if (!factors.get(k).divides()
                    && valueOf(factors.get(k).node()) instanceof Operation sum
                    && sum.getOperator() == Operator.SUM
                    && sum.getOperands().size() <= MOST
                    && sum.getOperands().stream().noneMatch(Sums::isNegation)
                    && shapes.of(sum).state().isOne()) {
                for (Expression summand : sum.getOperands()) {
                    List<Factor> part = new ArrayList<>(factors.subList(0, k));
                    flatten(summand, false, 0, part);
                    part.addAll(factors.subList(k + 1, factors.size()));
                    split(term, part, depth - 1, shapes, into);
                }
                return;
            }
        }
        Shape shape = depth == 2 ? term.shape() : shape(factors, shapes);
        if (shape != null && shape.coefficient().size() > 0) {
            into.add(new Piece(term, factors, shape));
        }
    }

    private static Expression valueOf(Expression node) {
        return node instanceof Reference name && name.getSymbol() instanceof Parameter parameter
                ? parameter.getValue()
                : Sums.unnamed(node);
    }

    private static void flatten(Expression node, boolean divides, int lets, List<Factor> into) {
        if (node instanceof Operation product && product.getOperator() == Operator.PRODUCT) {
            product.getOperands().forEach(operand -> flatten(operand, divides, lets, into));
        } else if (node instanceof Operation quotient && quotient.getOperator() == Operator.DIVIDE) {
            flatten(quotient.getOperands().get(0), divides, lets, into);
            flatten(quotient.getOperands().get(1), !divides, lets, into);
        } else if (lets > 0
                && into.size() < MOST
                && node instanceof Reference name
                && name.getSymbol() instanceof Definition let
                && let.getValue() instanceof Operation value
                && (value.getOperator() == Operator.PRODUCT || value.getOperator() == Operator.DIVIDE)
                && isNarrow(value)) {
            flatten(value, divides, lets - 1, into);
        } else {
            into.add(new Factor(node, divides));
        }
    }

    /** A wide sum stays behind the name of its let, whose shape is worked out only once. */
    private static boolean isNarrow(Expression node) {
        return !(node instanceof Operation operation)
                || (operation.getOperands().size() <= MOST
                        && operation.getOperands().stream().allMatch(Piece::isNarrow));
    }

    /** Null if it is too long when multiplied out. */
    static @Nullable Shape shape(List<Factor> factors, Shapes shapes) {
        return Shapes.product(factors.stream()
                .map(factor -> factor.divides() ? shapes.reciprocal(factor.node()) : shapes.of(factor.node()))
                .toList());
    }

    /** The factors as they are written and, if that differs, with the lets among them written out. */
    List<List<Factor>> readings() {
        List<Factor> opened = new ArrayList<>();
        factors.forEach(factor -> flatten(factor.node(), factor.divides(), 3, opened));
        return Stream.of(factors, opened)
                .distinct()
                .filter(reading -> reading.size() <= MOST)
                .toList();
    }

    Compartment owner() {
        return term.owner();
    }

    boolean gain() {
        return term.gain();
    }

    Monomial state() {
        return shape.state();
    }

    /** A new expression of its size. */
    Expression rate() {
        return Shapes.quotient(copies(false), copies(true));
    }

    private List<Expression> copies(boolean divisors) {
        return factors.stream()
                .filter(factor -> factor.divides() == divisors)
                .map(factor -> EcoreUtil.copy(factor.node()))
                .toList();
    }
}
