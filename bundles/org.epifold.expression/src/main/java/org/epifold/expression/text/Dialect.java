package org.epifold.expression.text;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.epifold.model.Operator;

/** How a programming language spells numbers and operators. In a pattern, {@code #} stands for each operand in turn. */
public enum Dialect {
    // Python's own numbers raise exceptions and turn complex, so all but a constant is one of NumPy's.
    PYTHON(
            "**",
            "np.",
            "np.float64(#)",
            "np.inf",
            "np.nan",
            Map.ofEntries(
                    entry(Operator.IF, "np.float64(#2 if #1 else #3)"),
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
                    entry(Operator.FACTORIAL, "special.gamma(#1 + 1)")),
            Map.of("powm1", "powm1 = lambda x, k: np.expm1(k * np.log1p(x)) if x > -1 else (1 + x)**k - 1")),
    // R's "if" stops at a test that is undefined, even in a let that nothing then uses, and ifelse is slow.
    R(
            "^",
            "",
            "as.numeric(#)",
            "Inf",
            "NaN",
            Map.of(
                    Operator.IF, "(if (any(#1, na.rm = TRUE)) #2 else #3)",
                    Operator.AND, "(#1 && #2)",
                    Operator.OR, "(#1 || #2)",
                    Operator.NOT, "(!#1)",
                    Operator.CEIL, "ceiling(#1)"),
            Map.of("powm1", "powm1 <- function(x, k) ifelse(x > -1, expm1(k * log1p(x)), (1 + x)^k - 1)")),
    XPP(
            "^",
            "",
            "#",
            "exp(1000)",
            "sqrt(-1)",
            Map.of(
                    Operator.IF, "(if(#1)then(#2)else(#3))",
                    Operator.AND, "(#1&#2)",
                    Operator.OR, "(#1|#2)",
                    Operator.NOT, "(not(#1))",
                    Operator.LOG, "ln(#1)",
                    Operator.FLOOR, "flr(#1)",
                    Operator.CEIL, "(-flr(-(#1)))",
                    Operator.FACTORIAL, "exp(lgamma(#1+1))"),
            // These forms neither cancel nor overflow.
            Map.of(
                    "asinh",
                    "asinh(x)=if(abs(x)<1e-3)then(x-x^3/6)else(sign(x)*"
                            + "(if(abs(x)>1e8)then(ln(abs(x))+ln(2))else(ln(abs(x)+sqrt(x^2+1)))))",
                    "acosh",
                    "acosh(x)=2*ln(sqrt((x+1)/2)+sqrt((x-1)/2))",
                    "atanh",
                    "atanh(x)=if(abs(x)<1e-3)then(x+x^3/3)else(ln((1+x)/(1-x))/2)",
                    "expm1",
                    "expm1(x)=if(abs(x)<1)then(2*exp(x/2)*sinh(x/2))else(exp(x)-1)",
                    "log1p",
                    "log1p(x)=if(abs(x)<1e-3)then(x-x^2/2+x^3/3-x^4/4)else(ln(1+x))",
                    "powm1",
                    "powm1(x,k)=if((x+1)>0)then(expm1(k*log1p(x)))else((1+x)^k-1)")),
    // Its template defines the functions that Fortran lacks. Its own floor is an integer, and so overflows.
    FORTRAN(
            "**",
            "",
            "merge(1d0, 0d0, #)",
            "ieee_value(0d0, ieee_positive_inf)",
            "ieee_value(0d0, ieee_quiet_nan)",
            Map.of(
                    Operator.IF, "merge(#2, #3, #1)",
                    Operator.AND, "(#1 .and. #2)",
                    Operator.OR, "(#1 .or. #2)",
                    Operator.NOT, "(.not. #1)",
                    Operator.FLOOR, "round_down(#1)",
                    Operator.CEIL, "(-round_down(-(#1)))",
                    Operator.FACTORIAL, "gamma(#1 + 1)"),
            Map.of());

    final String power;

    /** The functions that the language lacks, by name. {@code powm1(x, k)} is (1 + x)^k - 1. */
    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    final Map<String, String> definitions;

    private final String library;
    private final String number;
    private final String infinity;
    private final String undefined;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<Operator, String> patterns;

    Dialect(
            String power,
            String library,
            String number,
            String infinity,
            String undefined,
            Map<Operator, String> patterns,
            Map<String, String> definitions) {
        this.power = power;
        this.library = library;
        this.number = number;
        this.infinity = infinity;
        this.undefined = undefined;
        this.patterns = patterns;
        this.definitions = definitions;
    }

    /** The call of an operator, with #1, #2 and #3 for its operands. */
    String pattern(Operator operator) {
        String operands = operator == Operator.MIN || operator == Operator.MAX ? "(#1, #2)" : "(#1)";
        return patterns.getOrDefault(operator, function(Printer.name(operator)) + operands);
    }

    String function(String name) {
        return definitions.containsKey(name) ? name : library + name;
    }

    /** Makes a floating-point number of a truth value or an integer. */
    public String floating(String code) {
        return number.replace("#", code);
    }

    /** A floating-point literal that reads back as the same number. */
    public String numeral(double value) {
        if (Double.isFinite(value)) {
            String text = Decimals.write(value);
            return this != FORTRAN ? text : text.contains("e") ? text.replace('e', 'd') : text + "d0";
        }
        return Double.isNaN(value) ? undefined : value > 0 ? infinity : "-" + infinity;
    }

    /** The modeller's words on one line, without what could end a comment or, in XPPAUT, be expanded inside it. */
    public String comment(String words) {
        String line = words.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\v]+", " ").strip();
        if (this == XPP) {
            line = line.replace('[', '(').replace(']', ')').replace('\\', '/');
            return line.codePoints().limit(200).mapToObj(Character::toString).collect(Collectors.joining());
        }
        return line;
    }

    /** A string literal of Python or R, in ASCII. */
    public static String quote(String text) {
        return text.codePoints()
                .mapToObj(c -> c >= ' ' && c <= '~' && c != '"' && c != '\\'
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\U%08x", c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
