package org.epifold.analysis;

import java.util.List;
import java.util.Locale;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell the modeller about a place in the model.
 *
 * @param code stable, such as {@code drains-empty}
 * @param message in the modeller's terms: what is wrong and what to do
 * @param data what a quick fix needs, in a form that depends on the code
 */
public record Diagnostic(Severity severity, String code, String message, SourceRange range, List<String> data) {
    /** How much it matters. */
    public enum Severity {
        ERROR,
        WARNING,
        INFO;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Diagnostic {
        data = List.copyOf(data);
    }

    /** An error; without a range, about the file as a whole. */
    public static Diagnostic error(String code, String message, @Nullable SourceRange range, String... data) {
        return of(Severity.ERROR, code, message, range, data);
    }

    public static Diagnostic warning(String code, String message, @Nullable SourceRange range, String... data) {
        return of(Severity.WARNING, code, message, range, data);
    }

    public static Diagnostic info(String code, String message, @Nullable SourceRange range, String... data) {
        return of(Severity.INFO, code, message, range, data);
    }

    private static Diagnostic of(
            Severity severity, String code, String message, @Nullable SourceRange range, String... data) {
        return new Diagnostic(severity, code, message, range == null ? SourceRange.START : range, List.of(data));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
