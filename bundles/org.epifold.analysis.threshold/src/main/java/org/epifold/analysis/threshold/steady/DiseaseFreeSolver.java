package org.epifold.analysis.threshold.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.solve.Newton;
import org.epifold.numerics.solve.Relaxation;
import org.epifold.numerics.tape.Evaluator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the disease-free state that the start values lead to, or that the model names, at the working system's present
 * values. Asking again is cheap when the values that changed do not bear on it.
 */
public final class DiseaseFreeSolver {
    /** States further apart than this scaled distance are two, even at a double root. */
    private static final double DISTINCT = 1e-6;
    /** A population that has fallen to this share of its start has died out. */
    private static final double EXTINCT = 1e-9;
    /** The error of a step of relaxation, which may be coarse since Newton's method finishes. */
    private static final double STEP_ERROR = 1e-3;
    /** A compartment is negative below this share of its typical size, which is more than the solver's error. */
    private static final double NEGATIVE = 1e-9;
    /** Below this share of its typical size, a compartment may hold only rounding error. */
    private static final double EMPTY = 1e-13;

    /** Eigenvalues are computed for groups of up to so many coupled compartments. */
    private static final int LARGEST_BLOCK = 300;

    private final AutonomousSystem work;
    private final CompiledSystem system;
    private final int[] support;
    private final int[] declared;
    private final @Nullable Evaluator declaredValues;
    private double[][] signature = {};
    private @Nullable DiseaseFreeState last;
    private @Nullable Layout layout;

    /** What stays the same while the same flows are active and the same totals conserved. */
    private record Layout(boolean[] active, SteadyStateEquations equations, UninfectedStart start, boolean affine) {}

    DiseaseFreeSolver(AutonomousSystem work) {
        this.work = work;
        system = work.system();
        support = work.network().uninfected();
        List<Expression> values = new ArrayList<>();
        declared = Arrays.stream(support)
                .filter(i -> system.compartments().get(i).getDiseaseFree() != null)
                .toArray();
        for (int i : declared) {
            values.add(system.compartments().get(i).getDiseaseFree());
        }
        declaredValues = values.isEmpty() ? null : system.values(values);
    }

    /**
     * The state. The first call also takes the working system's typical sizes from it.
     *
     * @throws AnalysisException with the code {@code no-disease-free-state}
     */
    public DiseaseFreeState solve() {
        double[][] now = signature();
        if (last != null && Arrays.deepEquals(now, signature)) {
            return last;
        }
        boolean first = layout == null;
        Layout shape = layout();
        double[] start = shape.start().from(work.startValues());
        double[] state = declared.length == 0 ? settle(shape, start) : pick(shape, start, now[1]);
        if (first) {
            work.measure(state);
        }
        signature = first ? signature() : now;
        last = new DiseaseFreeState(system.fillSums(state), shape.equations().totals());
        return last;
    }

    /** The eigenvalues among the uninfected, without the zeros along a continuum; null if there are too many. */
    public @Nullable Spectrum spectrum(DiseaseFreeState free) {
        work.rates().release();
        work.rates().setVariables(free.state());
        work.rates().linearise();
        work.rates().jacobian().update();
        Spectrum spectrum = work.rates().jacobian().spectrum(support, LARGEST_BLOCK);
        return spectrum == null ? null : spectrum.withoutZeros(free.totals().size());
    }

    /** Other isolated disease-free states that Newton's method finds from spread-out starts, by rising total. */
    public List<double[]> others(DiseaseFreeState free) {
        Layout shape = layout();
        List<double[]> found = new ArrayList<>();
        found.add(Vectors.gather(free.state(), support));
        SteadyStateEquations equations = shape.equations();
        equations.conserve(free.state());
        double[] scale = Vectors.gather(work.typical(), support);
        for (int number = 0; !shape.affine() && number < (support.length > LARGEST_BLOCK ? 4 : 40); number++) {
            work.progress().check();
            double[] x = Vectors.gather(work.genericState(support, number), support);
            for (int k = 0; k < x.length && number % 2 == 0; k++) {
                x[k] = found.get(0)[k] > 0 ? found.get(0)[k] * number * number / 600 : x[k] * number;
            }
            if (Newton.solve(equations, x, 60)
                    && found.stream().allMatch(y -> Vectors.distance(x, y, scale) > DISTINCT)) {
                found.add(tidy(x));
            }
        }
        return found.stream()
                .skip(1)
                .map(equations::whole)
                .sorted((a, b) -> Double.compare(Vectors.sum(a, support), Vectors.sum(b, support)))
                .toList();
    }

    /** Everything that the state depends on: start values, declared values, and flows where nobody is infected. */
    private double[][] signature() {
        double[][] parts = new double[3 + work.probes()][];
        parts[0] = work.startValues();
        parts[1] = new double[0];
        if (declaredValues != null) {
            parts[1] = declaredValues.evaluate().outputs();
        }
        for (int number = 0; number < work.probes(); number++) {
            parts[2 + number] = work.flowRates(work.genericState(support, number));
        }
        parts[parts.length - 1] =
                last == null || work.rates().switches() == 0 ? new double[0] : work.flowRates(last.state());
        return parts;
    }

    private Layout layout() {
        work.rates().release();
        boolean[] active = work.activeFlows(support);
        Layout known = layout;
        List<LinearForm> totals = work.conservedTotals(support);
        if (known != null
                && Arrays.equals(known.active(), active)
                && known.equations().totals().size() == totals.size()
                && totals.stream()
                        .flatMapToDouble(t -> Arrays.stream(t.weights()))
                        .allMatch(w -> w == 1)) {
            layout = new Layout(active, known.equations(), known.start(), isAffine());
        } else {
            SteadyStateEquations equations = new SteadyStateEquations(work, support, totals);
            layout = new Layout(active, equations, new UninfectedStart(work, totals), isAffine());
        }
        return layout;
    }

