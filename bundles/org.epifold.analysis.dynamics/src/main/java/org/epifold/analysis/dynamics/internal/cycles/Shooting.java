package org.epifold.analysis.dynamics.internal.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.epifold.analysis.dynamics.CyclesResult.Cycle;
import org.epifold.analysis.dynamics.internal.cycles.LogFlow.Excess;
import org.epifold.analysis.dynamics.internal.cycles.LogFlow.Passage;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.DenseCurve;
import org.jspecify.annotations.Nullable;

/**
 * The cycles near a known one, by multiple shooting. The unknowns are the changes of the logarithms at each node, those
 * of the logarithm of each duration, and the control.
 *
 * <p>A node could slide along the orbit, so its phase condition forbids a change in that direction. A node in an
 * outbreak then keeps its place, and those near a saddle share the time by which the period grows.
 */
final class Shooting extends DenseCurve {
    /** The nodes of a cycle along which no error grows. One more is added for each factor of GROWTH. */
    static final int FEWEST_NODES = 6;

    private static final double GROWTH = 20;
    private static final int MOST_NODES = 120;

    /** A compartment that hardly swings is measured against this share of the widest swing. */
    private static final double LEAST_SWING = 0.01;

    private final LogFlow flow;
    private final ControlAxis axis;
    private final double[][] anchors;
    private final double[] durations;
    private final double[] swing;
    private final int count;
    private final int n;
    private final int last;

    /** A point with the curve in whose unknowns it is given. */
    record Start(Shooting curve, CurvePoint point) {}

    Shooting(LogFlow flow, ControlAxis axis, double[][] nodes, double[] durations) {
        super(nodes.length * (nodes[0].length + 1) + 1);
        this.flow = flow;
        this.axis = axis;
        this.durations = durations;
        anchors = nodes;
        count = nodes.length;
        n = nodes[0].length;
        last = count * (n + 1);
        swing = swings(nodes);
        double floor = LEAST_SWING * Math.min(1, Vectors.maxAbs(swing));
        Arrays.setAll(swing, i -> swing[i] + floor);
    }

    /** Half the range of each logarithm. */
    static double[] swings(double[][] nodes) {
        return IntStream.range(0, nodes[0].length)
                .mapToObj(i -> Arrays.stream(nodes).mapToDouble(node -> node[i]).summaryStatistics())
                .mapToDouble(range -> (range.getMax() - range.getMin()) / 2)
                .toArray();
    }

    /** The cycle near the nodes at a value of the control, heading for higher values; null if there is none. */
    @Nullable
    Start at(double value) {
        CurvePoint point = findAtParameter(origin(value));
        return point == null ? null : new Start(this, point);
    }

