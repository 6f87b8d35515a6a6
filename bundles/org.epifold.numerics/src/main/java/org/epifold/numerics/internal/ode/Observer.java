package org.epifold.numerics.internal.ode;

import java.util.function.DoubleFunction;

/** Is shown the solution as it grows. */
@FunctionalInterface
public interface Observer {
    /**
     * The solution is smooth from the end of the last stretch to just before this end.
     *
     * @param state gives it at a time of the stretch, during this call, in an array that is used again
     * @return whether to go on
     */
    boolean stretch(double end, DoubleFunction<double[]> state);
}
