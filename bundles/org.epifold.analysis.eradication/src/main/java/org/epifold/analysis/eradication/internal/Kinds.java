package org.epifold.analysis.eradication.internal;

import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.extension.Contributions;
import org.epifold.model.Model;

/** Finds the kind of a model among those that are installed. */
public final class Kinds {
    private static final ModelKind COMPARTMENTS = new CompartmentKind();
    private static final ModelKind GROWING = new GrowingKind();

    private Kinds() {}

    public static ModelKind of(Model model) {
        for (ModelKind kind : Contributions.get().of(ModelKind.class, "org.epifold.analysis.eradication.kinds")) {
            if (kind.appliesTo(model)) {
                return kind;
            }
        }
        return GROWING.appliesTo(model) ? GROWING : COMPARTMENTS;
    }
}
