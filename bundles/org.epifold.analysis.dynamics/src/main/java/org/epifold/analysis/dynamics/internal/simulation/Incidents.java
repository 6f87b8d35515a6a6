package org.epifold.analysis.dynamics.internal.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Compartment;
import org.epifold.numerics.Integrator.Outcome;
import org.epifold.numerics.ode.Integration;

/** Watches a solution for what its reader has to know, and words it. */
final class Incidents {
    private final CompiledSystem system;
    private final Integration integration;
    private final Map<String, Diagnostic> found = new LinkedHashMap<>();
    private final double[] last;
    /** Without infected the variables may be anything, and may have either sign. */
    private final boolean epidemic;

    Incidents(CompiledSystem system, Integration integration, double[] start) {
        this.system = system;
        this.integration = integration;
        last = start.clone();
        epidemic = system.infected().length > 0;
    }

    /** Looks at the end of a step. */
    void see(double time, double[] state) {
        for (int i = 0; i < state.length; i++) {
            // A variable that runs out at a switch is seen a rounding error past it.
            if (state[i] < 0 && last[i] < 0 && epidemic) {
                warn(
                        "turns-negative",
                        i,
                        time,
                        " is negative",
                        ": a flow removes more than is there, or a gain is negative.");
            } else if (system.isInfected(i) && state[i] == 0 && last[i] > 0 && last[i] < 1e9 * Integration.UNDERFLOW) {
                warn(
                        "underflow",
                        i,
                        time,
                        " falls below " + Numerals.format(Integration.UNDERFLOW),
                        " and is taken as 0. If the infection could return from so deep a trough, that is not shown.");
            } else if (system.isInfected(i) && integration.isBlurred(i, state[i])) {
                warn(
                        "rounding",
                        i,
                        time,
                        " loses its relative accuracy",
                        ": its rate is a small difference of large terms.");
            }
            last[i] = state[i];
        }
    }

    private void warn(String code, int i, double time, String what, String why) {
        Compartment compartment = system.compartments().get(i);
        found.computeIfAbsent(
                code,
                key -> Diagnostic.warning(
                        code,
                        compartment.getName() + what + " at t = " + Numerals.format(time) + why,
                        compartment.getSource()));
    }

    List<Diagnostic> diagnostics(Outcome outcome) {
        List<Diagnostic> all = new ArrayList<>(found.values());
        if (!Double.isNaN(outcome.slidingFrom())) {
            all.add(Diagnostic.info(
                    "sliding",
                    "At t = " + Numerals.format(outcome.slidingFrom()) + " the solution reaches a jump in a rate that"
                            + " pushes it back from both sides. It is followed along the jump, at the mix of the two"
                            + " rates that keeps it there.",
                    null));
        }
        Compartment culprit =
                outcome.variable() < 0 ? null : system.compartments().get(outcome.variable());
        String name = culprit == null ? "" : culprit.getName();
        String cause =
                switch (outcome.end()) {
                    case REACHED, STOPPED, JUMPED -> null;
                    case BLOWN_UP -> name + " blows up: it, or its rate of change, grows without bound.";
                    case RAN_OUT ->
                        name + " reaches 0 and is still being drained, and a rate has no value beyond. Look for"
                                + " a root, a logarithm or a division by it, and make the flows out of " + name
                                + " vanish when it is empty.";
                    case UNDEFINED ->
                        name + " or its rate of change is not a number there. Look for a division by 0, or for"
                                + " the root or logarithm of a negative number.";
                    case CHATTERING ->
                        "events or jumps in the rates set each other off with no time in between. Make the jumps"
                                + " smooth, as with tanh, or keep the conditions apart.";
                    case EXHAUSTED ->
                        "it has taken " + (outcome.explicitSteps() + outcome.stiffSteps())
                                + " steps. Choose a shorter time, or make smooth the rates that keep jumping.";
                };
        if (cause != null) {
            all.add(Diagnostic.error(
                    outcome.end() == Outcome.End.BLOWN_UP ? "blow-up" : "unfinished",
                    "The simulation stops at t = " + Numerals.format(outcome.time()) + ": " + cause,
                    culprit == null ? null : culprit.getSource()));
        }
        return all;
    }
}
