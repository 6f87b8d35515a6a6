package org.epifold.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Builds and walks expression trees. A node has one container, so an operand that already has one is copied, and any
 * other becomes part of the result. Only {@link #operation} builds exactly what it is given. The others leave out terms
 * of 0, factors of 1 and double signs, which changes no value.
 */
public final class Expressions {
    private Expressions() {}

    public static Constant constant(double value) {
        Constant constant = ModelFactory.eINSTANCE.createConstant();
        constant.setValue(value);
        return constant;
    }

    public static Reference reference(Symbol symbol) {
        Reference reference = ModelFactory.eINSTANCE.createReference();
        reference.setSymbol(symbol);
        return reference;
    }

    public static Operation operation(Operator operator, Expression... operands) {
        return operation(operator, List.of(operands));
    }

    public static Operation operation(Operator operator, List<? extends Expression> operands) {
        Operation operation = ModelFactory.eINSTANCE.createOperation();
        operation.setOperator(operator);
        for (Expression operand : operands) {
            // Unlike add, this does not search the list, which would take quadratic time.
            ((InternalEList<Expression>) operation.getOperands()).addUnique(free(operand));
        }
        return operation;
    }

    public static Expression sum(Expression... terms) {
        return sum(List.of(terms));
    }

    public static Expression sum(List<? extends Expression> terms) {
        return join(Operator.SUM, terms, 0);
    }

    public static Expression product(Expression... factors) {
        return product(List.of(factors));
    }

    public static Expression product(List<? extends Expression> factors) {
        return join(Operator.PRODUCT, factors, 1);
    }

    public static Expression negate(Expression x) {
        if (x instanceof Constant constant) {
            return constant(0 - constant.getValue());
        }
        Expression inner = negated(x);
        return inner == null ? operation(Operator.NEGATE, x) : copy(inner);
    }

    public static Expression minus(Expression x, Expression y) {
        return is(y, 0) ? free(x) : sum(x, operation(Operator.NEGATE, y));
    }

    public static Expression divide(Expression x, Expression y) {
        return is(y, 1) ? free(x) : operation(Operator.DIVIDE, x, y);
    }

    /** A tree of its own, with the same symbols and places. */
    public static Expression copy(Expression x) {
        return EcoreUtil.copy(x);
    }

    /** Whether it is this number, as written. */
    public static boolean is(Expression x, double value) {
        return x instanceof Constant constant && constant.getValue() == value;
    }

    public static boolean isComparison(Operator operator) {
        return operator.compareTo(Operator.LESS) >= 0 && operator.compareTo(Operator.NOT_EQUAL) <= 0;
    }

    /** Whether its value is a truth. */
    public static boolean isLogical(Operator operator) {
        return isComparison(operator)
                || operator == Operator.AND
                || operator == Operator.OR
                || operator == Operator.NOT;
    }

    /** The x of -x, or null. */
    public static @Nullable Expression negated(Expression x) {
        return x instanceof Operation negation && negation.getOperator() == Operator.NEGATE
                ? negation.getOperands().get(0)
                : null;
    }

    /** A new list of its operands if it is such an operation, and otherwise of itself. */
    public static List<Expression> parts(Expression x, Operator operator) {
        return new ArrayList<>(
                x instanceof Operation operation && operation.getOperator() == operator
                        ? operation.getOperands()
                        : List.of(x));
    }

    private static Expression join(Operator operator, List<? extends Expression> operands, double neutral) {
        List<Expression> kept = new ArrayList<>(operands);
        kept.removeIf(operand -> is(operand, neutral));
        if (kept.size() < 2) {
            return kept.isEmpty() ? constant(neutral) : free(kept.get(0));
        }
        return operation(operator, kept);
    }

    private static Expression free(Expression x) {
        return x.eContainer() == null ? x : copy(x);
    }

    /** Visits every node of a tree, and of each {@code let} that it uses once. */
    public static void walk(Expression root, Consumer<Expression> visitor) {
        Set<Definition> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Expression> open = new ArrayDeque<>();
        open.push(root);
        while (!open.isEmpty()) {
            Expression next = open.pop();
            visitor.accept(next);
            if (next instanceof Operation operation) {
                List<Expression> operands = operation.getOperands();
                for (int i = operands.size() - 1; i >= 0; i--) {
                    open.push(operands.get(i));
                }
            } else if (next instanceof Reference reference
                    && reference.getSymbol() instanceof Definition definition
                    && seen.add(definition)) {
                open.push(definition.getValue());
            }
        }
    }

    /** The symbols that a tree uses, directly or through a {@code let}, in the order of their first use. */
    public static Set<Symbol> symbols(Expression root) {
        Set<Symbol> symbols = new LinkedHashSet<>();
        walk(root, node -> {
            if (node instanceof Reference reference) {
                symbols.add(reference.getSymbol());
            }
        });
        return symbols;
    }
}
