package org.epifold.analysis.reading;

import java.util.List;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.Contributions;
import org.epifold.model.Model;

/**
 * What every graph goes through once it is read. It is a contribution so that the readers need not depend on the
 * analyses, whose tests use the readers.
 */
public interface ModelCheck extends Contribution {
    static List<ModelCheck> installed() {
        return Contributions.get().of(ModelCheck.class, "org.epifold.analysis.checks");
    }

    /** Adds to a new graph what the modeller may leave out, and says what it chose. */
    List<Diagnostic> complete(Model model, Progress progress);

    /** What is wrong with the completed graph at a scenario's values. */
    List<Diagnostic> check(Scenario scenario, Progress progress);
}
