package org.epifold.exchange.internal.scripts;

import java.util.Arrays;
import java.util.List;
import org.epifold.exchange.internal.scripts.Value.Items;
import org.epifold.expression.Interpreter;
import org.epifold.model.Operator;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** A number as a formula. Terms are shared, and one takes the name of the first variable that it is assigned to. */
final class Term implements Value {
    private static final int DEEPEST = 400;

    final @Nullable Operator operator;
    final List<Term> operands;
    /** Whether it depends on the state or on time. If not, {@link #value} is its value. */
    final boolean varies;

    final double value;
    private final int depth;

    @Nullable
    SourceRange at;

    @Nullable
    String name;

    @Nullable
    SourceRange namedAt;
    /** Whether the name, such as p_2 for an item of p, gives way to that of a variable. */
    boolean provisional;
    /** Whether it has served as a size or an index, so that the model would be another if it changed. */
    boolean fixed;

    private Term(@Nullable Operator operator, List<Term> operands, boolean varies, double value) {
        this.operator = operator;
        this.operands = operands;
        this.varies = varies;
        this.value = value;
        depth = 1 + operands.stream().mapToInt(operand -> operand.depth).max().orElse(0);
        if (depth > DEEPEST) {
            throw new Unknown("a formula is more than " + DEEPEST + " operations deep");
        }
    }

    static Term number(double value) {
        return new Term(null, List.of(), false, value);
    }

    /** A state, or time. */
    static Term variable() {
        return new Term(null, List.of(), true, Double.NaN);
    }

    static Term of(Operator operator, Term... operands) {
        boolean varies = Arrays.stream(operands).anyMatch(operand -> operand.varies);
        double[] values =
                Arrays.stream(operands).mapToDouble(operand -> operand.value).toArray();
        return new Term(operator, List.of(operands), varies, varies ? Double.NaN : Interpreter.apply(operator, values));
    }

    void name(String wanted, SourceRange place, boolean weakly) {
        if (name == null || (provisional && !weakly)) {
            name = wanted;
            namedAt = namedAt == null && !varies && at != null ? at : namedAt == null ? place : namedAt;
            provisional = weakly;
        }
    }

    /** Whether no parameter can change it. It looks no further than a few levels. */
    boolean isSettled(int levels) {
        return fixed
                || (!varies
                        && name == null
                        && levels > 0
                        && operands.stream().allMatch(operand -> operand.isSettled(levels - 1)));
    }

    /** Its value as a size or an index. */
    int whole() {
        if (varies || value != Math.rint(value) || Math.abs(value) > Items.MOST) {
            throw new Unknown("a size or an index must be a constant whole number of at most " + Items.MOST);
        }
        fix();
        return (int) value;
    }

    private void fix() {
        if (!fixed) {
            fixed = true;
            operands.forEach(Term::fix);
        }
    }
}
