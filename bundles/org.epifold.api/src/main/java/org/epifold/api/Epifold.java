package org.epifold.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.Contributions;
import org.epifold.api.internal.Listeners;
import org.epifold.api.internal.ModelFiles;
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
    private Epifold() {}

    /**
     * Reads and checks an {@code .epi} or SBML file. Faults of the model are not thrown: see {@link Study#diagnostics}.
     *
     * @throws IOException if the file cannot be read
     */
    public static Study load(Path file) throws IOException {
        return load(file, Map.of(), List.of(), Progress.NONE);
    }

    /**
     * As {@link #load(Path)}, with other values.
     *
     * @param settings values of parameters, by name
     * @param infected the infected species of an SBML file; if empty, they are inferred
     * @throws AnalysisException if a setting is not a parameter, or infected species are named for an .epi file
     */
    public static Study load(Path file, Map<String, Double> settings, List<String> infected, Progress progress)
            throws IOException {
        try {
            return Study.read(ModelFiles.open(file, infected), settings, progress);
        } catch (UncheckedIOException e) {
            throw e.getCause();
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
        return Study.read(ModelFiles.text(text, location), settings, progress);
    }

    /** The built-in analyses and those of plug-ins. Several may share an id, each for its kind of model. */
    public static List<Analysis> analyses() {
        return Contributions.get().analyses();
    }

    /** The built-in exporters and those of plug-ins. */
    public static List<Exporter> exporters() {
        return Contributions.get().exporters();
    }

    /** From now on, tells the listener of each result that a {@link Study} computes or the workbench shows. */
    public static void addListener(ResultListener listener) {
        Listeners.add(listener);
    }

    public static void removeListener(ResultListener listener) {
        Listeners.remove(listener);
    }
}
