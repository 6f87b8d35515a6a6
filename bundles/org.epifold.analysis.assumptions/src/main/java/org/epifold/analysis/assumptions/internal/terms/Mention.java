package org.epifold.analysis.assumptions.internal.terms;

import java.util.function.Predicate;
import org.epifold.analysis.system.Attribute;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Reference;

/** Whether an expression is written in terms of a compartment of some kind. */
public final class Mention extends Attribute<Boolean> {
    private final Predicate<Compartment> kind;

    public Mention(Predicate<Compartment> kind) {
        this.kind = kind;
    }

    @Override
    protected Boolean derive(Expression expression) {
        if (expression instanceof Operation operation) {
            for (Expression operand : operation.getOperands()) {
                if (of(operand)) {
                    return true;
                }
            }
        }
        return expression instanceof Reference reference
                && reference.getSymbol() instanceof Compartment compartment
                && kind.test(compartment);
    }
}
