package org.epifold.language.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something that can be written at the caret, in place of the part of a word that is already typed.
 *
 * @param detail a description, or empty
 * @param template the text, in which {@code ${word}} is a part to fill in; parts with the same word are alike
 */
public record Completion(String label, String detail, Style style, int offset, int length, String template) {
    private static final Pattern PART = Pattern.compile("\\$\\{([^}]*)}");

    /** The text with each part to fill in as its word. */
    public String text() {
        return fill(UnaryOperator.identity());
    }

    /** The text with each part to fill in written by a function of its word. */
    public String fill(UnaryOperator<String> part) {
        return PART.matcher(template).replaceAll(match -> Matcher.quoteReplacement(part.apply(match.group(1))));
    }

    /** Where the parts to fill in are in {@link #text}: for each, its offset there and its word. */
    public List<TextEdit> parts() {
        List<TextEdit> parts = new ArrayList<>();
        for (Matcher match = PART.matcher(template); match.find(); ) {
            parts.add(new TextEdit(
                    match.start() - 3 * parts.size(), match.group(1).length(), match.group(1)));
        }
        return parts;
    }
}
