package org.epifold.exchange.internal;

import java.util.List;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;

/** {@code export --to xpp}. */
public final class XppExporter extends Format {
    public XppExporter() {
        super("xpp", "XPPAUT", "ode", "An ODE file for XPPAUT.");
    }

    @Override
    public List<Option> options() {
        return Span.OPTIONS;
    }

    @Override
    public String export(Scenario scenario, Options options, Progress progress) {
        return new OdeFile(scenario).text(Span.of(options));
    }
}
