package org.epifold.analysis;

/** Writes a model in another format: {@code export --to ID} on the command line, and the export wizard. */
public interface Exporter extends Contribution {
    /** The usual ending of the file's name, without the dot. */
    String extension();

    /**
     * The whole text of the file, at the scenario's values.
     *
     * @throws AnalysisException if the format cannot hold the model
     */
    String export(Scenario scenario, Options options, Progress progress);

    @Override
    default boolean restsOn(String code) {
        return false;
    }
}
