package org.epifold.exchange.internal;

import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.StoredModel;
import org.epifold.expression.text.Dialect;

/** {@code export --to r}. */
public final class DeSolveExporter extends Format {
    /** R keeps functions apart from numbers, so gamma, beta and c are safe as names. */
    private static final String RESERVED = """
            if else repeat while function for in next break TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_
            NA_character_ NA_complex_ state t p""";

    public DeSolveExporter() {
        super(
                "r",
                "R (deSolve)",
                "R",
                "An R script that simulates the model with deSolve and prints CSV.",
                Span.OPTIONS);
    }

    @Override
    public String export(Scenario scenario, Options options, Progress progress) {
        Script.Syntax r = new Script.Syntax(
                Dialect.R,
                "simulation.R.txt",
                RESERVED,
                1,
                "p$%s",
                "%s <- %s",
                "list(%s, %s)",
                "list(holds = %s, side = %s, compartments = list(%s), parameters = list(%s))");
        return Script.write(r, StoredModel.withPulsesAsEvents(scenario), Span.of(options));
    }
}
