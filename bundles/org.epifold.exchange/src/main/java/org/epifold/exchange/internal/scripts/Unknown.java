package org.epifold.exchange.internal.scripts;

import org.epifold.analysis.AnalysisException;
import org.epifold.exchange.internal.syntax.Source;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** A value that cannot be known for certain. It spreads to what is made of it, and matters if the model needs it. */
final class Unknown extends RuntimeException implements Value {
    private static final long serialVersionUID = 1;

    private final String why;
    private final transient @Nullable SourceRange at;

    Unknown(String why) {
        this(why, null);
    }

    Unknown(String why, @Nullable SourceRange at) {
        super(why, null, false, false);
        this.why = why;
        this.at = at;
    }

    static Unknown instead(Value found, String wanted) {
        return found instanceof Unknown unknown ? unknown : new Unknown(wanted + " is needed here");
    }

    /** The same, at this place unless it has one. */
    Unknown at(SourceRange place) {
        return at == null ? new Unknown(why, place) : this;
    }

    AnalysisException refusal() {
        return Source.unsupported(why, at == null ? SourceRange.START : at);
    }
}
