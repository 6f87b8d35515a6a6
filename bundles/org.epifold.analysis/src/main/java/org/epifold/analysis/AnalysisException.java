package org.epifold.analysis;

import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Why there is no result. Its message is written for the user. */
public final class AnalysisException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whose fault it is; the command line's exit statuses 1, 2 and 3. */
    public enum Kind {
        /** The model is ill posed. */
        MODEL,
        /** The request is wrong: an unknown name, a bad option, an unreadable file. */
        USAGE,
        /** A method did not reach an answer. */
        UNFINISHED
    }

    private final Kind kind;
    private final transient Diagnostic diagnostic;

    public AnalysisException(Kind kind, Diagnostic diagnostic) {
        super(diagnostic.message());
        this.kind = kind;
        this.diagnostic = diagnostic;
    }

    public static AnalysisException model(String code, String message, @Nullable SourceRange range) {
        return new AnalysisException(Kind.MODEL, Diagnostic.error(code, message, range));
    }

    public static AnalysisException usage(String message) {
        return new AnalysisException(Kind.USAGE, Diagnostic.error("usage", message, null));
    }

    public static AnalysisException unfinished(String message) {
        return new AnalysisException(Kind.UNFINISHED, Diagnostic.error("unfinished", message, null));
    }

    public Kind kind() {
        return kind;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
