package org.epifold.numerics.ode;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.epifold.numerics.tape.Jacobian;
import org.epifold.numerics.tape.JacobianSolver;

/**
 * The implicit Runge-Kutta method Radau IIA of order 5, for stiff systems (Hairer and Wanner, Solving Ordinary
 * Differential Equations II, IV.8). It is stable in the whole left half plane, which a long chain of stages needs.
 * Newton's method uses the exact Jacobian, sparse in a large system, and keeps its factors while they serve.
 */
final class Radau implements Method {
    /** Newton's iteration ends at a change of this share of the error allowed, or when thrice that is left. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final int ITERATIONS = 7;
    private static final double ROOT_6 = Math.sqrt(6);
    private static final double[] NODES = {(4 - ROOT_6) / 10, (4 + ROOT_6) / 10, 1};
    private static final double[] ERROR = {(-13 - 7 * ROOT_6) / 3, (-13 + 7 * ROOT_6) / 3, -1.0 / 3};
    /** The eigenvalues of the inverse of the method's matrix are GAMMA and ALPHA ± i BETA. */
    private static final double GAMMA = 3 + Math.cbrt(9) - Math.cbrt(3);

    private static final double ALPHA = 3 + (Math.cbrt(3) - Math.cbrt(9)) / 2;
    private static final double BETA = -Math.sqrt(3) * (Math.cbrt(3) + Math.cbrt(9)) / 2;
    /** Its eigenvectors: the real one, and the two parts of the complex one. */
    private static final double[][] TO_STAGES = {
        {0.09443876248897524, -0.1412552950209542, 0.03002919410514742},
        {0.2502131229653333, 0.20412935229379994, -0.3829421127572619},
        {1, 1, 0}
    };

    private static final double[][] TO_MODES =
            MatrixUtils.inverse(MatrixUtils.createRealMatrix(TO_STAGES)).getData();
    /** The largest size, within a step, of the polynomial with roots at 0 and the nodes. */
    private static final double NODAL_PEAK = 0.0183;

    private final SwitchedField field;
    private final Tolerance tolerance;
    /** The estimate of the error is of order 4 and the error of order 6, so the estimate may be larger. */
    private final double relative;

    private final Jacobian jacobian;
    private final JacobianSolver realSolver;
    private final ComplexShiftSolver complexSolver;
    private final int size;
    /** The state at each node, less that at the start of the step; and the same for the last accepted step. */
    private double[][] stages;

    private double[][] lastStages;
    private final double[][] slopes;
    private final double[][] modes;
    private final double[] state;
    private final double[] factoredAt;
    private final double[] predicted;
    private final double[] scale;
    private final double[] work;
    private double step;
    private double lastStep;

    Radau(SwitchedField field, Tolerance tolerance) {
        this.field = field;
        this.tolerance = tolerance;
        relative = 0.02 * Math.pow(tolerance.relative(), 2.0 / 3);
        size = field.size();
        jacobian = field.linearised().jacobian();
        realSolver = new JacobianSolver(jacobian);
        complexSolver = new ComplexShiftSolver(jacobian);
        stages = new double[3][size];
        lastStages = new double[3][size];
        slopes = new double[3][size];
        modes = new double[3][size];
        state = new double[size];
        predicted = new double[size];
        factoredAt = new double[size];
        scale = new double[size];
        work = new double[size];
    }

    @Override
    public boolean advance(
            double origin, double[] start, double span, double firstStep, double longestStep, Steps steps) {
        System.arraycopy(start, 0, state, 0, size);
        step = firstStep;
        lastStep = 0;
        double factoredFor = 0;
        double elapsed = 0;
        while (elapsed < span) {
            if (step < Method.shortestStep(elapsed)) {
                return false;
            }
            double end = Math.min(span, elapsed + step);
            step = end == span ? span - elapsed : step;
            predict();
            boolean fresh = step != factoredFor || hasDrifted();
            if (fresh) {
                factor(origin + elapsed);
                factoredFor = step;
            }
            int iterations = correct(origin + elapsed);
            if (iterations > ITERATIONS) {
                step *= fresh ? 0.3 : 1;
                factoredFor = 0;
                continue;
            }
            double error = error(origin + elapsed);
            double gain = Math.max(0.1, Math.min(Math.min(8, longestStep / step), 0.8 / Math.sqrt(Math.sqrt(error))));
            if (error <= 1) {
                accept();
                if (!steps.taken(elapsed, end, state, time -> interpolate((time - end) / lastStep))) {
                    return true;
                }
                elapsed = end;
            }
            // A small gain is not worth new factors.
            step *= error <= 1 && gain > 0.9 && gain < 1.3 ? 1 : gain;
            factoredFor = iterations > 3 ? 0 : factoredFor;
        }
        return true;
    }

    /** Continues the last step's polynomial. */
    private void predict() {
        for (int s = 0; s < 3; s++) {
            double[] ahead = lastStep > 0 ? interpolate(NODES[s] * step / lastStep) : state;
            for (int i = 0; i < size; i++) {
                stages[s][i] = ahead[i] - state[i];
            }
        }
        System.arraycopy(stages[2], 0, predicted, 0, size);
        measure();
    }

