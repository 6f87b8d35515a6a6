package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.internal.text.EffortNotes;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/** The other parameters that could eradicate an infection which its control cannot. */
final class AlternativeControls {
    /** Each takes a whole analysis, so a large model has fewer of them tried. */
    private static final int BUDGET = 1500;

    private static final int MOST = 40;

    private AlternativeControls() {}

    /** A note on them, unless none can be tried. */
    static List<Finding> of(Scenario scenario, Parameter control, Progress progress) {
        CompiledSystem system = CompiledSystem.of(scenario);
        List<Parameter> candidates = system.parameters().stream()
                .filter(other -> !other.equals(control)
                        && !other.isStructural()
                        && system.rates().tape().uses(system.input(other)))
                .sorted(Comparator.comparing(other -> !other.getSubscripts().isEmpty()))
                .toList();
        int tried = Math.min(candidates.size(), Math.min(MOST, BUDGET / system.size()));
        List<EffortNotes.Alternative> found = new ArrayList<>();
        for (int k = 0; k < tried; k++) {
            progress.report("Trying other parameters", (double) k / tried);
            Parameter other = candidates.get(k);
            Eradication result = attempt(scenario.withControl(other.getName()), progress);
            if (result != null && !Double.isNaN(result.critical())) {
                found.add(new EffortNotes.Alternative(other.getName(), scenario.value(other), result));
            }
        }
        found.sort(Comparator.comparingDouble(other -> other.eradication().effort()));
        return tried == 0
                ? List.of()
                : List.of(new EffortNotes.Alternatives(List.copyOf(found), tried, candidates.size()));
    }

    private static @Nullable Eradication attempt(Scenario scenario, Progress progress) {
        try {
            return CompartmentMethod.analyse(scenario, Detail.EFFORT, Certify.OFF, progress)
                    .eradication();
        } catch (AnalysisException noAnswer) {
            return null;
        }
    }
}
