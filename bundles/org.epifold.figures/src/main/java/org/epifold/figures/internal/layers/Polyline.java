package org.epifold.figures.internal.layers;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;

/** Places along a drawn line, by their distance from its start. */
public record Polyline(List<Point2D> points) {
    public double length() {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                .sum();
    }

    Point2D at(double distance) {
        double left = Math.max(0, distance);
        for (int i = 1; i < points.size(); i++) {
            Point2D a = points.get(i - 1);
            Point2D b = points.get(i);
            double step = a.distance(b);
            if (left < step) {
                double t = left / step;
                return new Point2D.Double(a.getX() + t * (b.getX() - a.getX()), a.getY() + t * (b.getY() - a.getY()));
            }
            left -= step;
        }
        return points.get(points.size() - 1);
    }

    /** Its direction there in radians, over a stretch as long as an arrowhead. */
    double angle(double distance) {
        Point2D a = at(distance - 2);
        Point2D b = at(distance + 2);
        return Math.atan2(b.getY() - a.getY(), b.getX() - a.getX());
    }
}
