package org.epifold.api.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.ModelReader;
import org.epifold.language.internal.Reading;
import org.epifold.language.internal.syntax.ForeignFormat;
import org.epifold.language.internal.syntax.TextFile;
import org.epifold.sbml.internal.SbmlImport;
import org.epifold.sbml.internal.SbmlReader;
import org.jspecify.annotations.Nullable;

/** Chooses the reader for a model's file. */
public final class ModelFiles {
    private static final int SNIFFED_BYTES = 4096;

    private ModelFiles() {}

    /**
     * The source that reads this file; one for SBML throws {@link UncheckedIOException} if that fails.
     *
     * @throws AnalysisException if infected species are named for an {@code .epi} file
     */
    public static ModelSource open(Path file, List<String> infected) throws IOException {
        if (isXml(file)) {
            return otherMarkup(file)
                    .<ModelSource>map(reason -> new Refused(file, reason))
                    .orElseGet(() -> new SbmlFile(file, List.copyOf(infected)));
        } else if (!infected.isEmpty()) {
            throw AnalysisException.usage(
                    "--infected is for SBML files. In an .epi file, write \"infected compartment I\".");
        }
        try {
            return new EpiText(TextFile.read(file).text(), file);
        } catch (Fault tooLarge) {
            return new Refused(file, tooLarge.diagnostic());
        }
    }

    public static ModelSource text(String text, @Nullable Path location) {
        return new EpiText(text, location);
    }

    /** By its name or, failing that, by its first character. A pipe is not looked into, since that would drain it. */
    public static boolean isXml(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        } else if (name.endsWith(".xml") || name.endsWith(".sbml")) {
            return true;
        } else if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            // In any encoding, only a byte-order mark, zeros and blanks can come before the first bracket.
            return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
                    .matches("(?s)[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*<\\x00?[?!s].*");
        }
    }

    /** The error for a file that is plainly neither SBML nor an {@code .epi} model. A pipe is not looked into. */
    public static Optional<Diagnostic> foreignFormat(Path file) throws IOException {
        if (isXml(file) || !Files.isRegularFile(file)) {
            return otherMarkup(file);
        }
        return ModelReader.read(file, Map.of()).diagnostics().stream()
                .filter(found -> found.code().equals(ForeignFormat.CODE))
                .findFirst();
    }

    /** HTML, SVG and XMI start as SBML does. */
    private static Optional<Diagnostic> otherMarkup(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return ForeignFormat.ofDocument(
                    TextFile.decode(in.readNBytes(SNIFFED_BYTES)).text());
        }
    }

    private record Refused(Path file, Diagnostic reason) implements ModelSource {
        @Override
        public CheckedModel read(Map<String, Double> settings, Progress progress) {
            return new CheckedModel(null, List.of(reason));
        }
    }

    private record EpiText(String text, @Nullable Path file) implements ModelSource {
        @Override
        public CheckedModel read(Map<String, Double> settings, Progress progress) {
            return checked(ModelReader.read(text, file, settings, progress));
        }
    }

    private record SbmlFile(Path file, List<String> infected) implements ModelSource {
        @Override
        public CheckedModel read(Map<String, Double> settings, Progress progress) {
            try {
                SbmlImport read = SbmlReader.read(file, infected, settings, progress);
                return new CheckedModel(read.scenario(), read.diagnostics());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static CheckedModel checked(Reading reading) {
        return new CheckedModel(reading.model() == null ? null : reading.scenario(), reading.diagnostics());
    }
}