    private void measure() {
        for (int i = 0; i < size; i++) {
            double magnitude = Math.max(Math.abs(state[i]), Math.abs(state[i] + predicted[i]));
            scale[i] = relative * magnitude + tolerance.absolute(i, state);
        }
    }

    /** Factors from when a variable was much larger would pass the others' errors on to it, far above its own size. */
    private boolean hasDrifted() {
        for (int i = 0; i < size; i++) {
            if (Math.abs(factoredAt[i]) > 4 * Math.abs(state[i])) {
                return true;
            }
        }
        return false;
    }

    private void factor(double time) {
        System.arraycopy(state, 0, factoredAt, 0, size);
        field.linearise(time, state);
        if (!jacobian.update()) {
            double[] values = jacobian.matrix().values();
            Arrays.setAll(values, e -> Double.isFinite(values[e]) ? values[e] : 0);
        }
        double pace = field.sense() / step;
        realSolver.factor(GAMMA * pace, scale);
        complexSolver.factor(ALPHA * pace, BETA * pace, scale);
        tolerance.measure(field, 0);
        tolerance.forImplicitStep(realSolver, GAMMA);
        measure();
    }

    /** Solves for the stages. Returns the iterations taken: more than are allowed if it fails. */
    private int correct(double time) {
        double previous = Double.NaN;
        for (int iteration = 1; iteration <= ITERATIONS; iteration++) {
            for (int s = 0; s < 3; s++) {
                double[] stage = stages[s];
                for (int i = 0; i < size; i++) {
                    work[i] = state[i] + stage[i];
                }
                field.rates(time + NODES[s] * step, work, slopes[s]);
            }
            double sense = field.sense();
            for (int i = 0; i < size; i++) {
                double real = mix(TO_MODES[1], stages, i) / step;
                double imaginary = mix(TO_MODES[2], stages, i) / step;
                modes[0][i] = sense * (GAMMA * mix(TO_MODES[0], stages, i) / step - mix(TO_MODES[0], slopes, i));
                modes[1][i] = sense * (ALPHA * real - BETA * imaginary - mix(TO_MODES[1], slopes, i));
                modes[2][i] = sense * (BETA * real + ALPHA * imaginary - mix(TO_MODES[2], slopes, i));
            }
            realSolver.solve(modes[0]);
            complexSolver.solve(modes[1], modes[2]);
            for (int s = 0; s < 3; s++) {
                for (int i = 0; i < size; i++) {
                    stages[s][i] += mix(TO_STAGES[s], modes, i);
                }
            }
            double change = norm(modes[0]) + norm(modes[1]) + norm(modes[2]);
            double rate = change / previous;
            // Below a third of the tolerance, changes that no longer shrink are rounding error.
            if (change < NEGLIGIBLE
                    || (rate < 1 && change * rate / (1 - rate) < 3 * NEGLIGIBLE)
                    || (rate > 0.5 && change < 0.3)) {
                return iteration;
            } else if (rate >= 1 || !Double.isFinite(change)) {
                break;
            }
            previous = change;
        }
        return ITERATIONS + 1;
    }

    private static double mix(double[] weights, double[][] rows, int i) {
        return weights[0] * rows[0][i] + weights[1] * rows[1][i] + weights[2] * rows[2][i];
    }

    /**
     * The larger of the embedded estimate, and of the error between the nodes. The first is blind to a fast variable
     * that follows a slow drive; the second is judged by how well the last polynomial foretold this step.
     */
    private double error(double time) {
        field.rates(time, state, work);
        for (int i = 0; i < size; i++) {
            work[i] += mix(ERROR, stages, i) / step;
        }
        realSolver.solve(work);
        double error = norm(work);
        if (lastStep > 0) {
            double ratio = step / lastStep;
            double nodal = (1 + ratio) * (1 + ratio - NODES[0]) * (1 + ratio - NODES[1]);
            for (int i = 0; i < size; i++) {
                work[i] = stages[2][i] - predicted[i];
            }
            error = Math.max(error, norm(work) * NODAL_PEAK * ratio * ratio * ratio / nodal);
        }
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    private double norm(double[] x) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double ratio = x[i] / scale[i];
            sum += ratio * ratio;
        }
        return Math.sqrt(sum / size);
    }

    private void accept() {
        for (int i = 0; i < size; i++) {
            double before = state[i];
            state[i] += stages[2][i];
            if (tolerance.vanishes(i, before, state[i])) {
                state[i] = 0;
                for (double[] stage : stages) {
                    stage[i] = 0;
                }
            }
        }
        double[][] spare = lastStages;
        lastStages = stages;
        stages = spare;
        lastStep = step;
    }

    /** The collocation polynomial of the last accepted step, so many of its lengths from its end. */
    private double[] interpolate(double offset) {
        double place = 1 + offset;
        double[] weights = new double[3];
        for (int s = 0; s < 3; s++) {
            weights[s] = place / NODES[s];
            for (int other = 0; other < 3; other++) {
                weights[s] *= other == s ? 1 : (place - NODES[other]) / (NODES[s] - NODES[other]);
            }
        }
        weights[2] -= 1;
        for (int i = 0; i < size; i++) {
            work[i] = state[i] + mix(weights, lastStages, i);
        }
        return work;
    }
}
