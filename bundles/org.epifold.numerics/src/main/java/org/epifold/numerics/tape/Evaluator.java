package org.epifold.numerics.tape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Tape} in double precision, for one thread and without allocating. Derivatives are exact, by forward and
 * reverse accumulation (Griewank and Walther, Evaluating Derivatives). A factor that is exactly 0 silences an undefined
 * one, so that an input that does not move or a branch not taken does no harm.
 */
public final class Evaluator extends TapeValues {
    private final double[] hessian = new double[3];
    private double[] single = {};
    private double[] alongU = {};
    private double[] alongV = {};
    private double[] work = {};
    private @Nullable Jacobian jacobian;

    /** Starts with these values of all inputs. */
    public Evaluator(Tape tape, double[] inputs) {
        super(tape, inputs);
    }

    @Override
    public Evaluator at(double time, double[] variables) {
        setVariables(variables);
        setTime(time);
        return this;
    }

    @Override
    public Evaluator evaluate() {
        computeValues();
        return this;
    }

    @Override
    public Evaluator linearise() {
        computeValuesAndSlopes();
        return this;
    }

    /** The sparse Jacobian, which takes its values when it is {@link Jacobian#update updated}. */
    public Jacobian jacobian() {
        if (jacobian == null) {
            jacobian = new Jacobian(this);
        }
        return jacobian;
    }

    @Override
    public double[][] jacobianMatrix() {
        jacobian().update();
        return jacobian().toDense();
    }

    @Override
    public double[] byInput(int input, double[] into) {
        int[] nodes = dependents(input);
        single = single.length == 0 ? new double[tape.size] : single;
        single[input] = 1;
        for (int node : nodes) {
            single[node] = push(node, single);
        }
        read(single, into);
        single[input] = 0;
        for (int node : nodes) {
            single[node] = 0;
        }
        return into;
    }

    @Override
    public double[] along(double[] u, double[] into) {
        allocate();
        return read(forward(u, alongU), into);
    }

    /** The derivative of a switch's argument along u. */
    public double switchAlong(int index, double[] u) {
        allocate();
        return forward(u, alongU)[tape.operand[tape.first[tape.switches[index]]]];
    }

    @Override
    public double[] second(double[] u, double[] v) {
        return second(u, v, false);
    }

    /** D²f(u, v) with every term taken as positive: the size that its rounding error is relative to. */
    public double[] secondMagnitude(double[] u, double[] v) {
        return second(u, v, true);
    }

    @Override
    public double[] gradient(double[] weights) {
        allocate();
        return Arrays.copyOf(reverse(weights, alongV), tape.inputs);
    }

    @Override
    public double[] gradientAlong(double[] weights, double[] u) {
        allocate();
        double[] du = forward(u, alongU);
        double[] adjoint = reverse(weights, alongV);
        Arrays.fill(work, 0);
        for (int node = tape.size - 1; node >= tape.inputs; node--) {
            pull(node, work);
            if (adjoint[node] != 0 && curvature(node)) {
                int x = tape.operand[tape.first[node]];
                int y = tape.operand[tape.first[node + 1] - 1];
                work[x] += adjoint[node] * (times(hessian[0], du[x]) + times(hessian[1], du[y]));
                work[y] += adjoint[node] * (times(hessian[1], du[x]) + times(hessian[2], du[y]));
            }
        }
        return Arrays.copyOf(work, tape.inputs);
    }

