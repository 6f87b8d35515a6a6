package org.epifold.ui.internal.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.api.internal.CheckedModel;
import org.epifold.api.internal.Gate;
import org.epifold.api.internal.ModelFiles;
import org.epifold.api.internal.ModelSource;
import org.epifold.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * One state of an editor's text, read and checked.
 *
 * @param file null for a text that is not in a local file
 * @param written the model as the text has it
 * @param tried the model with the trial's values
 * @param baseline the newest model as written that could be read: this one, or one before the errors
 */
public record Snapshot(
        String text,
        @Nullable Path file,
        Trial trial,
        CheckedModel written,
        CheckedModel tried,
        @Nullable Scenario baseline) {

    /** Reads the text, unless the previous snapshot has it already. */
    public static Snapshot read(
            String text, @Nullable Path file, Trial trial, @Nullable Snapshot previous, Progress progress) {
        ModelSource source = ModelFiles.text(text, file);
        boolean same = previous != null && previous.text.equals(text);
        CheckedModel written = previous != null && same ? previous.written : source.read(Map.of(), progress);
        Scenario before = previous == null ? null : previous.baseline;
        Scenario now = written.scenario();
        if (now == null) {
            return new Snapshot(text, file, trial, written, written, before);
        }
        Trial left = before == null || same ? trial : trial.afterEdit(before, now);
        Map<String, Double> sizes = left.sizes(now);
        CheckedModel tried = sizes.isEmpty() ? written : source.read(sizes, progress);
        Scenario sized = tried.scenario();
        if (sized != null) {
            left = left.within(sized);
            if (!left.values().equals(sizes)) {
                tried = source.read(left.values(), progress);
            }
            String control = left.control();
            if (control != null && !sized.parameter(control).isStructural()) {
                tried = tried.withControl(control);
            }
        }
        return new Snapshot(text, file, left, written, tried, now);
    }

    /** Stands for a text on which the reader itself failed, or which the user stopped it reading. */
    static Snapshot unread(String text, @Nullable Path file, Trial trial, @Nullable Snapshot previous, String why) {
        CheckedModel none = new CheckedModel(null, List.of(Diagnostic.error("unfinished", why, null)));
        boolean same = previous != null && previous.text.equals(text);
        CheckedModel written = previous != null && same ? previous.written : none;
        return new Snapshot(text, file, trial, written, none, previous == null ? null : previous.baseline);
    }

    /**
     * The model with the tried values, for a contribution that may be run on it.
     *
     * @throws AnalysisException with the first error that stops it
     */
    public Scenario scenarioFor(Contribution contribution) {
        List<Diagnostic> obstacles = Gate.obstacles(contribution, tried.diagnostics());
        if (!obstacles.isEmpty()) {
            throw new AnalysisException(AnalysisException.Kind.MODEL, obstacles.get(0));
        }
        return tried.requireScenario();
    }

    /** The contribution with this id that serves the model, for a view. */
    public <T extends Contribution> T choose(String id, List<T> contributions) {
        Model model = tried.requireScenario().model();
        return Gate.named(id, contributions).stream()
                .filter(contribution -> contribution.appliesTo(model))
                .findFirst()
                .orElseThrow(() -> AnalysisException.usage("This view does not apply to a model "
                        + (model.getAgeStructure() == null ? "like this one." : "with an age structure.")));
    }
}
