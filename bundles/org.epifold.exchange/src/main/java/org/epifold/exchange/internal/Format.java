package org.epifold.exchange.internal;

import java.util.List;
import org.epifold.analysis.Exporter;

/** What the built-in exporters have in common. */
abstract class Format implements Exporter {
    private final String id;
    private final String title;
    private final String extension;
    private final String description;

    Format(String id, String title, String extension, String description) {
        this.id = id;
        this.title = title;
        this.extension = extension;
        this.description = description;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String extension() {
        return extension;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<String> examples() {
        return List.of("epifold export examples/reinfection.epi --to " + id + " -o reinfection." + extension);
    }
}
