package org.epifold.sbml.internal;

import java.util.List;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.files.StoredModel;
import org.epifold.model.Model;

/** {@code export --to sbml}. */
public final class SbmlExporter extends BuiltIn implements Exporter {
    public SbmlExporter() {
        super(
                "sbml",
                "SBML",
                "SBML level 3 version 2, with the infected, the infections, the ranges and the control as annotations.",
                List.of());
    }

    /** It knows pulses too. */
    @Override
    public boolean appliesTo(Model model) {
        return model.getAgeStructure() == null;
    }

    @Override
    public String extension() {
        return "xml";
    }

    @Override
    public String export(Scenario scenario, Options options, Progress progress) {
        return SbmlWriter.write(StoredModel.withPulsesAsEvents(scenario));
    }
}
