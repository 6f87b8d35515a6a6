package org.epifold.ui.internal.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.extension.Contributions;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.ModelReader;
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
        Reading written,
        Reading tried,
        @Nullable Scenario baseline) {

    /** Reads the text, unless the previous snapshot has it already. */
    public static Snapshot read(
            String text, @Nullable Path file, Trial trial, @Nullable Snapshot previous, Progress progress) {
        Function<Map<String, Double>, Reading> source = values -> ModelReader.read(text, file, values, progress);
        boolean same = previous != null && previous.text.equals(text);
        Reading written = previous != null && same ? previous.written : source.apply(Map.of());
        Scenario before = previous == null ? null : previous.baseline;
        Scenario now = written.usable();
        if (now == null) {
            return new Snapshot(text, file, trial, written, written, before);
        }
        Trial left = before == null || same ? trial : trial.afterEdit(before, now);
        Map<String, Double> sizes = left.sizes(now);
        Reading tried = sizes.isEmpty() ? written : source.apply(sizes);
        Scenario sized = tried.usable();
        if (sized != null) {
            left = left.within(sized);
            if (!left.values().equals(sizes)) {
                tried = source.apply(left.values());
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
        Reading none = Reading.refused(Diagnostic.error("unfinished", why, null));
        boolean same = previous != null && previous.text.equals(text);
        Reading written = previous != null && same ? previous.written : none;
        return new Snapshot(text, file, trial, written, none, previous == null ? null : previous.baseline);
    }

    /** The contribution with this id that serves the model, for a view. */
    public <T extends Contribution> T choose(String id, List<T> contributions) {
        Model model = tried.scenario().model();
        return Contributions.named(id, contributions).stream()
                .filter(contribution -> contribution.appliesTo(model))
                .findFirst()
                .orElseThrow(() -> AnalysisException.usage(
                        "This view does not apply to " + ModelKind.of(model).description() + "."));
    }
}
