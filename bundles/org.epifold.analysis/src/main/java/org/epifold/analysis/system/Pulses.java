package org.epifold.analysis.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.expression.Expressions;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.numerics.Integrator.Observer;
import org.epifold.numerics.Integrator.Outcome;
import org.epifold.numerics.ode.Integration;
import org.epifold.numerics.tape.Evaluator;

/** The {@code every} statements of a system, for one thread. Those that are due together act in the file's order. */
public final class Pulses {
    /** Two times that differ by this share are one: 3 * 0.1 is not quite 0.3. */
    private static final double ROUNDING = 1e-15;

    private static final int MOST_PULSES = 1_000_000;

    private final int size;
    private final Evaluator intervals;
    private final List<Evaluator> maps = new ArrayList<>();

    /** They follow the values that are set in the system. */
    public Pulses(CompiledSystem system) {
        size = system.size();
        List<Event> pulses = system.model().getPulses();
        intervals = system.values(pulses.stream().map(Event::getInterval).toList());
        for (Event pulse : pulses) {
            List<Expression> after = new ArrayList<>();
            system.compartments().forEach(compartment -> after.add(Expressions.reference(compartment)));
            pulse.getAssignments().forEach(one -> after.set(system.position(one.getTarget()), one.getValue()));
            maps.add(system.values(after));
        }
    }

    /** The time between two pulses of each statement. */
    public double[] intervals() {
        return intervals.evaluate().outputs();
    }

    /** For each statement, the state just after a pulse as a function of that just before. */
    public List<Evaluator> maps() {
        return maps;
    }

    /**
     * Integrates from time 0, and leaves the last state in the array. At the time of a pulse, the state is that after
     * it.
     *
     * @param tangents so many vectors follow the compartments in the state; a pulse acts on each by its Jacobian
     */
    public Outcome run(Integration integration, double[] state, int tangents, double until, Observer observer) {
        double[] every = intervals();
        if (!Arrays.stream(every).allMatch(interval -> interval > 0 && until / interval <= MOST_PULSES)) {
            throw AnalysisException.usage(
                    "More than " + MOST_PULSES + " pulses are too many to simulate. Choose a shorter time.");
        }
        int[] done = new int[every.length];
        Outcome all = new Outcome(Outcome.End.REACHED, 0, -1, 0, 0, Double.NaN);
        do {
            double next = IntStream.range(0, every.length)
                    .mapToDouble(k -> (done[k] + 1) * every[k])
                    .min()
                    .orElse(until);
            // A pulse comes a rounding error early, so that an output at its time is sure to show it.
            double end = next < until * (1 - 4 * ROUNDING) ? next * (1 - ROUNDING) : until;
            all = joined(all, integration.run(state, all.time(), end, observer));
            for (int k = 0; k < every.length && all.end() == Outcome.End.REACHED; k++) {
                if ((done[k] + 1) * every[k] <= end * (1 + 8 * ROUNDING)) {
                    apply(maps.get(k), ++done[k] * every[k], state, tangents);
                }
            }
        } while (all.end() == Outcome.End.REACHED && all.time() < until);
        return all;
    }

    private void apply(Evaluator map, double time, double[] state, int tangents) {
        map.at(time, Arrays.copyOf(state, size)).linearise();
        System.arraycopy(map.outputs(), 0, state, 0, size);
        for (int from = size; from <= tangents * size; from += size) {
            double[] image = map.along(Arrays.copyOfRange(state, from, from + size), new double[size]);
            System.arraycopy(image, 0, state, from, size);
        }
    }

    private static Outcome joined(Outcome before, Outcome last) {
        return new Outcome(
                last.end(),
                last.time(),
                last.variable(),
                before.explicitSteps() + last.explicitSteps(),
                before.stiffSteps() + last.stiffSteps(),
                Double.isNaN(before.slidingFrom()) ? last.slidingFrom() : before.slidingFrom());
    }
}
