package org.epifold.expression.text;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.epifold.expression.Expressions;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/**
 * Writes an expression with the brackets that it needs. A subclass is a dialect: it spells each operator, and says how
 * tightly the operator binds and how tightly its operands must.
 */
abstract class Printer {
    /** How tightly a piece holds together, loosest first. */
    enum Binding {
        OR,
        AND,
        NOT,
        RELATION,
        SUM,
        /** A minus sign that applies to a whole product. */
        SIGNED,
        PRODUCT,
        /** Safe anywhere in a product, but not in a power. */
        FACTOR,
        POWER,
        ATOM
    }

    record Piece(String text, Binding binding) {}

    private final Function<Symbol, String> names;

    Printer(Function<Symbol, String> names) {
        this.names = names;
    }

    abstract Piece number(double value);

    abstract Piece operation(Operator operator, List<Expression> x);

    /** Any other node, such as time or an age. */
    abstract Piece other(Expression expression);

    String bracket(String text) {
        return "(" + text + ")";
    }

    /** Adds an operand, with its sign, to those before it. */
    void append(StringBuilder text, String sign, String operand) {
        text.append(sign).append(operand);
    }

    /** A sum that opens by taking this away. */
    String leadingMinus(Expression term) {
        return "-" + operand(term, Binding.PRODUCT);
    }

    final String write(Expression expression) {
        return piece(expression).text();
    }

    final Piece piece(Expression expression) {
        if (expression instanceof Operation operation) {
            return operation(operation.getOperator(), operation.getOperands());
        } else if (expression instanceof Reference reference) {
            return atom(names.apply(reference.getSymbol()));
        }
        return expression instanceof Constant constant ? number(constant.getValue()) : other(expression);
    }

    /** In brackets if it binds more loosely than the least that its place allows. */
    final String operand(Expression expression, Binding least) {
        Piece piece = piece(expression);
        return piece.binding().compareTo(least) < 0 ? bracket(piece.text()) : piece.text();
    }

    /** Operands with a sign between them. The first must bind as {@code first} does, and the others as {@code rest}. */
    final Piece infix(List<Expression> x, String sign, Binding binding, Binding first, Binding rest) {
        if (x.size() < 2) {
            return x.isEmpty() ? number(binding == Binding.OR ? 0 : 1) : piece(x.get(0));
        }
        StringBuilder text = new StringBuilder(operand(x.get(0), first));
        for (Expression next : x.subList(1, x.size())) {
            append(text, sign, operand(next, rest));
        }
        return new Piece(text.toString(), binding);
    }

    /** With a - b for a + (-b). A term that is added must bind as {@code added} does. */
    final Piece sum(List<Expression> terms, Binding added) {
        if (terms.isEmpty()) {
            return number(0);
        }
        Expression taken = Expressions.negated(terms.get(0));
        if (taken == null && terms.size() == 1) {
            return piece(terms.get(0));
        }
        StringBuilder text =
                new StringBuilder(taken == null ? operand(terms.get(0), Binding.SUM) : leadingMinus(taken));
        for (Expression term : terms.subList(1, terms.size())) {
            taken = Expressions.negated(term);
            if (taken == null) {
                append(text, " + ", operand(term, added));
            } else {
                append(text, " - ", operand(taken, Binding.PRODUCT));
            }
        }
        return new Piece(text.toString(), Binding.SUM);
    }

    final String call(String function, List<Expression> arguments) {
        return function + bracket(list(arguments));
    }

    final String list(List<Expression> items) {
        return infix(items, ", ", Binding.OR, Binding.OR, Binding.OR).text();
    }

    /** The sign of a comparison as most languages write it. */
    static String comparison(Operator operator) {
        return switch (operator) {
            case LESS -> " < ";
            case LESS_EQUAL -> " <= ";
            case GREATER -> " > ";
            case GREATER_EQUAL -> " >= ";
            case EQUAL -> " == ";
            default -> " != ";
        };
    }

    static String name(Operator function) {
        return function.name().toLowerCase(Locale.ROOT);
    }

    static Piece atom(String text) {
        return new Piece(text, Binding.ATOM);
    }
}
