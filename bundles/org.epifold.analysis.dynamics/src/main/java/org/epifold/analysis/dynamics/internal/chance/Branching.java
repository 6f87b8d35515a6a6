package org.epifold.analysis.dynamics.internal.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.Lu;
import org.epifold.numerics.tape.Evaluator;

/**
 * The first cases as a branching process of several types. Its chances of extinction are the least fixed point of the
 * offspring's generating function, to which Newton's method rises from 0 (Hautphenne, Latouche and Remiche 2008).
 */
final class Branching {
    /** The Jacobian is dense. */
    private static final int MOST_TYPES = 2000;

    private static final int MOST_ITERATIONS = 200;
    private static final double ACCURACY = 1e-13;

    /**
     * What one individual of a type sets off at a rate: it leaves or stays, and one of a type, or -1 for none, arrives.
     */
    private record Jump(int type, double rate, boolean leaves, int arrives) {}

    private Branching() {}

    /** For each infected compartment, in order. */
    static double[] extinction(AutonomousSystem work) {
        int n = work.system().infected().length;
        // The unknowns are the chances of survival, which keep their digits near the threshold.
        double[] survival = new double[n];
        if (work.r0() > 1) {
            if (n > MOST_TYPES) {
                throw AnalysisException.usage("extinction takes up to " + MOST_TYPES
                        + " infected compartments, but the model has " + n + ".");
            }
            List<Jump> jumps = jumps(work);
            Arrays.fill(survival, 1);
            for (int iteration = 0; !(improve(jumps, survival) < ACCURACY); iteration++) {
                work.progress().check();
                if (iteration == MOST_ITERATIONS) {
                    throw AnalysisException.unfinished("The chances of extinction did not converge.");
                }
            }
        }
        return Arrays.stream(survival)
                .map(chance -> Math.max(0, Math.min(1, 1 - chance)))
                .toArray();
    }

    private static List<Jump> jumps(AutonomousSystem work) {
        CompiledSystem system = work.system();
        int[] infected = system.infected();
        Evaluator flows = system.evaluator(system.flowRates().tape());
        flows.at(0, work.nudged(work.diseaseFree().solve().state())).linearise();
        List<Jump> jumps = new ArrayList<>();
        for (int type = 0; type < infected.length; type++) {
            double[] perHead =
                    flows.byInput(infected[type], new double[system.flows().size()]);
            double negligible = ACCURACY * ACCURACY * Vectors.maxAbs(perHead);
            for (int f = 0; f < perHead.length; f++) {
                boolean leaves = system.from(f) == infected[type];
                int arrives = Math.max(-1, Arrays.binarySearch(infected, system.to(f)));
                if ((leaves || arrives >= 0) && !(Math.abs(perHead[f]) <= negligible)) {
                    if (!(perHead[f] > 0)) {
                        throw AnalysisException.model(
                                "needs-flows",
                                "This flow is negative for the first cases. Write gains and"
                                        + " losses as flows of their own.",
                                system.flows().get(f).getSource());
                    }
                    jumps.add(new Jump(type, perHead[f], leaves, arrives));
                }
            }
        }
        return jumps;
    }

    /** One step of Newton's method on the rate at which each type's chance of survival changes. Returns its size. */
    private static double improve(List<Jump> jumps, double[] survival) {
        double[] change = new double[survival.length];
        double[][] jacobian = new double[survival.length][survival.length];
        for (Jump jump : jumps) {
            int j = jump.type();
            double other = jump.arrives() < 0 ? 0 : survival[jump.arrives()];
            change[j] += jump.rate() * (jump.leaves() ? other - survival[j] : other * (1 - survival[j]));
            jacobian[j][j] -= jump.rate() * (jump.leaves() ? 1 : other);
            if (jump.arrives() >= 0) {
                jacobian[j][jump.arrives()] += jump.rate() * (jump.leaves() ? 1 : 1 - survival[j]);
            }
        }
        Lu lu = Lu.of(jacobian);
        lu.factor();
        lu.solve(change);
        Arrays.setAll(survival, j -> survival[j] - change[j]);
        return Vectors.isFinite(change) ? Vectors.maxAbs(change) : Double.NaN;
    }
}
