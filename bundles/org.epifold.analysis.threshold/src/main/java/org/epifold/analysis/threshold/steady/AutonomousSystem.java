package org.epifold.analysis.threshold.steady;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Parameter;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.tape.Evaluation;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Interval;
import org.epifold.numerics.tape.Jacobian;
import org.jspecify.annotations.Nullable;

/**
 * One thread's evaluators of a system without time, at values that it can change. The solvers of one analysis share
 * it, so each linearises again before it reads the Jacobian. A total that is kept as a compartment is read as the sum
 * of its parts, so that states in which they disagree, which never occur, add no equilibria and no eigenvalues.
 */
public final class AutonomousSystem {
    /** How far from 0 the infected are put to see on which side of a corner the first cases lie. */
    private static final double NUDGE = 1e-60;
    /** One generic state has this share of the infected, for rates that act only while they are few. */
    private static final double RARE = 1e-6;
    /** A slope that shrinks to this share on coming nearer to the edge has the limit 0. */
    private static final double FADING = 1e-3;
    /** A slope that changes by less than this share on coming nearer has reached its limit. */
    private static final double SETTLED = 1e-9;

    private final CompiledSystem system;
    private final List<Total> totals;
    private final FlowNetwork network;
    private final Progress progress;
    private final Evaluator rates;

    private final Evaluator flows;
    private final double[] typical;
    private final double[] jitter;
    private @Nullable Evaluation<Interval> bounds;
    private @Nullable DiseaseFreeSolver diseaseFree;
    private @Nullable NextGenerationMatrix nextGeneration;

