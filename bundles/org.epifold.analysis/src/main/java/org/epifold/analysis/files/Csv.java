package org.epifold.analysis.files;

/** Cells of comma-separated values. */
public final class Csv {
    private Csv() {}

    /** Text that a spreadsheet reads as text: quoted where it must be, and never taken for a formula. */
    public static String text(String text) {
        String safe = !text.isEmpty()
                        && "=+-@\t\r".indexOf(text.stripLeading().concat(" ").charAt(0)) >= 0
                ? "'" + text
                : text;
        return safe.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
