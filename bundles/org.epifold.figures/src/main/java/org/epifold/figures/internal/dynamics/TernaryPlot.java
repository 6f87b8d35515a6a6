package org.epifold.figures.internal.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.dynamics.phase.Plane;
import org.epifold.analysis.dynamics.phase.Window;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.expression.text.Latex;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Line;
import org.epifold.figures.internal.layers.Note;
import org.epifold.model.Compartment;
import org.epifold.model.Model;

/** {@code plot ternary}. Each scale runs counter-clockwise, to the corner where all are in its compartment. */
public final class TernaryPlot extends Portrait.Command {
    private static final int DIVISIONS = 5;
    private static final double TICK = 0.02;

    public TernaryPlot() {
        super(
                "ternary",
                "Ternary diagram",
                "The phase portrait of three compartments with a constant total, in a triangle.",
                "epifold plot ternary examples/reinfection.epi --contours episode=1,case=1 -o ternary.svg");
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        int count = FlowNetwork.of(CompiledSystem.of(scenario)).dynamic().length;
        if (count != 3 || Plane.of(scenario, -1, -1).rest() < 0) {
            throw AnalysisException.usage("A ternary diagram needs three compartments with a constant total, but "
                    + (count == 3 ? "their total changes" : "this model has " + count) + ". Use plot phase.");
        }
        Portrait portrait = new Portrait(scenario, options, progress);
        Plane plane = portrait.plane();
        double total = plane.total();
        List<Compartment> corners = Stream.of(plane.x(), plane.y(), plane.rest())
                .map(portrait::compartment)
                .toList();
        List<Layer> layers = frame(corners, total);
        layers.addAll(portrait.layers(new Window(plane, total, total), Triangle.projection(total)));
        Chart chart = new Chart(
                Axis.linear(Triangle.ACROSS, Label.NONE, -0.12, 1.12),
                Axis.linear(Triangle.UP, Label.NONE, -0.15, Triangle.HEIGHT + 0.04),
                layers);
        List<String> names = corners.stream().map(Compartment::getName).toList();
        return portrait.figure(
                Spelling.list(names) + ", whose total stays " + Numerals.format(total) + ".",
                new Triangle(chart.unframed(), names, total));
    }

    private static List<Layer> frame(List<Compartment> corners, double total) {
        Projection unit = Triangle.projection(1);
        List<Layer> layers = new ArrayList<>();
        List<Anchor> sides = List.of(Anchor.TOP, Anchor.LEFT, Anchor.RIGHT);
        for (int side = 0; side < 3; side++) {
            for (int k = 1; k < DIVISIONS; k++) {
                double share = (double) k / DIVISIONS;
                double[] tip = point(side, share, -TICK);
                layers.add(segment(unit, Ink.FAINT, point(side, share, 0), point(side, share, 1 - share)));
                layers.add(segment(unit, Ink.TEXT, point(side, share, 0), tip));
                layers.add(note(unit, Label.number(share * total, 4), tip, sides.get(side)));
            }
            layers.add(segment(unit, Ink.TEXT, point(side, 0, 0), point(side, 1, 0)));
            Label name = Label.name(corners.get(side).getName(), Latex.of((Model)
                    corners.get(side).eContainer()));
            layers.add(
                    side == 0
                            ? note(unit, Label.described(corners.get(side)), point(side, 0.54, -0.08), Anchor.TOP)
                            : note(unit, name, point(side, 0.56, -0.12), sides.get(side)));
        }
        return layers;
    }

    /** The shares of the three, from that of one side's compartment and that of the next. */
    private static double[] point(int side, double own, double next) {
        double[] shares = new double[3];
        shares[side] = own;
        shares[(side + 1) % 3] = next;
        shares[(side + 2) % 3] = 1 - own - next;
        return shares;
    }

    private static Line segment(Projection unit, Ink ink, double[] from, double[] to) {
        return unit.line(Key.NONE, Pen.thin(ink), new double[] {from[0], to[0]}, new double[] {from[1], to[1]}, false);
    }

    private static Note note(Projection unit, Label label, double[] at, Anchor anchor) {
        return new Note(
                label,
                Ink.TEXT,
                unit.across().applyAsDouble(at[0], at[1]),
                unit.up().applyAsDouble(at[0], at[1]),
                anchor);
    }
}
