package org.epifold.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Importer;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.assumptions.ForeignModels;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.ModelReader;
import org.jspecify.annotations.Nullable;

/** Something from which a model can be read again and again, at other values. */
sealed interface ModelSource {
    @Nullable
    Path file();

    Reading read(Map<String, Double> settings, Progress progress);

    /** The text of an {@code .epi} file, which is kept, so that a study outlives changes to its file. */
    record Text(String text, @Nullable Path file) implements ModelSource {
        @Override
        public Reading read(Map<String, Double> settings, Progress progress) {
            return ModelReader.read(text, file, settings, progress);
        }
    }

    /** A file of another format. It is read anew each time, and throws {@link UncheckedIOException} if that fails. */
    record Foreign(Importer importer, Path file, Options options) implements ModelSource {
        @Override
        public Reading read(Map<String, Double> settings, Progress progress) {
            try {
                return ForeignModels.read(importer, file, options, settings, progress);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A file that is too large, or plainly no model. */
    record Refused(Path file, Diagnostic reason) implements ModelSource {
        @Override
        public Reading read(Map<String, Double> settings, Progress progress) {
            return Reading.refused(reason);
        }
    }
}
