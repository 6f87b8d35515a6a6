package org.epifold.figures.internal.layers;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Values on a rectangular grid, taken as linear on the two triangles of each cell. A triangle with a corner that is
 * not finite is left out.
 *
 * @param z the value at x[i] and y[j] is z[i][j]
 */
public record Grid(double[] x, double[] y, double[][] z) {
    /** The level curves, joined up and parted by NaN. */
    public Trace contour(double level) {
        Map<Edge, List<Edge>> links = new LinkedHashMap<>();
        for (int i = 0; i + 1 < x.length; i++) {
            for (int j = 0; j + 1 < y.length; j++) {
                for (int[] triangle : triangles(i, j)) {
                    List<Edge> crossed = IntStream.range(0, 3)
                            .mapToObj(k -> Edge.of(triangle[k], triangle[(k + 1) % 3]))
                            .filter(edge -> crosses(edge, level))
                            .toList();
                    for (int k = 0; k < crossed.size(); k++) {
                        links.computeIfAbsent(crossed.get(k), e -> new ArrayList<>())
                                .add(crossed.get(1 - k));
                    }
                }
            }
        }
        List<Point2D> points = new ArrayList<>();
        // Open curves first, from an end; what is left are loops.
        for (int degree = 1; degree <= 2; degree++) {
            for (Map.Entry<Edge, List<Edge>> start : links.entrySet()) {
                if (start.getValue().size() == degree) {
                    follow(start.getKey(), links, level, points);
                }
            }
        }
        return trace(points);
    }

    private void follow(Edge start, Map<Edge, List<Edge>> links, double level, List<Point2D> points) {
        Edge edge = start;
        points.add(crossing(edge, level));
        while (!links.getOrDefault(edge, List.of()).isEmpty()) {
            Edge next = Objects.requireNonNull(links.get(edge)).remove(0);
            Objects.requireNonNull(links.get(next)).remove(edge);
            edge = next;
            points.add(crossing(edge, level));
        }
        points.add(gap());
    }

    /** Polygons that cover where the value is at least the level; whole cells of a column are merged. */
    public Trace above(double level) {
        List<Point2D> points = new ArrayList<>();
        for (int i = 0; i + 1 < x.length; i++) {
            int j = 0;
            while (j + 1 < y.length) {
                int top = j;
                while (top < y.length && z[i][top] >= level && z[i + 1][top] >= level) {
                    top++;
                }
                if (top - 1 > j) {
                    IntStream.of(node(i, j), node(i + 1, j), node(i + 1, top - 1), node(i, top - 1))
                            .forEach(n -> points.add(place(n)));
                    points.add(gap());
                    j = top - 1;
                } else {
                    triangles(i, j++).forEach(triangle -> cut(triangle, level, points));
                }
            }
        }
        return trace(points);
    }

    private void cut(int[] triangle, double level, List<Point2D> points) {
        int before = points.size();
        for (int k = 0; k < 3; k++) {
            if (value(triangle[k]) >= level) {
                points.add(place(triangle[k]));
            }
            Edge edge = Edge.of(triangle[k], triangle[(k + 1) % 3]);
            if (crosses(edge, level)) {
                points.add(crossing(edge, level));
            }
        }
        if (points.size() > before) {
            points.add(gap());
        }
    }

    /** Cut along the falling diagonal, which is the edge of a domain x + y ≤ 1. */
    private List<int[]> triangles(int i, int j) {
        return Stream.of(
                        new int[] {node(i, j), node(i + 1, j), node(i, j + 1)},
                        new int[] {node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)})
                .filter(t -> Double.isFinite(value(t[0]) + value(t[1]) + value(t[2])))
                .toList();
    }

    private boolean crosses(Edge edge, double level) {
        return value(edge.first()) >= level != value(edge.second()) >= level;
    }

    private Point2D crossing(Edge edge, double level) {
        double t = (level - value(edge.first())) / (value(edge.second()) - value(edge.first()));
        Point2D a = place(edge.first());
        Point2D b = place(edge.second());
        return new Point2D.Double(a.getX() + t * (b.getX() - a.getX()), a.getY() + t * (b.getY() - a.getY()));
    }

    private int node(int i, int j) {
        return i * y.length + j;
    }

    private double value(int node) {
        return z[node / y.length][node % y.length];
    }

    private Point2D place(int node) {
        return new Point2D.Double(x[node / y.length], y[node % y.length]);
    }

    private static Point2D gap() {
        return new Point2D.Double(Double.NaN, Double.NaN);
    }

    private static Trace trace(List<Point2D> points) {
        return new Trace(
                "",
                points.stream().mapToDouble(Point2D::getX).toArray(),
                points.stream().mapToDouble(Point2D::getY).toArray());
    }

    private record Edge(int first, int second) {
        static Edge of(int a, int b) {
            return new Edge(Math.min(a, b), Math.max(a, b));
        }
    }
}
