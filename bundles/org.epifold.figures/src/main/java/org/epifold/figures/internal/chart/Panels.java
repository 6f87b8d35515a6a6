package org.epifold.figures.internal.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.internal.Graphic;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.output.Probe;

/** Charts one above the other, with their frames in line. Zoom magnifies the horizontal axes of them all. */
public record Panels(List<Chart> charts, Csv points) implements Graphic {

    public Panels {
        charts = List.copyOf(charts);
    }

    /** The one chart, or the panels of several, with this table as CSV. */
    public static Graphic of(List<Chart> charts, Csv table) {
        return charts.size() == 1 ? charts.get(0).withTable(table) : new Panels(charts, table);
    }

    @Override
    public double width() {
        return charts.get(0).width();
    }

    @Override
    public double height() {
        return IntStream.range(0, charts.size()).mapToDouble(this::height).sum();
    }

    private double height(int panel) {
        return charts.get(panel).height(charts.size() > 2 ? 135 : 175, listed(panel));
    }

    /** What a panel further down names too is left to its legend. */
    private List<Layer> listed(int panel) {
        Set<Label> below = charts.stream()
                .skip(panel + 1L)
                .flatMap(chart -> chart.layers().stream())
                .map(layer -> layer.key().legend())
                .collect(Collectors.toSet());
        return charts.get(panel).layers().stream()
                .filter(layer -> !below.contains(layer.key().legend()))
                .toList();
    }

    @Override
    public Layout draw(Canvas canvas, double width, double height) {
        double scale = height / height();
        double left = IntStream.range(0, charts.size())
                .mapToDouble(i -> layout(i, width, scale, 0).frame().getX())
                .max()
                .orElseThrow();
        NavigableMap<Double, ChartLayout> byTop = new TreeMap<>();
        double top = 0;
        for (int i = 0; i < charts.size(); i++) {
            ChartLayout layout = layout(i, width, scale, left);
            canvas.placed(0, top, 1, () -> layout.draw(canvas));
            byTop.put(top, layout);
            top += scale * height(i);
        }
        return new Stacked(byTop, points);
    }

    private ChartLayout layout(int panel, double width, double scale, double left) {
        return new ChartLayout(charts.get(panel), listed(panel), width, scale * height(panel), left);
    }

    private record Stacked(NavigableMap<Double, ChartLayout> byTop, Csv points) implements Layout {
        @Override
        public Optional<Probe> at(double x, double y) {
            return Optional.ofNullable(byTop.floorEntry(y))
                    .flatMap(panel -> panel.getValue().at(x, y - panel.getKey()));
        }

        @Override
        public Graphic zoom(Rectangle2D part) {
            return new Panels(
                    byTop.values().stream()
                            .map(p -> p.zoom(new Rectangle2D.Double(
                                    part.getX(),
                                    p.frame().getY(),
                                    part.getWidth(),
                                    p.frame().getHeight())))
                            .toList(),
                    points);
        }

        @Override
        public Rectangle2D frame() {
            return byTop.values().iterator().next().frame();
        }
    }
}
