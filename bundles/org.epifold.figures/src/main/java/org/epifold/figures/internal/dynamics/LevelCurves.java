package org.epifold.figures.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.dynamics.phase.PhasePortrait;
import org.epifold.analysis.dynamics.phase.PhasePortrait.Field;
import org.epifold.analysis.dynamics.phase.Window;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Contours;
import org.epifold.figures.internal.layers.Grid;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Trace;
import org.epifold.model.Model;

/** The contours of a phase portrait. */
final class LevelCurves {

    private static final List<Pen> PENS = List.of(
            new Pen(Ink.GREEN, 0.9, Pen.Dash.DOTTED),
            new Pen(Ink.PURPLE, 0.8, Pen.Dash.SOLID),
            new Pen(Ink.GREY, 0.8, Pen.Dash.DASH_DOT),
            new Pen(Ink.GOLD, 1, Pen.Dash.LONG),
            new Pen(Ink.SKY, 0.9, Pen.Dash.DASHED));

    private final PhasePortrait portrait;
    private final Window window;
    private final Projection projection;
    private final QuantityLabels labels;
    private final Map<String, Field> fields = new HashMap<>();

    LevelCurves(Model model, PhasePortrait portrait, Window window, Projection projection) {
        this.portrait = portrait;
        this.window = window;
        this.projection = projection;
        labels = new QuantityLabels(model);
    }

    /**
     * The layer for one item: a name, or a name and its level, which is a number, another name or {@code effort}.
     *
     * @param number chooses the pen
     */
    Layer of(String item, int number) {
        String[] sides = item.split("\\s*=\\s*", 2);
        Grid grid = grid(sides[0]);
        Label label = labels.of(sides[0]);
        Pen pen = PENS.get(number % PENS.size());
        if (sides.length == 1) {
            List<Contours.Level> levels = new ArrayList<>();
            for (double level : levels(field(sides[0]), labels.isNumber(sides[0]))) {
                Trace curves = grid.contour(level);
                Trace placed = projection.of(curves.x(), curves.y());
                levels.add(new Contours.Level(level, placed.x(), placed.y()));
            }
            return new Contours(Key.of(label), pen, levels);
        }
        Trace curves;
        if (sides[1].equals("effort")) {
            double effort = portrait.analysis()
                    .map(found -> found.eradication().effort())
                    .orElse(Double.NaN);
            if (!Double.isFinite(effort)) {
                throw AnalysisException.usage(
                        "--contours asks for " + item + ", but there is no effort at these values.");
            }
            curves = grid.contour(effort);
            label = label.plus(" = effort, " + Numerals.format(effort, 4));
        } else if (sides[1].matches("\\p{L}.*")) {
            curves = difference(grid, grid(sides[1])).contour(0);
            label = label.plus(" = ").plus(labels.of(sides[1]));
        } else {
            double level = Numerals.parse(sides[1], "--contours " + sides[0]);
            curves = grid.contour(level);
            label = label.plus(" = ").plus(Label.number(level, 6));
        }
        return projection.line(Key.of(label), pen, curves.x(), curves.y(), false);
    }

    private static Grid difference(Grid a, Grid b) {
        double[][] z = new double[a.x().length][a.y().length];
        for (int i = 0; i < z.length; i++) {
            for (int j = 0; j < z[i].length; j++) {
                z[i][j] = a.z()[i][j] - b.z()[i][j];
            }
        }
        return new Grid(a.x(), a.y(), z);
    }

    /** Round values that cut the window into bands of about equal area; for a reproduction number also 1. */
    private static double[] levels(Field field, boolean withOne) {

        double[] cuts = field.quantiles(0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 0.96).stream()
                .mapToDouble(cut -> cut)
                .filter(Double::isFinite)
                .toArray();
        double[] levels = {};
        for (int digits = 1; digits < 7 && levels.length < cuts.length - 1; digits++) {
            int kept = digits;
            levels = Arrays.stream(cuts)
                    .map(cut -> Double.parseDouble(Numerals.format(cut, kept)))
                    .distinct()
                    .toArray();
        }
        // A quantity that is constant up to rounding has no contours.
        return DoubleStream.concat(
                        Arrays.stream(levels.length > 1 ? levels : new double[0]),
                        withOne ? DoubleStream.of(1) : DoubleStream.empty())
                .distinct()
                .sorted()
                .toArray();
    }

    private Field field(String name) {
        return fields.computeIfAbsent(name, key -> portrait.field(window, name));
    }

    private Grid grid(String name) {
        Field field = field(name);
        return new Grid(field.x(), field.y(), field.z());
    }
}
