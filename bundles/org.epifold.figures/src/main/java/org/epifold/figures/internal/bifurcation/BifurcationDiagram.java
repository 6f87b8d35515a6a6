package org.epifold.figures.internal.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Options;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Branch.Point;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Periodicity;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.files.Csv;
import org.epifold.expression.text.Latex;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.StabilityStyle;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.chart.Panels;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Area;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Line;
import org.epifold.figures.internal.layers.Note;
import org.epifold.figures.internal.layers.Points;
import org.epifold.figures.internal.layers.Points.Marker;
import org.epifold.figures.internal.layers.Trace;
import org.epifold.model.Compartment;
import org.epifold.model.Symbol;

/** Turns the result of {@code analyse} into a chart. */
final class BifurcationDiagram {
    /** A point where stability changes is a threshold if its R0 is this near 1. */
    private static final double AT_THRESHOLD = 1e-6;

    /** A change of R0 by less than this share is rounding error. */
    private static final double STEADY = 1e-9;

    private final Scenario scenario;
    private final EradicationResult result;
    private final Control control;
    private final boolean overR0;
    private final Latex names;
    private final List<Stretch> stretches;
    private final List<SpecialPoint> hopf;
    private final List<Periodicity.Crossing> crossings;
    private final boolean periodic;

    BifurcationDiagram(Scenario scenario, EradicationResult result, Control control, boolean overR0) {
        this.scenario = scenario;
        this.result = result;
        this.control = control;
        this.overR0 = overR0;
        names = Latex.of(scenario.model());
        stretches = Stretch.of(result);
        hopf = Objects.requireNonNullElse(result.hopf(), List.of());
        periodic = result.periodicity().isPresent();
        crossings = result.periodicity().map(Periodicity::crossings).orElse(List.of());
    }

    GraphicFigure figure(Options options) {
        return figure(options, List.of(), new double[0], result.search().gaps());
    }

    /** With the envelopes of cycles, and with values of the control that must show. */
    GraphicFigure figure(Options options, List<Line> cycles, double[] shown, List<String> gaps) {
        Axis x = horizontal(List.of(this), shown, searched(), options);
        boolean logarithmic = options.has(BifurcationPlot.LOG);
        Optional<Axis> detail = Window.detail(x, Bistability.subthreshold(stretches, this::x));
        List<Chart> charts = Stream.concat(Stream.of(x), detail.stream())
                .map(axis -> chart(axis, logarithmic, cycles))
                .toList();
        String caption = caption(logarithmic)
                + (cycles.isEmpty() ? "" : " Green curves are the troughs and the peaks of the cycles.")
                + (detail.isEmpty() ? "" : " The lower panel magnifies the range next to the threshold.");
        return new GraphicFigure(caption, Panels.of(charts, table(cycles)), gaps);
    }

    private Chart chart(Axis x, boolean logarithmic, List<Line> cycles) {
        List<Line> curves =
                Stream.concat(curves(logarithmic).stream(), cycles.stream()).toList();

        List<Trace> traces = curves.stream()
                .flatMap(c -> c.traces().stream())
                .filter(trace -> !trace.series().isEmpty())
                .toList();
        Axis y = Window.vertical(infected(), x, traces, marked(), crossings().toArray(), logarithmic);
        List<Layer> layers = new ArrayList<>(curves);
        layers.addAll(shading());
        layers.addAll(Window.beyond(
                x,
                searched(),
                Label.text("outside the range of ").plus(symbol()).plus(": not searched")));
        layers.addAll(markers(logarithmic ? y.lower() : 0));
        if (stretches.stream().noneMatch(Stretch::isEndemic)) {
            layers.add(new Note(
                    Label.text(periodic ? "no endemic solution found" : "no endemic equilibrium found"),
                    Ink.GREY,
                    x.upper(),
                    y.upper(),
                    Anchor.TOP_RIGHT));
        }
        return new Chart(x, y, layers);
    }

    private double x(double value, double r0) {
        return overR0 ? r0 : value;
    }

    List<Stretch> stretches() {
        return stretches;
    }

