package org.epifold.analysis.threshold.steady;

import java.util.List;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.JacobianSolver;

/**
 * The coefficients of u' = a u² + b u (p - p₀) on the centre manifold at R0 = 1 (van den Driessche and Watmough 2002,
 * section 5). Here v and w are the left and right null vectors of the Jacobian, the infected part of w sums to 1, and
 * v·w = 1. All derivatives are exact.
 *
 * @param a ½ v·D²f(w, w); NaN if the zero eigenvalue is not simple or the second derivative does not exist
 * @param roundingOfA below this size a cannot be told from 0
 * @param b v·(dJ/dp) w, following the disease-free state; NaN where that is not determined
 * @param left v over all compartments
 * @param right w over all compartments; without its uninfected part if a is NaN
 */
public record CentreManifold(double a, double roundingOfA, double b, double[] left, double[] right) {
    /** The share of the sum of the sizes of its terms that is taken as the rounding of a. */
    public static final double ROUNDING = 1e-12;
    /** A second cycle whose number is this close to 1 makes the zero eigenvalue double. */
    private static final double ALSO_CRITICAL = 1e-9;

    /** Whether the sign of a decides the direction. */
    public boolean isDecided() {
        return Math.abs(a) > roundingOfA;
    }

    /**
     * Computes them at the working system's present values, at which R0 must be 1.
     *
     * @param cycles those of the next-generation matrix there
     * @param input that of the control
     */
    public static CentreManifold at(
            AutonomousSystem work, DiseaseFreeState free, List<InfectionCycle> cycles, int input) {
        int n = work.system().size();
        double[] v = new double[n];
        double[] w = new double[n];
        int[] uninfected = work.network().uninfected();
        List<LinearForm> conserved = free.totals().isEmpty()
                ? List.of()
                : work.conservedTotals(work.network().dynamic());
        boolean smooth = work.lineariseAtEdge(work.rates(), free.state());
        if (!smooth || cycles.isEmpty() || (cycles.size() > 1 && cycles.get(1).r0() > 1 - ALSO_CRITICAL)) {
            work.rates().release();
            return new CentreManifold(Double.NaN, 0, Double.NaN, v, w);
        }
        nullVectors(work, cycles.get(0).leader(), v, w);
        work.rates().setVariables(free.state());
        work.rates().linearise();
        Evaluator derivatives = work.rates();
        boolean simple = conserved.size() == free.totals().size()
                && conserved.stream().noneMatch(total -> work.system().isInfected(total.pivot()));
        SteadyStateEquations rest = new SteadyStateEquations(work, uninfected, simple ? conserved : free.totals());
        double[] scale = Vectors.gather(work.typical(), uninfected);
        simple &= rest.solver().factor(0, scale);
        if (simple) {
            respond(rest, derivatives.along(w, new double[n]), w, 1, w);
        }
        double[] drift = new double[work.rates().tape().inputs()];
        double[] startSlopes = work.startSlopes(input);
        respond(rest, derivatives.byInput(input, new double[n]), startSlopes, -1, drift);
        drift[input] = 1;
        boolean followed = simple || Vectors.maxAbs(startSlopes) == 0;
        double b = followed ? weigh(v, derivatives.second(w, drift)) : Double.NaN;
        double a = simple ? weigh(v, derivatives.second(w, w)) / 2 : Double.NaN;
        double size = weigh(v, derivatives.secondMagnitude(w, w)) / 2;
        boolean finite = Double.isFinite(a) && !work.rates().metSingularity();
        work.rates().release();
        return new CentreManifold(finite ? a : Double.NaN, ROUNDING * Math.abs(size), b, v, w);
    }

    /** On the infected, both come from one factoring in which the leader's equation is replaced by its value. */
    private static void nullVectors(AutonomousSystem work, int leader, double[] v, double[] w) {
        int[] infected = work.system().infected();
        JacobianSolver solver =
                new JacobianSolver(work.rates().jacobian(), infected, List.of(LinearForm.single(leader)));
        solver.factor(0, Vectors.gather(work.typical(), infected));
        double[] unit = new double[v.length];
        unit[leader] = 1;
        double[] right = Vectors.gather(unit, infected);
        solver.solve(right);
        Vectors.scatter(right, infected, w);
        double[] left = Vectors.gather(work.rates().gradient(unit), infected);
        solver.solveTransposed(left);
        Vectors.scatter(left, infected, v);
        v[leader] = -1;
        double total = Vectors.sum(w, infected);
        double product = Vectors.dot(v, w) / total;
        for (int i : infected) {
            w[i] /= total;
            v[i] /= product;
        }
    }

    /** Writes how the uninfected move to balance a push, with the totals changing by -sign times those given. */
    private static void respond(SteadyStateEquations rest, double[] push, double[] totals, int sign, double[] into) {
        double[] response = new double[rest.support().length];
        rest.confine(push, totals, sign, response);
        rest.solve(response);
        for (int k = 0; k < response.length; k++) {
            into[rest.support()[k]] = -response[k];
        }
    }

    /** v·x, in which a compartment that v does not see may be undefined. */
    private static double weigh(double[] v, double[] x) {
        double sum = 0;
        for (int i = 0; i < v.length; i++) {
            sum += v[i] == 0 ? 0 : v[i] * x[i];
        }
        return sum;
    }
}
