package org.epifold.analysis.dynamics.internal.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.CentreManifold;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.SteadyStateEquations;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Parameter;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.JacobianSolver;
import org.jspecify.annotations.Nullable;

/**
 * Exact gradients over all inputs, by the implicit function theorem. Each point of interest is where some function
 * vanishes; one adjoint solve gives that function's derivative with respect to every parameter, the state following.
 * An entry is NaN where there is no derivative.
 */
public final class Gradients {
    /** What is left of terms that cancel, relative to their size, is 0 below this. */
    static final double CANCELLED = 1e-13;

    /** Two values that the solvers found by different ways are the same within this share. */
    private static final double SAME = 1e-9;

    /** A critical value is the threshold if R0 is this near 1 there. */
    private static final double AT_THRESHOLD = 1e-7;

    /** A switch is at the corner if a change of the inputs by this share would turn it. */
    private static final double TOUCHING = 1e-6;

    private final Scenario scenario;
    private final CompiledSystem system;
    private final Progress progress;

    public Gradients(Scenario scenario, Progress progress) {
        this.scenario = scenario;
        system = CompiledSystem.of(scenario);
        this.progress = progress;
    }

    /** That of log R0. With all infections multiplied by τ, the threshold lies at τ = 1/R0. */
    public double[] ofLogR0(double r0) {
        AutonomousSystem work = new AutonomousSystem(scenario, progress);
        int tau = system.transmissionInput();
        work.set(tau, r0 > 0 ? 1 / r0 : 1);
        return scaled(growthRate(work, scenario), tau, r0 > 0 ? r0 : Double.NaN);
    }

    /** That of the critical value, or null if it is neither a threshold nor a fold. */
    public double @Nullable [] ofCritical(Parameter control, EradicationResult result) {
        double critical = result.eradication().critical();
        Scenario there = scenario.with(control.getName(), critical);
        AutonomousSystem work = new AutonomousSystem(there, progress, control);
        Optional<SpecialPoint> fold = result.folds().stream()
                .filter(point -> Math.abs(point.value() - critical) <= SAME * Math.abs(critical))
                .findFirst();
        double[] vanishing;
        if (fold.isPresent()) {
            vanishing = foldCondition(work, fold.get());
        } else if (Math.abs(result.eradication().r0() - 1) < AT_THRESHOLD) {
            vanishing = growthRate(work, there);
        } else {
            return null;
        }
        if (vanishing == null) {
            return null;
        }
        double[] gradient = scaled(vanishing, system.input(control), -1);
        gradient[system.input(control)] = 0;
        return gradient;
    }

    /** That of a parameter's own value. */
    public double[] ofValue(Parameter parameter) {
        Evaluator value = system.valuesOf(List.of(parameter));
        return value.linearise().gradient(new double[] {1});
    }

    private static double[] scaled(double[] gradient, int input, double factor) {
        double unit = gradient[input] == 0 ? Double.NaN : gradient[input];
        return Arrays.stream(gradient).map(entry -> factor * entry / unit).toArray();
    }

    /** The gradient v·(dJ/dp)·w of the eigenvalue that is 0 at R0 = 1; all 0 if it is not simple. */
    private double[] growthRate(AutonomousSystem work, Scenario at) {
        DiseaseFreeState free = work.diseaseFree().solve();
        CentreManifold centre = work.centreManifold(system.transmissionInput());
        int[] infected = system.infected();
        int[] uninfected = work.network().uninfected();
        double[] w = Vectors.scatter(Vectors.gather(centre.right(), infected), infected, new double[system.size()]);
        work.lineariseAtEdge(work.rates(), free.state());
        double[] direct = work.rates().gradientAlong(centre.left(), w);
        SteadyStateEquations rest = new SteadyStateEquations(work, uninfected, free.totals());
        double[] gradient = direct.clone();
        if (uninfected.length > 0) {
            double[] adjoint = Vectors.gather(direct, uninfected);
            rest.solver().factor(0, Vectors.gather(work.typical(), uninfected));
            rest.solver().solveTransposed(adjoint);
            double[] weights = Vectors.scatter(adjoint, uninfected, new double[system.size()]);
            double[] onTotals = takeTotals(free.totals(), weights);
            subtract(gradient, work.rates().gradient(weights));
            if (!free.totals().isEmpty()) {
                followTotals(at, onTotals, gradient);
                markUnbalancing(work, free.totals(), free.state(), gradient);
            }
        }
        return gradient;
    }

    /** Clears the weights of the rows that totals replace, and returns them spread over the totals' members. */
    private static double[] takeTotals(List<LinearForm> totals, double[] weights) {
        double[] spread = new double[weights.length];
        for (LinearForm total : totals) {
            for (int m = 0; m < total.members().length; m++) {
                spread[total.members()[m]] += weights[total.pivot()] * total.weights()[m];
            }
            weights[total.pivot()] = 0;
        }
        return spread;
    }