    /** The heights of the marked points. */
    DoubleStream marked() {
        return DoubleStream.concat(
                special().mapToDouble(SpecialPoint::infected),
                result.equilibria().stream().mapToDouble(Equilibrium::infected));
    }

    /** Where the thresholds lie on the horizontal axis. */
    DoubleStream crossings() {
        return Arrays.stream(thresholds()).map(value -> x(value, 1));
    }

    double present() {
        return x(control.value(), result.r0());
    }

    double x(Point point) {
        return x(point.value(), point.r0());
    }

    private Stream<SpecialPoint> special() {
        return Stream.of(
                        result.folds().stream(),
                        hopf.stream(),
                        crossings.stream().map(Periodicity.Crossing::point))
                .flatMap(points -> points);
    }

    /** The values of the control at which R0 crosses 1. */
    private double[] thresholds() {
        Threshold nearest = result.threshold();
        List<Point> free = result.diseaseFreeBranch();
        DoubleStream others = IntStream.range(1, free.size() - 1)
                .filter(i -> free.get(i).stability() != free.get(i - 1).stability()
                        && Math.abs(free.get(i).r0() - 1) < AT_THRESHOLD)
                .mapToDouble(i -> free.get(i).value());
        return nearest == null
                ? others.toArray()
                : DoubleStream.concat(
                                DoubleStream.of(nearest.value()),
                                others.filter(v -> Math.abs(v - nearest.value()) > Bistability.ROUNDING * Math.abs(v)))
                        .toArray();
    }

    /** The axis that holds the special points of all these diagrams. */
    Axis horizontal(Collection<BifurcationDiagram> shown, double[] more, Range limits, Options options) {
        double[] special = shown.stream()
                .flatMap(one -> Stream.of(
                        DoubleStream.of(one.present()),
                        Arrays.stream(more),
                        one.crossings(),
                        one.special().mapToDouble(p -> x(p.value(), p.r0()))))
                .flatMapToDouble(values -> values)
                .toArray();
        Label label = overR0
                ? Label.text("basic reproduction number ")
                        .plus(Label.R0)
                        .plus(", as ")
                        .plus(symbol())
                        .plus(" varies")
                : Label.described(scenario.parameter(control.name()));
        return Window.horizontal(
                overR0 ? "r0" : control.name(),
                label,
                special,
                shown.stream().anyMatch(one -> !one.result.folds().isEmpty()),
                limits,
                options);
    }

    /** The part of the horizontal axis for which the equilibria are known. */
    Range searched() {
        if (!overR0) {
            return new Range(result.search().lower(), result.search().upper());
        }
        double[] r0 = result.diseaseFreeBranch().stream()
                .mapToDouble(Point::r0)
                .filter(Double::isFinite)
                .toArray();
        boolean rises = IntStream.range(1, r0.length).anyMatch(i -> r0[i] > r0[i - 1] * (1 + STEADY));
        boolean falls = IntStream.range(1, r0.length).anyMatch(i -> r0[i] < r0[i - 1] * (1 - STEADY));
        if (rises == falls) {
            throw AnalysisException.usage(
                    "R0 cannot be the axis, since it " + (rises ? "both rises and falls" : "does not change") + " with "
                            + control.name() + ". Put the control on the axis, or choose another control.");
        }
        return new Range(Math.min(r0[0], r0[r0.length - 1]), Math.max(r0[0], r0[r0.length - 1]));
    }

    private Label symbol() {
        return Label.name(control.name(), names);
    }

    Label infected() {
        if (result.growth().isPresent()) {
            return Label.text("infected fraction");
        }
        List<String> infected = scenario.model().getCompartments().stream()
                .filter(Compartment::isInfected)
                .map(Symbol::getName)
                .toList();
        return infected.isEmpty()
                        || infected.size() > 5
                        || String.join("", infected).length() > 20
                ? Label.text("total infected")
                : Label.text("infected, ").plus(sum(infected));
    }

    private Label sum(List<String> compartments) {
        List<String> first = compartments.stream().limit(5).toList();
        boolean more = first.size() < compartments.size();
        return Label.maths(
                String.join(" + ", first) + (more ? " + …" : ""),
                first.stream().map(names::symbol).collect(Collectors.joining(" + ")) + (more ? " + \\cdots" : ""));
    }

