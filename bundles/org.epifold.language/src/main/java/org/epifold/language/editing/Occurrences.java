package org.epifold.language.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.epifold.language.internal.expand.AgeEntry;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.names.BuiltIn;
import org.epifold.language.internal.syntax.Kind;
import org.epifold.language.internal.syntax.Lexemes;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.syntax.Token;
import org.epifold.language.internal.tree.Name;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** The names of a text by their place. */
final class Occurrences {
    private static final Set<Kind> WORDS = Set.of(Kind.NAME, Kind.SUM, Kind.CSV, Kind.COLUMN, Kind.ROW);

    private final Bindings bindings;
    private final SyntaxTree tree;
    private final NavigableMap<Integer, Name> bound = new TreeMap<>();
    private final Map<String, Name> globals = new HashMap<>();

    Occurrences(Bindings bindings) {
        this.bindings = bindings;
        tree = bindings.tree();
        bindings.occurrences().forEach(name -> bound.put(tree.range(name).offset(), name));
        bindings.globals().forEach(name -> globals.put(name.getText(), name));
    }

    /** The name that an offset is in or just behind. */
    Optional<Token> wordAt(int offset) {
        int after = tree.tokenAfter(offset);
        for (int i = Math.min(after, tree.tokens().size() - 1); i >= Math.max(0, after - 1); i--) {
            Token token = tree.tokens().get(i);
            if (WORDS.contains(token.kind()) && token.offset() <= offset && offset <= token.end()) {
                return Optional.of(token);
            }
        }
        return Optional.empty();
    }

    /** The declaring name. In a statement with a syntax error, the global one that is spelt the same. */
    @Nullable
    Name target(Token token) {
        Name name = bound.get(token.offset());
        if (name != null) {
            return bindings.target(name);
        }
        return token.kind() == Kind.NAME && tree.isDamaged(word(token)) ? globals.get(word(token)) : null;
    }

    @Nullable
    Name global(String name) {
        return globals.get(name);
    }

    List<SourceRange> of(Name target) {
        return bound.values().stream()
                .filter(name -> bindings.target(name) == target)
                .map(tree::range)
                .toList();
    }

    /** For each bound name, in order, its token's place and that of its declaration: what renaming must keep. */
    List<List<Integer>> pattern() {
        return bound.values().stream()
                .map(name -> List.of(place(name), place(Objects.requireNonNull(bindings.target(name)))))
                .toList();
    }

    private int place(Name name) {
        return tree.tokenAfter(tree.range(name).offset());
    }

    Style style(Token token) {
        return switch (token.kind()) {
            case COMMENT -> Style.COMMENT;
            case STRING -> Style.STRING;
            case NUMBER, SUPERSCRIPT -> Style.NUMBER;
            case STRAY -> Style.PLAIN;
            case NAME -> nameStyle(token);
            default -> token.kind().isKeyword() ? Style.KEYWORD : Style.OPERATOR;
        };
    }

    private Style nameStyle(Token token) {
        Name target = target(token);
        if (target != null) {
            return Style.of(target);
        }
        String word = word(token);
        if (word.equals("new") || word.equals("if") || AgeEntry.named(word) != null) {
            return Style.KEYWORD;
        }
        return BuiltIn.function(word) != null ? Style.FUNCTION : Style.PLAIN;
    }

    String word(Token token) {
        return Lexemes.name(token.text(tree.text()));
    }
}
