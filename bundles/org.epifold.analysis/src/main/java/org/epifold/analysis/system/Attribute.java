package org.epifold.analysis.system;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.epifold.analysis.AnalysisException;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Reference;

/**
 * A property of expressions that follows from the same property of their operands. It is found once for each
 * {@code let}, from a stack of its own, since one {@code let} may rest on thousands of others in a row.
 */
public abstract class Attribute<T> {
    private final Map<Definition, T> known = new IdentityHashMap<>();

    /** The property of anything but a reference to a {@code let}. It may call {@link #of} for the operands. */
    protected abstract T derive(Expression expression);

    public final T of(Expression expression) {
        if (!(expression instanceof Reference reference && reference.getSymbol() instanceof Definition wanted)) {
            return derive(expression);
        }
        if (!known.containsKey(wanted)) {
            resolve(wanted);
        }
        return Objects.requireNonNull(known.get(wanted));
    }

    private void resolve(Definition wanted) {
        Set<Definition> opened = new HashSet<>();
        Deque<Definition> stack = new ArrayDeque<>(List.of(wanted));
        while (!stack.isEmpty()) {
            Definition next = stack.element();
            if (known.containsKey(next)) {
                stack.pop();
            } else if (opened.add(next)) {
                pushUnknown(next.getValue(), stack, opened);
            } else {
                known.put(stack.pop(), of(next.getValue()));
            }
        }
    }

    private void pushUnknown(Expression expression, Deque<Definition> stack, Set<Definition> opened) {
        if (expression instanceof Operation operation) {
            operation.getOperands().forEach(operand -> pushUnknown(operand, stack, opened));
        } else if (expression instanceof Reference reference
                && reference.getSymbol() instanceof Definition definition
                && !known.containsKey(definition)) {
            if (opened.contains(definition)) {
                throw AnalysisException.model(
                        "cyclic-definition",
                        definition.getName() + " is defined in terms of itself.",
                        definition.getSource());
            }
            stack.push(definition);
        }
    }
}
