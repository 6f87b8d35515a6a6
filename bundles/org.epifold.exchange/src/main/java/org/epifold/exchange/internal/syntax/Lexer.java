package org.epifold.exchange.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epifold.analysis.AnalysisException;
import org.epifold.model.SourceRange;

/** Cuts a script into tokens. It keeps only those ends of lines that can end a statement or a row. */
final class Lexer {
    enum Sort {
        NUMBER,
        TEXT,
        NAME,
        SIGN,
        END
    }

    /** A token, with whether a blank comes before it and how many brackets are open around it. */
    record Token(Sort type, String text, boolean spaced, int nesting, SourceRange at) {
        boolean is(String written) {
            return type != Sort.TEXT && text.equals(written);
        }
    }

    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}\\p{M}_]*+";

    private Lexer() {}

    private static Pattern pattern(Language language) {
        String comment =
                switch (language) {
                    case MATLAB -> "(?ms:%\\{[ \\t]*+$.*?(?:^[ \\t]*+%\\}|\\z))|[%#].*+";
                    case JULIA -> "(?s:#=.*?(?:=#|\\z))|#.*+";
                    default -> "#.*+";
                };
        // In 2./x the point belongs to the operator, where there is such a one.
        String point = language == Language.MATLAB || language == Language.JULIA ? "\\.(?![*/^.])" : "\\.";
        String number = "(?:\\d[\\d_]*+(?:" + point + "\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?";
        String name =
                switch (language) {
                    case R -> "[\\p{L}.][\\p{L}\\p{N}._]*+|`[^`\\n]++`";
                    case JULIA -> "@\\.|@?" + NAME + "′*+(?:!(?!=))?";
                    default -> NAME;
                };
        String signs =
                switch (language) {
                    case R -> "<<-|->>|<-|->|%[^%\\n]*+%|:::?|\\|>|\\*\\*";
                    case PYTHON -> "\\*\\*=?|//=?|->|<<|>>|[-+*/%&|^:@]=";
                    case MATLAB -> "\\.[*/^']|~=|[-+*/]=";
                    case JULIA -> "\\.\\.\\.|[=!]==|\\.?[-+*/^]=|\\.[<>]=?|\\.[-+*/^=]|->|=>|::|\\|>|//";
                    default -> "\\*\\*";
                };
        return Pattern.compile(
                "(?<blank>[\\h\\f]++|"
                        + (language == Language.MATLAB ? "\\.\\.\\..*+\\n" : "\\\\ *+\\n") + ")|(?<comment>" + comment
                        + ")|(?<number>" + number + (language == Language.R ? "L?" : "") + ")|(?<quote>"
                        + (language == Language.PYTHON ? "[rRbBfFuU]{0,2}" : "") + "(?<mark>"
                        + (language.sharesLists() ? "\"\"\"|'''|" : "") + "[\"']))|(?<name>" + name + ")|" + signs
                        + "|[<>=!]=|&&|\\|\\||(?s:.)",
                Pattern.UNIX_LINES);
    }

    static List<Token> tokens(Source source, Language language, int from, int to) {
        List<Token> tokens = new ArrayList<>();
        Deque<Token> open = new ArrayDeque<>();
        Matcher next = pattern(language).matcher(source.text);
        boolean spaced = false;
        int at = from;
        while (at < to && next.region(at, to).lookingAt()) {
            String text = next.group();
            int end = next.end();
            Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
            SourceRange range = source.range(at, end);
            if (next.group("comment") != null && last != null && last.at().line() == range.line()) {
                source.comments.put(
                        range.line(), text.replaceFirst("^[#%=]+", "").strip());
            }
            boolean joined = text.equals("\n")
                    && !open.isEmpty()
                    && (language == Language.PYTHON
                            || open.element().is("(")
                            || (language == Language.R && open.element().is("[")));
            if (joined || next.group("blank") != null || next.group("comment") != null) {
                spaced = true;
                at = end;
                continue;
            }
            Sort type = next.group("number") != null ? Sort.NUMBER : next.group("name") != null ? Sort.NAME : Sort.SIGN;
            boolean transposes = text.equals("'")
                    && language != Language.R
                    && language != Language.PYTHON
                    && !spaced
                    && last != null
                    && (last.type() != Sort.SIGN || ")]}'".contains(last.text()));
            if (next.group("quote") != null && !transposes) {
                String mark = next.group("mark");
                int close = closing(source, language, mark, end, to);
                boolean interpolated = text.toLowerCase(Locale.ROOT).contains("f");
                text = (interpolated ? "{}" : "") + source.text.substring(end, close);
                end = close + mark.length();
                type = Sort.TEXT;
            } else if (type == Sort.SIGN && ")]}".contains(text)) {
                if (open.isEmpty() || "([{".indexOf(open.pop().text()) != ")]}".indexOf(text)) {
                    throw AnalysisException.model("syntax", "This " + text + " closes no bracket of its kind.", range);
                }
            }
            Token token = new Token(type, type == Sort.NAME ? text.replace("`", "") : text, spaced, open.size(), range);
            tokens.add(token);
            if (type == Sort.SIGN && "([{".contains(text)) {
                open.push(token);
            }
            spaced = false;
            at = end;
        }
        if (!open.isEmpty()) {
            throw AnalysisException.model(
                    "syntax", "This bracket is never closed.", open.element().at());
        }
        tokens.add(new Token(Sort.END, "the end", true, 0, source.range(to, to)));
        return tokens;
    }

    private static int closing(Source source, Language language, String mark, int from, int to) {
        boolean matlab = language == Language.MATLAB;
        for (int i = from; i < to && !(matlab && source.text.charAt(i) == '\n'); i++) {
            if (source.text.startsWith(matlab ? mark + mark : "\\", i)) {
                i++;
            } else if (source.text.startsWith(mark, i)) {
                return i;
            }
        }
        throw AnalysisException.model("syntax", "This string is never closed.", source.range(from - 1, from));
    }
}
