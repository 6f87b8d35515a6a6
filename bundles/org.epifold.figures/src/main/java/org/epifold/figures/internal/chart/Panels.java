package org.epifold.figures.internal.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.epifold.figures.internal.Csv;
import org.epifold.figures.internal.Graphic;
import org.epifold.figures.internal.Probe;
import org.epifold.figures.internal.drawing.Canvas;

/** Charts one above the other, with their frames in line. Zoom magnifies the horizontal axes of them all. */
public record Panels(List<Chart> charts, Csv points) implements Graphic {
    private static final double SHARE = 0.6;

    public Panels {
        charts = List.copyOf(charts);
    }

    @Override
    public double width() {
        return charts.get(0).width();
    }

    @Override
    public double height() {
        return charts.stream().mapToDouble(Panels::heightOf).sum();
    }

    private static double heightOf(Chart chart) {
        return chart.y().categories().isEmpty() ? SHARE * chart.height() : chart.height();
    }

    @Override
    public Layout draw(Canvas canvas, double width, double height) {
        double scale = height / height();
        double left = charts.stream()
                .mapToDouble(chart -> new ChartLayout(chart, width, scale * heightOf(chart), 0)
                        .frame()
                        .getX())
                .max()
                .orElseThrow();
        NavigableMap<Double, ChartLayout> byTop = new TreeMap<>();
        double top = 0;
        for (Chart chart : charts) {
            ChartLayout layout = new ChartLayout(chart, width, scale * heightOf(chart), left);
            canvas.placed(0, top, 1, () -> layout.draw(canvas));
            byTop.put(top, layout);
            top += scale * heightOf(chart);
        }
        return new Stacked(byTop, points);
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
