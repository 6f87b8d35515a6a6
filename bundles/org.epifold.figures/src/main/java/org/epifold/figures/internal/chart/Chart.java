package org.epifold.figures.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.internal.Graphic;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Layers between two axes, the last on top, with a legend below.
 *
 * @param framed false for no axes and the same scale in both directions, as in a ternary diagram. Its ranges then
 *     have to leave room for what is written around it
 * @param table what CSV holds; null for the layers' own points, as series, x and y
 */
public record Chart(
        Axis x,
        Axis y,
        List<Layer> layers,
        boolean framed,
        @Nullable Csv table) implements Graphic {
    /** 129 mm, a common width of one and a half columns. */
    private static final double WIDTH = 366;

    public Chart {
        layers = List.copyOf(layers);
    }

    public Chart(Axis x, Axis y, List<? extends Layer> layers) {
        this(x, y, List.copyOf(layers), true, null);
    }

    public Chart unframed() {
        return new Chart(x, y, layers, false, table);
    }

    public Chart withTable(Csv other) {
        return new Chart(x, y, layers, framed, other);
    }

    @Override
    public double width() {
        return WIDTH;
    }

    @Override
    public double height() {
        return height(framed ? 250 : 310, layers);
    }

    /** With this height for numeric axes, and a legend of these layers. */
    double height(double numeric, List<Layer> listed) {
        return (y.categories().isEmpty() ? numeric : 50 + 17.0 * y.categories().size())
                + new Legend(listed, WIDTH - 8).height();
    }

    @Override
    public Layout draw(Canvas canvas, double width, double height) {
        ChartLayout layout = new ChartLayout(this, layers, width, height, 0);
        layout.draw(canvas);
        return layout;
    }

    /** A row with empty coordinates parts two curves of one series. */
    @Override
    public Csv points() {
        if (table != null) {
            return table;
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Trace trace : traces()) {
            for (int i = 0; i < trace.x().length; i++) {
                Object place = y.categories().isEmpty() ? trace.y()[i] : category(trace.y()[i]);
                rows.add(List.of(trace.series(), trace.x()[i], place));
            }
        }
        return new Csv(List.of("series", x.name(), y.name()), rows);
    }

    String category(double place) {
        long index = Math.round(place);
        return Double.isFinite(place) && index >= 0 && index < y.categories().size()
                ? y.categories().get((int) index).toString()
                : "";
    }

    List<Trace> traces() {
        return layers.stream()
                .flatMap(layer -> layer.traces().stream())
                .filter(t -> !t.series().isEmpty())
                .toList();
    }
}
