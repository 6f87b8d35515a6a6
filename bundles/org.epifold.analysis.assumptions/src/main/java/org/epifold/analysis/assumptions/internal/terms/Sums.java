package org.epifold.analysis.assumptions.internal.terms;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;

/** Tells the kinds of sum apart by how they are written. */
final class Sums {
    private final Mention state;
    private final Map<Operation, Boolean> subtracting = new IdentityHashMap<>();

    Sums(Mention state) {
        this.state = state;
    }

    /** Whether something is subtracted from a compartment or a rate, and not from a constant or a total. */
    boolean isDifference(Operation sum) {
        return sum.getOperands().stream().anyMatch(Sums::isNegation)
                && (sum.getOperands().stream().allMatch(Sums::isNegation)
                        || !subtractsState(sum)
                        || (!isRemainder(sum)
                                && sum.getOperands().stream()
                                        .anyMatch(operand ->
                                                !isNegation(operand) && state.of(operand) && !isSum(operand))));
    }

    /** Whether it is one compartment less others, as {@code N - I - R} is where N has an equation. */
    private static boolean isRemainder(Operation sum) {
        List<Expression> operands = sum.getOperands();
        return isCount(operands.get(0))
                && operands.stream()
                        .skip(1)
                        .allMatch(operand -> operand instanceof Operation negation
                                && negation.getOperator() == Operator.NEGATE
                                && isCount(negation.getOperands().get(0)));
    }

    private static boolean isCount(Expression expression) {
        return expression instanceof Operation sum
                ? sum.getOperator() == Operator.SUM
                        && sum.getOperands().stream().allMatch(Sums::isCount)
                : expression instanceof Reference name && name.getSymbol() instanceof Compartment;
    }

    boolean subtractsState(Operation sum) {
        return subtracting.computeIfAbsent(
                sum, key -> sum.getOperands().stream().anyMatch(operand -> isNegation(operand) && state.of(operand)));
    }

    private static boolean isSum(Expression expression) {
        return unnamed(expression) instanceof Operation operation && operation.getOperator() == Operator.SUM;
    }

    static Expression unnamed(Expression expression) {
        return expression instanceof Reference reference && reference.getSymbol() instanceof Definition let
                ? let.getValue()
                : expression;
    }

    /** Whether it is written with a leading minus, which in {@code -a * b} belongs to the first factor. */
    static boolean isNegation(Expression expression) {
        if (expression instanceof Operation operation) {
            return switch (operation.getOperator()) {
                case NEGATE -> true;
                case PRODUCT, DIVIDE ->
                    !operation.getOperands().isEmpty()
                            && isNegation(operation.getOperands().get(0));
                default -> false;
            };
        }
        return expression instanceof Constant constant && constant.getValue() < 0;
    }

    static boolean holdsMark(Expression expression) {
        return expression instanceof Operation operation
                && (operation.getOperator() == Operator.NEW
                        || operation.getOperands().stream().anyMatch(Sums::holdsMark));
    }
}
