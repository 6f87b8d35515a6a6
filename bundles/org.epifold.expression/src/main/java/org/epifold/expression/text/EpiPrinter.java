package org.epifold.expression.text;

import java.util.List;
import java.util.function.Function;
import org.epifold.model.AgeArgument;
import org.epifold.model.Expression;
import org.epifold.model.Operator;
import org.epifold.model.Symbol;

/** The dialect of {@code .epi} files. What it writes is read back with the same order of operations. */
final class EpiPrinter extends Printer {
    EpiPrinter(Function<Symbol, String> names) {
        super(names);
    }

    @Override
    Piece number(double value) {
        if (Double.isFinite(value)) {
            return new Piece(Decimals.write(value), value < 0 ? Binding.FACTOR : Binding.ATOM);
        }
        return atom(Double.isNaN(value) ? "(0 / 0)" : value > 0 ? "(1 / 0)" : "(-1 / 0)");
    }

    @Override
    Piece other(Expression expression) {
        return atom(expression instanceof AgeArgument argument ? Names.write(argument.getVariable()) : "t");
    }

    @Override
    Piece operation(Operator operator, List<Expression> x) {
        return switch (operator) {
            case SUM -> sum(x, Binding.PRODUCT);
            case NEGATE -> new Piece("-" + operand(x.get(0), Binding.POWER), Binding.FACTOR);
            case PRODUCT -> infix(x, " * ", Binding.PRODUCT, Binding.PRODUCT, Binding.FACTOR);
            case DIVIDE -> infix(x, " / ", Binding.PRODUCT, Binding.PRODUCT, Binding.FACTOR);
            case POWER -> infix(x, "^", Binding.POWER, Binding.ATOM, Binding.POWER);
            case AND -> infix(x, " and ", Binding.AND, Binding.NOT, Binding.NOT);
            case OR -> infix(x, " or ", Binding.OR, Binding.AND, Binding.AND);
            case NOT -> new Piece("not " + operand(x.get(0), Binding.NOT), Binding.NOT);
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL ->
                infix(x, comparison(operator), Binding.RELATION, Binding.SUM, Binding.SUM);
            default -> atom(call(name(operator), x));
        };
    }
}
