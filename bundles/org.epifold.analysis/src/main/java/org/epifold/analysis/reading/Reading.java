package org.epifold.analysis.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Draft;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a model: everything there is to tell the modeller, and the graph if there is one.
 *
 * @param usable the model with the settings applied; null while there is an error that stops every analysis
 * @param comments those of the {@link Draft}
 */
public record Reading(@Nullable Scenario usable, List<Diagnostic> diagnostics, Map<String, String> comments) {
    private static final String TIME_DEPENDENT = "time-dependent";

    /** The errors after which the graph is of no use, even to look at. */
    private static final Set<String> MALFORMED =
            Set.of("out-of-range", "not-a-number", "syntax", "wrong-shape", "too-large", "cyclic-definition");

    /** The errors that stop only what rests on them. Any other stops everything. */
    private static final Set<String> ASSUMPTIONS = Set.of(
            "no-infected",
            "no-infection",
            "negative-rate",
            "drains-empty",
            "infection-into-uninfected",
            "infection-without-infected",
            "no-disease-free-state",
            "unstable-disease-free",
            "never-leaves",
            "not-differentiable",
            TIME_DEPENDENT);

    private static final Set<String> ABOUT_EQUILIBRIA = Set.of("inferred-control", "disease-free-not-unique");

    public Reading {
        diagnostics = List.copyOf(diagnostics);
    }

    /** That of a model of which nothing could be made. */
    public static Reading refused(Diagnostic error) {
        return new Reading(null, List.of(error), Map.of());
    }

    /**
     * Completes the draft's graph, applies the settings, and checks the result.
     *
     * @throws AnalysisException if a setting names no parameter
     */
    public static Reading of(Draft draft, Map<String, Double> settings, List<ModelCheck> checks, Progress progress) {
        Model model = draft.model();
        if (model == null) {
            return new Reading(null, draft.diagnostics(), Map.of());
        }
        List<Diagnostic> found = new ArrayList<>(draft.diagnostics());
        checks.forEach(check -> found.addAll(check.complete(model, progress)));
        Scenario scenario = scenario(model, settings);
        checks.forEach(check -> found.addAll(check.check(scenario, progress)));
        boolean malformed = found.stream().anyMatch(fault -> fault.isError() && MALFORMED.contains(fault.code()));
        return new Reading(malformed ? null : scenario, found, draft.comments());
    }

    /** A graph that may have changed since it was last compiled, with the settings applied and unchecked. */
    public static Scenario scenario(Model model, Map<String, Double> settings) {
        CompiledSystem.forget(model);
        Scenario scenario = Scenario.of(model);
        for (Map.Entry<String, Double> setting : settings.entrySet()) {
            scenario = scenario.with(setting.getKey(), setting.getValue());
        }
        return scenario;
    }

    /** The graph, or null. */
    public @Nullable Model model() {
        return usable == null ? null : usable.model();
    }

    /**
     * The model with the settings applied.
     *
     * @throws AnalysisException with the first error, if there is no {@link #model}
     */
    public Scenario scenario() {
        if (usable == null) {
            throw stop(
                    diagnostics.stream().filter(Diagnostic::isError).findFirst().orElseThrow());
        }
        return usable;
    }

    /**
     * The same for work that rests on some assumptions, which are known by the codes of their diagnostics.
     *
     * @throws AnalysisException with the first error that stops it
     */
    public Scenario scenario(Predicate<String> restsOn) {
        for (Diagnostic diagnostic : diagnostics) {
            Diagnostic seen = raised(diagnostic, restsOn);
            if (seen.isError() && (!ASSUMPTIONS.contains(seen.code()) || restsOn.test(seen.code()))) {
                throw stop(seen);
            }
        }
        return scenario();
    }

    /** Those that concern a contribution, with dependence on time as an error if it cannot have it. */
    public List<Diagnostic> diagnostics(Contribution contribution) {
        return diagnostics.stream()
                .filter(d -> !ABOUT_EQUILIBRIA.contains(d.code())
                        || contribution instanceof Exporter
                        || contribution.restsOn(d.code()))
                .map(d -> raised(d, contribution::restsOn))
                .toList();
    }

    /** The same with a chosen control, and so without the note on which one was inferred. */
    public Reading withControl(String parameter) {
        return usable == null
                ? this
                : new Reading(
                        usable.withControl(parameter),
                        diagnostics.stream()
                                .filter(d -> !d.code().equals("inferred-control"))
                                .toList(),
                        comments);
    }

    /** The same with other diagnostics. */
    public Reading with(List<Diagnostic> others) {
        return new Reading(usable, others, comments);
    }

    /** Whether a diagnostic keeps work from running that rests on these assumptions. */
    public static boolean stops(Diagnostic d, Predicate<String> restsOn) {
        boolean timed = d.code().equals(TIME_DEPENDENT) || d.code().equals("periodic");
        return (d.isError() || (timed && restsOn.test(TIME_DEPENDENT))) && restsOn.test(d.code());
    }

    private static Diagnostic raised(Diagnostic d, Predicate<String> restsOn) {
        return stops(d, restsOn) && !d.isError()
                ? new Diagnostic(Diagnostic.Severity.ERROR, d.code(), d.message(), d.range(), d.data())
                : d;
    }

    private static AnalysisException stop(Diagnostic error) {
        return new AnalysisException(AnalysisException.Kind.MODEL, error);
    }
}
