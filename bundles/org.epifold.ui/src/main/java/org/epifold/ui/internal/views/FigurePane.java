package org.epifold.ui.internal.views;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.epifold.figures.Figure;
import org.epifold.figures.output.Drawing;
import org.epifold.figures.output.Probe;
import org.epifold.figures.output.Theme;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.live.LatestWork;
import org.jspecify.annotations.Nullable;

/** Shows a figure, drawn in the background. Dragging or the wheel zooms, and dragging with Shift moves it. */
final class FigurePane {
    /** The screen's units to a point of the figure, whose text is 9 points high. */
    private static final double SCALE = 1.35;

    private static final int LEAST_DRAG = 6;
    private static final int LEAST_SIZE = 90;

    private record Rendering(Figure zoomed, Drawing drawing, Pixels pixels) {}

    /** A zoom or a move, with the size of the drawing on which it was made. */
    private record Step(double width, double height, Function<Drawing, Figure> how) {}

    private final Canvas canvas;
    private final LatestWork painter = new LatestWork("Drawing the figure");
    /** Taken again on each new figure, so that the zoom outlasts a change of the model. */
    private final List<Step> steps = new ArrayList<>();

    private int stepsTaken;
    private @Nullable Figure whole;
    private @Nullable Figure figure;
    private @Nullable Drawing drawing;
    private @Nullable Image image;
    private @Nullable Point dragStart;
    private @Nullable Rectangle band;
    private String message = "";
    private boolean old;

    /**
     * @param pointed is told the values under the pointer, or the empty string
     * @param clicked is told what was under a click
     */
    FigurePane(Composite parent, Consumer<String> pointed, Consumer<Probe> clicked) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        Appearance.ownColours(canvas);
        Appearance.follow(canvas, () -> {
            canvas.setBackground(Appearance.Ink.PAPER.color());
            render();
        });
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> render());
        canvas.addListener(SWT.MouseDown, event -> dragStart = event.button == 1 ? new Point(event.x, event.y) : null);
        canvas.addListener(SWT.MouseMove, event -> move(event, pointed));
        canvas.addListener(SWT.MouseExit, event -> pointed.accept(""));
        canvas.addListener(SWT.MouseUp, event -> release(event, clicked));
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> change(from -> from.zoom(event.x / SCALE, event.y / SCALE, event.count > 0 ? 1.3 : 1 / 1.3)));
        canvas.addDisposeListener(event -> {
            painter.cancel();
            setImage(null);
        });
    }

    Control control() {
        return canvas;
    }

    /** As it is zoomed. */
    @Nullable
    Figure figure() {
        return figure;
    }

    void show(@Nullable Figure next) {
        whole = next;
        figure = next;
        stepsTaken = 0;
        canvas.setData("figure", next);
        if (next == null) {
            painter.cancel();
            drawing = null;
            message = "";
            setImage(null);
            canvas.redraw();
        }
        render();
    }

    void showWhole() {
        steps.clear();
        show(whole);
    }

    void markOld(boolean now) {
        if (now != old) {
            old = now;
            canvas.redraw();
        }
    }

    private void render() {
        Figure wanted = figure;
        if (wanted == null) {
            return;
        }
        double width = Math.max(2 * LEAST_SIZE, canvas.getSize().x) / SCALE;
        double height = Math.max(LEAST_SIZE, canvas.getSize().y) / SCALE;
        Theme theme = Pixels.theme();
        int zoom = Pixels.zoom(canvas);
        List<Step> all = List.copyOf(steps);
        int taken = stepsTaken;
        painter.submit(
                progress -> {
                    Figure zoomed = wanted;
                    for (Step step : all.subList(taken, all.size())) {
                        progress.check();
                        zoomed = step.how.apply(Drawing.of(zoomed, step.width, step.height, theme));
                    }
                    Drawing drawn = Drawing.of(zoomed, width, height, theme);
                    progress.check();
                    return new Rendering(zoomed, drawn, Pixels.of(drawn.image(SCALE * zoom / 100), false, zoom));
                },
                rendering -> {
                    if (figure == wanted && steps.equals(all)) {
                        figure = rendering.zoomed;
                        stepsTaken = all.size();
                    }
                    drawing = rendering.drawing;
                    message = "";
                    setImage(rendering.pixels.image(canvas.getDisplay()));
                    canvas.redraw();
                },
                failure -> {
                    drawing = null;
                    message = failure.message();
                    setImage(null);
                    canvas.redraw();
                });
    }

    private void setImage(@Nullable Image next) {
        if (image != null) {
            image.dispose();
        }
        image = next;
    }

    private void paint(GC gc) {
        if (image != null) {
            gc.setAlpha(old ? 90 : 255);
            gc.drawImage(image, 0, 0);
            gc.setAlpha(255);
        }
        gc.setForeground(Appearance.Ink.LINK.color());
        gc.drawText(message, 8, 8, true);
        if (band != null) {
            gc.drawRectangle(band);
        }
    }

    private void move(Event event, Consumer<String> pointed) {
        Point from = dragStart;
        if (from != null && (band != null || Math.hypot(event.x - from.x, event.y - from.y) > LEAST_DRAG)) {
            band = new Rectangle(
                    Math.min(from.x, event.x),
                    Math.min(from.y, event.y),
                    Math.abs(event.x - from.x),
                    Math.abs(event.y - from.y));
            canvas.redraw();
        }
        Optional<Probe> probe = probe(event);
        pointed.accept(probe.map(Probe::text).orElse(""));
        boolean link = probe.isPresent() && probe.get().source() != null;
        canvas.setCursor(link ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    }

    private void release(Event event, Consumer<Probe> clicked) {
        Point from = dragStart;
        Rectangle part = band;
        dragStart = null;
        band = null;
        canvas.redraw();
        if (from == null) {
            return;
        }
        if (part == null) {
            probe(event).ifPresent(clicked);
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            change(shown -> shown.pan((event.x - from.x) / SCALE, (event.y - from.y) / SCALE));
        } else if (part.width > LEAST_DRAG && part.height > LEAST_DRAG) {
            change(shown -> shown.zoom(
                    new Rectangle2D.Double(part.x / SCALE, part.y / SCALE, part.width / SCALE, part.height / SCALE)));
        }
    }

    private Optional<Probe> probe(Event event) {
        return drawing == null ? Optional.empty() : drawing.at(event.x / SCALE, event.y / SCALE);
    }

    private void change(Function<Drawing, Figure> how) {
        if (drawing != null) {
            steps.add(new Step(drawing.width(), drawing.height(), how));
            render();
        }
    }
}
