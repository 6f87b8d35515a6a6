package org.epifold.exchange.internal;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.model.Operator;

/** How a programming language spells numbers and operators. In a pattern, {@code #} stands for each operand in turn. */
enum Dialect {
    PYTHON(
            "**",
            "np.",
            "float(#)",
            Map.ofEntries(
                    entry(Operator.IF, "(#2 if #1 else #3)"),
                    entry(Operator.AND, "(#1 and #2)"),
                    entry(Operator.OR, "(#1 or #2)"),
                    entry(Operator.NOT, "(not #1)"),
                    entry(Operator.MIN, "np.minimum(#1, #2)"),
                    entry(Operator.MAX, "np.maximum(#1, #2)"),
                    entry(Operator.ASIN, "np.arcsin(#1)"),
                    entry(Operator.ACOS, "np.arccos(#1)"),
                    entry(Operator.ATAN, "np.arctan(#1)"),
                    entry(Operator.ASINH, "np.arcsinh(#1)"),
                    entry(Operator.ACOSH, "np.arccosh(#1)"),
                    entry(Operator.ATANH, "np.arctanh(#1)"),
                    entry(Operator.FACTORIAL, "special.gamma(#1 + 1)"))),
    R(
            "^",
            "",
            "as.numeric(#)",
            Map.of(
                    Operator.IF, "(if (#1) #2 else #3)",
                    Operator.AND, "(#1 && #2)",
                    Operator.OR, "(#1 || #2)",
                    Operator.NOT, "(!#1)",
                    Operator.CEIL, "ceiling(#1)")),
    XPP(
            "^",
            "",
            "#",
            Map.ofEntries(
                    entry(Operator.IF, "(if(#1)then(#2)else(#3))"),
                    entry(Operator.AND, "(#1&#2)"),
                    entry(Operator.OR, "(#1|#2)"),
                    entry(Operator.NOT, "(not(#1))"),
                    entry(Operator.LOG, "ln(#1)"),
                    entry(Operator.ASINH, "ln((#1)+sqrt((#1)^2+1))"),
                    entry(Operator.ACOSH, "ln((#1)+sqrt((#1)^2-1))"),
                    entry(Operator.ATANH, "(ln((1+(#1))/(1-(#1)))/2)"),
                    entry(Operator.FLOOR, "flr(#1)"),
                    entry(Operator.CEIL, "(-flr(-(#1)))"),
                    entry(Operator.FACTORIAL, "exp(lgamma(#1+1))"))),
    FORTRAN(
            "**",
            "",
            "merge(1d0, 0d0, #)",
            Map.of(
                    Operator.IF, "merge(#2, #3, #1)",
                    Operator.AND, "(#1 .and. #2)",
                    Operator.OR, "(#1 .or. #2)",
                    Operator.NOT, "(.not. #1)",
                    Operator.FLOOR, "dble(floor(#1, 8))",
                    Operator.CEIL, "dble(ceiling(#1, 8))",
                    Operator.FACTORIAL, "gamma(#1 + 1)"));

    final String power;

    /** Makes a number of a truth value. */
    final String number;

    private final String library;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<Operator, String> patterns;

    Dialect(String power, String library, String number, Map<Operator, String> patterns) {
        this.power = power;
        this.library = library;
        this.number = number;
        this.patterns = patterns;
    }

    /** The call of an operator, with #1, #2 and #3 for its operands. */
    String pattern(Operator operator) {
        String operands = operator == Operator.MIN || operator == Operator.MAX ? "(#1, #2)" : "(#1)";
        return patterns.getOrDefault(operator, library + operator.name().toLowerCase(Locale.ROOT) + operands);
    }

    String comparison(Operator operator) {
        return switch (operator) {
            case LESS -> "<";
            case LESS_EQUAL -> "<=";
            case GREATER -> ">";
            case GREATER_EQUAL -> ">=";
            case EQUAL -> "==";
            default -> this == FORTRAN ? "/=" : "!=";
        };
    }

    String numeral(double value) {
        if (Double.isFinite(value)) {
            String text = Numerals.exact(value);
            return this != FORTRAN ? text : text.contains("e") ? text.replace('e', 'd') : text + "d0";
        } else if (this == XPP || this == FORTRAN) {
            throw AnalysisException.model(
                    "unsupported", "This format has no way to write a value that is infinite or undefined.", null);
        }
        String size = this == R ? "Inf" : "np.inf";
        return Double.isNaN(value) ? (this == R ? "NaN" : "np.nan") : value > 0 ? size : "-" + size;
    }

    /** The modeller's words on one line, without what could end a comment or, in XPPAUT, be expanded inside it. */
    String comment(String words) {
        String line = words.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\v]+", " ").strip();
        if (this == XPP) {
            line = line.replace('[', '(').replace(']', ')').replace('\\', '/');
            return line.codePoints().limit(200).mapToObj(Character::toString).collect(Collectors.joining());
        }
        return line;
    }

    /** A string literal of Python or R, in ASCII. */
    static String quote(String text) {
        return text.codePoints()
                .mapToObj(c -> c >= ' ' && c <= '~' && c != '"' && c != '\\'
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\U%08x", c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
