package org.epifold.analysis.dynamics.internal.numbers;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.dynamics.TypeNumber;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.dynamics.internal.Steady;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.NextGenerationMatrix;
import org.epifold.numerics.Roots;

/**
 * Finds a {@link TypeNumber} as the divisor of the type's new infections at which R0 is 1, so that no matrix is formed.
 */
public final class TypeReproduction {
    /** The logarithm of the number is sought to this accuracy, and no farther from 0 than the bound. */
    private static final double ACCURACY = 1e-14;

    private static final double FARTHEST = 128;

    private TypeReproduction() {}

    /** As {@link TypeNumber#of}. */
    public static TypeNumber of(Scenario scenario, List<String> names, Progress progress) {
        Steady.require(scenario, "--type");
        ModelKind.of(scenario.model()).check(scenario, progress).stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .ifPresent(fault -> {
                    throw new AnalysisException(AnalysisException.Kind.MODEL, fault);
                });
        AutonomousSystem work = new AutonomousSystem(scenario, progress);
        int[] type = places(scenario, work.system(), names);
        double[] free = work.diseaseFree().solve().state().clone();
        NextGenerationMatrix matrix = work.nextGeneration();
        double r0 = matrix.radius(free);
        double others = matrix.radius(free, type, 0);
        double value = others >= 1
                ? Double.POSITIVE_INFINITY
                : divisor(log -> {
                    progress.check();
                    return matrix.radius(free, type, Math.exp(-log)) - 1;
                });
        return new TypeNumber(
                Arrays.stream(type).mapToObj(work.system().names()::get).toList(), value, others, r0);
    }

    /** It is 0 where no chain of infections leads from the type back to it. */
    private static double divisor(DoubleUnaryOperator excess) {
        for (double reach = 1; reach <= FARTHEST; reach *= 2) {
            double log = Roots.between(excess, -reach, reach, ACCURACY);
            if (!Double.isNaN(log)) {
                return Math.exp(log);
            }
        }
        if (excess.applyAsDouble(-FARTHEST) < 0) {
            return 0;
        }
        throw AnalysisException.unfinished("The type reproduction number could not be located.");
    }

    private static int[] places(Scenario scenario, CompiledSystem system, List<String> names) {
        int[] type = names.stream()
                .flatMapToInt(name -> {
                    int[] family = IntStream.range(0, system.size())
                            .filter(i ->
                                    name.equals(system.compartments().get(i).getDeclaredName()))
                            .toArray();
                    return family.length > 0
                            ? Arrays.stream(family)
                            : IntStream.of(States.compartment(scenario, name, NumbersAnalysis.TYPE));
                })
                .distinct()
                .toArray();
        for (int i : type) {
            if (!system.isInfected(i)) {
                throw AnalysisException.usage("--type takes infected compartments, but "
                        + system.names().get(i) + " is not one.");
            }
        }
        List<String> entered = system.flows().stream()
                .filter(flow -> flow.isInfection() && flow.getTo() != null)
                .map(flow -> flow.getTo().getName())
                .distinct()
                .toList();
        if (Arrays.stream(type).mapToObj(system.names()::get).noneMatch(entered::contains)) {
            throw AnalysisException.usage("--type needs a compartment that new infections"
                    + " enter. In this model they enter " + Spelling.list(entered) + ".");
        }
        return type;
    }
}
