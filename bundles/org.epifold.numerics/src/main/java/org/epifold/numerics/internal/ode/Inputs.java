package org.epifold.numerics.internal.ode;

import org.epifold.numerics.internal.expression.Evaluator;

/** Keeps evaluators in step with a solution, whose events may change parameters. */
public final class Inputs {
    private Inputs() {}

    /** Gives each evaluator the parameters from an array of all inputs. */
    public static void copyParameters(double[] inputs, Evaluator... evaluators) {
        for (Evaluator evaluator : evaluators) {
            for (int input = evaluator.tape().variables() + 1; input < inputs.length; input++) {
                evaluator.set(input, inputs[input]);
            }
        }
    }

    /** Sets the variables and the time, and returns the evaluator. */
    public static Evaluator at(Evaluator evaluator, double time, double[] state) {
        evaluator.setVariables(state);
        evaluator.setTime(time);
        return evaluator;
    }
}
