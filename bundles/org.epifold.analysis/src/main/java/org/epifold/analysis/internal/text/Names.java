package org.epifold.analysis.internal.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.epifold.analysis.Numerals;
import org.epifold.model.AgeArgument;
import org.epifold.model.AgeVariable;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/** How names, strings and expressions are written in an {@code .epi} file. */
public final class Names {
    /** The words that are names only in backquotes. */
    public static final Set<String> RESERVED = Set.of(
            "in",
            "and",
            "or",
            "not",
            "model",
            "time",
            "parameter",
            "compartment",
            "infected",
            "let",
            "function",
            "flow",
            "infection",
            "control",
            "index",
            "for",
            "when",
            "age");

    private static final int MATHEMATICAL_LETTERS = 0x1D400;
    private static final int DISJUNCTION = 0;
    private static final int CONJUNCTION = 1;
    private static final int DENIAL = 2;
    private static final int COMPARISON = 3;
    private static final int SUM = 4;
    private static final int PRODUCT = 5;
    private static final int SIGNED = 6;
    private static final int POWER = 7;
    private static final int PRIMARY = 8;

    private final StringBuilder text = new StringBuilder();
    private final Function<Symbol, String> names;

    private Names(Function<Symbol, String> names) {
        this.names = names;
    }

    public static boolean isNameStart(int character) {
        return character == '_' || (Character.isLetter(character) && character != 'ʹ' && character != 'ʼ');
    }

    public static boolean isNamePart(int character) {
        return isNameStart(character)
                || (character >= '0' && character <= '9')
                || (character >= '₀' && character <= '₉')
                || Character.getType(character) == Character.NON_SPACING_MARK
                || Character.getType(character) == Character.COMBINING_SPACING_MARK;
    }

