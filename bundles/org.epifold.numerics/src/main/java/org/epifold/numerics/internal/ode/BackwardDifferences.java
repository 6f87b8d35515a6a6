package org.epifold.numerics.internal.ode;

import java.util.Arrays;
import org.epifold.numerics.internal.expression.Jacobian;
import org.epifold.numerics.internal.expression.JacobianSolver;

/**
 * The numerical differentiation formulas of orders 1 to 5, for stiff systems (Shampine and Reichelt 1997, The MATLAB
 * ODE Suite, section 2). Newton's method uses the exact Jacobian, sparse in a large system, and keeps its factors for
 * as long as they serve.
 */
final class BackwardDifferences implements Method {
    private static final int HIGHEST = 5;
    private static final int ITERATIONS = 4;
    private static final double[] KAPPA = {0, -0.1850, -1.0 / 9, -0.0823, -0.0415, 0, 0};
    private static final double[] HARMONIC = {0, 1, 3.0 / 2, 11.0 / 6, 25.0 / 12, 137.0 / 60, 49.0 / 20};

    private final SwitchedField field;
    private final Tolerance tolerance;
    private final Jacobian jacobian;
    private final JacobianSolver solver;
    private final int size;
    /** Row j is the j-th backward difference of the solution at the present step size. */
    private final double[][] differences;

    private final double[] trial;
    private final double[] correction;
    private final double[] history;
    private final double[] scale;
    private final double[] work;
    private final double[] between;
    private int order;
    private int equalSteps;
    private double step;
    private boolean factored;

    BackwardDifferences(SwitchedField field, Tolerance tolerance) {
        this.field = field;
        this.tolerance = tolerance;
        size = field.size();
        jacobian = new Jacobian(field.linearised());
        solver = new JacobianSolver(jacobian);
        differences = new double[HIGHEST + 3][size];
        trial = new double[size];
        correction = new double[size];
        history = new double[size];
        scale = new double[size];
        work = new double[size];
        between = new double[size];
    }

    @Override
    public boolean advance(
            double origin, double[] state, double span, double firstStep, double longestStep, Steps steps) {
        begin(origin, state, Math.min(firstStep, span));
        double elapsed = 0;
        boolean fresh = false;
        while (elapsed < span) {
            boolean closing = elapsed + step >= span;
            if (closing) {
                rescale((span - elapsed) / step);
            } else if (step < Method.shortestStep(elapsed)) {
                return false;
            }
            double end = closing ? span : elapsed + step;
            predict();
            if (!factored) {
                factor(origin + elapsed);
                fresh = true;
            }
            if (!correct(origin + end)) {
                factored = false;
                if (fresh) {
                    rescale(0.25);
                }
                continue;
            }
            double error = errorAt(order, correction);
            if (error > 1) {
                rescale(Math.max(0.2, 0.8 * Math.pow(error, -1.0 / (order + 1))));
                continue;
            }
            accept();
            if (!steps.taken(elapsed, end, differences[0], time -> interpolate((time - end) / step))) {
                return true;
            }
            elapsed = end;
            fresh = false;
            if (++equalSteps > order) {
                adapt(error, longestStep);
            }
        }
        return true;
    }

    private void begin(double time, double[] state, double firstStep) {
        for (double[] row : differences) {
            Arrays.fill(row, 0);
        }
        order = 1;
        step = 1;
        System.arraycopy(state, 0, differences[0], 0, size);
        field.rates(time, state, differences[1]);
        rescale(firstStep);
    }

    private double weight() {
        return (1 - KAPPA[order]) * HARMONIC[order];
    }

    private void predict() {
        System.arraycopy(differences[0], 0, trial, 0, size);
        Arrays.fill(history, 0);
        for (int j = 1; j <= order; j++) {
            double[] row = differences[j];
            for (int i = 0; i < size; i++) {
                trial[i] += row[i];
                history[i] += HARMONIC[j] * row[i];
            }
        }
        for (int i = 0; i < size; i++) {
            double magnitude = Math.max(Math.abs(trial[i]), Math.abs(differences[0][i]));
            scale[i] = tolerance.relative() * magnitude + tolerance.absolute(i, step);
        }
    }

