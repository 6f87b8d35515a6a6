package org.epifold.analysis.age.internal;

import org.epifold.analysis.Analysis;
import org.epifold.model.Model;

/** A command for age-structured models that goes by the name and the words of the one for compartments. */
abstract class AgeVersion implements Analysis {
    private final Analysis general;

    AgeVersion(Analysis general) {
        this.general = general;
    }

    @Override
    public final String id() {
        return general.id();
    }

    @Override
    public final String title() {
        return general.title();
    }

    @Override
    public final String description() {
        return general.description();
    }

    @Override
    public final boolean appliesTo(Model model) {
        return model.getAgeStructure() != null;
    }
}
