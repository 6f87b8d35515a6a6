package org.epifold.analysis;

import java.util.List;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Parameter;
import org.epifold.numerics.Integrator;
import org.epifold.numerics.VectorField;

/**
 * The equations x' = S r(x, t, p) of a model with compartments, for one thread. The variables x are the compartments in
 * the model's order, r holds the rate of each flow, and the stoichiometry S says which compartment each flow leaves and
 * which it enters. Nothing is compiled anew for other values. Plug-ins do not implement this interface.
 *
 * <pre>{@code
 * DynamicalSystem system = DynamicalSystem.of(scenario);
 * double[][] jacobian = system.rates().at(0, system.start()).linearise().jacobianMatrix();
 * }</pre>
 */
public interface DynamicalSystem {
    /** At a scenario's values. */
    static DynamicalSystem of(Scenario scenario) {
        return CompiledSystem.of(scenario);
    }

    List<Compartment> compartments();

    /** The places of the infected compartments, in order. */
    int[] infected();

    /** Those written as flows, and those recovered from equations. */
    List<Flow> flows();

    /** The place of the compartment that a flow leaves, or -1 for a birth. */
    int from(int flow);

    /** The place of the compartment that a flow enters, or -1 for a death. */
    int to(int flow);

    /** Whether a rate depends on time, or there are pulses. */
    boolean isTimeDependent();

    /** Gives a parameter another value, in all functions of this system. Those defined from it follow. */
    void set(Parameter parameter, double value);

    /** A parameter's place among the inputs of a {@link VectorField}. In a derivative those defined from it follow. */
    int input(Parameter parameter);

    /** The start value of each compartment. */
    double[] start();

    /** The rate of change of each compartment. Each call gives the same object. */
    VectorField rates();

    /** The rate of each flow. Each call gives the same object. */
    VectorField flowRates();

    /** A new function with one output for each expression in this model's symbols. */
    VectorField values(List<? extends Expression> expressions);

    /**
     * An integrator at the present values. It does not apply the model's events or pulses.
     *
     * <p>With inputs to vary, it solves the variational equations too. The state then holds the compartments,
     * followed by their derivatives by each input in turn. Start those by a parameter at the derivatives of the start
     * values, and those by a compartment at its unit vector.
     *
     * @param accuracy the relative error allowed in one step, such as 1e-10
     * @param varied the {@link #input} of a parameter, or the place of a compartment for its start value
     */
    Integrator integrator(double accuracy, int... varied);
}
