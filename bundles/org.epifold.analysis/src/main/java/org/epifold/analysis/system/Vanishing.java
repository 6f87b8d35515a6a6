package org.epifold.analysis.system;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/** The compartments of which each, by being empty, makes an expression 0. It may miss some, but names no other. */
public final class Vanishing extends Attribute<Set<Symbol>> {
    private static final int MOST = 16;

    public boolean whenEmpty(Expression rate, Compartment compartment) {
        return of(rate).contains(compartment);
    }

    @Override
    protected Set<Symbol> derive(Expression expression) {
        if (expression instanceof Reference reference && reference.getSymbol() instanceof Compartment compartment) {
            return Set.of(compartment);
        }
        if (!(expression instanceof Operation operation)
                || operation.getOperands().isEmpty()) {
            return Set.of();
        }
        List<Expression> operands = operation.getOperands();
        return switch (operation.getOperator()) {
            case NEGATE, NEW, ABS, SQRT, SIN, TAN, ASIN, ATAN, SINH, TANH, ASINH, ATANH -> of(operands.get(0));
            case DIVIDE -> quotient(operands);
            case POWER ->
                operands.get(1) instanceof Constant power && power.getValue() > 0 ? of(operands.get(0)) : Set.of();
            case PRODUCT -> union(operands);
            case SUM, MIN, MAX -> intersection(operands);
            case IF -> intersection(operands.subList(1, 3));
            default -> Set.of();
        };
    }

    private Set<Symbol> quotient(List<Expression> operands) {
        Set<Symbol> above = new HashSet<>(of(operands.get(0)));
        above.removeAll(of(operands.get(1)));
        return above;
    }

    private Set<Symbol> union(List<Expression> operands) {
        Set<Symbol> all = new HashSet<>();
        for (int k = 0; k < operands.size() && all.size() < MOST; k++) {
            all.addAll(of(operands.get(k)));
        }
        return all;
    }

    private Set<Symbol> intersection(List<Expression> operands) {
        Set<Symbol> shared = new HashSet<>(of(operands.get(0)));
        for (int k = 1; k < operands.size() && !shared.isEmpty(); k++) {
            shared.retainAll(of(operands.get(k)));
        }
        return shared;
    }
}
