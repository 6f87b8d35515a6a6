package org.epifold.analysis.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.epifold.model.AgeArgument;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;

/** Writes an expression tree as a paper would: products by juxtaposition, fractions, and cases for {@code if}. */
final class LatexExpression {
    /** How tightly a piece holds together, loosest first. */
    private enum Binding {
        OR,
        AND,
        RELATION,
        SUM,
        PRODUCT,
        FRACTION,
        POWER,
        ATOM
    }

    private record Piece(String latex, Binding binding) {}

    private final Latex names;

    LatexExpression(Latex names) {
        this.names = names;
    }

    String write(Expression expression) {
        return piece(expression).latex();
    }

    private Piece piece(Expression expression) {
        if (expression instanceof Operation operation) {
            return operation(operation.getOperator(), operation.getOperands());
        } else if (expression instanceof Constant constant) {
            double value = constant.getValue();
            String latex = value == Math.PI && !names.isTaken("\\pi") ? "\\pi" : Latex.number(value);
            return new Piece(latex, value < 0 ? Binding.SUM : latex.contains("^") ? Binding.PRODUCT : Binding.ATOM);
        } else if (expression instanceof Reference reference) {
            return atom(names.symbol(reference.getSymbol().getName()));
        } else if (expression instanceof AgeArgument argument) {
            return variable(
                    switch (argument.getVariable()) {
                        case AGE -> "a";
                        case PARTNER_AGE -> "b";
                        case DURATION -> "\\tau";
                        case POPULATION -> "P";
                    });
        }
        return variable("t");
    }

    private Piece variable(String letter) {
        return atom(names.isTaken(letter) ? "\\hat{" + letter + "}" : letter);
    }

    private Piece operation(Operator operator, List<Expression> x) {
        return switch (operator) {
            case NEW -> piece(x.get(0));
            case SUM -> sum(x);
            case NEGATE -> new Piece("-" + operand(x.get(0), Binding.PRODUCT), Binding.SUM);
            case PRODUCT -> product(x);
            case DIVIDE -> new Piece("\\frac{" + write(x.get(0)) + "}{" + write(x.get(1)) + "}", Binding.FRACTION);
            case POWER -> new Piece(operand(x.get(0), Binding.ATOM) + "^{" + write(x.get(1)) + "}", Binding.POWER);
            case IF -> cases(x);
            case LESS -> relation(x, " < ");
            case LESS_EQUAL -> relation(x, " \\leq ");
            case GREATER -> relation(x, " > ");
            case GREATER_EQUAL -> relation(x, " \\geq ");
            case EQUAL -> relation(x, " = ");
            case NOT_EQUAL -> relation(x, " \\neq ");
            case AND -> new Piece(join(x, " \\wedge ", Binding.AND), Binding.AND);
            case OR -> new Piece(join(x, " \\vee ", Binding.AND), Binding.OR);
            case NOT -> new Piece("\\neg " + operand(x.get(0), Binding.ATOM), Binding.RELATION);
            case ABS -> atom("\\left|" + write(x.get(0)) + "\\right|");
            case FLOOR -> atom("\\left\\lfloor " + write(x.get(0)) + "\\right\\rfloor ");
            case CEIL -> atom("\\left\\lceil " + write(x.get(0)) + "\\right\\rceil ");
            case SQRT -> new Piece("\\sqrt{" + write(x.get(0)) + "}", Binding.POWER);
            case FACTORIAL -> new Piece(operand(x.get(0), Binding.ATOM) + "!", Binding.POWER);
            case LOG -> call("\\ln", x);
            case LOG10 -> call("\\log_{10}", x);
            case ASIN, ACOS, ATAN -> call("\\arc" + lowerCase(operator).substring(1), x);
            case ASINH, ACOSH, ATANH ->
                call("\\operatorname{ar" + lowerCase(operator).substring(1) + "}", x);
            case MIN, MAX, EXP, SIN, COS, TAN, SINH, COSH, TANH -> call("\\" + lowerCase(operator), x);
        };
    }

    private static String lowerCase(Operator operator) {
        return operator.getName().toLowerCase(Locale.ROOT);
    }

    private Piece sum(List<Expression> terms) {
        if (terms.size() < 2) {
            return terms.isEmpty() ? atom("0") : piece(terms.get(0));
        }
        StringBuilder out = new StringBuilder();
        for (Expression term : terms) {
            String latex = operand(term, Binding.SUM);
            if (out.isEmpty()) {
                out.append(latex);
            } else {
                out.append(latex.startsWith("-") ? " - " + latex.substring(1) : " + " + latex);
            }
        }
        return new Piece(out.toString(), Binding.SUM);
    }

    private Piece product(List<Expression> factors) {
        if (factors.size() < 2) {
            return factors.isEmpty() ? atom("1") : piece(factors.get(0));
        }
        StringBuilder out = new StringBuilder();
        for (Expression factor : factors) {
            boolean leadingSign = out.isEmpty()
                    && (factor instanceof Constant
                            || (factor instanceof Operation o && o.getOperator() == Operator.NEGATE));
            String latex = operand(factor, leadingSign ? Binding.SUM : Binding.PRODUCT);
            if (!out.isEmpty()) {
                // Side by side, 2 and 3 would read as 23, and 2 and 1/3 as a mixed number.
                boolean afterDigit = Character.isDigit(out.charAt(out.length() - 1));
                boolean dot = Character.isDigit(latex.charAt(0)) || (afterDigit && latex.startsWith("\\frac"));
                out.append(dot ? " \\cdot " : " \\, ");
            }
            out.append(latex);
        }
        return new Piece(out.toString(), out.charAt(0) == '-' ? Binding.SUM : Binding.PRODUCT);
    }

    private Piece cases(List<Expression> operands) {
        StringBuilder out = new StringBuilder("\\begin{cases}");
        List<Expression> x = operands;
        while (true) {
            out.append(write(x.get(1)))
                    .append(" & \\text{if } ")
                    .append(write(x.get(0)))
                    .append(" \\\\ ");
            if (!(x.get(2) instanceof Operation next && next.getOperator() == Operator.IF)) {
                return new Piece(out + write(x.get(2)) + " & \\text{otherwise}\\end{cases}", Binding.OR);
            }
            x = next.getOperands();
        }
    }

    private Piece relation(List<Expression> sides, String sign) {
        return new Piece(join(sides, sign, Binding.SUM), Binding.RELATION);
    }

    private Piece call(String function, List<Expression> arguments) {
        return new Piece(function + Latex.bracket(join(arguments, ", ", Binding.OR)), Binding.POWER);
    }

    private String join(List<Expression> operands, String separator, Binding least) {
        return operands.stream().map(e -> operand(e, least)).collect(Collectors.joining(separator));
    }

    private String operand(Expression expression, Binding least) {
        Piece piece = piece(expression);
        return piece.binding().compareTo(least) < 0 ? Latex.bracket(piece.latex()) : piece.latex();
    }

    private static Piece atom(String latex) {
        return new Piece(latex, Binding.ATOM);
    }
}
