package org.epifold.figures.internal.bifurcation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Options;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Branch.Point;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.Overlay;
import org.epifold.figures.internal.StabilityStyle;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Line;
import org.epifold.figures.internal.layers.Points;

/** The endemic branches of a model's scenarios in one chart, each in its own colour. */
final class ScenarioDiagram {
    private static final double WIDTH = 1.5;
    private static final double[] NOWHERE = {};

    private final Map<String, BifurcationDiagram> diagrams;

    /** @param diagrams by the name of the scenario; at least one */
    ScenarioDiagram(Map<String, BifurcationDiagram> diagrams) {
        this.diagrams = diagrams;
    }

    GraphicFigure figure(Scenario scenario, Options options, List<String> gaps) {
        Collection<BifurcationDiagram> all = diagrams.values();
        BifurcationDiagram first = all.iterator().next();
        DoubleSummaryStatistics lower =
                all.stream().mapToDouble(one -> one.searched().lower()).summaryStatistics();
        DoubleSummaryStatistics upper =
                all.stream().mapToDouble(one -> one.searched().upper()).summaryStatistics();
        Axis x = first.horizontal(all, new double[0], new Range(lower.getMin(), upper.getMax()), options);

        List<Line> curves = new ArrayList<>();
        Map<String, Csv> tables = new LinkedHashMap<>();
        // Scenarios that differ only in the control have one branch, so the earlier is drawn wider under the later.
        List<Map<String, Double>> others = diagrams.keySet().stream()
                .map(name -> besideControl(scenario.withScenario(name)))
                .toList();
        diagrams.forEach((name, diagram) -> {
            int number = tables.size();
            int layered = Collections.frequency(others.subList(number, others.size()), others.get(number));
            curves.addAll(curves(name, diagram, Ink.series(number), WIDTH * layered));
            tables.put(name, diagram.table(List.of()));
        });
        boolean logarithmic = options.has(BifurcationPlot.LOG);
        Axis y = Window.vertical(
                first.infected(),
                x,
                curves.stream().flatMap(curve -> curve.traces().stream()).toList(),
                all.stream().flatMapToDouble(BifurcationDiagram::marked),
                all.stream().flatMapToDouble(BifurcationDiagram::crossings).toArray(),
                logarithmic);

        // The shading comes first, since some scenarios have curves under it.
        List<Layer> layers = new ArrayList<>(Window.beyond(
                x,
                new Range(lower.getMax(), Math.max(lower.getMax(), upper.getMin())),
                Label.text("not searched in every scenario")));
        layers.addAll(curves);
        all.stream()
                .flatMap(one -> one.stretches().stream())
                .filter(Stretch::isEndemic)
                .map(Stretch::stability)
                .distinct()
                .sorted()
                .forEach(stability -> layers.add(new Line(
                        Key.guide(Label.text(StabilityStyle.words(stability))),
                        StabilityStyle.pen(Ink.TEXT, WIDTH, stability),
                        NOWHERE,
                        NOWHERE)));
        markers(layers, logarithmic ? y.lower() : 0);
        String caption = "Endemic equilibria of the"
                + " scenarios of " + scenario.model().getName() + " as "
                + scenario.control().orElseThrow().getName()
                + " varies: stable ones solid, unstable ones dashed. Dotted lines mark the present"
                + " values. The disease-free state is not drawn." + Overlay.given(scenario);
        return new GraphicFigure(caption, new Chart(x, y, layers).withTable(Overlay.table(tables)), gaps);
    }

    private static Map<String, Double> besideControl(Scenario scenario) {
        Map<String, Double> settings = new HashMap<>(scenario.settings());
        settings.remove(scenario.control().orElseThrow().getName());
        return settings;
    }

    /** The first line has no points. It puts the scenario in the legend, also where it has no endemic branch. */
    private static List<Line> curves(String name, BifurcationDiagram diagram, Ink ink, double width) {
        List<Line> lines =
                new ArrayList<>(List.of(new Line(Key.guide(Label.text(name)), Pen.solid(ink), NOWHERE, NOWHERE)));
        for (Stretch stretch : diagram.stretches()) {
            if (stretch.isEndemic()) {
                lines.add(new Line(
                        Key.unlisted(name + ", " + StabilityStyle.words(stretch.stability())),
                        StabilityStyle.pen(ink, width, stretch.stability()),
                        stretch.column(diagram::x),
                        stretch.column(Point::infected)));
            }
        }
        return lines;
    }

    private void markers(List<Layer> layers, double floor) {
        boolean shared = diagrams.values().stream()
                        .mapToDouble(BifurcationDiagram::present)
                        .distinct()
                        .count()
                == 1;
        List<Layer> marks = new ArrayList<>();
        int number = 0;
        for (Map.Entry<String, BifurcationDiagram> entry : diagrams.entrySet()) {
            Ink ink = Ink.series(number++);
            BifurcationDiagram diagram = entry.getValue();
            marks.add(
                    Line.vertical(Key.NONE, new Pen(shared ? Ink.TEXT : ink, 0.7, Pen.Dash.DOTTED), diagram.present()));
            for (Layer layer : diagram.markers(floor)) {
                if (layer instanceof Points point) {
                    String kind = point.key().series();
                    marks.add(new Points(
                            Key.unlisted(entry.getKey() + ", " + kind), point.marker(), ink, point.x(), point.y()));
                    if (!point.key().legend().isEmpty()) {
                        layers.add(new Points(Key.guide(Label.text(kind)), point.marker(), Ink.TEXT, NOWHERE, NOWHERE));
                    }
                }
            }
        }
        layers.addAll(marks);
    }
}
