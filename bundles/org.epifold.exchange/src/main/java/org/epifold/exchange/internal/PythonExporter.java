package org.epifold.exchange.internal;

import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.StoredModel;
import org.epifold.expression.text.Dialect;

/** {@code export --to python}. */
public final class PythonExporter extends Format {
    private static final String RESERVED = """
            False None True and as assert async await break class continue def del elif else except finally for from
            global if import in is lambda nonlocal not or pass raise return try while with yield
            np special powm1 state t p""";

    public PythonExporter() {
        super(
                "python",
                "Python (SciPy)",
                "py",
                "A Python script that simulates the model with SciPy and prints CSV.",
                Span.OPTIONS);
    }

    @Override
    public String export(Scenario scenario, Options options, Progress progress) {
        Script.Syntax python = new Script.Syntax(
                Dialect.PYTHON, "simulation.py.txt", RESERVED, 0, "p.%s", "%s = %s", "%s: %s", "(%s, %s, {%s}, {%s})");
        return Script.write(python, StoredModel.withPulsesAsEvents(scenario), Span.of(options));
    }
}
