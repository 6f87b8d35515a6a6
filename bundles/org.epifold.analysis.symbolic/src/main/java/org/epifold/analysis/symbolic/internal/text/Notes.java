package org.epifold.analysis.symbolic.internal.text;

import java.util.List;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;

/** What a reader must know beside a result. */
public final class Notes {
    public static final String ONE_GENERATION =
            "R0 counts one generation, so with a host and a vector it is the square root of the number"
                    + " that many papers call R0. Both cross 1 together.";

    private Notes() {}

    /** The algebra is about the rates alone. */
    public static List<String> events(Scenario scenario) {
        return scenario.model().getEvents().isEmpty()
                ? List.of()
                : List.of("The model's events are ignored here; only simulate applies them.");
    }

    public static String oneCycle(List<String> members) {
        return "The threshold, a, b and the criterion are those of " + Spelling.list(members)
                + ". They hold while the other reproduction numbers are below 1 there.";
    }

    public static String otherThreshold(String control) {
        return "R0 can also cross 1 at another value of " + control + ", to which these do not apply.";
    }

    /** What the rows of K stand for, cycle by cycle. */
    public static String entries(List<List<String>> cycles) {
        return "The rows and columns of K are those of "
                + Spelling.list(cycles.stream().flatMap(List::stream).toList())
                + (cycles.size() == 1
                        ? "."
                        : ". It leaves out what one cycle of infection passes on to another,"
                                + " which changes no eigenvalue.");
    }

    public static String proportional(String control) {
        return "K is proportional to " + control + ", so the threshold is " + control + " / R0.";
    }
}
