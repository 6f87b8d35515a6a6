package org.epifold.analysis.dynamics.internal.chance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.Total;
import org.epifold.analysis.threshold.steady.Totals;
import org.epifold.model.Compartment;

/** A model in whole individuals: its system, its start, and the checks that make its flows jumps. It is immutable. */
final class Population {
    /** Doubles count exactly up to here. */
    static final double MOST = 0x1p53;

    /** A value within this share of a whole number is that number, but for rounding. */
    private static final double WHOLE = 1e-12;

    private final Scenario scenario;
    private final List<Total> totals;
    private final double[] start;

    /** Throws an {@link AnalysisException} that says what to add, if the model does not count individuals. */
    Population(Scenario scenario, double[] given) {
        this.scenario = scenario;
        totals = Totals.of(scenario);
        CompiledSystem system = system();
        start = Arrays.stream(given).map(Math::rint).toArray();
        boolean shares = Arrays.stream(given).sum() <= 1;
        for (int i = 0; i < start.length; i++) {
            if (shares || !(Math.abs(given[i] - start[i]) <= WHOLE * start[i] && start[i] < MOST)) {
                throw AnalysisException.model(
                        "needs-population",
                        "Chance acts on whole individuals, but "
                                + system.names().get(i) + " starts at " + Numerals.format(given[i], 15)
                                + ". If the model is in fractions, add a population size: declare parameter"
                                + " N = 1000, multiply the start values and the births by N, and"
                                + " divide each contact term by N, as in beta * S * I / N."
                                + " Otherwise round the start values.",
                        system.compartments().get(i).getSource());
            }
        }
        system.fillSums(start);
        requirePaired(system);
    }

    /**
     * Equations do not always say that those who leave by infection are those who arrive. As two jumps they would be
     * another process.
     */
    private void requirePaired(CompiledSystem system) {
        double[] free = system.fillSums(IntStream.range(0, start.length)
                .mapToDouble(i -> system.isInfected(i) ? 0 : start[i] + 1)
                .toArray());
        double[] without = system.flowRates().at(0, free).evaluate().outputs();
        double[] with = system.flowRates()
                .at(
                        0,
                        system.fillSums(
                                Arrays.stream(free).map(count -> count + 1).toArray()))
                .evaluate()
                .outputs();
        boolean arrives = IntStream.range(0, with.length)
                .anyMatch(f -> system.flows().get(f).isInfection() && system.from(f) < 0);
        for (int f = 0; f < with.length && arrives; f++) {
            Compartment source = system.flows().get(f).getFrom();
            if (source != null
                    && source.getEquation() != null
                    && !source.isInfected()
                    && system.to(f) < 0
                    && without[f] == 0
                    && with[f] > 0) {
                throw AnalysisException.model(
                        "needs-flows",
                        "The equations do not say where those go who leave " + source.getName()
                                + " by infection, so they define no jump process. Write the model as flows,"
                                + " such as infection S -> I : beta * S * I / N.",
                        source.getSource());
            }
        }
    }

    Scenario scenario() {
        return scenario;
    }

    /**
     * A new system, for one thread. A total that is kept as a compartment does not jump, but is read as the sum of its
     * parts.
     */
    CompiledSystem system() {
        return Totals.system(scenario, totals);
    }

    double[] start() {
        return start.clone();
    }

    /** Writes the rate of each flow at a state, which is 0 out of an empty compartment. */
    static double[] rates(CompiledSystem system, double time, double[] state, double[] rates) {
        system.flowRates().at(time, state).evaluate().outputs(rates);
        for (int f = 0; f < rates.length; f++) {
            double rate = rates[f];
            if (rate != 0) {
                int from = system.from(f);
                if (from >= 0 && state[from] == 0) {
                    rates[f] = 0;
                } else if (!(rate > 0 && rate < Double.POSITIVE_INFINITY)) {
                    throw noRate(system, f, rate, state);
                }
            }
        }
        return rates;
    }

    private static AnalysisException noRate(CompiledSystem system, int flow, double rate, double[] state) {
        List<String> counts = IntStream.range(0, state.length)
                .mapToObj(i -> Numerals.setting(system.names().get(i), state[i]))
                .toList();
        return AnalysisException.model(
                "needs-flows",
                "This flow has the rate " + Numerals.format(rate) + " at " + Spelling.list(counts)
                        + ", where chance can take the model. Write gains and losses as flows of their own,"
                        + " each with a rate that is defined and not negative.",
                system.flows().get(flow).getSource());
    }
}
