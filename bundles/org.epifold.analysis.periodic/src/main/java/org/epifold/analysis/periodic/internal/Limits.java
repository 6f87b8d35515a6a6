package org.epifold.analysis.periodic.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.branch.BranchSearch;
import org.epifold.analysis.periodic.internal.text.PeriodicErrors;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.Pulses;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.model.Expression;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.IntList;

/** What the method of the period map cannot serve. */
final class Limits {
    /** The monodromy matrix is integrated whole, which takes the square of this many equations. */
    private static final int MOST_COMPARTMENTS = 100;

    private Limits() {}

    /** Throws an {@link AnalysisException} that says what stands in the way, if anything does. */
    static void require(Scenario scenario) {
        CompiledSystem system = CompiledSystem.of(scenario);
        if (system.size() > MOST_COMPARTMENTS) {
            throw PeriodicErrors.tooLarge(system.size(), MOST_COMPARTMENTS);
        }
        List<Expression> jumps = Forcing.of(system).jumps();
        boolean[] compartments = new boolean[system.size()];
        Arrays.fill(compartments, true);
        int[] byState = IntList.where(system.tape(jumps).dependence(compartments));
        if (byState.length > 0) {
            throw PeriodicErrors.jumpsWithState(jumps.get(byState[0]));
        }
        Pulses pulses = new Pulses(system);
        double[] healthy = Unknowns.spread(Unknowns.typical(system, system.start()), new SplittableRandom(1));
        Arrays.stream(system.infected()).forEach(i -> healthy[i] = 0);
        for (int k = 0; k < pulses.maps().size(); k++) {
            double[] after = pulses.maps()
                    .get(k)
                    .at(pulses.intervals()[k], healthy)
                    .evaluate()
                    .outputs();
            if (Vectors.sum(after, system.infected()) != 0) {
                throw PeriodicErrors.importsCases(system.model().getPulses().get(k));
            }
        }
        Period period = new Period(system, pulses);
        if (Double.isNaN(period.value())) {
            throw PeriodicErrors.noCommonPeriod();
        }
        scenario.control().ifPresent(control -> {
            system.set(control, beside(BranchSearch.axis(scenario)));
            if (!period.errors().isEmpty() || Double.isNaN(period.value())) {
                throw PeriodicErrors.controlBreaksPeriod(control);
            }
        });
    }

    /** A value of the control in its range, near the present one and in no simple ratio to it. */
    static double beside(ControlAxis axis) {
        double step = Math.min(axis.unit(), axis.upper() - axis.lower()) / Math.exp(Math.PI);
        return axis.present() + (axis.contains(axis.present() + step) ? step : -step);
    }

    /** Whether one kind of new case never leads to some infected compartment, as with two strains. */
    static boolean hasSeveralStrains(PeriodMap map, double[] free) {
        CompiledSystem system = map.system();
        int[] infected = system.infected();
        double[] generic = Unknowns.spread(Unknowns.typical(system, free), new SplittableRandom(1));
        for (int f = 0; f < system.flows().size(); f++) {
            if (system.flows().get(f).isInfection() && system.to(f) >= 0) {
                int first = system.to(f);
                double[] state = generic.clone();
                Arrays.stream(infected).filter(i -> i != first).forEach(i -> state[i] = 0);
                boolean[] reached = new boolean[state.length];
                double[] end = map.apply(state);
                map.average(
                        end == null ? state : end,
                        (time, weight, at) -> Arrays.stream(infected).forEach(i -> reached[i] |= at[i] != 0));
                if (!Arrays.stream(infected).allMatch(i -> reached[i])) {
                    return true;
                }
            }
        }
        return false;
    }
}
