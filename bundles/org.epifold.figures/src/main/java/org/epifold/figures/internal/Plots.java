package org.epifold.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.epifold.figures.internal.age.AgePlot;
import org.epifold.figures.internal.bifurcation.BifurcationPlot;
import org.epifold.figures.internal.dynamics.PhasePlot;
import org.epifold.figures.internal.dynamics.SensitivityPlot;
import org.epifold.figures.internal.dynamics.TernaryPlot;
import org.epifold.figures.internal.dynamics.TimePlot;
import org.epifold.figures.internal.flows.FlowsPlot;
import org.epifold.figures.internal.plane.EffortPlot;
import org.epifold.figures.internal.plane.RegionsPlot;
import org.epifold.model.Model;

/** Every kind of figure. Two may share an id, if no model suits both. */
public final class Plots {
    private Plots() {}

    public static List<Plot> all() {
        List<Plot> plots = new ArrayList<>();
        plots.add(new BifurcationPlot());
        plots.add(new FlowsPlot());
        plots.add(new AgePlot());
        plots.addAll(List.of(new TimePlot(), new PhasePlot(), new TernaryPlot(), new SensitivityPlot()));
        plots.add(new RegionsPlot());
        plots.add(new EffortPlot());
        return List.copyOf(plots);
    }

    /** The one with this id that applies to the model. */
    public static Optional<Plot> find(String id, Model model) {
        return all().stream()
                .filter(p -> p.id().equals(id) && p.appliesTo(model))
                .findFirst();
    }
}
