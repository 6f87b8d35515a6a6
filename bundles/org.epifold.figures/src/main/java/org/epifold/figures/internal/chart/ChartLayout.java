package org.epifold.figures.internal.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epifold.analysis.Numerals;
import org.epifold.figures.internal.Graphic;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.drawing.Typesetter;
import org.epifold.figures.internal.layers.Area;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Note;
import org.epifold.figures.internal.layers.Points;
import org.epifold.figures.internal.layers.Trace;
import org.epifold.figures.output.Probe;

/** A chart at one size: the margins that its labels need, its axes, and what lies under the pointer. */
final class ChartLayout implements Graphic.Layout {
    private static final double TICK_SIZE = 8;
    private static final double LABEL_SIZE = 9;
    private static final double TICK = 3.5;
    private static final double REACH = 7;
    private static final Pen AXES = Pen.thin(Ink.TEXT);

    private final Chart chart;
    private final double width;
    private final double legendTop;
    private final Legend legend;
    private final List<Tick> across;
    private final List<Tick> up;
    private final Frame frame;

    /**
     * @param listed the layers that the legend may name
     * @param leastLeft a left margin to keep at least, so that charts above each other line up
     */
    ChartLayout(Chart chart, List<Layer> listed, double width, double height, double leastLeft) {
        this.chart = chart;
        this.width = width;
        Legend full = new Legend(listed, width - 8);
        legend = full.height() < height / 3 ? full : new Legend(List.of(), width);
        legendTop = height - legend.height();
        double tall =
                Math.max(10, legendTop - 8 - TICK - 16 - heightOf(chart.x().label()));
        up = Tick.on(chart.y(), tall / (tall < 150 ? 26 : 36));
        double left = Math.max(leastLeft, heightOf(chart.y().label()) + widest(up) + TICK + 11);
        List<Tick> ticks = Tick.on(chart.x(), (width - left) / 50);
        for (double count = ticks.size(); count >= 2 && crowded(ticks, chart.x(), width - left - 30); count--) {
            ticks = Tick.on(chart.x(), count);
        }
        across = ticks;
        Rectangle2D box = new Rectangle2D.Double(
                left, 8, Math.max(10, width - left - Math.max(10, widest(across) / 2 + 2)), tall);
        Rectangle2D room = box;
        if (!chart.framed()) {
            room = new Rectangle2D.Double(0, 0, width, Math.max(10, legendTop));
            double w = Math.abs(chart.x().upper() - chart.x().lower());
            double h = Math.abs(chart.y().upper() - chart.y().lower());
            double scale = Math.min(width / w, room.getHeight() / h);
            box = Anchor.CENTRE.box(room.getCenterX(), room.getCenterY(), scale * w, scale * h, 0);
        }
        frame = new Frame(chart.x(), chart.y(), box, room);
    }

    private static boolean crowded(List<Tick> ticks, Axis axis, double length) {
        double[] places = ticks.stream()
                .filter(t -> !t.label().isEmpty())
                .mapToDouble(t -> length * axis.fraction(t.value()))
                .toArray();
        double needed = widest(ticks) + 5;
        return IntStream.range(1, places.length).anyMatch(i -> Math.abs(places[i] - places[i - 1]) < needed);
    }

    private static double widest(List<Tick> ticks) {
        return TICK_SIZE
                * ticks.stream()
                        .mapToDouble(t -> Typesetter.set(t.label()).width())
                        .max()
                        .orElse(0);
    }

    private static double heightOf(Label label) {
        return label.isEmpty() ? 0 : LABEL_SIZE * Typesetter.set(label).height();
    }

    /** Smaller type for a label that is longer than its room. */
    private static double sizeFor(Label label, double room) {
        return Math.min(LABEL_SIZE, room / Math.max(1, Typesetter.set(label).width()));
    }

