package org.epifold.figures.internal.bifurcation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.CyclesResult;
import org.epifold.analysis.dynamics.CyclesResult.Bifurcation;
import org.epifold.analysis.dynamics.CyclesResult.Cycle;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.StabilityStyle;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Line;
import org.epifold.model.Model;

/** {@code plot cycles}: the bifurcation diagram with the envelopes of the cycles. */
public final class CyclesPlot extends BuiltIn implements Plot {
    public CyclesPlot() {
        super(
                "cycles",
                "Bifurcation diagram with cycles",
                "The equilibria, and the least and the greatest number"
                        + " infected on each cycle, as the control changes.",
                List.of(BifurcationPlot.FROM, BifurcationPlot.TO, BifurcationPlot.LOG, BifurcationPlot.LOG_X),
                "epifold plot cycles examples/oscillation.epi -o cycles.pdf");
    }

    @Override
    public boolean appliesTo(Model model) {
        return ModelKind.of(model).hasEquilibriumEquations();
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        CyclesResult result = CyclesResult.of(scenario, progress);
        List<Line> lines = new ArrayList<>();
        for (List<Cycle> branch : result.branches()) {
            for (int from = 0, to = 1; to < branch.size(); to++) {
                if (to == branch.size() - 1 || stability(branch, to + 1) != stability(branch, to)) {
                    List<Cycle> stretch = branch.subList(from, to + 1);
                    lines.add(envelope(stretch, stability(branch, to), Range::lower));
                    lines.add(envelope(stretch, stability(branch, to), Range::upper));
                    from = to;
                }
            }
        }
        Bifurcation last = result.lastAttractor();
        if (last != null && result.bifurcations().contains(last)) {
            lines.add(Line.vertical(
                    Key.guide(Label.text("last attractor, " + Numerals.format(last.value(), 4))),
                    Pen.thin(Ink.GREEN),
                    last.value()));
        }
        return new BifurcationDiagram(scenario, result.equilibria(), result.control(), false)
                .figure(
                        options,
                        lines,
                        result.bifurcations().stream()
                                .mapToDouble(Bifurcation::value)
                                .toArray(),
                        result.gaps());
    }

    /** Of the stretch that ends at a cycle. One at a bifurcation has no stability of its own. */
    private static Stability stability(List<Cycle> branch, int end) {
        return branch.get(branch.get(end).stability() == Stability.UNKNOWN ? end - 1 : end)
                .stability();
    }

    private static Line envelope(List<Cycle> stretch, Stability stability, ToDoubleFunction<Range> side) {
        return new Line(
                Key.of("cycles, " + StabilityStyle.words(stability)),
                StabilityStyle.pen(Ink.GREEN, 1.2, stability),
                stretch.stream().mapToDouble(Cycle::value).toArray(),
                stretch.stream().map(Cycle::infected).mapToDouble(side).toArray());
    }
}
