package org.epifold.analysis.dynamics.internal.cycles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.CyclesResult.Bifurcation;
import org.epifold.analysis.dynamics.CyclesResult.Cycle;
import org.epifold.analysis.dynamics.CyclesResult.Kind;
import org.epifold.analysis.dynamics.internal.cycles.Shooting.Start;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.threshold.EquilibriumEquations;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.NullSpace;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.DenseCurve;
import org.jspecify.annotations.Nullable;

/**
 * A Hopf point with the first cycle of its branch.
 *
 * @param rest the equilibrium, as a cycle of no size
 * @param first null if none was found
 * @param swing half the widest range of a logarithm on that cycle
 */
record HopfPoint(
        Bifurcation bifurcation, Cycle rest, @Nullable Start first, double swing) {
    /** Small enough for the first Lyapunov coefficient to decide the side of the cycle, and far above the errors. */
    static final double FIRST_SWING = 0.01;

    /** A smaller growth of the critical pair in one period, beside the first cycle, may be an error of integration. */
    private static final double LEAST_GROWTH = 1e-8;

    static HopfPoint of(Scenario scenario, SpecialPoint point, ControlAxis axis, Progress progress) {
        Equilibria equilibria = new Equilibria(
                new EquilibriumEquations(
                        scenario.with(scenario.control().orElseThrow().getName(), point.value()),
                        point.state(),
                        progress,
                        scenario.control().orElseThrow()),
                axis);
        double frequency = equilibria
                .spectrum(point.value())
                .map(Spectrum::criticalFrequency)
                .orElse(Double.NaN);
        LogFlow flow = new LogFlow(scenario, point.state().toArray(), progress);
        double swing = FIRST_SWING;
        Start first = frequency > 0 ? smallCycle(flow, axis, point, frequency, swing) : null;
        Kind kind = Kind.HOPF;
        if (first != null) {
            double shift = first.point().parameter() - point.value();
            double growth = equilibria
                            .spectrum(first.point().parameter())
                            .map(s -> realPartNear(s, frequency))
                            .orElse(0.0)
                    * 2
                    * Math.PI
                    / frequency;
            if (Math.abs(growth) > LEAST_GROWTH && shift * first.point().drift() > 0) {
                kind = growth > 0 ? Kind.SUPERCRITICAL_HOPF : Kind.SUBCRITICAL_HOPF;
            }
            // The swing goes as the root of the shift, and the branch must start short of the present value.
            double share = (axis.present() - point.value()) / shift;
            if (share > 0 && share < 2) {
                swing *= Math.sqrt(share) / 2;
                first = smallCycle(flow, axis, point, frequency, swing);
            }
        }
        double period = 2 * Math.PI / frequency;
        return new HopfPoint(
                new Bifurcation(kind, point.value(), period),
                new Cycle(
                        point.value(),
                        period,
                        Stability.UNKNOWN,
                        point.state(),
                        point.state(),
                        new Range(point.infected(), point.infected())),
                first,
                swing);
    }

    private static double realPartNear(Spectrum spectrum, double frequency) {
        return spectrum.real()[
                IntStream.range(0, spectrum.real().length)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                k -> Math.hypot(spectrum.real()[k], spectrum.imaginary()[k] - frequency)))
                        .orElseThrow()];
    }

    /** The linearised flow has the solution a cos ωt + b sin ωt, where J a = ω b and J b = -ω a. */
    private static @Nullable Start smallCycle(
            LogFlow flow, ControlAxis axis, SpecialPoint point, double frequency, double swing) {
        flow.control(point.value());
        double[] centre = flow.logarithms(point.state().toArray());
        int n = centre.length;
        double[][] shifted = new double[2 * n][2 * n];
        for (int k = 0; k < n; k++) {
            double[] unit = new double[n];
            unit[k] = 1;
            double[] column = flow.along(centre, unit);
            for (int i = 0; i < n; i++) {
                shifted[i][k] = column[i];
                shifted[n + i][n + k] = column[i];
            }
            shifted[k][n + k] = -frequency;
            shifted[n + k][k] = frequency;
        }
        double[] mode = NullSpace.of(shifted, 1).right()[0];
        double[][] ellipse = new double[Shooting.FEWEST_NODES][n];
        for (int j = 0; j < ellipse.length; j++) {
            double angle = 2 * Math.PI * j / ellipse.length;
            Arrays.setAll(ellipse[j], i -> mode[i] * Math.cos(angle) + mode[n + i] * Math.sin(angle));
        }
        double size = swing / Vectors.maxAbs(Shooting.swings(ellipse));
        double[][] nodes = Arrays.stream(ellipse)
                .map(node -> IntStream.range(0, n)
                        .mapToDouble(i -> centre[i] + size * node[i])
                        .toArray())
                .toArray(double[][]::new);
        double[] durations = new double[nodes.length];
        Arrays.fill(durations, 2 * Math.PI / frequency / nodes.length);
        return new Shooting(flow, axis, nodes, durations).heading(point.value(), ellipse, 0, 0);
    }

    /** The equilibria beside the Hopf point. */
    private static final class Equilibria extends DenseCurve {
        private final EquilibriumEquations equations;
        private final ControlAxis axis;

        Equilibria(EquilibriumEquations equations, ControlAxis axis) {
            super(equations.size() + 1);
            this.equations = equations;
            this.axis = axis;
        }

        @Override
        protected boolean linearise(double[] y, double[] residual, double[][] into) {
            return equations.linearise(y, residual, into);
        }

        @Override
        public void scales(double[] y, double[] into) {
            Arrays.setAll(into, i -> i < equations.size() ? equations.scale(y, i) : axis.scale(y[i]));
        }

        Optional<Spectrum> spectrum(double value) {
            int n = equations.size();
            double[] guess = equations.first();
            guess[n] = value;
            double[][] jacobian = new double[n][];
            return Optional.ofNullable(findAtParameter(guess))
                    .filter(point -> linearise(point.y(), new double[n], jacobian))
                    .map(point -> Spectrum.of(Arrays.stream(jacobian)
                            .map(row -> Arrays.copyOf(row, n))
                            .toArray(double[][]::new)));
        }
    }
}
