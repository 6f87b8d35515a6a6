package org.epifold.exchange.internal;

import java.util.List;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Option;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.model.Model;

/** What the built-in exporters have in common. */
abstract class Format extends BuiltIn implements Exporter {
    private final String extension;

    Format(String id, String title, String extension, String description, List<Option> options) {
        super(
                id,
                title,
                description,
                options,
                "epifold export examples/reinfection.epi --to " + id + " -o reinfection." + extension);
        this.extension = extension;
    }

    /** It knows pulses too. */
    @Override
    public boolean appliesTo(Model model) {
        return model.getAgeStructure() == null;
    }

    @Override
    public String extension() {
        return extension;
    }
}
