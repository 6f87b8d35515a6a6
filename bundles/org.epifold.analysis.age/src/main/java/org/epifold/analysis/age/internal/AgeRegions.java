package org.epifold.analysis.age.internal;

import org.epifold.analysis.eradication.internal.EffortMethod;
import org.epifold.analysis.regions.internal.RegionsAnalysis;
import org.epifold.model.Model;

/** The command {@code regions} for an age-structured model, whose curves are followed from section to section. */
public final class AgeRegions extends RegionsAnalysis {
    @Override
    public boolean appliesTo(Model model) {
        return model.getAgeStructure() != null;
    }

    @Override
    protected EffortMethod method() {
        return new AgeAnalysis();
    }
}
