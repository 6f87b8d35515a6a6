package org.epifold.analysis.dynamics.internal.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.cycles.Shooting.Start;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.Integrator;
import org.epifold.numerics.Roots;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Finds a cycle from a simulation that comes back to where it was at an earlier peak of the infected. */
final class Settling {
    private static final double ACCURACY = 1e-8;
    private static final int MOST_STEPS = 6000;

    /** Longer than any model needs, in whatever unit; a solution that comes to rest gets there in a few steps. */
    private static final double FOR_EVER = 1e12;

    /** A cycle may have so many peaks, and a return within this share of its swing is worth a try. */
    private static final int MOST_PEAKS = 8;

    private static final double RETURNED = 0.02;
    private static final int NODES_PER_PEAK = 16;

    /** A peak is located to this share of the time. */
    private static final double LOCATED = 1e-10;

    private Settling() {}

    private record Peak(double time, double[] state) {}

    /** The cycle that the solution from a state tends to at a value of the control; null if it shows none. */
    static @Nullable Start cycle(Scenario scenario, double value, double[] state, ControlAxis axis, Progress progress) {
        return cycle(scenario, value, state, axis, progress, true);
    }

    private static @Nullable Start cycle(
            Scenario scenario, double value, double[] state, ControlAxis axis, Progress progress, boolean first) {
        CompiledSystem system = new AutonomousSystem(
                        scenario.with(scenario.control().orElseThrow().getName(), value), progress)
                .system();
        List<Peak> peaks = peaks(
                system, Arrays.stream(state).map(x -> Double.isNaN(x) ? 0 : x).toArray(), progress);
        for (int back = 1; back <= MOST_PEAKS && back < peaks.size(); back++) {
            Peak end = peaks.get(peaks.size() - 1);
            Peak begin = peaks.get(peaks.size() - 1 - back);
            double[] x = end.state().clone();
            // A strain that has fallen by more than half since then is on its way out.
            Arrays.setAll(
                    x, i -> x[i] < begin.state()[i] / 2 && x[i] < ACCURACY * Vectors.maxAbs(end.state()) ? 0 : x[i]);
            if (Vectors.sum(x, system.infected()) == 0) {
                continue;
            }
            LogFlow flow = new LogFlow(scenario, x, progress);
            double[] durations = new double[NODES_PER_PEAK * back];
            Arrays.fill(durations, (end.time() - begin.time()) / durations.length);
            double[][] nodes = new double[durations.length][];
            Integrator integrator = system.integrator(ACCURACY);
            for (int j = 0; j < nodes.length; j++) {
                nodes[j] = flow.logarithms(x);
                integrator.run(x, durations[j], (time, at) -> true);
            }
            double swing = Vectors.maxAbs(Shooting.swings(nodes));
            double[] miss = flow.logarithms(x);
            Arrays.setAll(miss, i -> miss[i] - nodes[0][i]);
            if (swing > HopfPoint.FIRST_SWING && Vectors.maxAbs(miss) < RETURNED * Math.min(1, swing)) {
                Start start = new Shooting(flow, axis, nodes, durations).at(value);
                if (start != null && back > 1 && first) {
                    // This may be several turns of a shorter cycle, which a simulation that starts on it shows.
                    return cycle(
                            scenario,
                            value,
                            flow.state(start.curve().nodes(start.point().y())[0]),
                            axis,
                            progress,
                            false);
                }
                // From a slowly damped oscillation, Newton's method shrinks the orbit to the equilibrium.
                return start != null
                                && Vectors.maxAbs(Shooting.swings(start.curve()
                                                .nodes(start.point().y())))
                                        > swing / 2
                        ? start
                        : null;
            }
        }
        return null;
    }

    private static List<Peak> peaks(CompiledSystem system, double[] state, Progress progress) {
        List<Peak> peaks = new ArrayList<>();
        int[] infected = system.infected();
        double[] reached = {0};
        system.integrator(ACCURACY).withMostSteps(MOST_STEPS).run(state, FOR_EVER, (end, at) -> {
            progress.check();
            DoubleUnaryOperator rise = time ->
                    Vectors.sum(system.rates().at(0, at.apply(time)).evaluate().outputs(), infected);
            double time = rise.applyAsDouble(reached[0]) > 0
                    ? Roots.between(rise, reached[0], end, LOCATED * end)
                    : Double.NaN;
            if (!Double.isNaN(time)) {
                peaks.add(new Peak(time, at.apply(time).clone()));
            }
            reached[0] = end;
            return true;
        });
        return peaks;
    }
}
