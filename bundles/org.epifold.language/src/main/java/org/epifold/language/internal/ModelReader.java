package org.epifold.language.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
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
        return ParsedText.of(text, location, progress).read(settings, progress);
    }

    /**
     * The model of a text that has no file.
     *
     * @throws AnalysisException with the first error, if there is one that stops every analysis
     */
    public static Scenario scenario(String text) {
        return read(text, null, Map.of(), Progress.NONE).scenario();
    }
}
