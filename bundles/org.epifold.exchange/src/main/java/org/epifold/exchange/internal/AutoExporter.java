package org.epifold.exchange.internal;

import java.util.List;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;

/** {@code export --to auto}. */
public final class AutoExporter extends Format {
    public AutoExporter() {
        super(
                "auto",
                "AUTO-07p",
                "auto",
                "A script for AUTO-07p that follows the endemic branch and prints its folds.",
                List.of());
    }

    /** It starts from an equilibrium that the analysis finds. */
    @Override
    public boolean restsOn(String code) {
        return true;
    }

    @Override
    public String export(Scenario scenario, Options options, Progress progress) {
        return new AutoScript(EndemicStart.find(scenario, progress), progress).text();
    }
}
