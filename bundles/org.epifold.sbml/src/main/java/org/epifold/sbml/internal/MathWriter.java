package org.epifold.sbml.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.epifold.expression.Expressions;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/** Writes expressions as MathML, which unlike the graph keeps truth values and numbers apart. */
final class MathWriter {
    private final XmlText xml;
    private final Function<Symbol, String> ids;

    MathWriter(XmlText xml, Function<Symbol, String> ids) {
        this.xml = xml;
        this.ids = ids;
    }

    void number(Expression expression) {
        xml.start("math").with("xmlns", Vocabulary.MATHML);
        value(expression);
        xml.end();
    }

    void condition(Expression expression) {
        xml.start("math").with("xmlns", Vocabulary.MATHML);
        truth(expression);
        xml.end();
    }

    private void value(Expression expression) {
        if (expression instanceof Constant constant) {
            constant(constant.getValue());
        } else if (expression instanceof Reference reference) {
            xml.start("ci").text(ids.apply(reference.getSymbol())).end();
        } else if (!(expression instanceof Operation operation)) {
            xml.start("csymbol").with("encoding", "text").with("definitionURL", Vocabulary.SYMBOLS + "time");
            xml.text("t").end();
        } else if (Expressions.isLogical(operation.getOperator())) {
            choice(operation, Expressions.constant(1), Expressions.constant(0));
        } else {
            List<Expression> x = operation.getOperands();
            switch (operation.getOperator()) {
                case IF -> choice(x.get(0), x.get(1), x.get(2));
                case NEW -> value(x.get(0));
                default -> apply(name(operation.getOperator()), x, this::value);
            }
        }
    }

    private void truth(Expression expression) {
        if (expression instanceof Operation operation && Expressions.isLogical(operation.getOperator())) {
            Operator operator = operation.getOperator();
            boolean joins = operator == Operator.AND || operator == Operator.OR || operator == Operator.NOT;
            apply(name(operator), operation.getOperands(), joins ? this::truth : this::value);
        } else {
            apply("neq", List.of(expression, Expressions.constant(0)), this::value);
        }
    }

    private void constant(double value) {
        String[] parts = Vocabulary.write(value).split("e", -1);
        if (value == Double.NEGATIVE_INFINITY) {
            apply("minus", List.of(Expressions.constant(-value)), this::value);
        } else if (!Double.isFinite(value)) {
            xml.start(value > 0 ? "infinity" : "notanumber").end();
        } else if (parts.length == 2) {
            xml.start("cn")
                    .with("type", "e-notation")
                    .text(parts[0])
                    .start("sep")
                    .end()
                    .text(parts[1])
                    .end();
        } else {
            xml.start("cn").text(parts[0]).end();
        }
    }

    /** A chain of choices is one list of pieces, however long. */
    private void choice(Expression test, Expression then, Expression otherwise) {
        xml.start("piecewise");
        piece(test, then);
        Expression rest = otherwise;
        while (rest instanceof Operation next && next.getOperator() == Operator.IF) {
            piece(next.getOperands().get(0), next.getOperands().get(1));
            rest = next.getOperands().get(2);
        }
        xml.start("otherwise");
        value(rest);
        xml.end().end();
    }

    private void piece(Expression test, Expression then) {
        xml.start("piece");
        value(then);
        truth(test);
        xml.end();
    }

    private void apply(String operator, List<Expression> operands, Consumer<Expression> writer) {
        xml.start("apply").start(operator).end();
        operands.forEach(writer);
        xml.end();
    }

    private static String name(Operator operator) {
        String word = operator.name().toLowerCase(Locale.ROOT);
        return switch (operator) {
            case SUM -> "plus";
            case NEGATE -> "minus";
            case PRODUCT -> "times";
            case LESS -> "lt";
            case LESS_EQUAL -> "leq";
            case GREATER -> "gt";
            case GREATER_EQUAL -> "geq";
            case EQUAL -> "eq";
            case NOT_EQUAL -> "neq";
            case LOG -> "ln";
            case LOG10 -> "log";
            case SQRT -> "root";
            case CEIL -> "ceiling";
            case ASIN, ACOS, ATAN, ASINH, ACOSH, ATANH -> "arc" + word.substring(1);
            default -> word;
        };
    }
}
