package org.epifold.model;

/**
 * A stretch of a model's text.
 *
 * @param offset the first character, counted from 0 in the decoded text
 * @param length the number of characters
 * @param line the line of the first character, counted from 1
 * @param column its column, counted from 1
 */
public record SourceRange(int offset, int length, int line, int column) {
    /** Stands for the file as a whole. */
    public static final SourceRange START = new SourceRange(0, 0, 1, 1);

    /** Reads the form that {@link #toString} writes, which is the one stored in XMI. */
    public static SourceRange valueOf(String text) {
        String[] parts = text.split("[:@+]", -1);
        if (parts.length != 4) {
            throw new IllegalArgumentException("Expected line:column@offset+length, but found " + text);
        }
        return new SourceRange(
                Integer.parseInt(parts[2]),
                Integer.parseInt(parts[3]),
                Integer.parseInt(parts[0]),
                Integer.parseInt(parts[1]));
    }

    /** The offset just past the last character. */
    public int end() {
        return offset + length;
    }

    @Override
    public String toString() {
        return line + ":" + column + "@" + offset + "+" + length;
    }
}
