package org.epifold.language.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.internal.Assumptions;
import org.epifold.analysis.assumptions.internal.GraphCompletion;
import org.epifold.analysis.internal.text.Names;
import org.epifold.language.internal.expand.Expansion;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.syntax.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads an {@code .epi} model. A fault in the model is a diagnostic of the {@link Reading}, never an exception. */
public final class ModelReader {
    private ModelReader() {}

    /**
     * Reads a file in any of the common encodings.
     *
     * @param settings values of parameters in place of the declared ones
     * @throws AnalysisException if a setting names no parameter
     */
    public static Reading read(Path file, Map<String, Double> settings) throws IOException {
        return read(file, settings, Progress.NONE);
    }

    /** As {@link #read(Path, Map)}, and can be cancelled. */
    public static Reading read(Path file, Map<String, Double> settings, Progress progress) throws IOException {
        try {
            return read(TextFile.read(file).text(), file, settings, progress);
        } catch (Fault tooLarge) {
            return new Reading(null, List.of(tooLarge.diagnostic()));
        }
    }

    /**
     * Reads a text, such as that of an editor.
     *
     * @param location the model's file, which gives its default name and the folder of its tables, or null
     */
    public static Reading read(String text, @Nullable Path location, Map<String, Double> settings, Progress progress) {
        return read(Bindings.of(SyntaxTree.parse(text, progress), progress), location, settings, progress);
    }

    /** Goes on from a text whose names are already bound. Every front end gets its diagnostics from here. */
    public static Reading read(
            Bindings bindings, @Nullable Path location, Map<String, Double> settings, Progress progress) {
        List<Diagnostic> found = new ArrayList<>(bindings.tree().errors());
        found.addAll(bindings.errors());
        if (!found.isEmpty()) {
            return new Reading(null, found);
        }
        Map<String, Double> values = new LinkedHashMap<>();
        settings.forEach((name, value) -> values.put(Names.normalise(name.replace("`", "")), value));
        Expansion expansion = new Expansion(bindings, location, values, progress);
        if (!expansion.errors().isEmpty()) {
            return new Reading(null, expansion.errors());
        }
        found.addAll(bindings.unused());
        found.addAll(GraphCompletion.complete(expansion.model()));
        Scenario scenario = Scenario.of(expansion.model());
        for (Map.Entry<String, Double> setting : values.entrySet()) {
            scenario = scenario.with(setting.getKey(), setting.getValue());
        }
        found.addAll(Assumptions.check(scenario, progress));
        return new Reading(found.stream().anyMatch(ModelReader::stopsEverything) ? null : scenario, found);
    }

    /**
     * The model of a text that has no file.
     *
     * @throws AnalysisException with the first error, if there is one that stops every analysis
     */
    public static Scenario scenario(String text) {
        return read(text, null, Map.of(), Progress.NONE).scenario();
    }

    private static boolean stopsEverything(Diagnostic diagnostic) {
        return diagnostic.isError()
                && List.of("out-of-range", "not-a-number", "syntax", "wrong-shape", Fault.TOO_LARGE)
                        .contains(diagnostic.code());
    }
}
