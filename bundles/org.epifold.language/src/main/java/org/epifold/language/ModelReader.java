package org.epifold.language;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.TextFile;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.internal.ParsedText;
import org.epifold.language.internal.syntax.ForeignFormat;
import org.jspecify.annotations.Nullable;

/** Reads an {@code .epi} model. A fault in the model is a diagnostic of the {@link Reading}, never an exception. */
public final class ModelReader {
    private static final int SNIFFED_BYTES = 4096;

    private ModelReader() {}

    /**
     * The text of a model's file.
     *
     * @throws AnalysisException if it is too large, which names the format if it is plainly no model
     */
    public static TextFile file(Path file) throws IOException {
        try {
            return TextFile.read(file);
        } catch (AnalysisException tooLarge) {
            throw new AnalysisException(tooLarge.kind(), foreignDocument(file).orElse(tooLarge.diagnostic()));
        }
    }

    /** The error for a file that begins as a PDF, a web page or the like does. A pipe is not looked into. */
    public static Optional<Diagnostic> foreignDocument(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return ForeignFormat.ofDocument(
                    TextFile.decode(in.readNBytes(SNIFFED_BYTES)).text());
        }
    }

    /**
     * Reads a file in any of the common encodings.
     *
     * @param settings values of parameters in place of the declared ones
     * @throws AnalysisException if a setting names no parameter, or the file is too large
     */
    public static Reading read(Path file, Map<String, Double> settings) throws IOException {
        return read(file(file).text(), file, settings, Progress.NONE);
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
