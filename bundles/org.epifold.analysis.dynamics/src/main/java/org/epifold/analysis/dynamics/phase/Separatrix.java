package org.epifold.analysis.dynamics.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.eradication.Stability;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Evaluator;

/**
 * The borders between basins of attraction. In a whole plane they are the stable manifolds of saddles and unstable
 * cycles, followed backwards. In a slice, or where these do not part all basins, they are found between starts with
 * different fates.
 */
final class Separatrix {
    private static final int CELLS = 24;
    private static final int HALVINGS = 7;

    /** The relative step from a saddle to starts whose fates are compared: long, so that they leave it soon. */
    private static final double OFF_SADDLE = 1e-3;

    /** That to the starts of its stable manifold: short, so that the eigenvector still follows the manifold. */
    private static final double ALONG_BORDER = 1e-5;

    /** Two turns that differ by less than this share of their radius are a cycle. */
    private static final double CLOSED = 1e-3;

    private final PhaseFlow flow;
    private final Plane plane;
    private final Progress progress;

    private Separatrix(PhaseFlow flow, Progress progress) {
        this.flow = flow;
        this.progress = progress;
        plane = flow.window().plane();
    }

    /** The curves; none if there is one basin. */
    static List<Orbit> of(PhaseFlow flow, Progress progress) {
        Separatrix search = new Separatrix(flow, progress);
        List<Orbit> curves = new ArrayList<>();
        for (RestPoint point : flow.equilibria()) {
            if (search.plane.isWhole() && point.stability() == Stability.UNSTABLE) {
                search.throughSaddle(point.state()).ifPresent(curves::add);
            }
        }
        for (RestPoint point : flow.equilibria()) {
            if (search.plane.isWhole() && point.stability() == Stability.STABLE) {
                search.cycleAround(point.state()).ifPresent(curves::add);
            }
        }
        long stable = flow.equilibria().stream()
                .filter(point -> point.stability() == Stability.STABLE)
                .count();
        boolean small = flow.rates().tape().variables() <= PhasePortrait.MOST_COMPARTMENTS;
        return stable > curves.size() + 1 && small ? search.betweenFates() : curves;
    }

    private Optional<Orbit> throughSaddle(double[] equilibrium) {
        double x = equilibrium[plane.x()];
        double y = equilibrium[plane.y()];
        Evaluator slopes = flow.rates().at(0, plane.state(x, y)).linearise();
        double[] byX = slopes.along(direction(plane.x(), x), new double[equilibrium.length]);
        double[] byY = slopes.along(direction(plane.y(), y), new double[equilibrium.length]);
        // The Jacobian in relative coordinates, so that a step along an eigenvector is small for both.
        double[][] jacobian = {{byX[plane.x()] / x, byY[plane.x()] / x}, {byX[plane.y()] / y, byY[plane.y()] / y}};
        double half = (jacobian[0][0] + jacobian[1][1]) / 2;
        double determinant = jacobian[0][0] * jacobian[1][1] - jacobian[0][1] * jacobian[1][0];
        if (!(determinant < 0)) {
            return Optional.empty();
        }
        double root = Math.sqrt(half * half - determinant);
        if (flow.fate(beside(x, y, jacobian, half + root, OFF_SADDLE))
                == flow.fate(beside(x, y, jacobian, half + root, -OFF_SADDLE))) {
            return Optional.empty();
        }
        List<double[]> points = flow.past(beside(x, y, jacobian, half - root, ALONG_BORDER));
        Collections.reverse(points);
        points.addAll(flow.past(beside(x, y, jacobian, half - root, -ALONG_BORDER)));
        return Optional.of(Orbit.through(points, null));
    }

    /** The cycle that the past of a stable equilibrium's neighbour winds onto: its last turn, if that closes. */
    private Optional<Orbit> cycleAround(double[] equilibrium) {
        double x = equilibrium[plane.x()];
        double y = equilibrium[plane.y()];
        List<double[]> points = x > 0 && y > 0 ? flow.past(plane.state(x, 0.99 * y)) : List.of();
        int[] turns = IntStream.range(1, points.size())
                .filter(k -> points.get(k - 1)[0] < x && points.get(k)[0] >= x)
                .toArray();
        if (turns.length < 3) {
            return Optional.empty();
        }
        double[] heights = Arrays.stream(turns)
                .mapToDouble(k -> {
                    double[] before = points.get(k - 1);
                    double[] after = points.get(k);
                    return before[1] + (after[1] - before[1]) * (x - before[0]) / (after[0] - before[0]) - y;
                })
                .toArray();
        int last = turns.length - 1;
        boolean closes = Math.abs(heights[last] - heights[last - 1]) < CLOSED * Math.abs(heights[last]);
        boolean parts = flow.fate(plane.state(x, y + 0.98 * heights[last]))
                != flow.fate(plane.state(x, Math.max(0, y + 1.02 * heights[last])));
        return closes && parts
                ? Optional.of(Orbit.through(points.subList(turns[last - 1], turns[last] + 1), null))
                : Optional.empty();
    }

