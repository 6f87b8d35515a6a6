package org.epifold.exchange.internal;

import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.StoredModel;

/** {@code export --to xpp}. */
public final class XppExporter extends Format {
    public XppExporter() {
        super("xpp", "XPPAUT", "ode", "An ODE file for XPPAUT.", Span.OPTIONS);
    }

    @Override
    public String export(Scenario scenario, Options options, Progress progress) {
        return new OdeFile(StoredModel.withPulsesAsEvents(scenario)).text(Span.of(options), progress);
    }
}
