package org.epifold.analysis;

import java.util.List;
import java.util.Map;
import org.epifold.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A graph as an {@link Importer} has read it. Epifold then recovers the flows from its equations, infers the infections
 * and the control, and checks it.
 *
 * @param model null if one of the diagnostics is an error that leaves no graph
 * @param diagnostics what was refused or assumed, with the places in the file
 * @param comments by the name of a symbol, what to write above its declaration in an {@code .epi} file
 */
public record Draft(@Nullable Model model, List<Diagnostic> diagnostics, Map<String, String> comments) {
    public Draft {
        diagnostics = List.copyOf(diagnostics);
        comments = Map.copyOf(comments);
        if (model == null && diagnostics.stream().noneMatch(Diagnostic::isError)) {
            throw new IllegalArgumentException("A draft without a graph needs an error that says why");
        }
    }

    public Draft(@Nullable Model model, List<Diagnostic> diagnostics) {
        this(model, diagnostics, Map.of());
    }
}
