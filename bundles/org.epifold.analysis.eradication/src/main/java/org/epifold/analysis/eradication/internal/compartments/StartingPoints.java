package org.epifold.analysis.eradication.internal.compartments;

import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.eradication.internal.continuation.BranchSet;
import org.epifold.analysis.eradication.internal.text.Termination;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.solve.Equations;
import org.epifold.numerics.solve.Newton;
import org.epifold.numerics.solve.Relaxation;
import org.epifold.numerics.tape.Evaluator;
import org.jspecify.annotations.Nullable;

/** Looks for equilibria of one combination that no branch from a threshold leads to. */
final class StartingPoints {

    /** From each start, so many other smooth pieces are tried. */
    private static final int MOST_TURNED = 4;

    private final ControlledSystem controlled;
    private final AutonomousSystem work;
    private final StrainCombination combination;
    private final boolean small;
    private @Nullable EquilibriumCurve scaled;
    private int drawn;
    private int turns;

    StartingPoints(ControlledSystem controlled, StrainCombination combination) {
        this.controlled = controlled;
        this.combination = combination;
        work = controlled.work();
        small = combination.support().length <= EquilibriumCurve.SMALL;
    }

    /** By Newton's method from spread-out states. Each call takes other ones. */
    void spread(BranchSet branches, EquilibriumCurve curve, double value, int starts) {
        for (int k = 0; k < starts && small; k++) {
            work.progress().check();
            double[] x = Vectors.gather(work.genericState(combination.support(), 2 + drawn++), combination.support());
            for (int turned = -1; turned < Math.min(MOST_TURNED, work.rates().switches()); turned++) {
                Equations equations = curve.at(value);
                double[] y = x.clone();
                if (turned >= 0) {
                    turnSwitch(equations, y);
                }
                if (Newton.solve(equations, y, 25)) {
                    branches.offer(curve, point(y, value));
                }
            }
        }
    }

    /** Holds the next comparison the other way, since a window can be too narrow for a start to hit. */
    private void turnSwitch(Equations equations, double[] x) {
        Evaluator rates = work.rates();
        equations.linearise(x, new double[x.length]);
        int index = turns++ % rates.switches();
        rates.hold(index, !rates.isOn(index));
    }

    /** By letting the model settle from a high prevalence. False if that gave no equilibrium. */
    boolean settle(BranchSet branches, EquilibriumCurve curve, double value) {
        double[] state = work.genericState(combination.support(), 0);
        for (int[] population : work.network().populations()) {
            double share = work.typical()[population[0]] / Vectors.sum(state, population);
            for (int i : population) {
                state[i] = state[i] == 0 ? 0 : state[i] * share;
            }
        }
        double[] x = Vectors.gather(state, combination.support());
        Equations equations = curve.at(value);
        new Relaxation(equations, x).settle(0.2, small ? 60 : 100, work.progress()::check);
        return Newton.solve(equations, x, 25) && branches.offer(curve, point(x, value));
    }

    /**
     * The branches over the factor on all infections, at one value of the control. Where the force of infection fixes
     * the rest of the state, all equilibria lie on one such branch, whatever shape they have over the control.
     */
    BranchSet overTransmission(double control) {
        EquilibriumCurve curve = scaled == null
                ? new EquilibriumCurve(controlled, combination, ControlAxis.TRANSMISSION, false)
                : scaled;
        scaled = curve;
        curve.holdControl(control);
        BranchSet branches = new BranchSet(ControlAxis.TRANSMISSION, work.progress());
        List<InfectionCycle> cycles = controlled.cyclesAt(control);
        DiseaseFreeState free = controlled.freeAt(control);
        for (int k = 0; cycles != null && free != null && combination.cores().size() == 1 && k < cycles.size(); k++) {
            InfectionCycle cycle = cycles.get(k);
            if (combination.infected().get(cycle.leader()) && cycle.r0() > 0) {
                branches.split(curve.splitting(free.state(), 1 / cycle.r0(), cycle));
            }
        }
        boolean found = branches.all().stream().anyMatch(branch -> branch.last().why() == Termination.HORIZON);
        for (double factor = 1; !found && factor < ControlAxis.HORIZON; factor *= 40) {
            found = settle(branches, curve, factor);
        }
        spread(branches, curve, 1, 2);
        return branches;
    }

    private static double[] point(double[] x, double value) {
        double[] y = Arrays.copyOf(x, x.length + 1);
        y[x.length] = value;
        return y;
    }
}
