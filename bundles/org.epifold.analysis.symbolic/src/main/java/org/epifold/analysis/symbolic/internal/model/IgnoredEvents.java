package org.epifold.analysis.symbolic.internal.model;

import java.util.List;
import org.epifold.analysis.Scenario;

/** The algebra is about the rates alone, which the reader of a model with events must be told. */
public final class IgnoredEvents {
    private IgnoredEvents() {}

    /** One sentence, or none for a model without events. */
    public static List<String> notes(Scenario scenario) {
        return scenario.model().getEvents().isEmpty()
                ? List.of()
                : List.of("The model's events are ignored here; only simulate applies them.");
    }
}
