package org.epifold.expression.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epifold.expression.Expressions;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Symbol;

/** Writes the formulas of a program in a {@link Dialect}, with brackets where languages differ on precedence. */
public final class CodePrinter extends Printer {
    private static final Pattern OPERAND = Pattern.compile("#(\\d)");

    private final Dialect dialect;
    private final Set<String> called = new LinkedHashSet<>();
    private boolean insideCancellation;

    /** With the name of each symbol in the program. Time is {@code t}. */
    public CodePrinter(Dialect dialect, Function<Symbol, String> names) {
        super(names);
        this.dialect = dialect;
    }

    /** As a number. */
    public String value(Expression expression) {
        return write(expression);
    }

    /** As a condition, in brackets. */
    public String truth(Expression expression) {
        return expression instanceof Operation operation && Expressions.isLogical(operation.getOperator())
                ? truth(operation.getOperator(), operation.getOperands())
                : truth(Operator.NOT_EQUAL, List.of(expression, Expressions.constant(0)));
    }

    private String truth(Operator operator, List<Expression> x) {
        if (!Expressions.isComparison(operator)) {
            return filled(operator, x.stream().map(this::truth).toList());
        }
        Binding least = dialect == Dialect.XPP ? Binding.ATOM : Binding.SUM;
        String sign = dialect == Dialect.FORTRAN && operator == Operator.NOT_EQUAL ? " /= " : comparison(operator);
        return bracket(infix(x, sign, Binding.RELATION, least, least).text());
    }

    /** Of the functions that the language lacks, and that were called so far. */
    public List<String> definitions() {
        return called.stream()
                .filter(dialect.definitions::containsKey)
                .map(dialect.definitions::get)
                .toList();
    }

    @Override
    Piece number(double value) {
        String numeral = dialect.numeral(value);
        return new Piece(numeral, numeral.startsWith("-") ? Binding.SIGNED : Binding.ATOM);
    }

    @Override
    Piece other(Expression expression) {
        if (!(expression instanceof Unexpanded cancellation)) {
            return atom("t");
        } else if (cancellation.name.equals("powm1")) {
            called.addAll(List.of("expm1", "log1p"));
        }
        called.add(cancellation.name);
        boolean outer = insideCancellation;
        insideCancellation = true;
        String text = call(dialect.function(cancellation.name), cancellation.operands);
        insideCancellation = outer;
        return atom(text);
    }

    @Override
    Piece operation(Operator operator, List<Expression> x) {
        if (Expressions.isLogical(operator)) {
            return atom(dialect.floating(truth(operator, x)));
        }
        Expression careful = operator == Operator.LOG ? Cancellation.inLogarithm(x.get(0)) : null;
        return switch (operator) {
            case NEW -> piece(x.get(0));
            // One let at most is written out, so that a chain of them does not become one deep formula.
            case SUM -> sum(Cancellation.inSum(x, !insideCancellation), Binding.PRODUCT);
            case NEGATE -> new Piece(leadingMinus(x.get(0)), Binding.SIGNED);
            case PRODUCT -> infix(x, " * ", Binding.PRODUCT, Binding.PRODUCT, Binding.FACTOR);
            case DIVIDE -> infix(x, " / ", Binding.PRODUCT, Binding.PRODUCT, Binding.FACTOR);
            case POWER ->
                new Piece(operand(x.get(0), Binding.ATOM) + dialect.power + exponent(x.get(1)), Binding.POWER);
            case IF -> atom(filled(operator, List.of(truth(x.get(0)), write(x.get(1)), write(x.get(2)))));
            default ->
                careful != null
                        ? piece(careful)
                        : atom(filled(operator, x.stream().map(this::write).toList()));
        };
    }

    @Override
    String leadingMinus(Expression term) {
        return "-" + operand(term, dialect == Dialect.XPP ? Binding.ATOM : Binding.PRODUCT);
    }

    /** Fortran raises a negative number only to an integer. */
    private String exponent(Expression x) {
        return x instanceof Constant constant
                        && constant.getValue() >= 0
                        && constant.getValue() == (int) constant.getValue()
                ? Integer.toString((int) constant.getValue())
                : operand(x, Binding.ATOM);
    }

    /** An operator with any number of operands is applied to two at a time. */
    private String filled(Operator operator, List<String> operands) {
        called.add(name(operator));
        String pattern = dialect.pattern(operator);
        if (operator == Operator.IF || !pattern.contains("#2")) {
            return fill(pattern, operands);
        }
        return operands.stream().reduce((x, y) -> fill(pattern, List.of(x, y))).orElseThrow();
    }

    private static String fill(String pattern, List<String> operands) {
        return OPERAND.matcher(pattern)
                .replaceAll(place -> Matcher.quoteReplacement(operands.get(Integer.parseInt(place.group(1)) - 1)));
    }
}
