package org.epifold.analysis.dynamics.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.text.SimulationText;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.numerics.Integrator.Outcome;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.ode.Integration;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Tape;

/** Follows states forwards and backwards, without events. Safe to share between threads. */
final class PhaseFlow {
    private static final double ACCURACY = 1e-8;
    private static final int DRAWN_STEPS = 3000;
    private static final int DECIDING_STEPS = 20_000;
    /** Points of a curve lie about this share of the window apart. */
    private static final double SPACING = 0.003;

    /** A state has come to an equilibrium within this share of its size, or less if another lies near. */
    private static final double ARRIVED = 1e-3;

    /** The share by which a state may drift off a constant total, a little more than the error of a step. */
    private static final double DRIFT = 1e-7;

    private final CompiledSystem system;
    private final Tape rates;
    private final double[] inputs;
    private final Window window;
    private final List<RestPoint> equilibria;
    private final Progress progress;
    private final int[] dynamic;
    private final double[] scale;
    private final double[] reach;
    private final double horizon;

    /** Without a time to stop at (NaN), a trajectory runs until it settles or has circled many times. */
    PhaseFlow(Scenario scenario, Window window, List<RestPoint> equilibria, double until, Progress progress) {
        system = CompiledSystem.of(scenario);
        rates = system.rates().tape();
        inputs = system.inputs();
        this.window = window;
        this.equilibria = equilibria;
        this.progress = progress;
        dynamic = FlowNetwork.of(system).dynamic();
        scale = window.plane().state(window.width() / 2, window.height() / 2);
        for (int i : dynamic) {
            equilibria.forEach(point -> scale[i] = Math.max(scale[i], point.state()[i]));
        }
        double largest = Vectors.maxAbs(scale);
        Arrays.setAll(scale, i -> scale[i] > 0 ? scale[i] : largest);
        reach = equilibria.stream()
                .mapToDouble(point -> equilibria.stream()
                        .filter(other -> !other.equals(point))
                        .mapToDouble(other -> 0.02 * distance(point.state(), other.state()))
                        .reduce(ARRIVED, Math::min))
                .toArray();
        horizon = Double.isNaN(until) ? 1e4 * slowestTime() : until;
    }

    private double slowestTime() {
        double[] flows = new Evaluator(system.flowRates().tape(), inputs)
                .at(0, scale)
                .evaluate()
                .outputs();
        return IntStream.range(0, flows.length)
                .filter(f -> Math.max(system.from(f), system.to(f)) >= 0)
                .mapToDouble(f -> scale[system.from(f) < 0 ? system.to(f) : system.from(f)] / Math.abs(flows[f]))
                .filter(time -> time > 0 && time < 1e90)
                .max()
                .orElse(1);
    }

    Window window() {
        return window;
    }

    List<RestPoint> equilibria() {
        return equilibria;
    }

    Evaluator rates() {
        return new Evaluator(rates, inputs);
    }

    private double distance(double[] a, double[] b) {
        double most = 0;
        for (int i : dynamic) {
            most = Math.max(most, Math.abs(a[i] - b[i]) / scale[i]);
        }
        return most;
    }

    /** The equilibrium of this kind that a state has all but reached, or -1. */
    private int reached(double[] state, Stability kind) {
        for (int k = 0; k < reach.length; k++) {
            if (equilibria.get(k).stability() == kind
                    && distance(state, equilibria.get(k).state()) < reach[k]) {
                return k;
            }
        }
        return -1;
    }

    /** The number of the stable equilibrium that a state leads to; -1 if it comes to none, as on a cycle. */
    int fate(double[] start) {
        double[] state = start.clone();
        integration(1, DECIDING_STEPS).run(state, horizon, (end, solution) -> {
            progress.check();
            return reached(solution.apply(end), Stability.STABLE) < 0;
        });
        return reached(state, Stability.STABLE);
    }

    Orbit trajectory(double[] start) {
        List<double[]> points = new ArrayList<>();
        Outcome outcome = trace(start.clone(), 1, points, state -> reached(state, Stability.STABLE) < 0);
        return Orbit.through(points, SimulationText.clause(outcome, system.names()));
    }

    /** Where a state of a whole plane came from, until that leaves the window. */
    List<double[]> past(double[] start) {
        Plane plane = window.plane();
        List<double[]> points = new ArrayList<>();
        Predicate<double[]> inside = state -> plane.contains(state[plane.x()], state[plane.y()])
                && !(state[plane.x()] > 3 * window.width() || state[plane.y()] > 3 * window.height());
        // A total that attracts repels in reverse, so the state is put back on it whenever it has drifted.
        Predicate<double[]> onPlane = state ->
                plane.rest() < 0 || Math.abs(Vectors.sum(state, dynamic) - plane.total()) < DRIFT * plane.total();
        double[] last = start.clone();
        for (int leg = 0; leg < 500; leg++) {
            trace(last, -1, points, inside.and(onPlane));
            if (!inside.test(last) || onPlane.test(last)) {
                break;
            }
            last = plane.state(last[plane.x()], last[plane.y()]);
        }
        points.removeIf(point -> !plane.contains(point[0], point[1]));
        return points;
    }

    private Outcome trace(double[] state, int sense, List<double[]> points, Predicate<double[]> goOn) {
        double[] last = state.clone();
        double[] time = {0};
        Consumer<double[]> mark = at -> {
            points.add(new double[] {at[window.plane().x()], at[window.plane().y()]});
            System.arraycopy(at, 0, last, 0, last.length);
        };
        mark.accept(state);
        Outcome outcome = integration(sense, DRAWN_STEPS).run(state, horizon, (end, solution) -> {
            progress.check();
            int parts = (int) Math.min(100, 1 + window.distance(last, solution.apply(end)) / SPACING);
            for (int k = 1; k <= parts; k++) {
                double[] at = solution.apply(time[0] + (end - time[0]) * k / parts);
                if (window.distance(last, at) > SPACING / 10) {
                    mark.accept(at);
                }
            }
            time[0] = end;
            return goOn.test(solution.apply(end));
        });
        mark.accept(state);
        return outcome;
    }

    private Integration integration(int sense, int steps) {
        return new Integration(rates, inputs, ACCURACY, sense).withMostSteps(steps);
    }
}
