package org.epifold.language.internal.syntax;

/**
 * A word, number, sign or comment.
 *
 * @param end the offset just past it
 * @param startsLine whether only spaces and comments stand before it on its line
 */
public record Token(Kind kind, int offset, int end, boolean startsLine) {
    public String text(String source) {
        return source.substring(offset, end);
    }

    Token as(Kind other) {
        return new Token(other, offset, end, startsLine);
    }

    /** A token without text, just before this one. */
    Token mark(Kind other) {
        return new Token(other, offset, offset, startsLine);
    }
}