    /** The cycle near the nodes that heads on as they and the logarithm of the period change; null if there is none. */
    @Nullable
    Start heading(double value, double[][] nodes, double period, double control) {
        double[] normal = new double[last + 1];
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < n; i++) {
                normal[j * n + i] = nodes[j][i] / swing[i] / swing[i];
            }
            normal[count * n + j] = period;
        }
        normal[last] = control / axis.scale(value) / axis.scale(value);
        CurvePoint point = find(origin(value), normal);
        return point == null ? null : new Start(this, point);
    }

    private double[] origin(double value) {
        double[] y = new double[last + 1];
        y[last] = value;
        return y;
    }

    double[][] nodes(double[] y) {
        double[][] nodes = new double[count][n];
        for (int k = 0; k < count * n; k++) {
            nodes[k / n][k % n] = anchors[k / n][k % n] + y[k];
        }
        return nodes;
    }

    private double[] durations(double[] y) {
        return IntStream.range(0, count)
                .mapToDouble(j -> durations[j] * Math.exp(y[count * n + j]))
                .toArray();
    }

    /** How far a point is from the cycle that the nodes were laid on, in the scales. */
    double distance(CurvePoint point) {
        return Vectors.scaledNorm(Arrays.copyOf(point.y(), last), point.scale());
    }

    @Override
    public void scales(double[] y, double[] into) {
        Arrays.setAll(into, k -> k < count * n ? swing[k % n] : k < last ? 1 : axis.scale(y[last]));
    }

    /** Fewer than there are nodes if an integration fails. */
    private List<Passage> passages(double[] y) {
        flow.control(y[last]);
        double[][] nodes = nodes(y);
        double[] times = durations(y);
        return IntStream.range(0, count)
                .mapToObj(j -> flow.pass(nodes[j], times[j]))
                .takeWhile(Objects::nonNull)
                .toList();
    }

    @Override
    protected boolean linearise(double[] y, double[] residual, double[][] into) {
        List<Passage> passages = passages(y);
        if (passages.size() < count) {
            return false;
        }
        double[][] nodes = nodes(y);
        double[] times = durations(y);
        Arrays.stream(into).forEach(row -> Arrays.fill(row, 0));
        for (int j = 0; j < count; j++) {
            Passage passage = passages.get(j);
            int next = (j + 1) % count;
            int previous = (j + count - 1) % count;
            double[] arrival = flow.velocity(passage.end());
            double[] slide = flow.velocity(anchors[j]);
            double[] phase = into[count * n + j];
            for (int i = 0; i < n; i++) {
                double[] row = into[j * n + i];
                residual[j * n + i] = passage.end()[i] - nodes[next][i];
                System.arraycopy(passage.byStart()[i], 0, row, j * n, n);
                row[next * n + i] = -1;
                row[count * n + j] = arrival[i] * times[j];
                row[last] = passage.byControl()[i];
                phase[j * n + i] = slide[i] / swing[i] / swing[i];
            }
            phase[count * n + previous] = 1 / durations[previous];
            phase[count * n + j] = -1 / durations[j];
            residual[count * n + j] = Vectors.dot(phase, y);
        }
        // The flow keeps a total, so the orbit can close with this jump in it only if the total has no excess.
        for (Excess excess : flow.excesses(nodes[0])) {
            double[] gradient = excess.gradient();
            for (int i = 0; i < n; i++) {
                double share = gradient[i] / Vectors.dot(gradient, gradient);
                residual[i] += share * excess.value();
                into[i][last] += share * excess.byControl();
                for (int k = 0; k < n; k++) {
                    into[i][k] += share * gradient[k];
                }
            }
        }
        return true;
    }

    /**
     * The Floquet multipliers, without the 1 of the orbit's own direction and of each conserved total. These are
     * projected out at every node, since near a saddle they would drown the others. Null if they cannot be computed.
     */
    @Nullable
    Spectrum multipliers(CurvePoint point) {
        List<Passage> passages = passages(point.y());
        if (passages.size() < count) {
            return null;
        }
        double[][] nodes = nodes(point.y());
        RealMatrix product =
                MatrixUtils.createRealIdentityMatrix(n + passages.get(0).invasion().length);
        product.setSubMatrix(across(nodes[0]).getData(), 0, 0);
        for (int j = 0; j < count; j++) {
            Passage passage = passages.get(j);
            RealMatrix factor = MatrixUtils.createRealIdentityMatrix(product.getRowDimension());
            factor.setSubMatrix(
                    across(nodes[(j + 1) % count])
                            .multiply(MatrixUtils.createRealMatrix(passage.byStart()))
                            .getData(),
                    0,
                    0);
            if (passage.invasion().length > 0) {
                factor.setSubMatrix(passage.invasion(), n, n);
            }
            product = factor.multiply(product);
        }
        return Spectrum.of(product.getData());
    }

    /** The projection onto the changes that keep the totals and are at right angles to the orbit. */
    private RealMatrix across(double[] node) {
        RealMatrix projection = MatrixUtils.createRealIdentityMatrix(n);
        for (double[] direction : Stream.concat(
                        flow.excesses(node).stream().map(Excess::gradient), Stream.of(flow.velocity(node)))
                .toList()) {
            RealVector rest = MatrixUtils.createRealVector(projection.operate(direction));
            projection = projection.subtract(rest.outerProduct(rest.mapDivide(rest.dotProduct(rest))));
        }
        return projection;
    }

    Cycle cycle(CurvePoint point, Stability stability) {
        flow.control(point.parameter());
        return flow.cycle(nodes(point.y()), durations(point.y()), stability);
    }

    /**
     * The least speed at a node, in ranges of a compartment per period. It tends to 0 as a cycle nears an equilibrium.
     */
    double slowest(CurvePoint point) {
        flow.control(point.parameter());
        double[][] nodes = nodes(point.y());
        double[] top = IntStream.range(0, n)
                .mapToDouble(i ->
                        Arrays.stream(nodes).mapToDouble(node -> node[i]).max().orElseThrow())
                .toArray();
        double least = Double.POSITIVE_INFINITY;
        for (double[] node : nodes) {
            double[] speed = flow.velocity(node);
            Arrays.setAll(speed, i -> speed[i] * Math.exp(node[i] - top[i]) / Math.min(1, swing[i]));
            least = Math.min(least, Vectors.maxAbs(speed));
        }
        return least * Arrays.stream(durations(point.y())).sum();
    }

    /** The same cycle with new nodes, spread by time, by distance and by the growth of errors; null if that fails. */
    @Nullable
    Start respaced(CurvePoint point) {
        List<Passage> passages = passages(point.y());
        if (passages.size() < count) {
            return null;
        }
        double[][] nodes = nodes(point.y());
        double[] times = durations(point.y());
        double[] weights = weights(passages, nodes, times);
        double whole = Arrays.stream(weights).sum();
        if (!(whole <= MOST_NODES)) {
            return null;
        }
        int fresh = (int) Math.ceil(whole);
        double[][] placed = new double[fresh][];
        double[][] changes = new double[fresh][n];
        double[] clock = new double[fresh + 1];
        double[] tangent = point.tangent();
        double lengthening = 0;
        double passed = 0;
        for (int j = 0, k = 0; j < count; passed += weights[j++]) {
            double[] change = Arrays.copyOfRange(tangent, j * n, j * n + n);
            for (; k < fresh && k * whole / fresh < passed + weights[j]; k++) {
                double time = times[j] * (k * whole / fresh - passed) / weights[j];
                Passage part = flow.pass(nodes[j], time);
                if (part == null) {
                    return null;
                }
                placed[k] = part.end();
                clock[k] = clock[fresh] + time;
                Arrays.setAll(
                        changes[k], i -> Vectors.dot(part.byStart()[i], change) + part.byControl()[i] * tangent[last]);
                removeSlide(changes[k], flow.velocity(placed[k]));
            }
            clock[fresh] += times[j];
            lengthening += times[j] * tangent[count * n + j];
        }
        double[] gaps = IntStream.range(0, fresh)
                .mapToDouble(k -> clock[k + 1] - clock[k])
                .toArray();
        return new Shooting(flow, axis, placed, gaps)
                .heading(point.parameter(), changes, lengthening / clock[fresh], tangent[last]);
    }

    private void removeSlide(double[] change, double[] velocity) {
        double[] normal = IntStream.range(0, n)
                .mapToDouble(i -> velocity[i] / swing[i] / swing[i])
                .toArray();
        double slide = Vectors.dot(normal, change) / Vectors.dot(normal, velocity);
        Arrays.setAll(change, i -> change[i] - slide * velocity[i]);
    }

    /** How many nodes each piece deserves. */
    private double[] weights(List<Passage> passages, double[][] nodes, double[] times) {
        double[] chords = IntStream.range(0, count)
                .mapToDouble(j -> Vectors.distance(nodes[j], passages.get(j).end(), swing))
                .toArray();
        double length = Arrays.stream(chords).sum();
        double period = Arrays.stream(times).sum();
        double[] weights = new double[count];
        for (int j = 0; j < count; j++) {
            double growth = 1;
            for (int k = 0; k < n * n; k++) {
                growth = Math.max(
                        growth, Math.abs(passages.get(j).byStart()[k / n][k % n]) * swing[k % n] / swing[k / n]);
            }
            weights[j] =
                    FEWEST_NODES * (times[j] / period + chords[j] / length) / 2 + Math.log(growth) / Math.log(GROWTH);
        }
        return weights;
    }
}
