package org.epifold.analysis.dynamics.phase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.eradication.Stability;
import org.epifold.numerics.Vectors;

/** The part of a plane that is drawn: from 0 to these values, and within its total. */
public record Window(Plane plane, double width, double height) {
    private static final double INSET = 0.01;

    /** One that holds the start and the equilibria, with room for the trajectories around them. */
    static Window around(Plane plane, double[] start, List<RestPoint> equilibria) {
        double width = start[plane.x()];
        double height = start[plane.y()];
        boolean endemic = false;
        for (RestPoint point : equilibria) {
            width = Math.max(width, point.state()[plane.x()]);
            height = Math.max(height, point.state()[plane.y()]);
            endemic |= point.state()[plane.y()] > 0;
        }
        width = width > 0 ? 1.05 * width : 1;
        // An outbreak that leads to no endemic state may take in all the susceptibles.
        height = endemic || (equilibria.isEmpty() && height > 0) ? 2 * height : Math.max(width, 2 * height);
        return Double.isNaN(plane.total())
                ? new Window(plane, width, height)
                : new Window(plane, Math.min(width, plane.total()), Math.min(height, plane.total()));
    }

    /** This one, grown to hold a curve. */
    Window holding(Orbit orbit) {
        double most = Double.isNaN(plane.total()) ? Double.POSITIVE_INFINITY : plane.total();
        return orbit.fault() != null
                ? this
                : new Window(
                        plane,
                        Math.max(width, Math.min(most, 1.05 * Vectors.maxAbs(orbit.x()))),
                        Math.max(height, Math.min(most, 1.05 * Vectors.maxAbs(orbit.y()))));
    }

    /** For each stable equilibrium that none of the trajectories ends at, a start between it and the nearest border. */
    List<double[]> intoUnvisitedBasins(List<RestPoint> equilibria, List<Orbit> trajectories, List<Orbit> borders) {
        List<double[]> border = borders.stream()
                .flatMap(curve -> IntStream.range(0, curve.x().length).mapToObj(k -> point(curve, k)))
                .toList();
        List<double[]> starts = new ArrayList<>();
        for (RestPoint equilibrium : equilibria) {
            double[] at = equilibrium.state();
            if (equilibrium.stability() == Stability.STABLE
                    && trajectories.stream()
                            .allMatch(curve -> distance(point(curve, curve.x().length - 1), at) > 0.02)) {
                border.stream()
                        .min(Comparator.comparingDouble(point -> distance(point, at)))
                        .ifPresent(edge -> starts.add(plane.state(
                                0.8 * edge[plane.x()] + 0.2 * at[plane.x()],
                                0.8 * edge[plane.y()] + 0.2 * at[plane.y()])));
            }
        }
        return starts;
    }

    private double[] point(Orbit curve, int index) {
        return plane.state(curve.x()[index], curve.y()[index]);
    }

    /** States just inside its edge, or along the line that holds all states, evenly spread. */
    List<double[]> rim(int count) {
        if (plane.isLine()) {
            return IntStream.range(0, count)
                    .mapToDouble(n -> plane.total() * (n + 0.5) / count)
                    .mapToObj(up -> plane.state(plane.total() - up, up))
                    .toList();
        }
        double total = plane.rest() < 0 ? Double.POSITIVE_INFINITY : plane.total();
        double right = Math.min(1, total / width);
        double top = Math.min(1, total / height);
        double[] u = {0, right, right, Math.max(0, Math.min(right, (total - top * height) / width)), 0, 0};
        double[] v = {0, 0, Math.max(0, Math.min(top, (total - right * width) / height)), top, top, 0};
        double[] length = new double[u.length];
        for (int k = 1; k < u.length; k++) {
            length[k] = length[k - 1] + Math.hypot(u[k] - u[k - 1], v[k] - v[k - 1]);
        }
        List<double[]> states = new ArrayList<>();
        for (int n = 0, k = 1; n < count; n++) {
            double place = (n + 0.5) / count * length[u.length - 1];
            while (length[k] < place) {
                k++;
            }
            double part = (place - length[k - 1]) / (length[k] - length[k - 1]);
            states.add(plane.state(
                    width * (INSET * right + (1 - 3 * INSET) * (u[k - 1] + part * (u[k] - u[k - 1]))),
                    height * (INSET * top + (1 - 3 * INSET) * (v[k - 1] + part * (v[k] - v[k - 1])))));
        }
        return states;
    }

    /** The distance of two states in the picture, as a share of its size. */
    double distance(double[] a, double[] b) {
        return Math.hypot((a[plane.x()] - b[plane.x()]) / width, (a[plane.y()] - b[plane.y()]) / height);
    }
}
