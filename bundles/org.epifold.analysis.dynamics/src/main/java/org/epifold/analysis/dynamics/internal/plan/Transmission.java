package org.epifold.analysis.dynamics.internal.plan;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.reading.Reading;
import org.epifold.expression.Expressions;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Parameter;

/**
 * Measures how far values are from eradication: their transmission as a multiple of the critical one. It is R0 where
 * the bifurcation is forward and more where it is backward, and unlike the effort by any one lever it exists
 * everywhere.
 */
final class Transmission {
    /** No model's text can declare this name. */
    private static final String FACTOR = "all transmission";

    private final Scenario scaled;

    /** Copies the model, with a factor on every infection as its control. */
    Transmission(Scenario scenario) {
        Model copy = EcoreUtil.copy(scenario.model());
        Parameter factor = ModelFactory.eINSTANCE.createParameter();
        factor.setName(FACTOR);
        factor.setDeclaredName(FACTOR);
        factor.setValue(Expressions.constant(1));
        copy.getParameters().add(factor);
        copy.setControl(factor);
        for (Flow flow : copy.getFlows()) {
            if (flow.isInfection()) {
                flow.setRate(Expressions.product(Expressions.reference(factor), Expressions.copy(flow.getRate())));
            }
        }
        scaled = Reading.scenario(copy, scenario.settings());
    }

    /** NaN where the analysis does not finish. */
    double at(Levers levers, double[] values, Progress progress) {
        Scenario scenario = levers.set(scaled, values);
        EradicationResult result = ModelKind.of(scenario.model()).analyse(scenario, Detail.EFFORT, progress);
        Eradication eradication = result.eradication();
        if (!result.complete() || (eradication.raise() && Double.isFinite(eradication.critical()))) {
            return Double.NaN;
        }
        return eradication.is(Eradication.Reason.ALREADY_ERADICATED) ? result.r0() : 1 / eradication.critical();
    }
}
