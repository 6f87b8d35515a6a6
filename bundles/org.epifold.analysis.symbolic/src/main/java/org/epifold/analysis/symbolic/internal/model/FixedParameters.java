package org.epifold.analysis.symbolic.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Evaluator;

/** The parameters whose values decide the shape of the algebra, so that they cannot stay symbols. */
public final class FixedParameters {
    private FixedParameters() {}

    /** Those in the exponent of something that vanishes without infection, as in I^p, and those tested by ==. */
    public static Set<Parameter> of(NumericalInvasion invasion) {
        Scenario scenario = invasion.scenario();
        Set<Parameter> fixed = new LinkedHashSet<>();
        List<Operation> powers = new ArrayList<>();
        for (var contents = scenario.model().eAllContents(); contents.hasNext(); ) {
            if (contents.next() instanceof Operation x) {
                if (x.getOperator() == Operator.EQUAL || x.getOperator() == Operator.NOT_EQUAL) {
                    collect(scenario, x, fixed);
                } else if (x.getOperator() == Operator.POWER) {
                    powers.add(x);
                }
            }
        }
        powers.removeIf(
                x -> Expressions.symbols(x.getOperands().get(0)).stream().noneMatch(Compartment.class::isInstance));
        CompiledSystem system = CompiledSystem.of(scenario);
        Evaluator bases =
                system.values(powers.stream().map(x -> x.getOperands().get(0)).toList());
        bases.setVariables(invasion.diseaseFree().state());
        bases.evaluate();
        for (int k = 0; k < powers.size(); k++) {
            if (bases.output(k) == 0) {
                collect(scenario, powers.get(k).getOperands().get(1), fixed);
            }
        }
        return fixed;
    }

    private static void collect(Scenario scenario, Expression expression, Set<Parameter> into) {
        for (Symbol symbol : Expressions.symbols(expression)) {
            if (symbol instanceof Parameter parameter && !parameter.isStructural()) {
                if (SymbolicModel.follows(scenario, parameter)) {
                    collect(scenario, parameter.getValue(), into);
                } else {
                    into.add(parameter);
                }
            }
        }
    }
}
