package org.epifold.api;

import java.util.List;
import org.epifold.analysis.Diagnostic;

/** What {@code check} finds: everything there is to tell the modeller at some values. */
public record CheckResult(List<Diagnostic> diagnostics) {
    public CheckResult {
        diagnostics = List.copyOf(diagnostics);
    }

    public List<Diagnostic> errors() {
        return of(Diagnostic.Severity.ERROR);
    }

    public List<Diagnostic> warnings() {
        return of(Diagnostic.Severity.WARNING);
    }

    private List<Diagnostic> of(Diagnostic.Severity severity) {
        return diagnostics.stream()
                .filter(found -> found.severity() == severity)
                .toList();
    }
}
