package org.epifold.analysis.assumptions.internal;

import java.util.List;
import java.util.Objects;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.DiseaseFreeSolver;
import org.epifold.model.Event;
import org.epifold.model.Flow;
import org.epifold.model.SourceRange;
import org.epifold.numerics.linear.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Checks the assumptions A1 to A5 of van den Driessche and Watmough (2002) on which R0 rests. A
 * check is left out while an error stands of which its own finding could be a mere consequence.
 */
public final class CompartmentChecks {
    private CompartmentChecks() {}

    /** What is wrong with a completed graph at a scenario's values. */
    public static List<Diagnostic> check(Scenario scenario, Progress progress) {
        Findings findings = new Findings();
        checkCompartments(scenario, findings, progress);
        return findings.toList();
    }

    private static void checkCompartments(Scenario scenario, Findings findings, Progress progress) {
        CompiledSystem system = CompiledSystem.of(scenario);
        boolean timed = reportTime(system, findings);
        AutonomousSystem work =
                timed || system.infected().length == 0 ? null : new AutonomousSystem(scenario, progress);
        DiseaseFreeSolver solver = work == null ? null : work.diseaseFree();
        double[] free = null;
        AnalysisException unsettled = null;
        try {
            free = solver == null ? null : solver.solve().state();
        } catch (AnalysisException fault) {
            unsettled = fault;
        }
        Witnesses witnesses = new Witnesses(scenario, free);
        SignChecks signs = new SignChecks(system, witnesses, findings, progress);
        signs.negativeAtStart();
        signs.drainsEmpty();
        new InfectionChecks(system, witnesses, findings).run(progress);
        if (findings.hasErrors() || work == null || solver == null) {
            return;
        }
        if (free == null) {
            // A rate with no value where nobody is infected keeps the solver from starting.
            double[] healthy = witnesses.spread(0, i -> !system.isInfected(i)).state();
            new SmoothnessCheck(scenario, healthy).run(witnesses, findings);
            if (!findings.hasErrors()) {
                findings.add(explained(Objects.requireNonNull(unsettled).diagnostic(), system));
            }
            return;
        }
        signs.negativeNear(free);
        new SmoothnessCheck(scenario, free).run(witnesses, findings);
        if (!findings.hasErrors()) {
            new StabilityChecks(work, solver, findings).run();
        }
    }

    /** A population with deaths but no births ends at 0, where a share such as I / N has no value. */
    private static Diagnostic explained(Diagnostic unsettled, CompiledSystem system) {
        boolean births = system.flows().stream().anyMatch(flow -> flow.getFrom() == null && !flow.isInfection());
        boolean deaths = system.flows().stream()
                .anyMatch(flow -> flow.getTo() == null
                        && flow.getFrom() != null
                        && !flow.getFrom().isInfected());
        return births || !deaths
                ? unsettled
                : Diagnostic.error(
                        unsettled.code(),
                        unsettled.message()
                                + " The population has deaths but no births: add births, or leave out both.",
                        unsettled.range());
    }

    private static boolean reportTime(CompiledSystem system, Findings findings) {
        List<Event> pulses = system.model().getPulses();
        boolean[] time = new boolean[system.timeInput() + 1];
        time[system.timeInput()] = true;
        int[] timed = IntList.where(system.flowRates().tape().dependence(time));
        if (timed.length > 0) {
            Flow flow = system.flows().get(timed[0]);
            findings.add(timeDependent("The rate of " + Phrases.name(flow), flow.getSource()));
        } else if (!pulses.isEmpty()) {
            findings.add(timeDependent("A model with pulses", pulses.get(0).getSource()));
        }
        return timed.length > 0 || !pulses.isEmpty();
    }

    public static Diagnostic timeDependent(String what, @Nullable SourceRange range) {
        return Diagnostic.info(
                "time-dependent",
                what
                        + " depends on t, so the model can be simulated, but has no equilibria or R0 to"
                        + " analyse. For those, it must repeat: declare after what time, as in period 365.",
                range);
    }
}
