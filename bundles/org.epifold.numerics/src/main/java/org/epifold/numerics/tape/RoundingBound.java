package org.epifold.numerics.tape;

/** A first-order bound on the rounding error of a tape's outputs: Wilkinson's running error analysis. */
public final class RoundingBound {
    private static final double UNIT = Math.ulp(1.0);

    private final Evaluator at;
    private final double[] error;
    /** The part of the error that the inputs bring, and which no precision would remove. */
    private final double[] carried;

    public RoundingBound(Evaluator at) {
        this.at = at;
        error = new double[at.tape.size];
        carried = new double[error.length];
    }

    /**
     * Computes them where the evaluator was last linearised. Parameters are exact; an infinite slope is ignored.
     *
     * @param uncertain for the first variables, an error beside that of their own rounding
     */
    public void update(double... uncertain) {
        Tape tape = at.tape;
        for (int input = 0; input <= tape.variables; input++) {
            error[input] = UNIT * Math.abs(at.value[input]) + (input < uncertain.length ? uncertain[input] : 0);
            carried[input] = error[input];
        }
        for (int node = tape.firstVarying; node < tape.size; node++) {
            double sum = UNIT * Math.abs(at.value[node]);
            double brought = 0;
            // The partial sums of a long sum are rounded too.
            double perTerm = tape.kind[node] == ExpressionGraph.LINEAR ? UNIT / 2 : 0;
            for (int e = tape.first[node]; e < tape.first[node + 1]; e++) {
                double share = Math.abs(at.partial[e])
                        * (error[tape.operand[e]] + perTerm * Math.abs(at.value[tape.operand[e]]));
                sum += Double.isFinite(share) ? share : 0;
                brought += Double.isFinite(share) ? Math.abs(at.partial[e]) * carried[tape.operand[e]] : 0;
            }
            carried[node] = brought;
            sum = at.refined.get(node) ? brought + UNIT * Math.abs(at.value[node]) : sum;
            error[node] = Double.isFinite(sum) ? sum : 0;
        }
    }

    public double output(int index) {
        return error[at.tape.outputs[index]];
    }

    public double switchArgument(int index) {
        Tape tape = at.tape;
        return error[tape.operand[tape.first[tape.switches[index]]]];
    }
}
