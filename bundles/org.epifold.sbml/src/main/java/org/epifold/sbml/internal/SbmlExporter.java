package org.epifold.sbml.internal;

import org.epifold.analysis.Exporter;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;

/** {@code export --to sbml}. */
public final class SbmlExporter implements Exporter {
    @Override
    public String id() {
        return "sbml";
    }

    @Override
    public String title() {
        return "SBML";
    }

    @Override
    public String description() {
        return "SBML level 3 version 2, with the infected, the infections, the ranges and the control as annotations.";
    }

    @Override
    public String extension() {
        return "xml";
    }

    @Override
    public String export(Scenario scenario, Options options, Progress progress) {
        return SbmlWriter.write(scenario);
    }
}
