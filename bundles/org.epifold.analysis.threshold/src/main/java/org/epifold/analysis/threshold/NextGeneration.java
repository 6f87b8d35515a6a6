package org.epifold.analysis.threshold;

import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.DynamicalSystem;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.CentreManifold;
import org.epifold.model.Parameter;

/**
 * The disease-free state and R0 of a model with compartments (van den Driessche and Watmough 2002), for one thread.
 * They follow the values that are set in its {@link #system}, and asking again is cheap. Where they do not exist, a
 * method throws an {@link AnalysisException} that says why.
 */
public final class NextGeneration {
    private final AutonomousSystem work;

    /**
     * The bifurcation at R0 = 1, as u' = a u² + b u (p - p₀) on the centre manifold.
     *
     * @param a positive if it is backward; NaN if the zero eigenvalue is not simple
     * @param decided whether a is clear of its rounding error
     */
    public record Bifurcation(double a, double b, boolean decided) {}

    /** At a scenario's values. No rate may depend on time. */
    public NextGeneration(Scenario scenario, Progress progress) {
        work = new AutonomousSystem(scenario, progress);
    }

    public DynamicalSystem system() {
        return work.system();
    }

    /**
     * The value of each compartment in the disease-free state that the start values lead to, or that is named. A rate
     * such as max(I, 0) has a corner there, so take its slopes from {@link #jacobian}.
     */
    public double[] diseaseFree() {
        return work.diseaseFree().solve().state().clone();
    }

    /** The spectral radius of F V⁻¹, to about 1e-14. */
    public double r0() {
        return work.r0();
    }

    /** The Jacobian at the disease-free state, as the first cases meet it where a rate has a corner there. */
    public double[][] jacobian() {
        boolean exists = work.lineariseAtEdge(work.rates(), diseaseFree());
        work.rates().release();
        if (!exists) {
            throw AnalysisException.model(
                    "not-differentiable", "A rate has no derivative at the disease-free state.", null);
        }
        return work.rates().jacobian().toDense();
    }

    /** With a parameter as p. R0 must be 1 at the present values. */
    public Bifurcation bifurcation(Parameter control) {
        CentreManifold manifold = work.centreManifold(work.system().input(control));
        return new Bifurcation(manifold.a(), manifold.b(), manifold.isDecided());
    }
}
