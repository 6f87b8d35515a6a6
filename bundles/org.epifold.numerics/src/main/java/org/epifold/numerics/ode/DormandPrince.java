package org.epifold.numerics.ode;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.epifold.numerics.Vectors;

/** Commons Math's explicit Runge-Kutta method of order 8, under our {@link Tolerance}. */
final class DormandPrince implements Method {
    private final SwitchedField field;
    private final Tolerance tolerance;

    DormandPrince(SwitchedField field, Tolerance tolerance) {
        this.field = field;
        this.tolerance = tolerance;
    }

    @Override
    public boolean advance(
            double origin, double[] state, double span, double firstStep, double longestStep, Steps steps) {
        Run run = new Run(origin, longestStep, steps);
        run.setInitialStepSize(Math.min(firstStep, Math.min(span, longestStep)));
        run.addStepHandler(run);
        try {
            run.integrate(run, 0, state, span, new double[state.length]);
            return true;
        } catch (Halt halt) {
            return !halt.stalled;
        }
    }

    /** The library has no other way to end a run between two steps. */
    private static final class Halt extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final boolean stalled;

        Halt(boolean stalled) {
            super(null, null, false, false);
            this.stalled = stalled;
        }
    }

    private final class Run extends DormandPrince853Integrator implements FirstOrderDifferentialEquations, StepHandler {
        private static final double REJECTED = 1e9;

        private final double origin;
        private final Steps steps;
        private double[] last = {};

        Run(double origin, double longestStep, Steps steps) {
            super(0, longestStep, new double[field.size()], new double[field.size()]);
            this.origin = origin;
            this.steps = steps;
            Arrays.fill(vecRelativeTolerance, tolerance.relative());
            Arrays.fill(vecAbsoluteTolerance, 1);
        }

        @Override
        public int getDimension() {
            return field.size();
        }

        @Override
        public void computeDerivatives(double elapsed, double[] state, double[] into) {
            field.rates(origin + elapsed, state, into);
        }

        @Override
        protected double estimateError(double[][] stages, double[] before, double[] after, double step) {
            tolerance.forExplicitStep(step);
            // The library squares rates divided by these; with the step put in here, the squares do not overflow.
            for (int i = 0; i < after.length; i++) {
                vecAbsoluteTolerance[i] = tolerance.absolute(i, before) / step;
                vecRelativeTolerance[i] = tolerance.relative() / step;
            }
            double error = super.estimateError(stages, before, after, 1);
            if (!(error < REJECTED) || !Vectors.isFinite(after)) {
                error = REJECTED;
            }
            if (error >= 1 && step < Method.shortestStep(stepStart)) {
                throw new Halt(true);
            }
            for (int i = 0; i < after.length; i++) {
                if (tolerance.vanishes(i, before[i], after[i])) {
                    after[i] = 0;
                }
            }
            last = after;
            return error;
        }

        @Override
        public void init(double start, double[] state, double end) {}

        @Override
        public void handleStep(StepInterpolator step, boolean isLast) {
            double from = step.getPreviousTime();
            double to = step.getCurrentTime();
            DoubleFunction<double[]> dense = elapsed -> {
                step.setInterpolatedTime(elapsed);
                return step.getInterpolatedState();
            };
            if (!steps.taken(from, to, last, dense)) {
                throw new Halt(false);
            }
            if (!isLast && to - from < Method.shortestStep(from)) {
                throw new Halt(true);
            }
        }
    }
}
