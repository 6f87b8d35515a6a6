package org.epifold.sbml.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;

/** Reads SBML of levels 2 and 3. */
public final class SbmlReader {
    private SbmlReader() {}

    /**
     * Reads and checks a file.
     *
     * @param infected the ids of the infected species; empty to take them from the file, or else infer them
     * @param settings values for parameters, by name
     * @throws AnalysisException if a name among the infected or the settings is not in the model
     */
    public static SbmlImport read(Path file, List<String> infected, Map<String, Double> settings, Progress progress)
            throws IOException {
        return new SbmlImport(null, List.of(Diagnostic.error("unsupported", "SBML cannot be read yet.", null)));
    }
}