    /**
     * In a closed population the start values choose the disease-free state. That choice is a rule and no formula, so
     * its slope is a difference quotient; it is exact to rounding where the totals are linear in the parameter.
     */
    private void followTotals(Scenario at, double[] weights, double[] gradient) {
        List<@Nullable Expression> choices = new ArrayList<>();
        for (Compartment compartment : system.compartments()) {
            choices.add(compartment.getStart());
            choices.add(compartment.getDiseaseFree());
        }
        boolean[] used = system.tape(choices).used();
        for (Parameter parameter : system.parameters()) {
            if (used[system.input(parameter)] && !parameter.isStructural() && at.value(parameter) != 0) {
                gradient[system.input(parameter)] += Differences.slopes(
                        at,
                        parameter,
                        moved -> {
                            double[] state = new AutonomousSystem(moved, progress)
                                    .diseaseFree()
                                    .solve()
                                    .state();
                            return new double[] {Vectors.dot(weights, state)};
                        },
                        1)[0];
            }
        }
    }

    /** A total may be conserved only because two parameters are equal; moving one leaves no equilibrium near. */
    private void markUnbalancing(AutonomousSystem work, List<LinearForm> totals, double[] state, double[] gradient) {
        double[] weights = new double[state.length];
        SplittableRandom random = new SplittableRandom(1);
        totals.forEach(total -> weights[total.pivot()] = 1 + random.nextDouble());
        double[] leak = work.rates().gradient(takeTotals(totals, weights));
        double flows = Vectors.maxAbs(work.flowRates(state));
        for (Parameter parameter : system.parameters()) {
            int input = system.input(parameter);
            if (Math.abs(leak[input] * scenario.value(parameter)) > SAME * flows) {
                gradient[input] = Double.NaN;
            }
        }
    }

    /** At a fold v·f, with v the left null vector; at a corner the argument of its switch along the branch. */
    private double @Nullable [] foldCondition(AutonomousSystem work, SpecialPoint fold) {
        double[] state = Arrays.stream(fold.state().toArray())
                .map(x -> Double.isNaN(x) ? 0 : x)
                .toArray();
        int[] support = Arrays.stream(work.network().dynamic())
                .filter(i -> state[i] > 0)
                .toArray();
        work.measure(state);
        List<LinearForm> totals = work.conservedTotals(support);
        JacobianSolver solver = new SteadyStateEquations(work, support, totals).solver();
        Evaluator rates = work.rates().at(0, state).linearise();
        double[] direct = fold.corner()
                ? cornerGradient(work, state)
                : new double[rates.tape().inputs()];
        if (direct == null) {
            return null;
        }
        work.rates().jacobian().update();
        solver.factor(0, Vectors.gather(state, support));
        double[] adjoint = Vectors.gather(direct, support);
        if (fold.corner()) {
            solver.solveTransposed(adjoint);
        } else {
            nullVector(solver, Vectors.gather(state, support), adjoint);
        }
        double[] weights = Vectors.scatter(adjoint, support, new double[state.length]);
        double[] onTotals = takeTotals(totals, weights);
        subtract(direct, work.rates().gradient(weights));
        if (!totals.isEmpty()) {
            Evaluator starts = new Evaluator(system.startValues().tape(), rates.inputs()).linearise();
            Arrays.setAll(onTotals, i -> -onTotals[i]);
            subtract(direct, starts.gradient(onTotals));
            markUnbalancing(work, totals, state, direct);
        }
        return direct;
    }

    /** By inverse iteration, which the nearly singular matrix makes converge at once. */
    private static void nullVector(JacobianSolver solver, double[] state, double[] into) {
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(into, k -> (1 + random.nextDouble()) / state[k]);
        for (int iteration = 0; iteration < 2; iteration++) {
            solver.solveTransposed(into);
            double size = Vectors.maxAbs(into);
            Arrays.setAll(into, k -> into[k] / size);
        }
    }

    /** Leaves the rates linearised on the side of the corner on which the state is an equilibrium. */
    private double @Nullable [] cornerGradient(AutonomousSystem work, double[] state) {
        Evaluator rates = work.rates();
        double[] direction = rates.inputs();
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(
                direction,
                k -> k > system.transmissionInput() || k < state.length ? direction[k] * random.nextDouble(1, 2) : 0);
        int[] touching = IntStream.range(0, rates.switches())
                .filter(k -> Math.abs(rates.switchArgument(k))
                        < TOUCHING * Math.abs(work.rates().switchAlong(k, direction)))
                .toArray();
        if (touching.length != 1) {
            return null;
        }
        int corner = touching[0];
        boolean on = rates.isOn(corner);
        double imbalance =
                Vectors.maxAbs(Vectors.gather(rates.outputs(), work.network().dynamic()));
        rates.hold(corner, !on);
        if (Vectors.maxAbs(Vectors.gather(
                        rates.linearise().outputs(), work.network().dynamic()))
                > imbalance) {
            rates.hold(corner, on);
            rates.linearise();
        }
        double[] gradient = new double[direction.length];
        double[] unit = new double[direction.length];
        for (int input = 0; input < unit.length; input++) {
            progress.check();
            unit[input] = 1;
            gradient[input] = work.rates().switchAlong(corner, unit);
            unit[input] = 0;
        }
        return gradient;
    }

    /** What is left of terms that cancel to rounding is 0. */
    private static void subtract(double[] from, double[] other) {
        for (int k = 0; k < from.length; k++) {
            double rest = from[k] - other[k];
            from[k] = Math.abs(rest) < CANCELLED * Math.abs(other[k]) ? 0 : rest;
        }
    }
}