    /**
     * At the scenario's values.
     *
     * @param varied the parameters that will be {@link #set}; they no longer follow an expression
     * @throws AnalysisException if a rate depends on time
     */
    public AutonomousSystem(Scenario scenario, Progress progress, Parameter... varied) {
        totals = Totals.of(scenario);
        system = Totals.system(scenario, totals);
        this.progress = progress;
        if (system.isTimeDependent()) {
            throw timeDependent();
        }
        network = FlowNetwork.of(system);
        for (Parameter parameter : varied) {
            system.set(parameter, scenario.value(parameter));
        }
        rates = system.rates();
        flows = system.flowRates();
        typical = new double[system.size()];
        jitter = new double[typical.length + 64];
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < jitter.length; i++) {
            jitter[i] = random.nextDouble();
        }
        measure(startValues());
    }

    private AnalysisException timeDependent() {
        boolean[] time = new boolean[system.timeInput() + 1];
        time[system.timeInput()] = true;
        int[] timed = IntList.where(system.flowRates().tape().dependence(time));
        return AnalysisException.model(
                "time-dependent",
                "This depends on t, so the model has no equilibria to analyse.",
                timed.length > 0
                        ? system.flows().get(timed[0]).getSource()
                        : system.model().getPulses().get(0).getSource());
    }

    public CompiledSystem system() {
        return system;
    }

    public FlowNetwork network() {
        return network;
    }

    /** The totals that the model keeps as compartments. */
    List<Total> totals() {
        return totals;
    }

    public Progress progress() {
        return progress;
    }

    /** Changes an input, such as {@link CompiledSystem#input} of a varied parameter. */
    public void set(int input, double value) {
        system.set(input, value);
    }

    public double get(int input) {
        return rates.input(input);
    }

    /** The right side. */
    public Evaluator rates() {
        return rates;
    }

    /** The evaluator of {@link CompiledSystem#splitRates}. */
    public Evaluator split() {
        return system.splitRates();
    }

    public double[] startValues() {
        return system.start();
    }

    /** The derivative of the start values with respect to an input. */
    public double[] startSlopes(int input) {
        return system.startValues().linearise().byInput(input, new double[system.size()]);
    }

    public double[] flowRates(double[] state) {
        flows.setVariables(state);
        return flows.evaluate().outputs();
    }

    /** The solver for the disease-free state, which remembers its last answer. */
    public DiseaseFreeSolver diseaseFree() {
        if (diseaseFree == null) {
            diseaseFree = new DiseaseFreeSolver(this);
        }
        return diseaseFree;
    }

    /** That of all infected compartments. */
    public NextGenerationMatrix nextGeneration() {
        if (nextGeneration == null) {
            nextGeneration = new NextGenerationMatrix(this, system.infected());
        }
        return nextGeneration;
    }

    /**
     * At the present values.
     *
     * @throws AnalysisException if it is not defined
     */
    public double r0() {
        return nextGeneration().radius(diseaseFree().solve().state());
    }

    /** At the present values, at which R0 must be 1, with an input as the control. */
    public CentreManifold centreManifold(int input) {
        DiseaseFreeState free = diseaseFree().solve();
        return CentreManifold.at(this, free, nextGeneration().cycles(free.state()), input);
    }

    /** Independent weighted sums of compartments that never change while only these are occupied. */
    public List<LinearForm> conservedTotals(int[] support) {
        return ConservedTotals.of(this, support);
    }

    /** For each compartment the size of its population, above 0. Not to be changed. */
    public double[] typical() {
        return typical;
    }

    /** Takes the typical sizes from a state. A population that is empty there keeps its last size. */
    public void measure(double[] state) {
        double largest = Vectors.isFinite(state) ? Vectors.maxAbs(state) : 0;
        for (int[] population : network.populations()) {
            double total = Vectors.sum(state, population);
            for (int i : population) {
                if (total > 0 && Double.isFinite(total)) {
                    typical[i] = total;
                } else if (typical[i] == 0) {
                    typical[i] = largest > 0 ? largest : 1;
                }
            }
        }
    }

    /**
     * One of a fixed series of states with no special relation between their entries, which are positive on the support
     * and 0 elsewhere. The first has typical sizes, the second few infected, and later ones spread ever wider.
     */
    public double[] genericState(int[] support, int number) {
        double[] state = new double[typical.length];
        for (int i : support) {
            double u = jitter[(i + number * (i + 7)) % jitter.length];
            double size = number < 2 ? 0.1 + 0.4 * u : Math.pow(10, 1 - Math.min(number, 8) * u);
            state[i] = typical[i] * size * (number == 1 && system.isInfected(i) ? RARE : 1);
        }
        return state;
    }

    /** The number of generic states that it takes to see every flow at work. */
    public int probes() {
        return rates.switches() == 0 ? 2 : 24;
    }

    /**
     * Bounds on the rate of each flow, which hold until the next call.
     *
     * @param state the values that each compartment may have
     * @param varied the input of a parameter that may have any value in the range, or -1
     */
    public Evaluation<Interval> flowBounds(IntFunction<Interval> state, int varied, Interval range) {
        if (bounds == null) {
            bounds = new Evaluation<>(flows.tape(), Interval.arithmetic());
        }
        return bounds.at(input -> input == varied ? range : state.apply(input), varied, flows);
    }

    /** For each flow, whether it can be other than 0 while only these compartments are occupied. */
    public boolean[] activeFlows(int[] support) {
        boolean[] active = sampledFlows(support);
        for (int f : hiddenFlows(support, active)) {
            active[f] = true;
        }
        return active;
    }

    /** The flows that are 0 at every generic state, but may run in a window between them. */
    int[] hiddenFlows(int[] support) {
        return flows.tape().isRational() ? new int[0] : hiddenFlows(support, sampledFlows(support));
    }

    /** A smooth rate that is 0 at generic states is 0 throughout, unless it has underflowed. */
    private int[] hiddenFlows(int[] support, boolean[] seen) {
        if (flows.tape().isRational()) {
            return new int[0];
        }
        Evaluation<Interval> rates = flowBounds(
                i -> Arrays.binarySearch(support, i) < 0 ? Interval.ZERO : Interval.POSITIVE, -1, Interval.ALL);
        return IntStream.range(0, seen.length)
                .filter(f -> !seen[f]
                        && (flows.switches() > 0
                                ? !rates.output(f).isZero()
                                : !rates.output(f).contains(0)))
                .toArray();
    }

    private boolean[] sampledFlows(int[] support) {
        boolean[] active = new boolean[system.flows().size()];
        for (int number = 0; number < probes(); number++) {
            double[] rate = flowRates(genericState(support, number));
            for (int f = 0; f < active.length; f++) {
                int from = system.from(f);
                // An undefined share of an empty compartment, as in S * I / N, moves nobody.
                boolean empty = Double.isNaN(rate[f]) && from >= 0 && Arrays.binarySearch(support, from) < 0;
                active[f] |= rate[f] != 0 && !empty;
            }
        }
        return active;
    }

    /**
     * Linearises at a state in which some infected compartments are empty, as seen from the side of the first cases:
     * that decides a corner at 0, and a product such as I * sqrt(I). The switches are left held. The derivatives are
     * then in the evaluator's {@link Evaluator#jacobian}, which must not be updated again.
     *
     * @return false if there is no derivative there
     */
    public boolean lineariseAtEdge(Evaluator evaluator, double[] state) {
        Jacobian into = evaluator.jacobian();
        evaluator.release();
        if (evaluator.switches() > 0) {
            evaluator.setVariables(nudged(state, NUDGE, 0));
            evaluator.evaluate().hold();
        }
        evaluator.setVariables(state);
        evaluator.linearise();
        boolean finite = into.update();
        if (!evaluator.metSingularity()) {
            return finite;
        }
        if (!Vectors.isFinite(evaluator.outputs())) {
            return false;
        }
        evaluator.setVariables(nudged(state, NUDGE * NUDGE, 1));
        evaluator.linearise();
        into.update();
        double[] nearer = into.matrix().values().clone();
        evaluator.setVariables(nudged(state, NUDGE, 2));
        evaluator.linearise();
        into.update();
        double[] values = into.matrix().values();
        for (int e = 0; e < values.length; e++) {
            if (Math.abs(nearer[e]) < FADING * Math.abs(values[e])) {
                values[e] = 0;
            } else if (!(Math.abs(nearer[e] - values[e]) <= SETTLED * Math.abs(values[e]))) {
                return false;
            }
        }
        return true;
    }

    /**
     * A state with a trace of infected in each empty compartment, at which slopes are those that the first cases meet.
     */
    public double[] nudged(double[] state) {
        return nudged(state, NUDGE * NUDGE, 0);
    }

    private double[] nudged(double[] state, double size, int number) {
        double[] near = state.clone();
        for (int i = 0; i < near.length; i++) {
            if (near[i] == 0 && system.isInfected(i)) {
                near[i] = size * typical[i] * (0.5 + jitter[i + 9 * number]);
            }
        }
        return near;
    }

    /** The largest imbalance of a compartment at a state, relative to the sum of the flows through it. */
    public double imbalance(double[] state) {
        return imbalance(state, 0);
    }

    /** The same among the compartments that hold more than a share of their population. */
    public double imbalance(double[] state, double least) {
        double[] rate = flowRates(state);
        double[] net = new double[state.length];
        double[] gross = new double[state.length];
        for (int f = 0; f < rate.length; f++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                int i = sign < 0 ? system.from(f) : system.to(f);
                if (i >= 0 && !network.accumulates(i)) {
                    net[i] += sign * rate[f];
                    gross[i] += Math.abs(rate[f]);
                }
            }
        }
        // A flow such as logistic growth is itself a balance, whose size only its slope shows.
        rates.release();
        rates.setVariables(state);
        rates.linearise();
        Jacobian jacobian = rates.jacobian();
        jacobian.update();
        double[] size = Arrays.copyOf(state, jacobian.matrix().columns());
        double most = 0;
        for (int i = 0; i < net.length; i++) {
            double slope = jacobian.matrix().absoluteDot(i, size);
            double through = Double.isFinite(slope) ? Math.max(gross[i], slope) : gross[i];
            most = net[i] == 0 || Math.abs(state[i]) <= least * typical[i]
                    ? most
                    : Math.max(most, Math.abs(net[i]) / through);
        }
        return most;
    }
}
