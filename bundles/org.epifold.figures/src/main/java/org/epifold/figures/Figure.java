package org.epifold.figures;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A finished figure, immutable. A {@link LineChart} makes one; plug-ins do not implement this interface. */
public interface Figure {
    /** What it shows, in plain sentences; not part of the picture. */
    String caption();

    /** What could not be finished, in sentences. A figure with any says so in the picture; exit status 3. */
    List<String> gaps();

    /**
     * Writes the file whole or not at all, replacing one that exists.
     *
     * @throws org.epifold.analysis.AnalysisException unless its name ends in svg, png, pdf or csv
     */
    void write(Path file) throws IOException;
}
