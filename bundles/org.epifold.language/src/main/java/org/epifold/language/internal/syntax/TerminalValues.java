package org.epifold.language.internal.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.epifold.expression.text.Names;
import org.jspecify.annotations.Nullable;

/** Converts between the text of terminals and the values in the syntax tree. */
public final class TerminalValues implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, @Nullable INode node) {
        return switch (simple(rule)) {
            case "ID" -> Lexemes.name(text);
            case "STRING" -> Lexemes.string(text);
            case "NUMBER", "SUPERSCRIPT" -> Lexemes.number(text);
            default -> text;
        };
    }

    @Override
    public String toString(Object value, String rule) {
        return switch (simple(rule)) {
            case "ID" -> Names.write(value.toString());
            case "STRING" -> Names.quote(value.toString());
            default -> value.toString();
        };
    }

    private static String simple(String rule) {
        return rule.substring(rule.lastIndexOf('.') + 1);
    }
}
