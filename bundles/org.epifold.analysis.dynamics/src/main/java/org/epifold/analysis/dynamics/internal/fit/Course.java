package org.epifold.analysis.dynamics.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Observed;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.ModelEvents;
import org.epifold.analysis.system.Pulses;
import org.epifold.expression.Expressions;
import org.epifold.language.FormulaReader;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.numerics.Integrator;
import org.epifold.numerics.ode.Integration;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * What the model gives for each column, with its derivatives by the unknowns. These come from the variational
 * equations, or from central differences where events, pulses or jumps break those. A count is a compartment that its
 * rate fills.
 */
final class Course {
    /** The relative error allowed in one step. */
    private static final double ACCURACY = 1e-9;

    /** The step in a coordinate for central differences, near the cube root of the accuracy. */
    private static final double STEP = 1e-4;

    /** Far from the data a model may be too dear to follow; such values are taken not to fit. */
    private static final int MOST_STEPS = 200_000;

    /** While starts are tried, a course may take this multiple of the steps at the present values, and so many more. */
    private static final int TRIAL_FACTOR = 2;

    private static final int TRIAL_STEPS = 500;

    private final Unknowns unknowns;
    private final Progress progress;
    private final Scenario scenario;
    private final List<Observed> observed;
    private final Tape outputs;
    private final int[] varied;
    private final boolean events;
    private int mostSteps = MOST_STEPS;

    Course(Unknowns unknowns, List<Observed> observed, Progress progress) {
        this.unknowns = unknowns;
        this.observed = observed;
        this.progress = progress;
        Model model = EcoreUtil.copy(unknowns.base().model());
        List<Expression> formulas = new ArrayList<>();
        observed.forEach(
                one -> formulas.add(FormulaReader.read(one.formula(), model, "The formula for " + one.column())));
        for (int c = 0; c < formulas.size(); c++) {
            if (observed.get(c).count()) {
                Compartment total = ModelFactory.eINSTANCE.createCompartment();
                total.setName("count of " + observed.get(c).column());
                total.setStart(Expressions.constant(0));
                Flow flow = ModelFactory.eINSTANCE.createFlow();
                flow.setTo(total);
                flow.setRate(formulas.set(c, Expressions.reference(total)));
                model.getCompartments().add(total);
                model.getFlows().add(flow);
            }
        }
        scenario = Unknowns.on(model, unknowns.base());
        CompiledSystem system = CompiledSystem.of(scenario);
        outputs = system.tape(formulas);
        varied = unknowns.in(scenario).stream().mapToInt(system::input).toArray();
        events = !model.getEvents().isEmpty() || !model.getPulses().isEmpty();
    }

    /**
     * By time and column, the value and then its derivatives by the coordinates; null if the model cannot be followed.
     *
     * @param slopes whether the derivatives are wanted
     */
    double @Nullable [][][] at(double[] u, double[] times, boolean slopes) {
        double[][][] rows = new double[times.length][observed.size()][slopes ? 1 + u.length : 1];
        Integrator.Outcome.End end =
                follow(u, times, slopes && !events ? varied : new int[0], rows).end();
        if (slopes && (events || end == Integrator.Outcome.End.JUMPED)) {
            end = events ? end : follow(u, times, new int[0], rows).end();
            return end == Integrator.Outcome.End.REACHED && differences(u, times, rows) ? rows : null;
        }
        return end == Integrator.Outcome.End.REACHED ? rows : null;
    }

    /** Gives up early from now on, since one start at absurd values can cost more than the whole fit. */
    Course forTrials(double[] times) {
        Integrator.Outcome usual =
                follow(unknowns.present, times, new int[0], new double[times.length][observed.size()][1]);
        mostSteps = Math.min(MOST_STEPS, TRIAL_STEPS + TRIAL_FACTOR * (usual.explicitSteps() + usual.stiffSteps()));
        return this;
    }

    private boolean differences(double[] u, double[] times, double[][][] rows) {
        for (int j = 0; j < u.length; j++) {
            double[] up = unknowns.moved(u, j, STEP);
            double[] down = unknowns.moved(u, j, -STEP);
            double[][][] above = at(up, times, false);
            double[][][] below = at(down, times, false);
            if (above == null || below == null) {
                return false;
            }
            for (int k = 0; k < rows.length; k++) {
                for (int c = 0; c < observed.size(); c++) {
                    double change = above[k][c][0] - below[k][c][0];
                    rows[k][c][1 + j] =
                            Math.abs(change) < ACCURACY * Math.abs(rows[k][c][0]) ? 0 : change / (up[j] - down[j]);
                }
            }
        }
        return true;
    }

    private Integrator.Outcome follow(double[] u, double[] times, int[] inputs, double[][][] rows) {
        CompiledSystem system = CompiledSystem.of(unknowns.at(scenario, u));
        int n = system.size();
        double[] state = Arrays.copyOf(system.start(), n * (1 + inputs.length));
        for (int j = 0; j < inputs.length; j++) {
            System.arraycopy(
                    system.startValues().linearise().byInput(inputs[j], new double[n]), 0, state, n * (1 + j), n);
        }
        Evaluator values = system.evaluator(outputs);
        Integration integration = system.integrator(ACCURACY, inputs).withMostSteps(mostSteps);
        if (!scenario.model().getEvents().isEmpty()) {
            integration.with(new ModelEvents(system));
        }
        int[] next = {0};
        Integrator.Outcome outcome = new Pulses(system)
                .run(integration, state, 0, times[times.length - 1], (end, solution) -> {
                    progress.check();
                    for (; times[next[0]] < end; next[0]++) {
                        read(values, times[next[0]], solution.apply(times[next[0]]), u, inputs, rows[next[0]]);
                    }
                    return true;
                });
        for (int k = next[0]; k < times.length; k++) {
            read(values, times[k], state, u, inputs, rows[k]);
        }
        for (int c = 0; c < observed.size(); c++) {
            for (int k = times.length - 1; k > 0 && observed.get(c).count(); k--) {
                for (int j = 0; j <= inputs.length; j++) {
                    rows[k][c][j] -= rows[k - 1][c][j];
                }
            }
        }
        return outcome;
    }

    private void read(Evaluator values, double time, double[] state, double[] u, int[] inputs, double[][] row) {
        int n = outputs.variables();
        values.at(time, Arrays.copyOf(state, n)).linearise();
        for (int c = 0; c < row.length; c++) {
            row[c][0] = values.output(c);
        }
        for (int j = 0; j < inputs.length; j++) {
            double[] direction = new double[outputs.inputs()];
            System.arraycopy(state, n * (1 + j), direction, 0, n);
            direction[inputs[j]] = 1;
            double[] slopes = values.along(direction, new double[row.length]);
            for (int c = 0; c < row.length; c++) {
                row[c][1 + j] = slopes[c] * unknowns.slope(j, u[j]);
            }
        }
    }
}
