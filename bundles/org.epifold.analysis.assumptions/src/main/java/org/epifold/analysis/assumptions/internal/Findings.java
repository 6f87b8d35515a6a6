package org.epifold.analysis.assumptions.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.epifold.analysis.Diagnostic;
import org.epifold.model.Element;

/** The diagnostics found so far, with at most one for a place: the copies that a loop makes share theirs. */
final class Findings {
    /** More than this many help nobody, and each costs a walk through its rate. */
    static final int MOST = 100;

    private final List<Diagnostic> found = new ArrayList<>();
    private final Set<Object> places = new HashSet<>();

    /** Whether a fault of this element would be news. */
    boolean isOpen(Element element) {
        return found.size() < MOST && !places.contains(place(element));
    }

    /** Reports an error at an element, unless it has one. */
    void error(Element element, String code, Supplier<String> message, String... data) {
        if (isOpen(element)) {
            places.add(place(element));
            found.add(Diagnostic.error(code, message.get(), element.getSource(), data));
        }
    }

    /** Notes that the fault of an element is reported at another place. */
    void close(Element element) {
        places.add(place(element));
    }

    void add(Diagnostic diagnostic) {
        found.add(diagnostic);
    }

    boolean hasErrors() {
        return found.stream().anyMatch(Diagnostic::isError);
    }

    List<Diagnostic> toList() {
        return List.copyOf(found);
    }

    private static Object place(Element element) {
        return Objects.requireNonNullElse(element.getSource(), element);
    }
}
