package org.epifold.analysis.eradication.internal;

import java.util.List;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.CompareResult;
import org.epifold.analysis.eradication.Detail;

/** The command {@code compare}. */
public final class CompareAnalysis extends AnyKindAnalysis {
    public CompareAnalysis() {
        super(
                "compare",
                "Scenarios",
                "Show R0, the threshold and the effort of the model's scenarios side by side.",
                List.of(Certify.OPTION),
                "epifold compare examples/vaccination.epi");
    }

    @Override
    public CompareResult run(Scenario scenario, Options options, Progress progress) {
        return CompareResult.of(scenario, Detail.REPORT, Certify.of(options), progress);
    }
}
