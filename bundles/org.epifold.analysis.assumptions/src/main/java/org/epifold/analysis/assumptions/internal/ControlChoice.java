package org.epifold.analysis.assumptions.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.DiseaseFreeSolver;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.epifold.analysis.threshold.steady.NextGenerationMatrix;
import org.epifold.model.Flow;
import org.epifold.model.Parameter;

/** Chooses the control of a model that names none: the first of the {@link ControlCandidates} that R0 responds to. */
final class ControlChoice {
    /** Two cycles of infection whose R0 differ by less than this share both set it. */
    private static final double TIE = 1e-9;

    private static final double STEP = 1e-3;

    /** An elasticity below this is no response. */
    private static final double LEAST = 1e-5;

    /** The product of the compartments and the candidates for which R0 is computed again stays below this. */
    private static final int WORK = 30_000;

    private static final int MOST_TRIES = 40;

    private final Scenario scenario;
    private final CompiledSystem system;
    private final AutonomousSystem work;
    private final DiseaseFreeSolver solver;
    private final NextGenerationMatrix matrix;
    private final List<InfectionCycle> cycles;
    private final Map<Parameter, Double> elasticities = new HashMap<>();

    private ControlChoice(Scenario scenario, Progress progress) {
        this.scenario = scenario;
        work = new AutonomousSystem(scenario, progress);
        system = work.system();
        solver = work.diseaseFree();
        matrix = work.nextGeneration();
        cycles = matrix.cycles(solver.solve().state());
    }

    /** Empty if no rate of infection is written with a parameter. */
    static Optional<Parameter> of(Scenario scenario, Progress progress) {
        CompiledSystem system = CompiledSystem.of(scenario);
        List<Flow> infections =
                system.flows().stream().filter(Flow::isInfection).toList();
        // Infections by contact come first: the factor of vertical transmission is the birth rate, which is no lever.
        Optional<Parameter> byForm = candidates(system, infections, new Contact()::isHorizontal).ranked().stream()
                .findFirst()
                .or(() -> candidates(system, infections, flow -> true).ranked().stream()
                        .findFirst());
        try {
            return byForm.map(first ->
                    new ControlChoice(scenario, progress).byResponse(infections).orElse(first));
        } catch (AnalysisException noReproductionNumber) {
            return byForm;
        }
    }

    private static ControlCandidates candidates(CompiledSystem system, List<Flow> flows, Predicate<Flow> chosen) {
        return new ControlCandidates(
                system, flows.stream().filter(chosen).map(Flow::getRate).toList());
    }

    /** From the infections of the cycle that sets R0; failing those, from the ways out of it, such as recovery. */
    private Optional<Parameter> byResponse(List<Flow> infections) {
        if (cycles.isEmpty()) {
            return Optional.empty();
        }
        double[] weight = new double[system.size()];
        for (InfectionCycle cycle : cycles) {
            for (int k = 0;
                    k < cycle.members().length
                            && cycle.r0() > (1 - TIE) * cycles.get(0).r0();
                    k++) {
                weight[cycle.members()[k]] = 1 + Math.rint(1e6 * cycle.profile()[k]);
            }
        }
        List<Flow> leading = infections.stream()
                .filter(flow -> flow.getTo() != null && weight[system.position(flow.getTo())] > 0)
                .sorted(Comparator.comparingDouble(flow -> -weight[system.position(flow.getTo())]))
                .toList();
        Predicate<Flow> leaves = flow -> flow.getFrom() != null && weight[system.position(flow.getFrom())] > 0;
        return responsive(candidates(system, leading, new Contact()::isHorizontal))
                .or(() -> responsive(candidates(system, leading, flow -> true)))
                .or(() -> responsive(candidates(system, system.flows(), leaves)));
    }

    /** In the first tier to which R0 responds, the first that moves it at least a third as much as any other. */
    private Optional<Parameter> responsive(ControlCandidates candidates) {
        List<Parameter> ranked = candidates.ranked();
        List<Parameter> tried = new ArrayList<>();
        double most = 0;
        for (Parameter next : ranked) {
            boolean lower = most > LEAST && candidates.tier(next) > candidates.tier(tried.get(tried.size() - 1));
            // The elasticity of a rate of transmission is at most 1, so a third of that settles the matter.
            if (lower || most > 1 / 3.0 || elasticities.size() >= Math.min(MOST_TRIES, 2 + WORK / system.size())) {
                break;
            }
            tried.add(next);
            most = Math.max(most, elasticities.computeIfAbsent(next, this::elasticity));
        }
        double enough = Math.max(LEAST, most / 3);
        return tried.stream()
                .filter(one -> elasticities.getOrDefault(one, 0.0) > enough)
                .findFirst();
    }

    /** The size of d log R0 / d log p, upwards, so that either of two equally fit strains has one. */
    private double elasticity(Parameter parameter) {
        int input = system.input(parameter);
        double present = work.get(input);
        work.set(input, present + STEP * scenario.value(parameter));
        try {
            return Math.abs(matrix.radius(solver.solve().state())
                                    / cycles.get(0).r0()
                            - 1)
                    / STEP;
        } catch (AnalysisException noReproductionNumber) {
            return 0;
        } finally {
            work.set(input, present);
        }
    }
}
