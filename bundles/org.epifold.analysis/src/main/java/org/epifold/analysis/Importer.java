package org.epifold.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Reads a model from a file of another format. Every command then takes such files, and {@code import} writes them as
 * {@code .epi}. Its {@link #title} names the format, as "SBML" does, and its {@link #options} are flags of every
 * command that reads a model.
 */
public interface Importer extends Contribution {
    /**
     * Names the infected compartments. Where the graph marks none, Epifold marks these, or else guesses. It leaves that
     * to an importer that lists this among its options.
     */
    Option INFECTED =
            Option.optional("infected", "A,B", "The infected of an imported model. By default they are inferred.");

    /** The endings of its files' names, without the dot. Their case does not matter. */
    List<String> extensions();

    /**
     * Whether a file is of this format although no importer has its ending.
     *
     * @param beginning the first 256 bytes, each as one character
     */
    default boolean recognises(String beginning) {
        return false;
    }

    /**
     * Makes a new graph, in which each element has its place in the file as its source, so that the checks can point
     * there. May be called from several threads at once.
     *
     * @param settings the user's values of parameters, by name. Epifold applies them afterwards; they are given for a
     *     format that needs them to make the graph
     * @throws AnalysisException if an option is wrong, or for a fault of the model past which nothing can be read
     */
    Draft read(Path file, Options options, Map<String, Double> settings, Progress progress) throws IOException;
}
