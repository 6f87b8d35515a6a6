package org.epifold.figures;

import org.epifold.analysis.Contribution;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;

/**
 * A kind of figure: {@code plot ID} on the command line, and a view in the workbench. It registers with the extension
 * point {@code org.epifold.figures.plots} and as a service.
 */
public interface Plot extends Contribution {
    /**
     * Does all the computing; drawing the figure is then quick. May be called from several threads at once.
     *
     * @throws org.epifold.analysis.AnalysisException if there is nothing to show
     */
    Figure figure(Scenario scenario, Options options, Progress progress);
}
