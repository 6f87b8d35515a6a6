package org.epifold.analysis.eradication.internal.compartments;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.internal.proof.reduction.GivenValues;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.model.Parameter;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.StrongComponents;
import org.epifold.numerics.tape.Evaluation;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Which compartments can be occupied at an equilibrium, from the signs of the flows alone. At an equilibrium every flow
 * that is not 0 lies on a cycle, where births and deaths meet outside. So a compartment is empty if a flow that lies on
 * no cycle would be positive as soon as it was not. The signs come from interval arithmetic, and hold at every state.
 */
final class EquilibriumSupport {
    /** Each round of a proof goes one flow further upstream. */
    private static final int MOST_ROUNDS = 100;

    private final CompiledSystem system;
    private final FlowNetwork network;
    private final int control;
    private final Interval range;

    /**
     * For a range of the control.
     *
     * @param control its input, or -1 for the system's present values alone
     */
    EquilibriumSupport(CompiledSystem system, int control, Interval range) {
        this.system = system;
        this.control = control;
        this.range = range;
        network = FlowNetwork.of(system);
    }

    /**
     * Where to search: those of some compartments that are left when all that can be are taken to be occupied, at the
     * working system's value of the control. A flow that only other values switch on counts too.
     */
    int[] within(AutonomousSystem work, int[] support) {
        boolean[] occupied = marks(support);
        for (boolean shrunk = true; shrunk; ) {
            IntFunction<Interval> state = i -> occupied[i] ? Interval.POSITIVE : Interval.ZERO;
            Interval[] here = rates(work.flowBounds(state, -1, range));
            Interval[] rates = control < 0 ? here.clone() : rates(work.flowBounds(state, control, range));
            Arrays.setAll(rates, f -> Interval.of(here[f].lower(), Math.max(here[f].upper(), rates[f].upper())));
            boolean[] drained = new boolean[occupied.length];
            bridges(rates).filter(f -> here[f].isPositive()).forEach(f -> drained[from(f)] = true);
            StrongComponents.reach(upstream(f -> here[f].isPositive() && from(f) < system.size()), drained);
            shrunk = false;
            for (int i = 0; i < system.size(); i++) {
                shrunk |= occupied[i] && drained[i];
                occupied[i] &= !drained[i];
            }
            if (!shrunk && drained[system.size()]) {
                return new int[0];
            }
        }
        return IntList.where(occupied);
    }

    /**
     * Whether it is proved that nobody is infected at any equilibrium, at the present values and for all values of a
     * control in a range. No constant is computed in doubles, where 1 - 0.7 - 0.3 is positive, and no total is read as
     * the sum that only samples show it to be.
     */
    static boolean rulesOutInfection(Scenario scenario, @Nullable Parameter control, Interval range) {
        CompiledSystem system = CompiledSystem.of(scenario);
        boolean now = new EquilibriumSupport(system, -1, range).rulesOutInfection(scenario);
        if (!now || control == null) {
            return now;
        }
        system.set(control, scenario.value(control));
        return new EquilibriumSupport(system, system.input(control), range).rulesOutInfection(scenario);
    }

    /**
     * A flow that births can feed is not used. It too allows no equilibrium, but only because its target grows without
     * end, while the infection may well persist.
     */
    private boolean rulesOutInfection(Scenario scenario) {
        boolean[] possible = marks(network.dynamic());
        IntFunction<Interval> values = GivenValues.of(scenario, system, Interval.decimalArithmetic());
        IntFunction<Interval> inputs = i -> i >= system.size()
                ? (i == control ? range : values.apply(i))
                : possible[i] ? Interval.NOT_NEGATIVE : Interval.ZERO;
        Evaluation<Interval> bounds = new Evaluation<>(system.flowRates().tape(), Interval.decimalArithmetic());
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Interval[] rates = rates(bounds.at(inputs));
            boolean[] fed = marks(new int[] {system.size()});
            StrongComponents.reach(arrows(rates), fed);
            int[] empty = bridges(rates)
                    .filter(f -> possible[from(f)]
                            && !fed[from(f)]
                            && bounds.at(i -> i == from(f) ? Interval.POSITIVE : inputs.apply(i))
                                    .output(f)
                                    .isPositive())
                    .map(this::from)
                    .toArray();
            Arrays.stream(empty).forEach(i -> possible[i] = false);
            boolean proved = Arrays.stream(system.infected()).noneMatch(i -> possible[i]);
            if (proved || empty.length == 0) {
                return proved;
            }
        }
        return false;
    }

    private boolean[] marks(int[] compartments) {
        boolean[] marks = new boolean[system.size() + 1];
        Arrays.stream(compartments).forEach(i -> marks[i] = true);
        return marks;
    }

    private Interval[] rates(Evaluation<Interval> bounds) {
        return flows().mapToObj(bounds::output).toArray(Interval[]::new);
    }

    /** Of the flows that can run, each way that it can. */
    private int[][] arrows(Interval[] rates) {
        IntList from = new IntList();
        IntList to = new IntList();
        for (int f = 0; f < rates.length; f++) {
            if (rates[f].upper() > 0) {
                from.add(from(f));
                to.add(to(f));
            }
            if (rates[f].lower() < 0) {
                from.add(to(f));
                to.add(from(f));
            }
        }
        return StrongComponents.edges(system.size() + 1, from, to);
    }

    /** The flows that lie on no cycle of those. */
    private IntStream bridges(Interval[] rates) {
        int[] group = new int[system.size() + 1];
        List<int[]> groups = StrongComponents.of(arrows(rates));
        for (int g = 0; g < groups.size(); g++) {
            for (int i : groups.get(g)) {
                group[i] = g;
            }
        }
        return flows().filter(f -> group[from(f)] != group[to(f)]);
    }

    /** For each compartment, those from which one of some flows enters it. */
    private int[][] upstream(IntPredicate chosen) {
        IntList from = new IntList();
        IntList to = new IntList();
        flows().filter(f -> chosen.test(f) && to(f) < system.size()).forEach(f -> {
            from.add(to(f));
            to.add(from(f));
        });
        return StrongComponents.edges(system.size() + 1, from, to);
    }

    private IntStream flows() {
        return IntStream.range(0, system.flows().size());
    }

    /** The outside, to which a compartment that only accumulates belongs, has the number after the last. */
    private int from(int flow) {
        return system.from(flow) < 0 ? system.size() : system.from(flow);
    }

    private int to(int flow) {
        return system.to(flow) < 0 || network.accumulates(system.to(flow)) ? system.size() : system.to(flow);
    }
}
