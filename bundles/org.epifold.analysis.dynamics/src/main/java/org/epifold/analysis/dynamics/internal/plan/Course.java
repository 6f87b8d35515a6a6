package org.epifold.analysis.dynamics.internal.plan;

import java.util.function.Predicate;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.dynamics.internal.text.SimulationText;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.Integrator;
import org.epifold.numerics.Vectors;

/**
 * A solution that is continued piece by piece, through troughs of any depth. Where the infected are so few that their
 * equations are linear, they are magnified, lest they underflow and an infection that would return seem to have ended.
 */
final class Course {
    private static final double ACCURACY = 1e-10;

    /**
     * The infected are magnified by the factor when they fall below FEW, and reduced again above FEW times its square.
     */
    private static final double FEW = 1e-150;

    private static final double FACTOR = 1e50;

    /** A course is given up after so many steps. */
    private static final int MOST_STEPS = 2_000_000;

    private final CompiledSystem system;
    private final Integrator integrator;
    private final int[] infected;
    private final double[] state;
    private final Progress progress;
    private int depth;
    private int steps;

    Course(CompiledSystem system, double[] start, Progress progress) {
        this.system = system;
        this.progress = progress;
        integrator = system.integrator(ACCURACY);
        infected = system.infected();
        state = start.clone();
    }

    /** A course that starts where this one stands, at the values of another system. */
    Course under(CompiledSystem other) {
        Course course = new Course(other, state, progress);
        course.depth = depth;
        return course;
    }

    /** A course that starts where this one stands, but without the infected. */
    Course cleared() {
        return new Course(system, cleared(state, infected), progress);
    }

    static double[] cleared(double[] state, int[] infected) {
        return Vectors.scatter(new double[infected.length], infected, state.clone());
    }

    boolean is(Predicate<double[]> test) {
        return test.test(state);
    }

    /** The total of the infected, without magnification. */
    double infected() {
        return Vectors.sum(state, infected) * Math.pow(FACTOR, -depth);
    }

    /** Goes on for a time, or until the state passes a test; returns whether it did. */
    boolean advance(double duration, Predicate<double[]> arrived) {
        for (double left = duration; left > 0; ) {
            Integrator.Outcome outcome = integrator.run(state, left, (end, solution) -> {
                progress.check();
                double[] reached = solution.apply(end);
                return ++steps < MOST_STEPS && shift(reached) == 0 && !arrived.test(reached);
            });
            if (arrived.test(state)) {
                return true;
            }
            if (outcome.end() == Integrator.Outcome.End.REACHED) {
                return false;
            }
            if (outcome.end() != Integrator.Outcome.End.STOPPED || steps >= MOST_STEPS) {
                String fault = SimulationText.clause(outcome, system.names());
                throw AnalysisException.unfinished("The course of the infection could not be followed to its end: "
                        + (fault == null ? "it does not settle, and may run in cycles" : fault) + ".");
            }
            int shift = shift(state);
            depth += shift;
            for (int i : infected) {
                state[i] *= Math.pow(FACTOR, shift);
            }
            left -= outcome.time();
        }
        return false;
    }

    private int shift(double[] at) {
        double total = Vectors.sum(at, infected);
        if (total > 0 && total < FEW) {
            return 1;
        }
        return depth > 0 && total > FEW * FACTOR * FACTOR ? -1 : 0;
    }
}