    private boolean isAffine() {
        double[] direction = work.genericState(support, 2);
        for (int number = 0; number < work.probes(); number += 2) {
            work.rates().setVariables(work.genericState(support, number));
            work.rates().linearise();
            if (Vectors.maxAbs(Vectors.gather(work.rates().second(direction, direction), support)) != 0) {
                return false;
            }
        }
        return work.rates().switches() == 0;
    }

    private double[] settle(Layout shape, double[] start) {
        SteadyStateEquations equations = shape.equations();
        equations.conserve(start);
        double[] x = Vectors.gather(start, support);
        if (support.length == 0) {
            return start;
        }
        // With linear rates there is one state. If it is not empty and not negative, it is the one that attracts.
        if (!(shape.affine() && Newton.solve(equations, x, 6) && isOccupied(x, start))) {
            x = relax(equations, Vectors.gather(start, support));
        }
        return Vectors.scatter(tidy(x), support, start.clone());
    }

    private boolean isOccupied(double[] x, double[] start) {
        double[] state = Vectors.scatter(x, support, start.clone());
        for (int[] population : work.network().populations()) {
            if (Vectors.sum(state, population) < EXTINCT * Vectors.sum(start, population)) {
                return false;
            }
        }
        return true;
    }

    private double[] relax(SteadyStateEquations equations, double[] x) {
        Relaxation relaxation = new Relaxation(equations, x);
        Relaxation.Outcome outcome = relaxation.settle(STEP_ERROR, 20_000, work.progress()::check);
        int[] moving = equations.support();
        int k = relaxation.mostRestless();
        if (outcome == Relaxation.Outcome.SETTLED) {
            for (k = 0; k < x.length && x[k] >= -NEGATIVE * work.typical()[moving[k]]; ) {
                k++;
            }
            if (k == x.length) {
                double[] polished = x.clone();
                return Newton.solve(equations, polished, 8) ? polished : x;
            }
        } else if (outcome == Relaxation.Outcome.UNBOUNDED) {
            for (int j = 0; j < x.length; j++) {
                k = Math.abs(x[j]) / work.typical()[moving[j]] > Math.abs(x[k]) / work.typical()[moving[k]] ? j : k;
            }
        }
        Compartment culprit = system.compartments().get(moving[k]);
        String fault = x[k] < 0
                ? " turns negative. Check the signs of its flows."
                : switch (outcome) {
                    case UNBOUNDED ->
                        " grows for ever, so there is no disease-free state. Give it a death rate or, for a growing"
                                + " population, write the model in fractions.";
                    case UNDEFINED -> " reaches a state where a rate is not defined.";
                    default -> " never settles, so there is no disease-free state to start from.";
                };
        throw AnalysisException.model(
                "no-disease-free-state", "Without infection, " + culprit.getName() + fault, culprit.getSource());
    }

    /** The state at the declared values: the other compartments settle beside them, and all are then polished. */
    private double[] pick(Layout shape, double[] start, double[] values) {
        double[] state = Vectors.scatter(values, declared, start.clone());
        int[] rest = Arrays.stream(support)
                .filter(i -> Arrays.binarySearch(declared, i) < 0)
                .toArray();
        keepClosedPopulations(start, state, rest);
        if (rest.length > 0) {
            List<LinearForm> totals = shape.equations().totals().stream()
                    .filter(t -> Arrays.stream(t.members()).allMatch(i -> Arrays.binarySearch(rest, i) >= 0))
                    .toList();
            SteadyStateEquations others = new SteadyStateEquations(work, rest, totals);
            others.holdOthers(state);
            others.conserve(state);
            Vectors.scatter(relax(others, Vectors.gather(state, rest)), rest, state);
        }
        shape.equations().conserve(state);
        double[] x = Vectors.gather(state, support);
        if (!Newton.solve(shape.equations(), x, 60)) {
            Compartment first = system.compartments().get(declared[0]);
            throw AnalysisException.model(
                    "no-disease-free-state",
                    "There is no disease-free state near " + first.getName() + " = " + Numerals.format(values[0])
                            + ". Correct the value, or remove the disease-free statement.",
                    first.getDiseaseFree().getSource());
        }
        return Vectors.scatter(tidy(x), support, state);
    }

    /** In a closed population, those whom the declared values leave over go to its other uninfected compartments. */
    private void keepClosedPopulations(double[] start, double[] state, int[] rest) {
        for (LinearForm total : work.conservedTotals(work.network().dynamic())) {
            int[] others = Arrays.stream(total.members())
                    .filter(i -> Arrays.binarySearch(rest, i) >= 0)
                    .toArray();
            if (Arrays.stream(total.weights()).anyMatch(weight -> weight < 0)) {
                continue;
            }
            double held = Vectors.sum(state, others);
            double wanted = Math.max(0, held + total.apply(start) - total.apply(state));
            for (int i : others) {
                state[i] = wanted * (held > 0 ? state[i] / held : 1.0 / others.length);
            }
        }
    }

    /** Sets to 0 what is only the rounding error of an empty compartment. */
    private double[] tidy(double[] x) {
        double[] state = Vectors.scatter(x, support, new double[system.size()]);
        double[] cleared = state.clone();
        for (int i : support) {
            cleared[i] = state[i] < EMPTY * work.typical()[i] ? 0 : state[i];
        }
        if (!Arrays.equals(state, cleared)) {
            work.rates().setVariables(cleared);
            work.rates().evaluate();
            for (int k = 0; k < x.length; k++) {
                x[k] = cleared[support[k]] == 0 && !(work.rates().output(support[k]) > 0) ? 0 : x[k];
            }
        }
        return x;
    }
}
