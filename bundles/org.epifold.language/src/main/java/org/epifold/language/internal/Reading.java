package org.epifold.language.internal;

import java.util.Comparator;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Scenario;
import org.epifold.model.Model;
import org.jspecify.annotations.Nullable;

/** What came of reading a model: everything there is to tell the modeller, and the graph if there is one. */
public final class Reading {
    private final @Nullable Scenario scenario;
    private final List<Diagnostic> diagnostics;

    Reading(@Nullable Scenario scenario, List<Diagnostic> diagnostics) {
        this.scenario = scenario;
        this.diagnostics = diagnostics.stream()
                .distinct()
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.range().offset()))
                .toList();
    }

    /** The graph; null while there is an error that stops every analysis. */
    public @Nullable Model model() {
        return scenario == null ? null : scenario.model();
    }

    /** In the order of the text. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /**
     * The model with the settings applied.
     *
     * @throws AnalysisException with the first error, if there is no {@link #model}
     */
    public Scenario scenario() {
        if (scenario == null) {
            Diagnostic first =
                    diagnostics.stream().filter(Diagnostic::isError).findFirst().orElseThrow();
            throw new AnalysisException(AnalysisException.Kind.MODEL, first);
        }
        return scenario;
    }
}
