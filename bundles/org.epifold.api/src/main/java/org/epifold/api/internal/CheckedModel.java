package org.epifold.api.internal;

import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What reading a model gives, whatever its format.
 *
 * @param scenario null only if one of the diagnostics is an error
 */
public record CheckedModel(@Nullable Scenario scenario, List<Diagnostic> diagnostics) {
    public CheckedModel {
        diagnostics = List.copyOf(diagnostics);
    }

    public Scenario requireScenario() {
        if (scenario == null) {
            throw new AnalysisException(
                    AnalysisException.Kind.MODEL,
                    diagnostics.stream().filter(Diagnostic::isError).findFirst().orElseThrow());
        }
        return scenario;
    }

    /** The same with a chosen control, and so without the note on which one was inferred. */
    public CheckedModel withControl(String parameter) {
        if (scenario == null) {
            return this;
        }
        List<Diagnostic> rest = new ArrayList<>(diagnostics);
        rest.removeIf(diagnostic -> diagnostic.code().equals("inferred-control"));
        return new CheckedModel(scenario.withControl(parameter), rest);
    }
}
