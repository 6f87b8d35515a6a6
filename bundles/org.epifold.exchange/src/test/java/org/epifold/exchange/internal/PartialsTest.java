package org.epifold.exchange.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.language.internal.ModelReader;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Operator;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Evaluator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The formulas of the Jacobian that AUTO gets, against central differences. */
class PartialsTest {
    private final Scenario scenario = ModelReader.scenario("compartment x = 0.3\ncompartment y = 0.6");
    private final List<Compartment> variables = scenario.model().getCompartments();

    @ParameterizedTest
    @EnumSource(value = Operator.class, mode = EnumSource.Mode.EXCLUDE, names = "FACTORIAL")
    void everyOperatorHasItsDerivative(Operator operator) {
        Expression x = Expressions.reference(variables.get(0));
        Expression y = Expressions.reference(variables.get(1));
        Expression inner =
                Terms.sum(List.of(Terms.times(x, y), Expressions.constant(operator == Operator.ACOSH ? 2 : 0)));
        Expression formula =
                switch (operator) {
                    case IF -> Terms.of(operator, Terms.of(Operator.LESS, x, y), inner, y);
                    case SUM, PRODUCT, MIN, MAX -> Terms.of(operator, inner, x, y, x);
                    case DIVIDE, POWER, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL ->
                        Terms.of(operator, inner, y);
                    default -> Terms.of(operator, inner);
                };
        Map<Symbol, Expression> partials = Partials.of(formula, symbol -> true);
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 20; trial++) {
            double[] at = random.doubles(2, 0.1, 0.9).toArray();
            for (int i = 0; i < 2; i++) {
                double[] above = at.clone();
                double[] below = at.clone();
                above[i] += 1e-6;
                below[i] -= 1e-6;
                double slope = (value(formula, above) - value(formula, below)) / 2e-6;
                assertEquals(slope, value(partials.getOrDefault(variables.get(i), Expressions.constant(0)), at), 1e-7);
            }
        }
    }

    private double value(Expression formula, double[] at) {
        CompiledSystem system = CompiledSystem.of(scenario);
        Evaluator evaluator = system.values(List.of(formula));
        evaluator.setVariables(at);
        return evaluator.evaluate().output(0);
    }
}
