package org.epifold.figures.internal.flows;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.internal.Graphic;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.drawing.Typesetter;
import org.epifold.figures.internal.flows.FlowGraph.Arrow;
import org.epifold.figures.internal.flows.FlowGraph.Box;
import org.epifold.figures.output.Probe;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * A flow diagram that is laid out.
 *
 * @param extent all of it, in its own coordinates, without the footnotes
 * @param view the part that is shown, if it is zoomed
 */
record FlowDiagram(
        List<PlacedBox> boxes,
        List<PlacedArrow> arrows,
        Label footnote,
        Rectangle2D extent,
        @Nullable Rectangle2D view) implements Graphic {
    static final double NAME_SIZE = 11;
    static final double RATE_SIZE = 8;
    private static final double MARGIN = 8;
    private static final double FOOTNOTE = 12;
    private static final double LARGEST_FIT = 1.4;
    private static final double CORNER = 5;

    record PlacedBox(Box box, Rectangle2D bounds) {}

    record PlacedArrow(Arrow arrow, List<Point2D> route, Label label, Rectangle2D labelBounds) {
        boolean touches(Point2D point) {
            return labelBounds.contains(point)
                    || IntStream.range(1, route.size())
                            .anyMatch(i -> new Line2D.Double(route.get(i - 1), route.get(i)).ptSegDist(point) < 3);
        }
    }

    static FlowDiagram of(List<PlacedBox> boxes, List<PlacedArrow> arrows, List<Label> footnotes) {
        Rectangle2D all = boxes.get(0).bounds().getBounds2D();
        boxes.forEach(box -> all.add(box.bounds()));
        arrows.forEach(arrow -> arrow.route().forEach(all::add));
        arrows.stream().map(PlacedArrow::labelBounds).filter(b -> !b.isEmpty()).forEach(all::add);
        Label footnote =
                footnotes.stream().reduce((a, b) -> a.plus(";  ").plus(b)).orElse(Label.NONE);
        Rectangle2D extent = Anchor.TOP.box(
                all.getCenterX(),
                all.getY() - MARGIN,
                Math.max(all.getWidth(), RATE_SIZE * Typesetter.set(footnote).width()) + 2 * MARGIN,
                all.getHeight() + 2 * MARGIN + (footnote.isEmpty() ? 0 : FOOTNOTE),
                0);
        return new FlowDiagram(List.copyOf(boxes), List.copyOf(arrows), footnote, extent, null);
    }

    @Override
    public double width() {
        return extent.getWidth();
    }

    @Override
    public double height() {
        return extent.getHeight();
    }

    @Override
    public Layout draw(Canvas canvas, double width, double height) {
        Rectangle2D shown = view == null ? extent : view;
        double fit = Math.min(width / shown.getWidth(), height / shown.getHeight());
        double scale = Math.max(1e-3, Math.min(fit, view == null ? LARGEST_FIT : 40));
        double x = width / 2 - scale * shown.getCenterX();
        double y = height / 2 - scale * shown.getCenterY();
        Rectangle2D frame = new Rectangle2D.Double(0, 0, width, height);
        canvas.clipped(
                frame,
                () -> canvas.placed(x, y, scale, () -> {
                    boxes.forEach(box -> draw(canvas, box));
                    arrows.forEach(arrow -> draw(canvas, arrow));
                    canvas.text(
                            footnote, RATE_SIZE, Ink.GREY, extent.getCenterX(), extent.getMaxY() - 4, Anchor.BOTTOM);
                }));
        return new Shown(this, x, y, scale, frame);
    }

    private static void draw(Canvas canvas, PlacedBox placed) {
        Rectangle2D bounds = placed.bounds();
        boolean infected = placed.box().first().isInfected();
        double depth = placed.box().elements() > 1 ? 4 : 0;
        for (double shift = depth; shift >= 0; shift -= 2) {
            Shape card = new RoundRectangle2D.Double(
                    bounds.getX() + shift,
                    bounds.getY() + depth - shift,
                    bounds.getWidth() - depth,
                    bounds.getHeight() - depth,
                    CORNER,
                    CORNER);
            canvas.fill(card, infected ? Ink.SHADE_2 : Ink.PAPER);
            canvas.stroke(
                    card, new Pen(infected ? Ink.RED : Ink.TEXT, infected && shift == 0 ? 1.3 : 0.7, Pen.Dash.SOLID));
        }
        canvas.text(
                placed.box().label(),
                NAME_SIZE,
                Ink.TEXT,
                bounds.getCenterX() - depth / 2,
                bounds.getCenterY() + depth / 2,
                Anchor.CENTRE);
    }

    private static void draw(Canvas canvas, PlacedArrow placed) {
        boolean infection = placed.arrow().first().isInfection();
        Pen pen = new Pen(infection ? Ink.RED : Ink.TEXT, infection ? 1.7 : 0.7, Pen.Dash.SOLID);
        double head = infection ? 7.5 : 5.5;
        List<Point2D> route = placed.route();
        Point2D tip = route.get(route.size() - 1);
        Point2D before = route.get(route.size() - 2);
        Path2D path = new Path2D.Double();
        path.moveTo(route.get(0).getX(), route.get(0).getY());
        for (int i = 1; i < route.size() - 1; i++) {
            Point2D bend = route.get(i);
            Point2D in = towards(bend, route.get(i - 1), CORNER);
            Point2D out = towards(bend, route.get(i + 1), CORNER);
            path.lineTo(in.getX(), in.getY());
            path.quadTo(bend.getX(), bend.getY(), out.getX(), out.getY());
        }
        Point2D end = towards(tip, before, 0.7 * head);
        path.lineTo(end.getX(), end.getY());
        canvas.stroke(path, pen);
        canvas.arrowhead(
                tip.getX(),
                tip.getY(),
                Math.atan2(tip.getY() - before.getY(), tip.getX() - before.getX()),
                head,
                pen.ink());
        canvas.text(
                placed.label(),
                RATE_SIZE,
                Ink.TEXT,
                placed.labelBounds().getX(),
                placed.labelBounds().getY(),
                Anchor.TOP_LEFT);
    }

    /** A step from one point towards another, at most half the way. */
    private static Point2D towards(Point2D from, Point2D to, double step) {
        double t = Math.min(0.5, step / from.distance(to));
        return new Point2D.Double(
                from.getX() + t * (to.getX() - from.getX()), from.getY() + t * (to.getY() - from.getY()));
    }

    @Override
    public Csv points() {
        return new Csv(
                List.of("from", "to", "kind", "rate"),
                arrows.stream()
                        .map(PlacedArrow::arrow)
                        .map(a -> List.<Object>of(name(a.from()), name(a.to()), kind(a), a.rate()))
                        .toList());
    }

    private static String name(@Nullable Box box) {
        return box == null ? "" : box.name();
    }

    private static String kind(Arrow arrow) {
        return arrow.first().isInfection() ? "infection" : "flow";
    }

    private record Shown(FlowDiagram diagram, double left, double top, double scale, Rectangle2D frame)
            implements Layout {
        @Override
        public Optional<Probe> at(double x, double y) {
            Point2D point = new Point2D.Double((x - left) / scale, (y - top) / scale);
            return Stream.concat(
                            diagram.boxes().stream()
                                    .filter(b -> b.bounds().contains(point))
                                    .map(PlacedBox::box)
                                    .map(b -> probe(
                                            b.name(),
                                            b.first().getDescription(),
                                            b.first().getSource())),
                            diagram.arrows().stream()
                                    .filter(a -> a.touches(point))
                                    .map(PlacedArrow::arrow)
                                    .map(a -> probe(
                                            (kind(a) + " " + name(a.from())).strip()
                                                    + (" -> " + name(a.to())).stripTrailing() + " : " + a.rate(),
                                            a.first().getDescription(),
                                            a.first().getSource())))
                    .findFirst();
        }

        private static Probe probe(String text, @Nullable String description, @Nullable SourceRange source) {
            return new Probe(description == null ? text : text + " (" + description + ")", Map.of(), source);
        }

        @Override
        public Graphic zoom(Rectangle2D part) {
            Rectangle2D view = new Rectangle2D.Double(
                    (part.getX() - left) / scale,
                    (part.getY() - top) / scale,
                    part.getWidth() / scale,
                    part.getHeight() / scale);
            return view.isEmpty()
                    ? diagram
                    : new FlowDiagram(diagram.boxes(), diagram.arrows(), diagram.footnote(), diagram.extent(), view);
        }
    }
}
