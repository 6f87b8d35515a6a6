package org.epifold.exchange.internal;

import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;

/** The times at which an exported simulation gives its rows. */
record Span(double until, int points) {
    private static final Option UNTIL =
            Option.optional("until", "T", "The time up to which it simulates (default 100).");
    private static final Option POINTS =
            Option.optional("points", "N", "The number of times from 0 to T (default 101).");

    static final List<Option> OPTIONS = List.of(UNTIL, POINTS);

    static Span of(Options options) {
        double until = options.number(UNTIL, 100);
        if (until <= 0) {
            throw AnalysisException.usage("--until takes a time above 0, but is " + Numerals.exact(until) + ".");
        }
        return new Span(until, options.integer(POINTS, 101, 2, 1_000_000));
    }
}
