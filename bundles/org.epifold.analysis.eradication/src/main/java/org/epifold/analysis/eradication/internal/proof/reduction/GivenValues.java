package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Assignment;
import org.epifold.model.Constant;
import org.epifold.model.Parameter;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Evaluation;
import org.epifold.numerics.tape.Evaluator;

/** The values of the parameters as the modeller gave them, which is what a proof is about. */
public final class GivenValues {
    private GivenValues() {}

    /**
     * The inputs of a scenario's system. A {@code scenario} statement passes on 1 - 0.7 as a double that is not 0.3, so
     * a setting that is the value of such a formula is worked out again from it.
     */
    public static <T> IntFunction<T> of(Scenario scenario, CompiledSystem system, Arithmetic<T> numbers) {
        List<Assignment> formulas = scenario.model().getScenarios().stream()
                .flatMap(named -> named.getAssignments().stream())
                .filter(one -> !(one.getValue() instanceof Constant)
                        && scenario.settings().containsKey(one.getTarget().getName()))
                .toList();
        CompiledSystem written = CompiledSystem.of(scenario.model());
        Evaluator evaluator =
                written.values(formulas.stream().map(Assignment::getValue).toList());
        double[] rounded = evaluator.evaluate().outputs();
        double[] defaults = written.inputs();
        Evaluation<T> exact = new Evaluation<>(evaluator.tape(), numbers).at(i -> numbers.constant(defaults[i]));
        double[] values = system.inputs();
        Map<Integer, T> again = new HashMap<>();
        for (int k = 0; k < rounded.length; k++) {
            if (formulas.get(k).getTarget() instanceof Parameter target && values[system.input(target)] == rounded[k]) {
                again.put(system.input(target), exact.output(k));
            }
        }
        return input -> again.computeIfAbsent(input, plain -> numbers.constant(values[plain]));
    }
}
