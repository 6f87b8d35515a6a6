package org.epifold.ui.internal.parameters;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.language.editing.EpiDocument;
import org.epifold.language.editing.TextEdit;
import org.epifold.model.Parameter;
import org.epifold.model.SourceRange;
import org.epifold.model.Symbol;
import org.epifold.ui.internal.live.Snapshot;
import org.epifold.ui.internal.live.Trial;
import org.jspecify.annotations.Nullable;

/** Finds the edits that put a trial into a model's text, and checks by reading the result that they do. */
final class TrialWriter {
    private static final Pattern NUMBER = Pattern.compile("[-−]?[\\d.]+([eE][-+]?\\d+)?");

    private TrialWriter() {}

    /** @throws AnalysisException if the trial cannot be written, with the reason */
    static List<TextEdit> edits(String text, @Nullable Path file, Trial trial, Progress progress) {
        Snapshot snapshot = Snapshot.read(text, file, trial, null, progress);
        Scenario written = snapshot.written().usable();
        Scenario tried = snapshot.tried().usable();
        if (written == null || tried == null) {
            throw AnalysisException.usage("Nothing was written, since the model has errors.");
        }
        Map<SourceRange, List<Parameter>> sharing = new HashMap<>();
        for (Parameter parameter : tried.model().getParameters()) {
            sharing.computeIfAbsent(place(parameter), key -> new ArrayList<>()).add(parameter);
        }
        Map<Integer, TextEdit> edits = new TreeMap<>();
        for (String name : snapshot.trial().values().keySet()) {
            Parameter parameter = tried.parameter(name);
            SourceRange place = place(parameter);
            List<Parameter> elements = Objects.requireNonNull(sharing.get(place));
            String before = text.substring(place.offset(), place.end());
            if (!parameter.getSubscripts().isEmpty()
                    && (elements.size() > 1 ? !NUMBER.matcher(before).matches() : before.startsWith("csv"))) {
                throw AnalysisException.usage("Nothing was written: " + name
                        + " gets its value from a table or from a formula for all of " + parameter.getDeclaredName()
                        + ". Change that, or empty its field to write the others.");
            }
            String value = elements.size() == 1 ? Numerals.exact(tried.value(parameter)) : literal(elements, 0, tried);
            edits.put(place.offset(), new TextEdit(place.offset(), place.length(), value));
        }
        String control = snapshot.trial().control();
        if (control != null) {
            TextEdit edit = EpiDocument.of(text, file, progress).control(tried.parameter(control));
            edits.put(edit.offset(), edit);
        }
        List<TextEdit> all = List.copyOf(edits.values());
        Scenario result = Snapshot.read(TextEdit.apply(text, all), file, Trial.NONE, null, progress)
                .written()
                .usable();
        if (result == null
                || !Trial.values(result).equals(Trial.values(tried))
                || (control != null
                        && !control.equals(result.control().map(Symbol::getName).orElse("")))) {
            throw AnalysisException.usage(
                    "Nothing was written, since the text would not give these values. Please type them in.");
        }
        return all;
    }

    /**
     * The edit that adds the tried values as a scenario.
     *
     * @throws AnalysisException if the text would not then read, with the reason
     */
    static List<TextEdit> scenario(String name, String text, @Nullable Path file, Trial trial, Progress progress) {
        try {
            Scenario tried =
                    Snapshot.read(text, file, trial, null, progress).tried().scenario();
            List<TextEdit> edits = List.of(EpiDocument.of(text, file, progress).scenario(name, tried));
            Snapshot.read(TextEdit.apply(text, edits), file, Trial.NONE, null, progress)
                    .written()
                    .scenario();
            return edits;
        } catch (AnalysisException fault) {
            throw AnalysisException.usage("Nothing was written. " + fault.getMessage());
        }
    }

    private static SourceRange place(Parameter parameter) {
        return Objects.requireNonNullElse(parameter.getValue().getSource(), SourceRange.START);
    }

    /** The list that stands in for one value for all. */
    private static String literal(List<Parameter> elements, int depth, Scenario values) {
        if (depth == elements.get(0).getSubscripts().size()) {
            return Numerals.exact(values.value(elements.get(0)));
        }
        return elements.stream()
                .collect(Collectors.groupingBy(
                        p -> p.getSubscripts().get(depth), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> literal(group, depth + 1, values))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