    private double[] second(double[] u, double[] v, boolean absolute) {
        allocate();
        double[] du = absolute ? forwardMagnitude(u, alongU) : forward(u, alongU);
        double[] dv = absolute ? forwardMagnitude(v, alongV) : forward(v, alongV);
        Arrays.fill(work, 0);
        for (int node = tape.inputs; node < tape.size; node++) {
            double sum = absolute ? pushMagnitude(node, work) : push(node, work);
            if (curvature(node)) {
                int x = tape.operand[tape.first[node]];
                int y = tape.operand[tape.first[node + 1] - 1];
                double xx = times(hessian[0], du[x] * dv[x]);
                double xy = times(hessian[1], du[x] * dv[y] + du[y] * dv[x]);
                double yy = times(hessian[2], du[y] * dv[y]);
                sum += absolute ? Math.abs(xx) + Math.abs(xy) + Math.abs(yy) : xx + xy + yy;
            }
            work[node] = sum;
        }
        return read(work, new double[tape.outputs.length]);
    }

    /** Sets the second partials of a node in its first and last operand; false if it is linear. */
    private boolean curvature(int node) {
        int what = tape.kind[node];
        if (what < ExpressionGraph.MULTIPLY || what == ExpressionGraph.SELECT || what == ExpressionGraph.POSITIVE) {
            return false;
        }
        int e = tape.first[node];
        double x = value[tape.operand[e]];
        double y = value[tape.operand[tape.first[node + 1] - 1]];
        double z = value[node];
        Arrays.fill(hessian, 0);
        switch (what) {
            case ExpressionGraph.MULTIPLY -> hessian[1] = 1;
            case ExpressionGraph.DIVIDE -> {
                hessian[1] = -1 / (y * y);
                hessian[2] = 2 * z / (y * y);
            }
            case ExpressionGraph.POWER -> {
                hessian[0] = times(y * (y - 1), Math.pow(x, y - 2));
                hessian[1] = times(Math.pow(x, y - 1), 1 + y * Math.log(x));
                hessian[2] = times(z, Math.log(x) * Math.log(x));
            }
            default -> hessian[0] = Evaluator.FUNCTIONS[what - ExpressionGraph.ELEMENTARY].second(x, z, partial[e]);
        }
        return true;
    }

    private double[] forward(double[] direction, double[] into) {
        seed(direction, into);
        for (int node = tape.inputs; node < tape.size; node++) {
            into[node] = push(node, into);
        }
        return into;
    }

    private double[] forwardMagnitude(double[] direction, double[] into) {
        seed(direction, into);
        for (int node = 0; node < tape.size; node++) {
            into[node] = node < tape.inputs ? Math.abs(into[node]) : pushMagnitude(node, into);
        }
        return into;
    }

    private void seed(double[] direction, double[] into) {
        Arrays.fill(into, 0, tape.inputs, 0);
        System.arraycopy(direction, 0, into, 0, direction.length);
    }

    private double[] reverse(double[] weights, double[] into) {
        Arrays.fill(into, 0);
        for (int i = 0; i < tape.outputs.length; i++) {
            into[tape.outputs[i]] += weights[i];
        }
        for (int node = tape.size - 1; node >= tape.inputs; node--) {
            pull(node, into);
        }
        return into;
    }

    private double push(int node, double[] tangent) {
        double sum = 0;
        for (int e = tape.first[node]; e < tape.first[node + 1]; e++) {
            sum += times(partial[e], tangent[tape.operand[e]]);
        }
        return sum;
    }

    private double pushMagnitude(int node, double[] tangent) {
        double sum = 0;
        for (int e = tape.first[node]; e < tape.first[node + 1]; e++) {
            sum += Math.abs(times(partial[e], tangent[tape.operand[e]]));
        }
        return sum;
    }

    private void pull(int node, double[] adjoint) {
        for (int e = tape.first[node]; e < tape.first[node + 1]; e++) {
            adjoint[tape.operand[e]] += times(partial[e], adjoint[node]);
        }
    }

    private double[] read(double[] nodes, double[] into) {
        for (int i = 0; i < tape.outputs.length; i++) {
            into[i] = nodes[tape.outputs[i]];
        }
        return into;
    }

    private void allocate() {
        if (work.length == 0) {
            alongU = new double[tape.size];
            alongV = new double[tape.size];
            work = new double[tape.size];
        }
    }

    private static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
