package org.epifold.figures.internal.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.drawing.Typesetter;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Line;
import org.epifold.figures.internal.layers.Points;

/** The entries of a chart's layers, in centred rows below it. */
final class Legend {
    private static final double SIZE = 8;
    private static final double SWATCH = 17;
    private static final double SPACE = 11;
    private static final double ROW = 12.5;
    private static final int MOST = 24;

    private final List<List<Layer>> rows = new ArrayList<>();

    Legend(List<Layer> layers, double width) {
        Map<Label, Layer> distinct = new LinkedHashMap<>();
        layers.stream()
                .filter(l -> !l.key().legend().isEmpty())
                .forEach(l -> distinct.putIfAbsent(l.key().legend(), l));
        List<Layer> entries =
                new ArrayList<>(distinct.values().stream().limit(MOST).toList());
        if (distinct.size() > MOST) {
            Key rest = Key.of("and " + (distinct.size() - MOST) + " more");
            entries.add(Line.horizontal(rest, Pen.thin(Ink.PAPER), 0));
        }
        double used = Double.POSITIVE_INFINITY;
        for (Layer entry : entries) {
            if (used + width(entry) - SPACE > width) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(entry);
            used += width(entry);
        }
    }

    double height() {
        return rows.isEmpty() ? 0 : ROW * rows.size() + 4;
    }

    void draw(Canvas canvas, double centre, double top) {
        double y = top + 3 + ROW / 2;
        for (List<Layer> row : rows) {
            double x = centre - (row.stream().mapToDouble(Legend::width).sum() - SPACE) / 2;
            for (Layer entry : row) {
                entry.swatch(canvas, new Rectangle2D.Double(x, y - 3.5, swatch(entry), 7));
                canvas.text(entry.key().legend(), SIZE, Ink.TEXT, x + swatch(entry) + 4, y, Anchor.LEFT);
                x += width(entry);
            }
            y += ROW;
        }
    }

    private static double swatch(Layer entry) {
        return entry instanceof Points ? 7 : SWATCH;
    }

    private static double width(Layer entry) {
        return swatch(entry) + 4 + SIZE * Typesetter.set(entry.key().legend()).width() + SPACE;
    }
}
