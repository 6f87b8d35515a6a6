package org.epifold.expression.text;

import java.util.List;
import org.epifold.model.AgeArgument;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;

/** The dialect of a paper: products by juxtaposition, fractions, and cases for {@code if}. */
final class LatexPrinter extends Printer {
    private static final String TIMES = " \\, ";

    private final Latex names;

    LatexPrinter(Latex names) {
        super(symbol -> names.symbol(symbol.getName()));
        this.names = names;
    }

    @Override
    Piece number(double value) {
        String latex = value == Math.PI && !names.isTaken("\\pi") ? "\\pi" : Latex.number(value);
        return new Piece(latex, value < 0 ? Binding.SIGNED : latex.contains("^") ? Binding.PRODUCT : Binding.ATOM);
    }

    @Override
    Piece other(Expression expression) {
        if (expression instanceof Unexpanded written) {
            return unexpanded(written.kind, written.name, written.operands);
        }
        String letter = expression instanceof AgeArgument age ? Latex.name(Names.write(age.getVariable())) : "t";
        return atom(names.isTaken(letter) ? "\\hat{" + letter + "}" : letter);
    }

    @Override
    Piece operation(Operator operator, List<Expression> x) {
        return switch (operator) {
            case NEW -> piece(x.get(0));
            case SUM -> sum(x, Binding.SUM);
            case NEGATE -> new Piece(leadingMinus(x.get(0)), Binding.SIGNED);
            case PRODUCT -> {
                Piece product = infix(x, TIMES, Binding.PRODUCT, Binding.SIGNED, Binding.PRODUCT);
                yield product.text().startsWith("-") ? new Piece(product.text(), Binding.SUM) : product;
            }
            case DIVIDE -> new Piece("\\frac{" + write(x.get(0)) + "}{" + write(x.get(1)) + "}", Binding.FACTOR);
            case POWER -> new Piece(operand(x.get(0), Binding.ATOM) + "^{" + write(x.get(1)) + "}", Binding.POWER);
            case IF -> new Piece("\\begin{cases}" + cases(x) + "\\end{cases}", Binding.OR);
            case LESS, GREATER -> relation(x, comparison(operator));
            case LESS_EQUAL -> relation(x, " \\leq ");
            case GREATER_EQUAL -> relation(x, " \\geq ");
            case EQUAL -> relation(x, " = ");
            case NOT_EQUAL -> relation(x, " \\neq ");
            case AND -> infix(x, " \\wedge ", Binding.AND, Binding.AND, Binding.AND);
            case OR -> infix(x, " \\vee ", Binding.OR, Binding.AND, Binding.AND);
            case NOT -> new Piece("\\neg " + operand(x.get(0), Binding.ATOM), Binding.NOT);
            case ABS -> atom("\\left|" + write(x.get(0)) + "\\right|");
            case FLOOR -> atom("\\left\\lfloor " + write(x.get(0)) + "\\right\\rfloor ");
            case CEIL -> atom("\\left\\lceil " + write(x.get(0)) + "\\right\\rceil ");
            case SQRT -> new Piece("\\sqrt{" + write(x.get(0)) + "}", Binding.POWER);
            case FACTORIAL -> new Piece(operand(x.get(0), Binding.ATOM) + "!", Binding.POWER);
            case LOG -> function("\\ln", x);
            case LOG10 -> function("\\log_{10}", x);
            case ASIN, ACOS, ATAN -> function("\\arc" + name(operator).substring(1), x);
            case ASINH, ACOSH, ATANH ->
                function("\\operatorname{ar" + name(operator).substring(1) + "}", x);
            case MIN, MAX, EXP, SIN, COS, TAN, SINH, COSH, TANH -> function("\\" + name(operator), x);
        };
    }

    /** Brackets that need not grow are left plain, since a line can break inside. */
    @Override
    String bracket(String latex) {
        return latex.contains("\\frac") || latex.contains("\\begin")
                ? "\\left(" + latex + "\\right)"
                : "(" + latex + ")";
    }

    @Override
    void append(StringBuilder text, String sign, String operand) {
        if (sign.equals(" + ") && operand.startsWith("-")) {
            text.append(" - ").append(operand.substring(1));
            return;
        }
        // Side by side, 2 and 3 would read as 23, and 2 and 1/3 as a mixed number.
        boolean afterDigit = Character.isDigit(text.charAt(text.length() - 1));
        boolean dot = Character.isDigit(operand.charAt(0)) || (afterDigit && operand.startsWith("\\frac"));
        text.append(dot && sign.equals(TIMES) ? " \\cdot " : sign).append(operand);
    }

    private Piece unexpanded(Unexpanded.Kind kind, String name, List<Expression> x) {
        return switch (kind) {
            case ELEMENT -> atom(x.isEmpty() ? names.symbol(name) : subscripted(names.symbol(name), list(x)));
            case CALL -> {
                if (x.size() == 1 && (name.equals("sqrt") || name.equals("abs"))) {
                    yield operation(name.equals("abs") ? Operator.ABS : Operator.SQRT, x);
                }
                boolean word =
                        name.matches("[a-z]{2,}\\d*") && Latex.plain(name).equals(name);
                yield function(word ? "\\mathrm{" + name + "}" : Latex.name(name), x);
            }

            case SUMMATION ->
                new Piece(
                        "{\\textstyle\\sum_{" + list(x.subList(0, x.size() - 1)) + "}} "
                                + operand(x.get(x.size() - 1), Binding.PRODUCT),
                        Binding.PRODUCT);
            case RANGE -> atom(names.symbol(name) + " \\in " + write(x.get(0)) + " \\ldots " + write(x.get(1)));
            case MEMBERS -> atom(names.symbol(name) + (x.isEmpty() ? "" : " \\in \\{" + list(x) + "\\}"));
            case OMISSION -> atom("\\cdots");
        };
    }

    /** After any subscripts that the symbol has. */
    private static String subscripted(String symbol, String subscripts) {
        boolean has = symbol.contains("_{") && !symbol.startsWith("\\text");
        return (has ? symbol.substring(0, symbol.length() - 1) + "," : symbol + "_{") + subscripts + "}";
    }

    private String cases(List<Expression> x) {
        String rest = x.get(2) instanceof Operation next && next.getOperator() == Operator.IF
                ? cases(next.getOperands())
                : write(x.get(2)) + " & \\text{otherwise}";
        return write(x.get(1)) + " & \\text{if } " + write(x.get(0)) + " \\\\ " + rest;
    }

    private Piece relation(List<Expression> sides, String sign) {
        return infix(sides, sign, Binding.RELATION, Binding.SUM, Binding.SUM);
    }

    private Piece function(String name, List<Expression> arguments) {
        return new Piece(call(name, arguments), Binding.POWER);
    }
}