    /** With several strains, each set of them that is present has its own colour and width. */
    private List<Line> curves(boolean logarithmic) {
        List<List<String>> kinds = stretches.stream()
                .filter(Stretch::isEndemic)
                .map(Stretch::present)
                .distinct()
                .toList();
        List<Line> curves = new ArrayList<>();
        for (Stretch stretch : stretches) {
            int kind = kinds.indexOf(stretch.present());
            Label label = Label.text(StabilityStyle.words(stretch.stability()));
            if (stretch.isEndemic() && kinds.size() > 1) {
                label = sum(stretch.present()).plus(", ").plus(label);
            }
            Key key = stretch.isEndemic()
                    ? Key.of(label)
                    : new Key(
                            "disease-free, " + label,
                            kinds.size() == 1
                                    ? label
                                    : Label.text("disease-free, ").plus(label));
            Ink ink = stretch.isEndemic() ? Ink.series(kind) : kinds.size() == 1 ? Ink.BLUE : Ink.TEXT;
            if (stretch.isEndemic() || !logarithmic) {
                Pen pen = StabilityStyle.pen(ink, kinds.size() > 1 ? 1.3 + 0.4 * (kind % 3) : 1.5, stretch.stability());
                curves.add(new Line(key, pen, stretch.column(this::x), stretch.column(Point::infected)));
            }
            if (stretch.isEndemic() && periodic) {
                Pen thin = StabilityStyle.pen(Ink.SKY, 0.8, stretch.stability());
                Label legend = Label.text("trough and peak");
                curves.add(new Line(
                        new Key("trough", legend), thin, stretch.column(this::x), stretch.envelope(Range::lower)));
                curves.add(new Line(
                        new Key("peak", legend), thin, stretch.column(this::x), stretch.envelope(Range::upper)));
            }
        }
        return curves;
    }

    private List<Area> shading() {
        List<Range> ranges = Bistability.of(stretches, this::x);
        Label label = Label.text("bistable");
        if (ranges.isEmpty() && stretches.stream().anyMatch(s -> s.isEndemic() && s.stability() == Stability.UNKNOWN)) {
            ranges = Bistability.subthreshold(stretches, this::x);
            label = Label.text("endemic states with ").plus(Label.R0).plus(" < 1");
        }
        Key key = Key.guide(label);
        return ranges.stream()
                .map(range -> Area.band(key, Ink.SHADE_1, range.lower(), range.upper()))
                .toList();
    }

    /** @param floor the height at which the disease-free state is marked */
    List<Layer> markers(double floor) {
        List<Layer> layers = new ArrayList<>();
        double[] thresholds =
                overR0 ? Arrays.stream(thresholds()).limit(1).map(v -> 1).toArray() : thresholds();
        double present = present();
        double critical =
                x(result.eradication().critical(), result.eradication().r0());
        int digits =
                digitsToTellApart(DoubleStream.concat(Arrays.stream(thresholds), DoubleStream.of(present, critical)));
        for (double threshold : thresholds) {
            Key key = new Key("threshold", stated("threshold, ", false, threshold, digits));
            layers.add(Points.one(key, Marker.SQUARE, Ink.TEXT, threshold, floor));
        }
        for (SpecialPoint fold : result.folds()) {
            Key key = Key.of(fold.corner() ? "fold at a corner" : "fold");
            layers.add(Points.one(key, Marker.DIAMOND, Ink.RED, x(fold.value(), fold.r0()), fold.infected()));
        }
        for (SpecialPoint point : hopf) {
            layers.add(Points.one(
                    Key.of("Hopf point"), Marker.TRIANGLE, Ink.GREEN, x(point.value(), point.r0()), point.infected()));
        }
        for (Periodicity.Crossing crossing : crossings) {
            SpecialPoint point = crossing.point();
            layers.add(Points.one(
                    Key.of(name(crossing)),
                    Marker.TRIANGLE,
                    crossing.doubling() ? Ink.PURPLE : Ink.GREEN,
                    x(point.value(), point.r0()),
                    point.infected()));
        }
        if (Double.isFinite(critical)) {
            layers.add(Line.vertical(
                    Key.guide(stated("critical value, ", true, critical, digits)), Pen.thin(Ink.RED), critical));
        }
        Pen dotted = new Pen(Ink.TEXT, 0.7, Pen.Dash.DOTTED);
        layers.add(Line.vertical(Key.guide(stated("present value, ", false, present, digits)), dotted, present));
        for (Equilibrium equilibrium : result.equilibria()) {
            Marker marker = StabilityStyle.marker(equilibrium.stability());
            Key key = Key.unlisted("equilibrium at the present value");
            layers.add(Points.one(key, marker, Ink.TEXT, present, equilibrium.infected()));
        }
        return layers;
    }

