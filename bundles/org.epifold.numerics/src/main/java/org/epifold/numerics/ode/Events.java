package org.epifold.numerics.ode;

import org.epifold.numerics.tape.Evaluator;

/** Changes of the state or of parameters that happen at an instant. */
public interface Events {
    /** An evaluator, not held, at the present parameters. {@link #fire} is called when a switch or output turns. */
    Evaluator triggers();

    /**
     * Makes the changes that are due, in the state and in the array of all inputs. Also called at the start.
     *
     * @return false if they set each other off without end
     */
    boolean fire(double time, double[] state, double[] inputs);
}
