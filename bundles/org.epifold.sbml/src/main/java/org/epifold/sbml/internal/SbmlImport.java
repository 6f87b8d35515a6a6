package org.epifold.sbml.internal;

import java.util.List;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Scenario;
import org.epifold.model.Model;
import org.epifold.sbml.internal.infected.InfectedCompartments;
import org.jspecify.annotations.Nullable;

/**
 * What was read from an SBML file.
 *
 * @param scenario the model with the settings applied; null while there is an error above {@code no-infected}
 * @param diagnostics with their places in the SBML file
 * @param guess those of the infected that neither the file nor the caller named
 */
public record SbmlImport(@Nullable Scenario scenario, List<Diagnostic> diagnostics, InfectedCompartments guess) {
    public SbmlImport {
        diagnostics = List.copyOf(diagnostics);
    }

    public @Nullable Model model() {
        return scenario == null ? null : scenario.model();
    }

    /** The model as the text of an {@code .epi} file, at the scenario's values; null if there is no model. */
    public @Nullable String text() {
        return scenario == null ? null : EpiWriter.write(scenario, guess);
    }
}