    private double[] direction(int compartment, double size) {
        double[] direction = new double[flow.rates().tape().variables()];
        direction[compartment] = size;
        if (plane.rest() >= 0) {
            direction[plane.rest()] = -size;
        }
        return direction;
    }

    private double[] beside(double x, double y, double[][] jacobian, double eigenvalue, double offset) {
        double[] first = {jacobian[0][1], eigenvalue - jacobian[0][0]};
        double[] second = {eigenvalue - jacobian[1][1], jacobian[1][0]};
        double[] vector = Vectors.maxAbs(first) > Vectors.maxAbs(second) ? first : second;
        double step = offset / Vectors.maxAbs(vector);
        return plane.state(x * (1 + step * vector[0]), y * (1 + step * vector[1]));
    }

    /** Bisects each edge of a grid whose ends have different fates, and joins the crossings that share a cell. */
    private List<Orbit> betweenFates() {
        int side = CELLS + 1;
        List<Integer> fates = Parallel.map(side * side, "Finding the basins", progress, node -> fate(place(node)));
        List<int[]> edges = new ArrayList<>();
        for (int node = 0; node < fates.size(); node++) {
            for (int next : new int[] {node % side < CELLS ? node + 1 : node, node + side}) {
                if (next < fates.size()
                        && Math.min(fates.get(node), fates.get(next)) >= 0
                        && !fates.get(node).equals(fates.get(next))) {
                    edges.add(new int[] {node, next});
                }
            }
        }
        List<double[]> crossings = Parallel.map(
                edges.size(),
                "Tracing their border",
                progress,
                e -> bisect(place(edges.get(e)[0]), place(edges.get(e)[1]), fates.get(edges.get(e)[0])));
        List<Orbit> curves = new ArrayList<>();
        BitSet used = new BitSet();
        for (int first = 0; first < edges.size(); first = used.nextClearBit(0)) {
            List<double[]> points = new ArrayList<>(List.of(crossings.get(first)));
            used.set(first);
            for (int end = 0; end < 2; end++) {
                for (int e = neighbour(edges, first, used); e >= 0; e = neighbour(edges, e, used)) {
                    used.set(e);
                    points.add(crossings.get(e));
                }
                Collections.reverse(points);
            }
            curves.add(Orbit.through(points, null));
        }
        return curves;
    }

    /** Another edge of a cell that this one bounds, or -1. */
    private static int neighbour(List<int[]> edges, int edge, BitSet used) {
        return IntStream.range(0, edges.size())
                .filter(other -> !used.get(other))
                .filter(other -> {
                    int[] nodes = {edges.get(edge)[0], edges.get(edge)[1], edges.get(other)[0], edges.get(other)[1]};
                    return Arrays.stream(nodes)
                            .allMatch(a -> Arrays.stream(nodes)
                                    .allMatch(b -> a % (CELLS + 1) - b % (CELLS + 1) <= 1
                                            && a / (CELLS + 1) - b / (CELLS + 1) <= 1));
                })
                .findFirst()
                .orElse(-1);
    }

    /** The grid is finer towards the axes, near which a border tends to run. */
    private double[] place(int node) {
        int column = node % (CELLS + 1);
        int row = node / (CELLS + 1);
        return new double[] {
            flow.window().width() * Math.pow((column + 0.2) / (CELLS + 0.2), 1.5),
            flow.window().height() * Math.pow((row + 0.2) / (CELLS + 0.2), 2)
        };
    }

    private int fate(double[] point) {
        return plane.contains(point[0], point[1]) ? flow.fate(plane.state(point[0], point[1])) : -1;
    }

    private double[] bisect(double[] from, double[] to, int fateAtFrom) {
        DoubleFunction<double[]> along =
                part -> new double[] {from[0] + part * (to[0] - from[0]), from[1] + part * (to[1] - from[1])};
        double part = 0.5;
        for (int k = 2; k < 2 + HALVINGS; k++) {
            part += Math.scalb(fate(along.apply(part)) == fateAtFrom ? 1.0 : -1.0, -k);
        }
        return along.apply(part);
    }
}
