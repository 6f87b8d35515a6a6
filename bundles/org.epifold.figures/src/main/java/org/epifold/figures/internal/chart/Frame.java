package org.epifold.figures.internal.chart;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.epifold.figures.internal.layers.Trace;

/** The rectangle between a chart's axes in one drawing: it maps values to places, and keeps labels apart. */
public final class Frame {
    /** Stands for infinitely far, in lengths of an axis. */
    private static final double FAR = 1e12;
    /** Points nearer to each other than this cannot be told apart in print. */
    private static final double FINEST = 0.12;

    private final Axis x;
    private final Axis y;
    private final Rectangle2D box;
    private final Rectangle2D room;
    private final List<Rectangle2D> taken = new ArrayList<>();

    Frame(Axis x, Axis y, Rectangle2D box, Rectangle2D room) {
        this.x = x;
        this.y = y;
        this.box = box;
        this.room = room;
    }

    public Rectangle2D box() {
        return box;
    }

    public double across(double value) {
        return box.getX() + box.getWidth() * Math.max(-FAR, Math.min(FAR, x.fraction(value)));
    }

    public double down(double value) {
        return box.getMaxY() - box.getHeight() * Math.max(-FAR, Math.min(FAR, y.fraction(value)));
    }

    double fractionAcross(double place) {
        return (place - box.getX()) / box.getWidth();
    }

    double fractionUp(double place) {
        return (box.getMaxY() - place) / box.getHeight();
    }

    public boolean shows(double across, double down) {
        return grown(room, 0.01).contains(across, down);
    }

    /** Reserves a box for a label, unless it sticks out or covers another. */
    public boolean claim(Rectangle2D label) {
        boolean free = room.contains(label) && taken.stream().noneMatch(label::intersects);
        if (free) {
            taken.add(label);
        }
        return free;
    }

    /** The visible parts of a line, cut by Liang and Barsky's method, so that no renderer dashes a line a mile long. */
    public List<List<Point2D>> visible(Trace trace) {
        Rectangle2D window = grown(room, 3);
        List<List<Point2D>> runs = new ArrayList<>();
        List<Point2D> run = null;
        for (int i = 1; i < trace.x().length; i++) {
            double x0 = across(trace.x()[i - 1]);
            double y0 = down(trace.y()[i - 1]);
            double dx = across(trace.x()[i]) - x0;
            double dy = down(trace.y()[i]) - y0;
            double[] part = {0, 1};
            cut(part, dx, window.getMinX() - x0, window.getMaxX() - x0);
            cut(part, dy, window.getMinY() - y0, window.getMaxY() - y0);
            if (Double.isNaN(dx + dy) || part[0] > part[1]) {
                run = null;
                continue;
            }
            if (run == null) {
                run = new ArrayList<>(List.of(new Point2D.Double(x0 + part[0] * dx, y0 + part[0] * dy)));
                runs.add(run);
            }
            Point2D end = new Point2D.Double(x0 + part[1] * dx, y0 + part[1] * dy);
            if (run.size() > 1 && run.get(run.size() - 1).distance(run.get(run.size() - 2)) < FINEST) {
                run.remove(run.size() - 1);
            }
            run.add(end);
            if (part[1] < 1) {
                run = null;
            }
        }
        return runs;
    }

    private static void cut(double[] part, double step, double from, double to) {
        if (step != 0) {
            part[0] = Math.max(part[0], Math.min(from / step, to / step));
            part[1] = Math.min(part[1], Math.max(from / step, to / step));
        } else if (from > 0 || to < 0) {
            part[1] = -1;
        }
    }

    public static Path2D path(List<List<Point2D>> runs) {
        Path2D path = new Path2D.Double();
        for (List<Point2D> run : runs) {
            path.moveTo(run.get(0).getX(), run.get(0).getY());
            run.stream().skip(1).forEach(p -> path.lineTo(p.getX(), p.getY()));
        }
        return path;
    }

    public static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }
}