    void draw(Canvas canvas) {
        Rectangle2D window = chart.framed() ? frame.box() : new Rectangle2D.Double(0, 0, width, legendTop);
        canvas.clipped(window, () -> drawLayers(canvas, Area.class));
        if (chart.framed()) {
            drawAxes(canvas);
        }
        // Markers and notes claim their places first, so that contours are labelled around them; they are drawn last.
        Canvas overlay = canvas.overlay();
        drawLayers(overlay, Points.class);
        drawLayers(overlay, Note.class);
        // A curve along an axis keeps its whole width.
        canvas.clipped(
                Frame.grown(window, 0.8),
                () -> chart.layers().stream()
                        .filter(layer -> !(layer instanceof Area || layer instanceof Points || layer instanceof Note))
                        .forEach(layer -> layer.draw(canvas, frame)));
        canvas.add(overlay);
        legend.draw(canvas, width / 2, legendTop);
    }

    private void drawLayers(Canvas canvas, Class<? extends Layer> kind) {
        chart.layers().stream().filter(kind::isInstance).forEach(layer -> layer.draw(canvas, frame));
    }

    private void drawAxes(Canvas canvas) {
        Rectangle2D box = frame.box();
        canvas.stroke(box, AXES);
        for (Tick tick : across) {
            double x = frame.across(tick.value());
            canvas.line(x, box.getMaxY(), x, box.getMaxY() + (tick.label().isEmpty() ? TICK / 2 : TICK), AXES);
            if (!tick.label().isEmpty()) {
                canvas.text(tick.label(), TICK_SIZE, Ink.TEXT, x, box.getMaxY() + TICK + 11, Anchor.BOTTOM);
            }
        }
        for (Tick tick : up) {
            double y = frame.down(tick.value());
            canvas.line(box.getX() - (tick.label().isEmpty() ? TICK / 2 : TICK), y, box.getX(), y, AXES);
            if (!tick.label().isEmpty()) {
                canvas.text(tick.label(), TICK_SIZE, Ink.TEXT, box.getX() - TICK - 2, y, Anchor.RIGHT);
            }
        }
        Label x = chart.x().label();
        Label y = chart.y().label();
        canvas.text(x, sizeFor(x, box.getWidth()), Ink.TEXT, box.getCenterX(), box.getMaxY() + TICK + 14, Anchor.TOP);
        canvas.text(y, sizeFor(y, box.getHeight() + 8), Ink.TEXT, 3, box.getCenterY(), Anchor.TOP, -Math.PI / 2);
    }

    @Override
    public Optional<Probe> at(double x, double y) {
        if (!frame.shows(x, y)) {
            return Optional.empty();
        }
        double atX = chart.x().value(frame.fractionAcross(x));
        double atY = chart.y().value(frame.fractionUp(y));
        String text = describe(atX, atY);
        double least = REACH;
        for (Layer layer : chart.layers()) {
            // A marker wins over the curve that it sits on.
            double bonus = layer instanceof Points ? REACH / 2 : 0;
            for (Trace trace : layer instanceof Area ? List.<Trace>of() : layer.traces()) {
                for (int i = 0; i < trace.x().length && !trace.series().isEmpty(); i++) {
                    double distance = Point2D.distance(x, y, frame.across(trace.x()[i]), frame.down(trace.y()[i]));
                    if (distance < REACH && distance - bonus < least) {
                        least = distance - bonus;
                        text = trace.series() + ": " + describe(trace.x()[i], trace.y()[i]);
                    }
                }
            }
        }
        Map<String, Double> values = new LinkedHashMap<>();
        values.put(chart.x().name(), atX);
        values.put(chart.y().name(), atY);
        return Optional.of(new Probe(text, Collections.unmodifiableMap(values), null));
    }

    private String describe(double x, double y) {
        Axis vertical = chart.y();
        return chart.x().name() + " = " + Numerals.format(x, chart.x().digits()) + ", "
                + (vertical.categories().isEmpty()
                        ? vertical.name() + " = " + Numerals.format(y, vertical.digits())
                        : chart.category(y));
    }

    @Override
    public Chart zoom(Rectangle2D part) {
        return new Chart(
                chart.x().part(frame.fractionAcross(part.getMinX()), frame.fractionAcross(part.getMaxX())),
                chart.y().part(frame.fractionUp(part.getMaxY()), frame.fractionUp(part.getMinY())),
                chart.layers(),
                chart.framed(),
                chart.table());
    }

    @Override
    public Rectangle2D frame() {
        return frame.box();
    }
}
