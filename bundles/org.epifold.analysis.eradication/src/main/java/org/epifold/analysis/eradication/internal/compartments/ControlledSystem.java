package org.epifold.analysis.eradication.internal.compartments;

import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.DiseaseFreeSolver;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.epifold.analysis.threshold.steady.NextGenerationMatrix;
import org.epifold.model.Parameter;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/** A working system with its control, and what is known of it without infection at any value of that. */
final class ControlledSystem {
    /** Two ways of multiplying a rate by the same factor differ by no more than this share. */
    private static final double ROUNDING = 1e-14;

    private final Scenario scenario;
    private final @Nullable Parameter control;
    private final AutonomousSystem work;
    private final int input;
    private final double present;
    private final DiseaseFreeSolver solver;
    private final NextGenerationMatrix nextGeneration;
    private final DiseaseFreeState free;
    private final List<InfectionCycle> cycles;
    private final double[] start;
    private final double[] still;
    private final boolean startMoves;
    private final boolean multiplier;

    /**
     * Finds the disease-free state and R0 at the present values.
     *
     * @throws AnalysisException if the model has none
     */
    ControlledSystem(Scenario scenario, @Nullable Parameter control, Progress progress) {
        this.scenario = scenario;
        this.control = control;
        work = control == null
                ? new AutonomousSystem(scenario, progress)
                : new AutonomousSystem(scenario, progress, control);
        input = control == null ? -1 : work.system().input(control);
        present = control == null ? 0 : scenario.value(control);
        solver = work.diseaseFree();
        free = solver.solve();
        nextGeneration = work.nextGeneration();
        cycles = nextGeneration.cycles(free.state());
        start = work.startValues();
        still = new double[start.length];
        startMoves = input >= 0 && work.system().startValues().tape().uses(input);
        multiplier = input >= 0 && present > 0 && !startMoves && work.rates().switches() == 0 && scalesInfections();
    }

    /** Whether changing the control by a factor is the same as changing every infection by it. */
    private boolean scalesInfections() {
        boolean same = true;
        for (int number = 0; number < 3; number++) {
            double[] state = work.genericState(work.network().dynamic(), number);
            double factor = Math.scalb(1.0, 9 * number - 8);
            apply(present * factor, 1);
            double[] byControl = work.flowRates(state);
            apply(present, factor);
            double[] byFactor = work.flowRates(state);
            for (int f = 0; f < byFactor.length; f++) {
                same &= Math.abs(byControl[f] - byFactor[f]) <= ROUNDING * Math.abs(byFactor[f]);
            }
        }
        apply(present, 1);
        return same;
    }

    AutonomousSystem work() {
        return work;
    }

    /** As {@link EquilibriumSupport#rulesOutInfection}; without a range, at the present values alone. */
    boolean rulesOutInfection(@Nullable Interval range) {
        return range == null
                ? EquilibriumSupport.rulesOutInfection(scenario, null, Interval.ALL)
                : EquilibriumSupport.rulesOutInfection(scenario, control, range);
    }

    /** The control's input, or -1. */
    int input() {
        return input;
    }

    double present() {
        return present;
    }

    /** Whether the control multiplies every infection and does nothing else, as a contact rate often does. */
    boolean isMultiplier() {
        return multiplier;
    }

    DiseaseFreeSolver solver() {
        return solver;
    }

    /** At the present values. */
    DiseaseFreeState free() {
        return free;
    }

    /** At the present values. */
    double r0() {
        return cycles.isEmpty() ? 0 : cycles.get(0).r0();
    }

    /** Sets the control, and the factor on all infections. */
    void apply(double value, double transmission) {
        if (input >= 0) {
            work.set(input, value);
        }
        work.set(work.system().transmissionInput(), transmission);
    }

    /** Applies a value of the control and gives the disease-free state there; null if there is none. */
    @Nullable
    DiseaseFreeState freeAt(double value) {
        apply(value, 1);
        try {
            return multiplier || value == present ? free : solver.solve();
        } catch (AnalysisException none) {
            return null;
        }
    }

    /** Applies a value of the control and gives the cycles of infection there; null where R0 is not defined. */
    @Nullable
    List<InfectionCycle> cyclesAt(double value) {
        DiseaseFreeState state = freeAt(value);
        if (value == present || multiplier) {
            return value < 0 && multiplier
                    ? null
                    : cycles.stream()
                            .map(cycle -> value == present
                                    ? cycle
                                    : new InfectionCycle(
                                            cycle.members(), cycle.r0() * (value / present), cycle.profile()))
                            .toList();
        }
        try {
            return state == null ? null : nextGeneration.cycles(state.state());
        } catch (AnalysisException undefined) {
            return null;
        }
    }

    /** The state whose conserved totals the equilibria share, at the values last applied. */
    double[] population() {
        if (!startMoves) {
            return free.state();
        }
        double[] moved = work.startValues();
        Arrays.setAll(moved, i -> free.state()[i] + (moved[i] - start[i]));
        return moved;
    }

    double[] populationSlopes(int varied) {
        return startMoves ? work.startSlopes(varied) : still;
    }

    /** For a result: without the compartments that only accumulate. */
    State state(double[] values) {
        double[] shown = values.clone();
        Arrays.setAll(shown, i -> work.network().accumulates(i) ? Double.NaN : shown[i]);
        return new State(work.system().names(), work.system().fillSums(shown));
    }
}
