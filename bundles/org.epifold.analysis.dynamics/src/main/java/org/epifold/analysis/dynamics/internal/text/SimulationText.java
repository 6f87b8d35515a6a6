package org.epifold.analysis.dynamics.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.internal.simulation.Incident;
import org.epifold.analysis.files.Csv;
import org.epifold.model.Compartment;
import org.epifold.numerics.Integrator.Outcome;
import org.epifold.numerics.ode.Integration;
import org.jspecify.annotations.Nullable;

/** A simulation as CSV and JSON, and what befell it in words. */
public final class SimulationText {
    private SimulationText() {}

    public static List<Block> summary(TimeSeries course) {
        List<String> names = course.names();
        List<double[]> columns = names.stream().map(course::series).toList();
        double[] times = course.times();
        StringBuilder csv = new StringBuilder(names.contains("time") ? "(time)" : "time");
        names.forEach(name -> csv.append(',').append(Csv.text(name)));
        for (int k = 0; k < times.length; k++) {
            csv.append('\n').append(Numerals.format(times[k], 15));
            for (double[] column : columns) {
                csv.append(',').append(Double.isFinite(column[k]) ? Numerals.format(column[k], 10) : "");
            }
        }
        return List.of(new Block.Verbatim(csv.append('\n').toString()));
    }

    public static Map<String, @Nullable Object> data(TimeSeries course) {
        Map<String, double[]> series = new LinkedHashMap<>();
        course.names().forEach(name -> series.put(name, course.series(name)));
        Object steps = Json.object("explicit", course.explicitSteps(), "stiff", course.stiffSteps());
        return Json.object("time", course.times(), "series", series, "steps", steps);
    }

    public static Diagnostic of(Incident incident) {
        return switch (incident.kind()) {
            case NEGATIVE ->
                warning(
                        "turns-negative",
                        incident,
                        " is negative",
                        ": a flow removes more than is there, or a gain is negative.");
            case UNDERFLOW ->
                warning(
                        "underflow",
                        incident,
                        " falls below " + Numerals.format(Integration.UNDERFLOW),
                        " and is taken as 0. If the infection could return from so deep a trough, that is not shown.");
            case ROUNDING ->
                warning(
                        "rounding",
                        incident,
                        " loses its relative accuracy",
                        ": its rate is a small difference of large terms.");
        };
    }

    private static Diagnostic warning(String code, Incident incident, String what, String why) {
        String when = " at t = " + Numerals.format(incident.time());
        return Diagnostic.warning(
                code,
                incident.compartment().getName() + what + when + why,
                incident.compartment().getSource());
    }

    /** Why a trajectory ends early, as a clause; null if it does not. */
    public static @Nullable String clause(Outcome outcome, List<String> names) {
        String fault =
                switch (outcome.end()) {
                    case BLOWN_UP -> names.get(outcome.variable()) + " blows up";
                    case UNDEFINED -> "the rate of " + names.get(outcome.variable()) + " is not a number";
                    case CHATTERING -> "switches set each other off";
                    default -> null;
                };
        return fault == null ? null : fault + " at t = " + Numerals.format(outcome.time());
    }

    /** Whether the solution slid along a jump, and why it ended early. */
    public static List<Diagnostic> of(Outcome outcome, List<Compartment> compartments) {
        List<Diagnostic> all = new ArrayList<>();
        if (!Double.isNaN(outcome.slidingFrom())) {
            all.add(Diagnostic.info(
                    "sliding",
                    "At t = " + Numerals.format(outcome.slidingFrom()) + " the solution reaches a jump in a rate that"
                            + " pushes it back from both sides. It is followed along the jump, at the mix of the two"
                            + " rates that keeps it there.",
                    null));
        }
        Compartment culprit = outcome.variable() < 0 ? null : compartments.get(outcome.variable());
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