    private static String name(Periodicity.Crossing crossing) {
        return crossing.doubling() ? "period doubling" : "torus bifurcation";
    }

    /** A fold can lie within 1e-4 of the threshold, where four digits would make them one. */
    private static int digitsToTellApart(DoubleStream values) {
        double[] all = values.toArray();
        IntToLongFunction distinct = digits -> Arrays.stream(all)
                .mapToObj(v -> Numerals.format(v, digits))
                .distinct()
                .count();
        return IntStream.range(4, 8)
                .filter(d -> distinct.applyAsLong(d) == distinct.applyAsLong(8))
                .findFirst()
                .orElse(8);
    }

    private Label stated(String words, boolean starred, double value, int digits) {
        Label.Run symbol = (overR0 ? Label.R0 : symbol()).runs().get(0);
        return Label.text(words)
                .plus(Label.maths(symbol.text() + (starred ? "*" : ""), symbol.latex() + (starred ? "^{*}" : "")))
                .plus(" = ")
                .plus(Label.number(value, digits));
    }

    private String caption(boolean logarithmic) {
        return (periodic ? "Periodic solutions of " : "Equilibria of ")
                + scenario.model().getName() + " as " + control.name()
                + " varies: stable ones solid, unstable ones dashed. The"
                + " dotted line marks the present value."
                + (periodic ? " Thick lines are means over a period. Subharmonic solutions were not searched." : "")
                + (logarithmic ? " The disease-free state lies below the logarithmic axis." : "");
    }

    Csv table(List<Line> cycles) {
        List<List<Object>> rows = new ArrayList<>();
        // Where a branch is cut at the end of the range, its last point is interpolated and is no equilibrium.
        Set<Point> computed = new HashSet<>(result.diseaseFreeBranch());
        result.branches().forEach(branch -> computed.addAll(branch.points()));
        for (Stretch stretch : stretches) {
            String kind = stretch.isEndemic() ? "endemic" : "disease-free";
            stretch.points().stream()
                    .filter(computed::contains)
                    .forEach(p -> rows.add(List.of(
                            kind,
                            stretch.branch(),
                            p.value(),
                            p.r0(),
                            p.infected(),
                            StabilityStyle.words(stretch.stability()))));
        }
        Arrays.stream(thresholds()).forEach(value -> rows.add(List.of("threshold", "", value, 1, 0, "")));
        result.folds().forEach(p -> rows.add(List.of("fold", "", p.value(), p.r0(), p.infected(), "")));
        hopf.forEach(p -> rows.add(List.of("hopf", "", p.value(), p.r0(), p.infected(), "")));
        crossings.forEach(c -> rows.add(List.of(
                name(c), "", c.point().value(), c.point().r0(), c.point().infected(), "")));
        result.equilibria()
                .forEach(e -> rows.add(List.of(
                        "present",
                        "",
                        control.value(),
                        result.r0(),
                        e.infected(),
                        StabilityStyle.words(e.stability()))));
        for (Line line : cycles) {
            for (int k = 0; k < line.x().length && !line.key().series().isEmpty(); k++) {
                rows.add(List.of(line.key().series(), "", line.x()[k], "", line.y()[k], ""));
            }
        }
        return new Csv(List.of("kind", "branch", control.name(), "r0", "infected", "stability"), rows);
    }
}
