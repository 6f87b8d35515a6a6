package org.epifold.sbml.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Draft;
import org.epifold.analysis.Importer;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.BuiltIn;

/** SBML of levels 2 and 3. It marks the infected itself, since they decide how a reaction is split into flows. */
public final class SbmlImporter extends BuiltIn implements Importer {
    public SbmlImporter() {
        super("sbml", "SBML", "SBML of level 2 or 3.", List.of(INFECTED));
    }

    @Override
    public List<String> extensions() {
        return List.of("xml", "sbml");
    }

    /** In any encoding, only a byte-order mark, zeros and blanks can come before the first bracket. */
    @Override
    public boolean recognises(String beginning) {
        return beginning.matches("(?s)[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*<\\x00?[?!s].*");
    }

    @Override
    public Draft read(Path file, Options options, Map<String, Double> settings, Progress progress) throws IOException {
        return SbmlReader.read(file, options.list(INFECTED), settings, progress);
    }
}
