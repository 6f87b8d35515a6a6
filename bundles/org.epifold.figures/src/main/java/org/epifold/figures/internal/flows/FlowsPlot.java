package org.epifold.figures.internal.flows;

import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.model.Model;

/** {@code plot flows}. It needs no analysis, so it also shows a model that is ill posed. */
public final class FlowsPlot extends BuiltIn implements Plot {
    private static final Option EXPAND = Option.flag("expand", "Draws every element of an index, not the index once.");
    private static final Option NO_RATES = Option.flag("no-rates", "Leaves the rates off the arrows.");
    private static final int MOST_BOXES = 150;
    private static final int MOST_ARROWS = 600;

    public FlowsPlot() {
        super(
                "flows",
                "Flow diagram",
                "The compartments, and the flows between them with their rates.",
                List.of(EXPAND, NO_RATES),
                "epifold plot flows examples/tuberculosis.epi -o flows.svg");
    }

    /** It knows pulses too. */
    @Override
    public boolean appliesTo(Model model) {
        return model.getAgeStructure() == null;
    }

    @Override
    public boolean restsOn(String code) {
        return false;
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        FlowGraph graph = FlowGraph.of(scenario.model(), options.has(EXPAND));
        if (graph.boxes().isEmpty()) {
            throw AnalysisException.usage("There is nothing to draw: the model has no compartments.");
        } else if (graph.boxes().size() > MOST_BOXES || graph.arrows().size() > MOST_ARROWS) {
            throw AnalysisException.usage("A flow diagram holds up to " + MOST_BOXES + " boxes and " + MOST_ARROWS
                    + " arrows, and this one would have " + graph.boxes().size() + " and "
                    + graph.arrows().size() + ". "
                    + (options.has(EXPAND)
                            ? "Leave out --expand."
                            : "Compartments that are declared with an index are drawn once."));
        }
        String caption = "Flows of " + scenario.model().getName()
                + ". Infected compartments are shaded, and bold arrows are new infections."
                + (graph.footnotes().isEmpty() ? "" : " A stack of boxes stands for all elements of an index.");
        return new GraphicFigure(caption, new FlowLayout(graph, !options.has(NO_RATES)).diagram(progress));
    }
}
