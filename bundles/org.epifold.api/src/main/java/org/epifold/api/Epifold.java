package org.epifold.api;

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
import java.util.concurrent.CopyOnWriteArrayList;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Importer;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.Contributions;
import org.epifold.language.ModelReader;
import org.jspecify.annotations.Nullable;

/**
 * Loads models, and lists what can be done with them. Every method may be called from any thread.
 *
 * <pre>{@code
 * Study study = Epifold.load(Path.of("examples/reinfection.epi"));
 * double effort = study.with("beta", 3).analyse().eradication().effort();
 * }</pre>
 */
public final class Epifold {
    private static final int SNIFFED_BYTES = 256;
    private static final List<ResultListener> LISTENERS = new CopyOnWriteArrayList<>();

    private Epifold() {}

    /**
     * Reads and checks an {@code .epi} file, or one that an {@link Importer} reads, such as SBML. Faults of the model
     * are not thrown: see {@link Study#diagnostics}.
     *
     * @throws IOException if the file cannot be read
     */
    public static Study load(Path file) throws IOException {
        return load(file, Map.of(), Options.NONE, Progress.NONE);
    }

    /**
     * As {@link #load(Path)}, with other values.
     *
     * @param settings values of parameters, by name
     * @param infected the infected of an imported model; if empty, they are inferred
     * @throws AnalysisException if a setting is not a parameter, or the infected are named for an .epi file
     */
    public static Study load(Path file, Map<String, Double> settings, List<String> infected, Progress progress)
            throws IOException {
        return load(file, settings, Options.NONE.with(Importer.INFECTED.name(), String.join(",", infected)), progress);
    }

    /** The same with the options of the file's importer, among which is {@link Importer#INFECTED}. */
    public static Study load(Path file, Map<String, Double> settings, Options options, Progress progress)
            throws IOException {
        try {
            return Study.read(open(file, options), settings, progress);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static ModelSource open(Path file, Options options) throws IOException {
        Optional<Importer> importer = importer(file);
        if (importer.isPresent()) {
            // HTML and SVG start as SBML does.
            Optional<Diagnostic> other = ModelReader.foreignDocument(file);
            return other.isPresent()
                    ? new ModelSource.Refused(file, other.get())
                    : new ModelSource.Foreign(importer.get(), file, options);
        } else if (!options.list(Importer.INFECTED).isEmpty()) {
            throw AnalysisException.usage("--infected is for SBML and other imported files."
                    + " In an .epi file, write \"infected compartment I\".");
        }
        try {
            return new ModelSource.Text(ModelReader.file(file).text(), file);
        } catch (AnalysisException tooLarge) {
            return new ModelSource.Refused(file, tooLarge.diagnostic());
        }
    }

    /**
     * The importer that reads a file, by its name or, failing that, by its first bytes. A file that has none is read as
     * {@code .epi}. A pipe is not looked into, since that would drain it.
     */
    public static Optional<Importer> importer(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (Importer importer : importers()) {
            for (String extension : importer.extensions()) {
                if (name.endsWith("." + extension.toLowerCase(Locale.ROOT))) {
                    return Optional.of(importer);
                }
            }
        }
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            String beginning = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
            return importers().stream()
                    .filter(importer -> importer.recognises(beginning))
                    .findFirst();
        }
    }

    /** Reads and checks the text of an {@code .epi} file. */
    public static Study parse(String text) {
        return parse(text, null, Map.of(), Progress.NONE);
    }

    /**
     * As {@link #parse(String)}, with other values.
     *
     * @param location the file that the text stands for, beside which its tables are looked for
     * @throws AnalysisException if a setting is not a parameter
     */
    public static Study parse(String text, @Nullable Path location, Map<String, Double> settings, Progress progress) {
        return Study.read(new ModelSource.Text(text, location), settings, progress);
    }

    /** The built-in analyses and those of plug-ins. Several may share an id, each for its kind of model. */
    public static List<Analysis> analyses() {
        return Contributions.get().analyses();
    }

    /** The built-in exporters and those of plug-ins. */
    public static List<Exporter> exporters() {
        return Contributions.get().exporters();
    }

    /** The built-in importers and those of plug-ins. */
    public static List<Importer> importers() {
        return Contributions.get().importers();
    }

    /** From now on, tells the listener of each result that a {@link Study} computes or the workbench shows. */
    public static void addListener(ResultListener listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(ResultListener listener) {
        LISTENERS.remove(listener);
    }

    /** Tells the listeners of a result that was not computed by {@link Study#run}. */
    public static void announce(ResultEvent event) {
        for (ResultListener listener : LISTENERS) {
            try {
                listener.resultReady(event);
            } catch (RuntimeException | LinkageError e) {
                System.getLogger(Epifold.class.getName())
                        .log(System.Logger.Level.WARNING, listener.getClass().getName() + " failed on a result", e);
            }
        }
    }
}
