package org.epifold.expression.text;

import java.util.ArrayList;
import java.util.List;
import org.epifold.expression.Expressions;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Reference;

/** The beginning of a formula, with dots for the rest. */
final class Abridgement {
    private int room;

    private Abridgement(int room) {
        this.room = room;
    }

    /** The whole if it has no more than so many names, numbers and operators, and otherwise half as many of them. */
    static Expression of(Expression whole, int most) {
        Abridgement trial = new Abridgement(most);
        trial.keep(whole);
        return trial.room >= 0 ? whole : new Abridgement(most / 2).keep(whole);
    }

    private Expression keep(Expression part) {
        if (--room < 0) {
            return new Unexpanded(Unexpanded.Kind.OMISSION, "", List.of());
        } else if (part instanceof Operation operation) {
            return Expressions.operation(operation.getOperator(), keep(operation.getOperands()));
        } else if (part instanceof Unexpanded written) {
            return new Unexpanded(written.kind, written.name, keep(written.operands));
        } else if (part instanceof Reference reference) {
            room -= reference.getSymbol().getSubscripts().size();
        }
        return Expressions.copy(part);
    }

    /** Only an operator that takes any number of operands has more than three, so only then are some dropped. */
    private List<Expression> keep(List<Expression> operands) {
        List<Expression> kept = new ArrayList<>();
        for (Expression operand : operands) {
            boolean full = room <= 0;
            kept.add(keep(operand));
            if (full && operands.size() > 3) {
                break;
            }
        }
        return kept;
    }
}
