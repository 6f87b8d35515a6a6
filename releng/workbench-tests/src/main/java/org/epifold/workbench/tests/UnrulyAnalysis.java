package org.epifold.workbench.tests;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;

/** A stranger's analysis at its worst: it is deaf to cancellation, and then throws. */
public final class UnrulyAnalysis implements Analysis {
    private static final Option SLEEP = Option.optional("sleep", "SECONDS", "How long it hangs first.");

    @Override
    public String id() {
        return "unruly";
    }

    @Override
    public String title() {
        return "Unruly";
    }

    @Override
    public String description() {
        return "Hangs and throws.";
    }

    @Override
    public List<Option> options() {
        return List.of(SLEEP);
    }

    @Override
    public Result run(Scenario scenario, Options options, Progress progress) {
        try {
            Thread.sleep((long) (1000 * options.number(SLEEP, 0)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new NoClassDefFoundError("thrown on purpose");
    }
}
