package org.epifold.language.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.internal.Assumptions;
import org.epifold.analysis.assumptions.internal.GraphCompletion;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.expand.Expansion;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.syntax.ForeignFormat;
import org.jspecify.annotations.Nullable;

/**
 * All checks in their order, for {@link EpiValidator} and for {@link ModelReader} alike. Each stage runs only on what
 * passed the one before, so that a fault is not told again by its consequences.
 */
final class Validation {
    private static final Set<String> STOP_EVERYTHING =
            Set.of("out-of-range", "not-a-number", "syntax", "wrong-shape", Fault.TOO_LARGE);

    private Validation() {}

    static Reading run(Bindings bindings, @Nullable Path location, Map<String, Double> settings, Progress progress) {
        List<Diagnostic> found = new ArrayList<>(bindings.tree().errors());
        found.addAll(bindings.errors());
        if (!found.isEmpty()) {
            return new Reading(
                    null, ForeignFormat.explain(found, bindings.tree().text(), location));
        }
        Map<String, Double> values = new LinkedHashMap<>();
        settings.forEach((name, value) -> values.put(Names.normalise(name.replace("`", "")), value));
        Expansion expansion = new Expansion(bindings, location, values, progress);
        if (!expansion.errors().isEmpty()) {
            return new Reading(null, expansion.errors());
        }
        found.addAll(expansion.warnings());
        found.addAll(bindings.unused());
        found.addAll(GraphCompletion.complete(expansion.model(), progress));
        Scenario scenario = Scenario.of(expansion.model());
        for (Map.Entry<String, Double> setting : values.entrySet()) {
            scenario = scenario.with(setting.getKey(), setting.getValue());
        }
        found.addAll(Assumptions.check(scenario, progress));
        boolean stopped = found.stream().anyMatch(fault -> fault.isError() && STOP_EVERYTHING.contains(fault.code()));
        return new Reading(stopped ? null : scenario, found);
    }
}
