package org.epifold.analysis.dynamics.internal.survey;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.jspecify.annotations.Nullable;

/**
 * Values of the unknown parameters at which the survey is an equilibrium.
 *
 * @param state that equilibrium, with the compartments that were not observed
 * @param residual the Euclidean norm of the rates of change there
 * @param imbalance the largest of them, relative to the flow through its compartment
 * @param analysis at these values; null if it failed, and then a note says why
 * @param interval null unless the size of the sample was given
 * @param notes what limits the trust in it, in sentences
 */
public record Solution(
        Map<String, Double> parameters,
        State state,
        double residual,
        double imbalance,
        @Nullable EradicationResult analysis,
        @Nullable Interval interval,
        List<String> notes) {

    /**
     * The 95% percentile interval of the effort over resampled surveys.
     *
     * @param failures how many resamples gave no effort, by an example of the cause
     */
    public record Interval(double lower, double upper, int resamples, Map<String, Integer> failures) {
        public int failed() {
            return failures.values().stream().mapToInt(count -> count).sum();
        }
    }

    Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> found = analysis == null ? Map.of() : analysis.data();
        return Json.object(
                "parameters",
                parameters,
                "residual",
                residual,
                "imbalance",
                imbalance,
                "state",
                state.asMap(),
                "r0",
                found.get("r0"),
                "eradication",
                found.get("eradication"),
                "interval",
                interval == null
                        ? null
                        : Json.object(
                                "level", 0.95,
                                "lower", interval.lower(),
                                "upper", interval.upper(),
                                "resamples", interval.resamples(),
                                "failed", interval.failed(),
                                "failures", interval.failures()),
                "notes",
                notes);
    }

    String sentence() {
        List<String> values = parameters.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Numerals.format(entry.getValue(), 4))
                .toList();
        Control control = analysis == null ? null : analysis.control();
        if (analysis == null || control == null) {
            return Spelling.list(values) + ".";
        }
        Eradication found = analysis.eradication();
        if (!Double.isFinite(found.critical())) {
            boolean unreachable = "unreachable".equals(found.reason());
            return Spelling.list(values)
                    + (unreachable
                            ? ". No value of " + control.name() + " in its range eradicates the infection."
                            : ".");
        }
        String bound = Numerals.format(found.critical(), 4, found.raise() ? RoundingMode.CEILING : RoundingMode.FLOOR);
        String effort = !Double.isFinite(found.effort()) ? "" : ", an effort of " + Numerals.format(found.effort(), 4);
        return Spelling.list(values) + ". Eradication then needs " + control.name()
                + (found.raise() ? " above " : " below ") + bound + effort
                + (interval == null || effort.isEmpty() ? "" : " (95% interval " + span(interval) + ")") + ".";
    }

    Block table() {
        List<List<String>> rows = new ArrayList<>();
        parameters.forEach((name, value) -> rows.add(List.of(name, Numerals.format(value))));
        if (analysis != null) {
            rows.add(List.of("R0", Numerals.format(analysis.r0())));
            rows.add(List.of(
                    "Critical value", Numerals.format(analysis.eradication().critical())));
            rows.add(List.of("Effort", Numerals.format(analysis.eradication().effort())));
        }
        if (interval != null) {
            rows.add(List.of(
                    "95% interval",
                    span(interval) + ", from " + (interval.resamples() - interval.failed()) + " resamples"));
        }
        rows.add(List.of("Residual", Numerals.format(residual, 2)));
        return new Block.Table(List.of(), rows);
    }

    private static String span(Interval interval) {
        return Numerals.format(interval.lower(), 4) + " to " + Numerals.format(interval.upper(), 4);
    }
}
