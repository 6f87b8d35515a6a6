package org.epifold.figures.internal.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.plane.Partition;
import org.epifold.analysis.regions.plane.Partition.Cell;
import org.epifold.analysis.regions.plane.R0Scale;
import org.epifold.analysis.regions.plane.WindowChoice;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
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

/** The plane of two parameters, shaded by its number of endemic equilibria, as in figure 2 of Safan et al. (2006). */
public final class RegionsPlot extends PlanePlot {
    private static final Option R0 = Option.flag("r0", "Puts R0 on the horizontal axis, varied by means of P.");

    /** A region with less room than this, in sides of the window, is left to the legend. */
    private static final double ROOM_FOR_A_LABEL = 0.012;

    public RegionsPlot() {
        super("regions", "Regions", "The plane of two parameters, shaded by its number of endemic equilibria.", R0);
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        Window window = WindowChoice.of(scenario, options, progress);
        R0Scale scale = options.has(R0) ? new R0Scale(scenario, window, progress) : null;
        DoubleBinaryOperator across = scale == null ? (x, y) -> x : scale;
        RegionsResult regions = RegionsResult.of(scenario, window, progress);
        Partition partition = Partition.of(scenario, regions, progress);
        List<Layer> layers = new ArrayList<>();
        partition.cells().stream()
                .collect(Collectors.groupingBy(Cell::count, TreeMap::new, Collectors.toList()))
                .forEach((count, cells) -> layers.add(area(count, cells, across)));
        regions.curves().forEach(curve -> layers.add(line(curve, across)));
        regions.points().forEach(point -> layers.add(marker(point, across)));
        double height = window.y().present();
        layers.add(present(across.applyAsDouble(window.x().present(), height), height));
        for (Cell cell : partition.roomiest(window)) {
            Vertex centre = cell.centre(window);
            if (cell.count() != Partition.UNKNOWN && cell.clearance(window) > ROOM_FOR_A_LABEL) {
                Label count = Label.text(Integer.toString(cell.count()));
                layers.add(new Note(
                        count, Ink.TEXT, across.applyAsDouble(centre.x(), centre.y()), centre.y(), Anchor.CENTRE));
            }
        }
        Axis horizontal =
                scale == null ? axis(scenario, window.x()) : Axis.linear("R0", Label.R0, scale.least(), scale.most());
        String caption =
                "The number of endemic equilibria, stable or not, by " + (scale == null ? "" : "R0 as it varies with ")
                        + window.x().name() + " and by " + window.y().name() + ".";
        return new GraphicFigure(
                String.join(
                        " ",
                        Stream.concat(Stream.of(caption), regions.notes().stream())
                                .toList()),
                new Chart(horizontal, axis(scenario, window.y()), layers),
                Stream.concat(regions.gaps().stream(), partition.gaps().stream())
                        .toList());
    }

    private static Layer area(int count, List<Cell> cells, DoubleBinaryOperator across) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (Cell cell : cells) {
            int last = cell.y().length - 1;
            for (int step = 0; step <= 2 * last + 1; step++) {
                int k = step <= last ? step : 2 * last + 1 - step;
                x.add(across.applyAsDouble((step <= last ? cell.left() : cell.right())[k], cell.y()[k]));
                y.add(cell.y()[k]);
            }
            x.add(Double.NaN);
            y.add(Double.NaN);
        }
        String words =
                switch (count) {
                    case Partition.UNKNOWN -> "not determined";
                    case 0 -> "no endemic state";
                    case 1 -> "1 endemic state";
                    default -> count + " endemic states";
                };
        Ink ink = count == Partition.UNKNOWN ? Ink.FAINT : Ink.shade(count == 0 ? 0 : count + 1);
        return new Area(
                Key.guide(Label.text(words)),
                ink,
                x.build().toArray(),
                y.build().toArray());
    }

    private static Layer line(BifurcationCurve curve, DoubleBinaryOperator across) {
        Key key =
                switch (curve.kind()) {
                    case THRESHOLD -> new Key("threshold", Label.R0.plus(" = 1"));
                    case FOLD -> Key.of("fold");
                    case HOPF -> new Key("hopf", Label.text("Hopf"));
                    case BOUNDARY -> Key.of("other boundary");
                };
        Pen pen =
                switch (curve.kind()) {
                    case THRESHOLD -> Pen.solid(Ink.TEXT).with(Pen.Dash.DASHED);
                    case FOLD -> Pen.solid(Ink.BLUE);
                    case HOPF -> Pen.solid(Ink.PURPLE).with(Pen.Dash.DOTTED);
                    case BOUNDARY -> Pen.thin(Ink.GREY);
                };
        return new Line(
                key,
                pen,
                curve.points().stream()
                        .mapToDouble(point -> across.applyAsDouble(point.x(), point.y()))
                        .toArray(),
                curve.points().stream().mapToDouble(Vertex::y).toArray());
    }

    private static Layer marker(BifurcationPoint point, DoubleBinaryOperator across) {
        double x = across.applyAsDouble(point.x(), point.y());
        String series = point.kind().toString();
        return switch (point.kind()) {
            case DIRECTION_CHANGE ->
                Points.one(
                        new Key(series, Label.text("change of direction")), Points.Marker.DOT, Ink.TEXT, x, point.y());
            case CUSP -> Points.one(Key.of(series), Points.Marker.TRIANGLE, Ink.BLUE, x, point.y());
            case BOGDANOV_TAKENS ->
                Points.one(
                        new Key(series, Label.text("Bogdanov–Takens")),
                        Points.Marker.DIAMOND,
                        Ink.PURPLE,
                        x,
                        point.y());
        };
    }
}
