package org.epifold.figures.internal.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.phase.Plane;
import org.epifold.analysis.dynamics.phase.Window;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.layers.Area;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.model.Compartment;

/** {@code plot phase}. */
public final class PhasePlot extends Portrait.Command {
    public static final Option X_MAX = Option.optional("x-max", "X", "The end of the horizontal axis.");
    public static final Option Y_MAX = Option.optional("y-max", "Y", "The end of the vertical axis.");

    public PhasePlot() {
        super(
                "phase",
                "Phase portrait",
                "Trajectories, equilibria and the separatrix in the plane of two compartments.",
                "epifold plot phase examples/reinfection.epi --x S0 --y I --contours episode=1 -o phase.svg",
                X_MAX,
                Y_MAX);
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        Portrait portrait = new Portrait(scenario, options, progress);
        Plane plane = portrait.plane();
        Window usual = portrait.usualWindow();
        Window window = new Window(plane, options.number(X_MAX, usual.width()), options.number(Y_MAX, usual.height()));
        if (!(window.width() > 0 && window.height() > 0)) {
            throw AnalysisException.usage("--x-max and --y-max take positive numbers.");
        }
        Compartment x = portrait.compartment(plane.x());
        Compartment y = portrait.compartment(plane.y());
        List<Layer> layers = new ArrayList<>();
        String opening = "The plane of " + x.getName() + " and " + y.getName() + ".";
        if (plane.rest() >= 0) {
            double total = plane.total();
            layers.add(new Area(Key.NONE, Ink.SHADE_1, new double[] {total, 0, total}, new double[] {0, total, total}));
            opening += " " + portrait.compartment(plane.rest()).getName() + " is what they leave of "
                    + Numerals.format(total) + ".";
        }
        if (plane.isLine()) {
            opening += " The population is closed, so all states lie on one line.";
        } else if (!plane.isWhole()) {
            opening += " Starts, contours and the separatrix have the other compartments at their start values."
                    + " Trajectories and equilibria are projected onto the plane, so they may cross these"
                    + " and each other.";
        }
        layers.addAll(portrait.layers(window, Projection.CARTESIAN));
        return portrait.figure(
                opening,
                new Chart(
                        Axis.linear(x.getName(), Label.described(x), 0, window.width()),
                        Axis.linear(y.getName(), Label.described(y), 0, window.height()),
                        layers));
    }
}