    private void factor(double time) {
        field.linearise(time, differences[0]);
        if (!jacobian.update()) {
            double[] values = jacobian.matrix().values();
            Arrays.setAll(values, e -> Double.isFinite(values[e]) ? values[e] : 0);
        }
        solver.factor(field.sense() * weight() / step, scale);
        factored = true;
    }

    /** Solves weight * correction + history = step * f(predicted + correction). */
    private boolean correct(double time) {
        Arrays.fill(correction, 0);
        double weight = weight();
        double previous = Double.NaN;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            if (!field.rates(time, trial, work)) {
                return false;
            }
            for (int i = 0; i < size; i++) {
                work[i] = field.sense() * ((weight * correction[i] + history[i]) / step - work[i]);
            }
            solver.solve(work);
            for (int i = 0; i < size; i++) {
                trial[i] += work[i];
                correction[i] += work[i];
            }
            double change = norm(work);
            double rate = change / previous;
            if (change < 1e-3 || (rate < 1 && change * rate / (1 - rate) < 0.03)) {
                return true;
            } else if (rate >= 1 || !Double.isFinite(change)) {
                return false;
            }
            previous = change;
        }
        return false;
    }

    private void accept() {
        for (int i = 0; i < size; i++) {
            double before = differences[0][i];
            differences[order + 2][i] = correction[i] - differences[order + 1][i];
            differences[order + 1][i] = correction[i];
            for (int j = order; j >= 0; j--) {
                differences[j][i] += differences[j + 1][i];
            }
            if (tolerance.vanishes(i, before, differences[0][i], step)) {
                for (double[] row : differences) {
                    row[i] = 0;
                }
            }
        }
    }

    /** Takes the neighbouring order that allows the longest step, unless the gain is not worth new factors. */
    private void adapt(double error, double longestStep) {
        int best = order;
        double gain = Math.pow(error, -1.0 / (order + 1));
        for (int next = order - 1; next <= order + 1; next += 2) {
            if (next >= 1 && next <= HIGHEST) {
                double its = Math.pow(errorAt(next, differences[next + 1]), -1.0 / (next + 1));
                best = its > gain ? next : best;
                gain = Math.max(gain, its);
            }
        }
        gain = Math.min(Math.min(10, 0.8 * gain), longestStep / step);
        if (best != order || gain > 1.2) {
            order = best;
            rescale(gain);
        }
    }

    private double errorAt(int k, double[] difference) {
        return (KAPPA[k] * HARMONIC[k] + 1.0 / (k + 1)) * norm(difference);
    }

    private double norm(double[] x) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double ratio = x[i] / scale[i];
            sum += ratio * ratio;
        }
        return Math.sqrt(sum / size);
    }

    /** Turns the differences into those of the same polynomial at another step size. */
    private void rescale(double ratio) {
        // Column m first holds Newton's m-th basis polynomial at the new past points, and then its differences there.
        double[][] change = new double[order + 1][order + 1];
        for (int j = 0; j <= order; j++) {
            change[j][0] = 1;
            for (int m = 1; m <= order; m++) {
                change[j][m] = change[j][m - 1] * (m - 1 - j * ratio) / m;
            }
        }
        for (int pass = 1; pass <= order; pass++) {
            for (int j = order; j >= pass; j--) {
                for (int m = 0; m <= order; m++) {
                    change[j][m] = change[j - 1][m] - change[j][m];
                }
            }
        }
        for (int j = 1; j <= order; j++) {
            for (int i = 0; i < size; i++) {
                double sum = 0;
                for (int m = j; m <= order; m++) {
                    sum += change[j][m] * differences[m][i];
                }
                differences[j][i] = sum;
            }
        }
        step *= ratio;
        equalSteps = 0;
        factored = false;
    }

    /** The state so many steps from the last one's end. */
    private double[] interpolate(double offset) {
        System.arraycopy(differences[0], 0, between, 0, size);
        double basis = 1;
        for (int j = 1; j <= order; j++) {
            basis *= (offset + j - 1) / j;
            for (int i = 0; i < size; i++) {
                between[i] += basis * differences[j][i];
            }
        }
        return between;
    }
}
