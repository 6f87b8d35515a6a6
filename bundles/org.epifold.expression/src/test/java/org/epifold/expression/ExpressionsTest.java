package org.epifold.expression;

import static org.epifold.expression.Expressions.constant;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.epifold.expression.text.Names;
import org.epifold.model.Expression;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operator;
import org.junit.jupiter.api.Test;

class ExpressionsTest {
    private final Expression t = ModelFactory.eINSTANCE.createTime();

    @Test
    void anOperandThatIsUsedAgainStaysWhereItWas() {
        Expression square = Expressions.product(t, t);
        Expression sum = Expressions.sum(square, t, Expressions.operation(Operator.EXP, square));
        assertEquals("t * t + t + exp(t * t)", Names.write(sum));
        assertEquals("t * t", Names.write(square));
    }

    @Test
    void leavesOutOnlyWhatChangesNoValue() {
        assertEquals("t", Names.write(Expressions.sum(constant(0), Expressions.product(constant(1), t))));
        assertEquals("t", Names.write(Expressions.negate(Expressions.negate(t))));
        assertEquals("t", Names.write(Expressions.divide(Expressions.minus(t, constant(0)), constant(1))));
        assertEquals(
                "0 * log(t)", Names.write(Expressions.product(constant(0), Expressions.operation(Operator.LOG, t))));
    }
}
