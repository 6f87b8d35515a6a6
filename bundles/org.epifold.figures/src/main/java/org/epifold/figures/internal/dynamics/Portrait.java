package org.epifold.figures.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.dynamics.phase.Orbit;
import org.epifold.analysis.dynamics.phase.PhasePortrait;
import org.epifold.analysis.dynamics.phase.Plane;
import org.epifold.analysis.dynamics.phase.RestPoint;
import org.epifold.analysis.dynamics.phase.Window;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.Graphic;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Points.Marker;
import org.epifold.model.Compartment;

/** What the phase plot and the ternary plot have in common: all but the axes. */
final class Portrait {
    private static final Option X = Option.optional("x", "NAME", "The compartment that grows to the right.");
    private static final Option Y = Option.optional("y", "NAME", "The compartment that grows upwards.");
    private static final Option FROM = Option.optional(
            "from", "S=0.3,I=0.1", "Starts a trajectory here. Separate several starts with semicolons.");
    private static final Option TRAJECTORIES =
            Option.optional("trajectories", "N", "The number of trajectories that start from the edge; default 15.");
    private static final Option CONTOURS = Option.optional(
            "contours",
            "NAMES",
            "Contours of episode, case or a let. NAME=LEVEL draws one, at a number, another name or effort.");
    private static final Option FOLDS = Option.flag("folds", "Marks the states at the folds of the endemic branch.");
    private static final Option UNTIL =
            Option.optional("until", "T", "Ends the trajectories at this time; by default they run until they settle.");
    private static final Option NO_SEPARATRIX =
            Option.flag("no-separatrix", "Leaves out the border between the basins.");
    private static final List<Option> OPTIONS =
            List.of(X, Y, FROM, TRAJECTORIES, CONTOURS, FOLDS, NO_SEPARATRIX, UNTIL);

    private final Scenario scenario;
    private final Options options;

    private final Plane plane;
    private final List<String> sentences = new ArrayList<>();
    private final List<String> gaps = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    private final PhasePortrait flow;

    Portrait(Scenario scenario, Options options, Progress progress) {
        this.scenario = scenario;
        this.options = options;

        plane = Plane.of(scenario, axis(X), axis(Y));
        boolean forced = CompiledSystem.of(scenario).isTimeDependent();
        if (options.has(UNTIL) ? !(options.number(UNTIL, 0) > 0) : forced) {
            throw AnalysisException.usage((forced ? "A rate depends on t, so trajectories do not settle. " : "")
                    + "Give a positive time for them to end with --until.");
        }
        flow = new PhasePortrait(scenario, plane, options.number(UNTIL, Double.NaN), progress);
        flow.analysis().ifPresent(found -> gaps.addAll(found.search().gaps()));
        if (forced) {
            sentences.add("A rate depends on t, so there are no equilibria; contours are those at time 0.");
        }
        if (!scenario.model().getEvents().isEmpty()) {
            sentences.add("Events are ignored.");
        }
    }

    private int axis(Option option) {
        return options.text(option)
                .map(name -> States.compartment(scenario, name, option))
                .orElse(-1);
    }

    Plane plane() {
        return plane;
    }

    Compartment compartment(int index) {
        return scenario.model().getCompartments().get(index);
    }

    Window usualWindow() {
        return flow.usualWindow();
    }

    /** Computes what is drawn in a window. */
    List<Layer> layers(Window window, Projection projection) {
        LevelCurves contours = new LevelCurves(scenario.model(), flow, window, projection);
        options.list(CONTOURS).forEach(item -> layers.add(contours.of(item, layers.size())));
        int count = options.integer(TRAJECTORIES, 15, 0, 500);
        List<double[]> starts = Arrays.stream(options.text(FROM).orElse("").split(";", -1))
                .filter(text -> !text.isBlank())
                .map(text -> flow.start(FROM, text))
                .toList();
        List<Orbit> borders = options.has(NO_SEPARATRIX) || plane.isLine() ? List.of() : borders(window);
        for (Orbit orbit : noted(flow.trajectories(window, count, borders))) {
            layers.add(projection.line(key("Trajectory"), Pen.thin(Ink.BLUE), orbit.x(), orbit.y(), true));
        }
        for (Orbit orbit : noted(flow.follow(window, starts))) {
            Key key = Key.of("From a chosen start");
            layers.add(projection.line(key, Pen.solid(Ink.BLUE), orbit.x(), orbit.y(), true));
            layers.add(projection.point(Key.NONE, Marker.CROSS, Ink.BLUE, orbit.x()[0], orbit.y()[0]));
        }

        for (Orbit orbit : borders) {
            Key key = Key.of(plane.isWhole() ? "Separatrix" : "Separatrix among the starts");
            layers.add(projection.line(key, Pen.solid(Ink.RED).with(Pen.Dash.DASHED), orbit.x(), orbit.y(), false));
        }
        markStates(projection);
        return layers;
    }

    private Key key(String what) {
        return new Key(what, Label.text(plane.isWhole() ? what : what + " (projected)"));
    }

    private List<Orbit> borders(Window window) {
        List<Orbit> borders = flow.borders(window);
        if (borders.isEmpty()
                && flow.equilibria().stream()
                                .filter(point -> point.stability() == Stability.STABLE)
                                .count()
                        > 1) {
            sentences.add(
                    CompiledSystem.of(scenario).size() > PhasePortrait.MOST_COMPARTMENTS
                            ? "The border between the basins is not sought in a model of this size."
                            : "No border between the basins was found in this window.");
        }
        return borders;
    }

    /** Notes the first that ends early as a gap. */
    private List<Orbit> noted(List<Orbit> orbits) {
        orbits.stream()
                .map(Orbit::fault)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(fault -> gaps.add("A trajectory ends early: " + fault + "."));
        return orbits;
    }

    private void markStates(Projection projection) {
        List<SpecialPoint> folds = flow.analysis().map(EradicationResult::folds).orElse(List.of());
        for (SpecialPoint fold : options.has(FOLDS) ? folds : List.<SpecialPoint>of()) {
            double[] state = fold.state().toArray();
            layers.add(projection.point(
                    Key.of("State at the fold"), Marker.DIAMOND, Ink.RED, state[plane.x()], state[plane.y()]));
        }
        for (RestPoint point : flow.equilibria()) {
            double x = point.state()[plane.x()];
            double y = point.state()[plane.y()];
            layers.add(
                    switch (point.stability()) {
                        case STABLE -> projection.point(key("Stable equilibrium"), Marker.DOT, Ink.TEXT, x, y);
                        case UNSTABLE -> projection.point(key("Unstable equilibrium"), Marker.RING, Ink.TEXT, x, y);
                        case UNKNOWN ->
                            projection.point(Key.of("Equilibrium, stability not known"), Marker.SQUARE, Ink.GREY, x, y);
                    });
        }
    }

    GraphicFigure figure(String opening, Graphic graphic) {
        return new GraphicFigure(
                Stream.concat(Stream.of(opening), sentences.stream()).collect(Collectors.joining(" ")), graphic, gaps);
    }

    /** A plot that shows one. */
    abstract static class Command extends BuiltIn implements Plot {
        Command(String id, String title, String description, String example, Option... own) {
            super(
                    id,
                    title,
                    description,
                    Stream.concat(OPTIONS.stream(), Stream.of(own)).toList(),
                    example);
        }

        /** Trajectories need no equilibria, so rates that depend on time are no bar. */
        @Override
        public final boolean restsOn(String code) {
            return !code.equals("time-dependent");
        }
    }
}
