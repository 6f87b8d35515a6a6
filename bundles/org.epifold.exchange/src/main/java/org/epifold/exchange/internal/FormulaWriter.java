package org.epifold.exchange.internal;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epifold.expression.Expressions;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/** Writes expressions in a {@link Dialect}, with brackets wherever the languages differ on precedence. */
final class FormulaWriter {
    static final Set<Operator> COMPARISONS = EnumSet.range(Operator.LESS, Operator.NOT_EQUAL);

    private static final Set<Operator> LOGICAL = EnumSet.range(Operator.LESS, Operator.NOT);
    private static final Pattern OPERAND = Pattern.compile("#(\\d)");
    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int POWER = 2;
    private static final int ATOM = 3;

    private final Dialect dialect;
    private final Function<Symbol, String> names;
    private final Set<String> called = new LinkedHashSet<>();
    private boolean insideCancellation;

    FormulaWriter(Dialect dialect, Function<Symbol, String> names) {
        this.dialect = dialect;
        this.names = names;
    }

    String number(Expression expression) {
        return number(expression, SUM);
    }

    /** Of the functions that the language lacks, and that were called so far. */
    List<String> definitions() {
        return called.stream()
                .filter(dialect.definitions::containsKey)
                .map(dialect.definitions::get)
                .toList();
    }

    /** As a condition, in brackets. */
    String truth(Expression expression) {
        if (!(expression instanceof Operation operation) || !LOGICAL.contains(operation.getOperator())) {
            return compare(Operator.NOT_EQUAL, expression, Expressions.constant(0));
        }
        List<Expression> x = operation.getOperands();
        return COMPARISONS.contains(operation.getOperator())
                ? compare(operation.getOperator(), x.get(0), x.get(1))
                : call(operation.getOperator(), x.stream().map(this::truth).toList());
    }

    private String compare(Operator comparison, Expression left, Expression right) {
        int least = dialect == Dialect.XPP ? ATOM : SUM;
        return "(" + number(left, least) + " " + dialect.comparison(comparison) + " " + number(right, least) + ")";
    }

    private String number(Expression expression, int least) {
        if (expression instanceof Constant constant) {
            String numeral = dialect.numeral(constant.getValue());
            return bracket(numeral, numeral.startsWith("-") ? SUM : ATOM, least);
        } else if (expression instanceof Reference reference) {
            return names.apply(reference.getSymbol());
        } else if (expression instanceof Operation operation) {
            return LOGICAL.contains(operation.getOperator())
                    ? dialect.number.replace("#", truth(operation))
                    : operation(operation.getOperator(), operation.getOperands(), least);
        }
        return "t";
    }

    private String operation(Operator operator, List<Expression> x, int least) {
        return switch (operator) {
            case NEW -> number(x.get(0), least);
            case SUM -> bracket(sum(x), SUM, least);
            case NEGATE -> bracket("-" + number(x.get(0), dialect == Dialect.XPP ? ATOM : PRODUCT), SUM, least);
            case PRODUCT -> bracket(product(x), PRODUCT, least);
            case DIVIDE -> bracket(number(x.get(0), PRODUCT) + " / " + number(x.get(1), POWER), PRODUCT, least);
            case POWER -> bracket(number(x.get(0), ATOM) + dialect.power + exponent(x.get(1)), POWER, least);
            case LOG ->
                Optional.ofNullable(Cancellation.ofLogarithm(x.get(0)))
                        .map(this::call)
                        .orElseGet(() -> call(operator, List.of(number(x.get(0)))));
            case IF -> call(operator, List.of(truth(x.get(0)), number(x.get(1)), number(x.get(2))));
            default -> call(operator, x.stream().map(this::number).toList());
        };
    }

    /** Fortran raises a negative number only to an integer. */
    private String exponent(Expression x) {
        return x instanceof Constant constant
                        && constant.getValue() >= 0
                        && constant.getValue() == (int) constant.getValue()
                ? Integer.toString((int) constant.getValue())
                : number(x, ATOM);
    }

    private String sum(List<Expression> terms) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < terms.size(); i++) {
            // One let at most is written out, so that a chain of them does not become one deep formula.
            Cancellation pair = i + 1 < terms.size()
                    ? Cancellation.ofSum(terms.get(i), terms.get(i + 1), !insideCancellation)
                    : null;
            if (pair != null) {
                text.append(pair.negated() ? (i == 0 ? "-" : " - ") : (i == 0 ? "" : " + "))
                        .append(call(pair));
                i++;
            } else if (i == 0) {
                text.append(number(terms.get(0)));
            } else if (terms.get(i) instanceof Operation negation && negation.getOperator() == Operator.NEGATE) {
                text.append(" - ").append(number(negation.getOperands().get(0), PRODUCT));
            } else {
                text.append(" + ").append(number(terms.get(i), PRODUCT));
            }
        }
        return terms.isEmpty() ? dialect.numeral(0) : text.toString();
    }

    private String product(List<Expression> factors) {
        return factors.isEmpty()
                ? dialect.numeral(1)
                : IntStream.range(0, factors.size())
                        .mapToObj(i -> number(factors.get(i), i == 0 ? PRODUCT : POWER))
                        .collect(Collectors.joining(" * "));
    }

    private String call(Cancellation cancellation) {
        if (cancellation.function().equals("powm1")) {
            called.addAll(List.of("expm1", "log1p"));
        }
        called.add(cancellation.function());
        boolean outer = insideCancellation;
        insideCancellation = true;
        String arguments = cancellation.arguments().stream().map(this::number).collect(Collectors.joining(", "));
        insideCancellation = outer;
        return dialect.function(cancellation.function()) + "(" + arguments + ")";
    }

    /** An operator with any number of operands is applied to two at a time. */
    private String call(Operator operator, List<String> operands) {
        called.add(operator.name().toLowerCase(Locale.ROOT));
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

    private static String bracket(String text, int precedence, int least) {
        return precedence < least ? "(" + text + ")" : text;
    }
}
