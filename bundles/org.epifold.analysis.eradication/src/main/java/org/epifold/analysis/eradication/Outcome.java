package org.epifold.analysis.eradication;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What was found at one set of values among several.
 *
 * @param result null if the model has an error at these values, or nothing could be found
 * @param diagnostics the errors that say why it is not complete, and the warnings that only these values bring
 */
public record Outcome(Scenario scenario, @Nullable EradicationResult result, List<Diagnostic> diagnostics) {
    public Outcome {
        diagnostics = List.copyOf(diagnostics);
    }

    /** Checks and analyses each variant of a model, on all cores. */
    static List<Outcome> of(Scenario base, List<Scenario> variants, Detail detail, Certify certify, Progress progress) {
        ModelKind kind = ModelKind.of(base.model());
        Progress quiet = progress.quiet();
        List<String> known =
                kind.check(base, quiet).stream().map(Diagnostic::code).toList();
        return Parallel.map(variants, "Analysing each set of values", progress, variant -> {
            List<Diagnostic> found = new ArrayList<>();
            EradicationResult result = null;
            try {
                Reading checked = new Reading(variant, kind.check(variant, quiet), Map.of());
                result = kind.analyse(checked.scenario(code -> !code.equals("periodic")), detail, certify, quiet);
                checked.diagnostics().stream()
                        .filter(one -> one.severity() == Diagnostic.Severity.WARNING && !known.contains(one.code()))
                        .forEach(found::add);
                result.search().gaps().forEach(gap -> found.add(Diagnostic.error("unfinished", gap, null)));
            } catch (AnalysisException failure) {
                found.add(failure.diagnostic());
            }
            return new Outcome(variant, result, found);
        });
    }

    public boolean complete() {
        return result != null && result.complete();
    }

    /** NaN if there is no result. */
    public double r0() {
        return result == null ? Double.NaN : result.r0();
    }

    /** If there is no result, it has no figures, and its reason is the code of the first error. */
    public Eradication eradication() {
        return result != null
                ? result.eradication()
                : Eradication.without(
                        diagnostics.stream()
                                .filter(Diagnostic::isError)
                                .map(Diagnostic::code)
                                .findFirst()
                                .orElse("unfinished"),
                        false);
    }
}