    /** One spelling for what looks the same: S₀ is S0, the micro sign is μ, and a typeset italic letter is plain. */
    public static String normalise(String name) {
        boolean ascii = true;
        for (int i = 0; i < name.length(); i++) {
            ascii &= name.charAt(i) < 0x80;
        }
        if (ascii) {
            return name;
        }
        StringBuilder plain = new StringBuilder();
        for (int c : name.codePoints().toArray()) {
            boolean variant = c == 'µ' || c == 'ℎ' || (c >= '₀' && c <= '₉') || (c >= MATHEMATICAL_LETTERS);
            String letter = Character.toString(c);
            plain.append(variant ? Normalizer.normalize(letter, Normalizer.Form.NFKC) : letter);
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    /** A name without subscripts, in backquotes if it is reserved or not one word. */
    public static String write(String name) {
        boolean plain = !name.isEmpty()
                && isNameStart(name.codePointAt(0))
                && name.codePoints().allMatch(Names::isNamePart)
                && !RESERVED.contains(name);
        return plain ? name : "`" + name.replaceAll("[`\\p{Cntrl}\\v]", "_") + "`";
    }

    /** A symbol as an expression refers to it: {@code S}, {@code c[1,2]}, {@code `in`[child]}. */
    public static String write(Symbol symbol) {
        if (symbol.getSubscripts().isEmpty()) {
            return write(symbol.getName());
        }
        return symbol.getSubscripts().stream()
                .map(subscript -> subscript.matches("-?\\d+") ? subscript : write(subscript))
                .collect(Collectors.joining(",", write(symbol.getDeclaredName()) + "[", "]"));
    }

    /** An expression, with no more brackets than it needs. Time is {@code t}. */
    public static String write(Expression expression) {
        return write(expression, Names::write);
    }

    /** An expression, with the text for each symbol given by the caller. */
    public static String write(Expression expression, Function<Symbol, String> names) {
        Names writer = new Names(names);
        writer.append(expression, DISJUNCTION);
        return writer.text.toString();
    }

    /** A description or title as a string literal, on one line. */
    public static String quote(String words) {
        return '"' + words.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("[\\p{Cntrl}\\v]+", " ") + '"';
    }

    private void append(Expression expression, int least) {
        boolean bracket = precedence(expression) < least;
        text.append(bracket ? "(" : "");
        if (expression instanceof Operation operation) {
            operation(operation.getOperator(), operation.getOperands());
        } else if (expression instanceof Reference reference) {
            text.append(names.apply(reference.getSymbol()));
        } else if (expression instanceof Constant constant) {
            text.append(number(constant.getValue()));
        } else if (expression instanceof AgeArgument argument) {
            text.append(write(argument.getVariable()));
        } else {
            text.append('t');
        }
        text.append(bracket ? ")" : "");
    }

    /** The usual name of an argument of an entry of the age structure. */
    public static String write(AgeVariable variable) {
        return switch (variable) {
            case AGE -> "a";
            case PARTNER_AGE -> "b";
            case DURATION -> "tau";
            case POPULATION -> "P";
        };
    }

    private static String number(double value) {
        if (Double.isFinite(value)) {
            return Numerals.exact(value);
        }
        return Double.isNaN(value) ? "(0 / 0)" : value > 0 ? "(1 / 0)" : "(-1 / 0)";
    }

    private void operation(Operator operator, List<Expression> x) {
        switch (operator) {
            case SUM -> sum(x);
            case PRODUCT -> join(x, " * ", PRODUCT, SIGNED, "1");
            case DIVIDE -> join(x, " / ", PRODUCT, SIGNED, "");
            case POWER -> join(x, "^", PRIMARY, POWER, "");
            case AND -> join(x, " and ", DENIAL, DENIAL, "1");
            case OR -> join(x, " or ", CONJUNCTION, CONJUNCTION, "0");
            case LESS -> join(x, " < ", SUM, SUM, "");
            case LESS_EQUAL -> join(x, " <= ", SUM, SUM, "");
            case GREATER -> join(x, " > ", SUM, SUM, "");
            case GREATER_EQUAL -> join(x, " >= ", SUM, SUM, "");
            case EQUAL -> join(x, " == ", SUM, SUM, "");
            case NOT_EQUAL -> join(x, " != ", SUM, SUM, "");
            case NEGATE, NOT -> {
                text.append(operator == Operator.NOT ? "not " : "-");
                append(x.get(0), operator == Operator.NOT ? DENIAL : POWER);
            }
            default -> {
                text.append(operator.name().toLowerCase(Locale.ROOT)).append('(');
                join(x, ", ", DISJUNCTION, DISJUNCTION, "");
                text.append(')');
            }
        }
    }

    private void join(List<Expression> operands, String sign, int first, int rest, String empty) {
        text.append(operands.isEmpty() ? empty : "");
        for (int i = 0; i < operands.size(); i++) {
            text.append(i == 0 ? "" : sign);
            append(operands.get(i), i == 0 ? first : rest);
        }
    }

    private void sum(List<Expression> terms) {
        text.append(terms.isEmpty() ? "0" : "");
        for (int i = 0; i < terms.size(); i++) {
            if (terms.get(i) instanceof Operation negation && negation.getOperator() == Operator.NEGATE) {
                text.append(i == 0 ? "-" : " - ");
                append(negation.getOperands().get(0), PRODUCT);
            } else {
                text.append(i == 0 ? "" : " + ");
                append(terms.get(i), i == 0 ? SUM : PRODUCT);
            }
        }
    }

    private static int precedence(Expression expression) {
        if (!(expression instanceof Operation operation)) {
            return expression instanceof Constant constant && constant.getValue() < 0 ? SIGNED : PRIMARY;
        }
        return switch (operation.getOperator()) {
            case OR -> DISJUNCTION;
            case AND -> CONJUNCTION;
            case NOT -> DENIAL;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL -> COMPARISON;
            case SUM -> SUM;
            case PRODUCT, DIVIDE -> PRODUCT;
            case NEGATE -> SIGNED;
            case POWER -> POWER;
            default -> PRIMARY;
        };
    }
}
