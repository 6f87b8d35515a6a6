package org.epifold.analysis.dynamics.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * The conditions for a survey to be an equilibrium, for one thread. The unknowns are the parameters asked for, then the
 * compartments that were not observed, then the totals of the populations that were observed in fractions. The rows are
 * the compartments' rates of change, then the observed lets, then conditions on totals.
 */
final class BalanceEquations {
    /** Conditions on totals weigh so much more, since a survey's errors should not change the size of a population. */
    private static final double FIRM = 300;

    private final AutonomousSystem work;
    private final Survey survey;
    private final int[] inputs;
    private final int[] dynamic;
    private final int[] hidden;
    private final List<int[]> scaled = new ArrayList<>();
    /** The populations whose size is among the unknowns. */
    private final List<int[]> open = new ArrayList<>();

    private final Evaluator lets;
    private final double[] letValues;
    private final List<Total> totals = new ArrayList<>();
    /** Turns an error in a total into a rate. */
    private final double pace;

    /** The form has to equal an unknown or, where that is -1, a value. */
    private record Total(LinearForm form, int unknown, double value) {}

    BalanceEquations(AutonomousSystem work, Survey survey, List<Parameter> unknown, Tape observedLets) {
        this.work = work;
        this.survey = survey;
        inputs = unknown.stream().mapToInt(work.system()::input).toArray();
        dynamic = work.network().dynamic();
        hidden = Arrays.stream(dynamic).filter(i -> !survey.isObserved(i)).toArray();
        lets = new Evaluator(observedLets, work.rates().inputs());
        letValues = survey.lets().values().stream().mapToDouble(value -> value).toArray();
        for (int p = 0; p < survey.shares().length; p++) {
            int[] members = survey.populations().get(p);
            boolean partial = !Arrays.stream(members).allMatch(survey::isObserved);
            if (partial || survey.shares()[p]) {
                open.add(members);
            }
            if (survey.shares()[p]) {
                if (partial) {
                    double[] ones = Arrays.stream(members).mapToDouble(i -> 1).toArray();
                    totals.add(new Total(new LinearForm(members[0], members, ones), unknowns(), 0));
                }
                scaled.add(members);
            }
        }
        for (LinearForm form : work.conservedTotals(dynamic)) {
            totals.add(new Total(form, -1, form.apply(work.startValues())));
        }
        double[] generic = work.genericState(dynamic, 0);
        pace = Vectors.maxAbs(work.flowRates(generic)) / Vectors.maxAbs(generic);
    }

    int unknowns() {
        return inputs.length + hidden.length + scaled.size();
    }

    int rows() {
        return dynamic.length + letValues.length + totals.size() + open.size();
    }

    /** The size that an unknown other than a parameter can be expected to stay under. */
    double typical(int unknown) {
        int k = unknown - inputs.length;
        return work.typical()[k < hidden.length ? hidden[k] : scaled.get(k - hidden.length)[0]];
    }

    boolean isTotal(int unknown) {
        return unknown >= inputs.length + hidden.length;
    }

    double[] state(double[] z) {
        double[] state = Arrays.stream(survey.values())
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        for (int k = 0; k < scaled.size(); k++) {
            for (int i : scaled.get(k)) {
                state[i] *= z[inputs.length + hidden.length + k];
            }
        }
        for (int k = 0; k < hidden.length; k++) {
            state[hidden[k]] = z[inputs.length + k];
        }
        return state;
    }

    /** Also moves to the point for {@link #column}. */
    double[] residual(double[] z) {
        double[] state = state(z);
        for (int k = 0; k < inputs.length; k++) {
            work.set(inputs[k], z[k]);
            lets.set(inputs[k], z[k]);
        }
        double[] observed = lets.at(0, state).linearise().outputs();
        Arrays.setAll(observed, k -> observed[k] - letValues[k]);
        double[] rates = work.rates().at(0, state).linearise().outputs();
        return assemble(rates, observed, state, total -> total.unknown() < 0 ? total.value() : z[total.unknown()]);
    }

    /** The exact derivative of the residual with respect to an unknown. */
    double[] column(int unknown) {
        double[] direction = new double[lets.tape().inputs()];
        int k = unknown - inputs.length;
        if (k < hidden.length) {
            direction[k < 0 ? inputs[unknown] : hidden[k]] = 1;
        } else {
            for (int i : scaled.get(k - hidden.length)) {
                direction[i] = survey.isObserved(i) ? survey.values()[i] : 0;
            }
        }
        return assemble(
                work.rates().along(direction, new double[survey.values().length]),
                lets.along(direction, new double[letValues.length]),
                direction,
                total -> total.unknown() == unknown ? 1 : 0);
    }

    private double[] assemble(double[] rates, double[] observed, double[] state, ToDoubleFunction<Total> target) {
        double[] rows = Arrays.copyOf(Vectors.gather(rates, dynamic), rows());
        int row = dynamic.length;
        for (double value : observed) {
            rows[row++] = pace * value;
        }
        for (Total total : totals) {
            rows[row++] = FIRM * pace * (total.form().apply(state) - target.applyAsDouble(total));
        }
        for (int[] members : open) {
            rows[row++] = FIRM * Vectors.sum(rates, members);
        }
        return rows;
    }

    /** For each row, the size of the terms that have to cancel in it. Moves to the point. */
    double[] rowSizes(double[] z) {
        residual(z);
        double[] state = state(z);
        double[] through = new double[state.length];
        double[] flows = work.flowRates(state);
        for (int f = 0; f < flows.length; f++) {
            for (int i : new int[] {work.system().from(f), work.system().to(f)}) {
                if (i >= 0) {
                    through[i] += Math.abs(flows[f]) / 2;
                }
            }
        }
        // A flow such as logistic growth is itself a balance, whose size only its slope shows.
        work.rates().jacobian().update();
        double[] padded = Arrays.copyOf(state, work.rates().jacobian().matrix().columns());
        Arrays.setAll(
                through,
                i -> Math.max(through[i], work.rates().jacobian().matrix().absoluteDot(i, padded) / 4));
        return assemble(through, Arrays.stream(letValues).map(Math::abs).toArray(), state, total -> 0);
    }

    /** The compartment that a row balances, or the let that it compares; null for a total. */
    @Nullable
    Symbol subject(int row) {
        int let = row - dynamic.length;
        if (let < 0) {
            return work.system().compartments().get(dynamic[row]);
        }
        return let < letValues.length ? List.copyOf(survey.lets().keySet()).get(let) : null;
    }
}
