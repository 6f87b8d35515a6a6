package org.epifold.language.internal;

import org.epifold.analysis.Diagnostic;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Abandons the statement or file that is being read, with the reason. */
public final class Fault extends RuntimeException {
    /** The code of the faults after which nothing more is read. */
    public static final String TOO_LARGE = "too-large";

    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    public Fault(String code, String message, @Nullable SourceRange range, String... data) {
        super(message, null, false, false);
        diagnostic = Diagnostic.error(code, message, range, data);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    public boolean isFatal() {
        return diagnostic.code().equals(TOO_LARGE);
    }
}
