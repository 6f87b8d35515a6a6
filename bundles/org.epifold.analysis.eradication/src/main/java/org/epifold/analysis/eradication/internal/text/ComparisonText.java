package org.epifold.analysis.eradication.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.CompareResult;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Outcome;
import org.epifold.analysis.eradication.ScanResult;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.files.Csv;
import org.epifold.model.Event;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/** The tables, sentences and JSON of {@code compare} and {@code scan}. */
public final class ComparisonText {
    private static final String NONE = "none";

    private ComparisonText() {}

    public static List<Block> summary(CompareResult result) {
        Map<String, Outcome> scenarios = result.scenarios();
        Scenario baseline = scenarios.values().iterator().next().scenario();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Table(
                Stream.concat(Stream.of(""), scenarios.keySet().stream()).toList(),
                rows(baseline, scenarios.values())));
        if (!baseline.settings().isEmpty()) {
            blocks.add(new Block.Caution(
                    "Every column has " + settings(baseline.settings()) + ", whatever its scenario says."));
        }
        if (scenarios.size() == 1) {
            blocks.add(new Block.Paragraph(
                    "This model has no scenarios yet. Add a line such as: scenario masks { beta = 1.8 }"));
        }
        Map<String, String> titles = new HashMap<>();
        for (Event named : baseline.model().getScenarios()) {
            titles.put(
                    named.getName(),
                    named.getName() + (named.getDescription() == null ? "" : ": " + named.getDescription()));
        }
        Map<String, List<String>> notes = new LinkedHashMap<>();
        scenarios.forEach((name, outcome) -> {
            blocks.add(new Block.Heading(titles.getOrDefault(name, name)));
            outcome.diagnostics().forEach(one -> blocks.add(new Block.Caution(one.message())));
            EradicationResult found = outcome.result();
            if (found != null) {
                blocks.add(new Block.Paragraph(found.summary().stream()
                        .filter(Block.Verdict.class::isInstance)
                        .map(verdict -> ((Block.Verdict) verdict).text())
                        .collect(Collectors.joining(" "))));
                found.notes()
                        .forEach(note -> notes.computeIfAbsent(note, key -> new ArrayList<>())
                                .add(name));
            }
        });
        if (!notes.isEmpty()) {
            blocks.add(new Block.Heading("Notes"));
        }
        notes.forEach((note, names) -> blocks.add(new Block.Paragraph(
                (names.size() == scenarios.size() ? "" : "In " + Spelling.list(names) + ": ") + note)));
        return blocks;
    }

    private static List<List<String>> rows(Scenario baseline, Collection<Outcome> outcomes) {
        String control = baseline.control().map(Parameter::getName).orElse("the control");
        Map<String, Function<EradicationResult, String>> figures = new LinkedHashMap<>();
        figures.put("R0", found -> figure(found.r0()));
        figures.put("Bifurcation", found -> Objects.requireNonNullElse(direction(found), NONE));
        figures.put(
                "Endemic states",
                found -> (found.complete() ? "" : "at least ")
                        + found.equilibria().size());
        figures.put(
                "Threshold of " + control,
                found -> found.threshold() == null
                        ? NONE
                        : figure(found.threshold().value()));
        figures.put(
                "Critical value of " + control,
                found -> figure(found.eradication().critical(), found.eradication()));
        figures.put("Effort", found -> figure(found.eradication().effort(), found.eradication()));
        figures.put(
                "Evidence", found -> found.certificate().eradication().name().toLowerCase(Locale.ROOT));
        List<List<String>> rows = new ArrayList<>();
        for (Parameter parameter : baseline.model().getParameters()) {
            if (outcomes.stream()
                    .anyMatch(outcome -> outcome.scenario().settings().containsKey(parameter.getName()))) {
                rows.add(row(
                        parameter.getName(),
                        outcomes,
                        outcome -> Numerals.format(outcome.scenario().value(parameter))));
            }
        }
        figures.forEach((label, cell) -> rows.add(
                row(label, outcomes, outcome -> outcome.result() == null ? "error" : cell.apply(outcome.result()))));
        return rows;
    }

    private static List<String> row(String label, Collection<Outcome> outcomes, Function<Outcome, String> cell) {
        return Stream.concat(Stream.of(label), outcomes.stream().map(cell)).toList();
    }

    private static String figure(double value) {
        return Double.isNaN(value) ? NONE : Numerals.format(value);
    }

    private static String figure(double value, Eradication eradication) {
        String reason = eradication.reason();
        return Double.isNaN(value) && reason != null ? reason.replace('-', ' ') : figure(value);
    }

    private static @Nullable String direction(@Nullable EradicationResult result) {
        Threshold threshold = result == null ? null : result.threshold();
        return threshold == null ? null : threshold.direction().toString();
    }

    private static String settings(Map<String, Double> values) {
        return values.entrySet().stream()
                .map(one -> Numerals.setting(one.getKey(), one.getValue()))
                .collect(Collectors.joining(", "));
    }

    public static Map<String, @Nullable Object> data(CompareResult result) {
        List<Object> scenarios = new ArrayList<>();
        result.scenarios().forEach((name, outcome) -> {
            Map<String, @Nullable Object> object = Json.object(
                    "name",
                    name,
                    "parameters",
                    outcome.scenario().settings(),
                    "r0",
                    null,
                    "threshold",
                    null,
                    "eradication",
                    null);
            if (outcome.result() != null) {
                object.putAll(outcome.result().data());
            }
            scenarios.add(object);
        });
        return Json.object("scenarios", scenarios);
    }

    public static List<Diagnostic> diagnostics(CompareResult result) {
        List<Diagnostic> all = new ArrayList<>();
        result.scenarios()
                .forEach((name, outcome) ->
                        outcome.diagnostics().forEach(one -> all.add(placed("In the scenario " + name, one))));
        return all;
    }

    public static List<Block> summary(ScanResult result) {
        List<String> header = new ArrayList<>(result.parameters());
        header.addAll(List.of("r0", "critical", "effort", "direction", "reason"));
        List<List<Object>> rows = new ArrayList<>();
        for (Outcome outcome : result.rows()) {
            List<Object> row = new ArrayList<>(result.values(outcome).values());
            figures(outcome).values().forEach(cell -> row.add(Objects.requireNonNullElse(cell, "")));
            rows.add(row);
        }
        return List.of(new Block.Verbatim(new Csv(header, rows).toString()));
    }

    public static Map<String, @Nullable Object> data(ScanResult result) {
        List<Object> rows = new ArrayList<>();
        for (Outcome outcome : result.rows()) {
            Map<String, @Nullable Object> row = Json.object("parameters", result.values(outcome));
            row.putAll(figures(outcome));
            rows.add(row);
        }
        return Json.object("rows", rows);
    }

    private static Map<String, @Nullable Object> figures(Outcome outcome) {
        Eradication found = outcome.eradication();
        return Json.object(
                "r0",
                outcome.r0(),
                "critical",
                found.critical(),
                "effort",
                found.effort(),
                "direction",
                direction(outcome.result()),
                "reason",
                found.reason());
    }

    /** Each kind is told once, for the first row that has it. */
    public static List<Diagnostic> diagnostics(ScanResult result) {
        Map<String, Diagnostic> byCode = new LinkedHashMap<>();
        for (Outcome row : result.rows()) {
            row.diagnostics()
                    .forEach(one -> byCode.computeIfAbsent(
                            one.code(), code -> placed("First at " + settings(result.values(row)), one)));
        }
        return List.copyOf(byCode.values());
    }

    private static Diagnostic placed(String where, Diagnostic one) {
        return new Diagnostic(one.severity(), one.code(), where + ": " + one.message(), one.range(), one.data());
    }
}
