package org.epifold.analysis.eradication;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.internal.text.ComparisonText;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code compare}.
 *
 * @param scenarios by name: {@link Scenario#BASELINE}, and then in the order of the text
 */
public record CompareResult(Map<String, Outcome> scenarios) implements Result {
    public CompareResult {
        scenarios = Collections.unmodifiableMap(new LinkedHashMap<>(scenarios));
    }

    /** Checks and analyses each scenario of a model. The settings and the control that were given hold in them all. */
    public static CompareResult of(Scenario scenario, Detail detail, Certify certify, Progress progress) {
        List<String> names = scenario.scenarioNames();
        List<Outcome> outcomes =
                Outcome.of(scenario, names.stream().map(scenario::withScenario).toList(), detail, certify, progress);
        Map<String, Outcome> byName = new LinkedHashMap<>();
        outcomes.forEach(outcome -> byName.put(names.get(byName.size()), outcome));
        return new CompareResult(byName);
    }

    @Override
    public List<Block> summary() {
        return ComparisonText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return ComparisonText.data(this);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return ComparisonText.diagnostics(this);
    }

    @Override
    public boolean complete() {
        return scenarios.values().stream().allMatch(Outcome::complete);
    }
}
