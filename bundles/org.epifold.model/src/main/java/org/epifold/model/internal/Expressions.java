package org.epifold.model.internal;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/** Makes and walks expression trees. A tree has one container, so an operand that is used twice must be copied. */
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
        operation.getOperands().addAll(operands);
        return operation;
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
