package org.epifold.exchange.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Branch;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.model.Parameter;

/**
 * An endemic equilibrium to continue from, and the sizes that make steps along its branch comparable.
 *
 * @param scenario at the value of the control where the equilibrium is
 * @param state NaN for a compartment that only accumulates
 * @param scale the size that each compartment reaches along the branch, roughly
 * @param controlScale the size of the control about the start and the folds
 * @param window the control's range, or a finite part of it that holds all that the analysis found
 */
record EndemicStart(Scenario scenario, double[] state, double[] scale, double controlScale, Range window) {
    /** In units of the control's scale, so that AUTO's steps reach the end. */
    private static final double WIDEST = 100;

    /** The largest at the present values or, if there is none, at a value of the control where there is one. */
    static EndemicStart find(Scenario scenario, Progress progress) {
        Parameter control = scenario.control()
                .orElseThrow(() -> AnalysisException.usage("AUTO needs a parameter to vary. Name one with --control."));
        EradicationResult result = ModelKind.of(scenario.model()).analyse(scenario, Detail.EFFORT, progress);
        if (result.growth().isPresent()) {
            throw AnalysisException.usage(
                    "The population grows or shrinks exponentially, so its numbers have no equilibrium to"
                            + " start from. Write the model in fractions.");
        }
        Range window = window(scenario.range(control), scenario.value(control), result);
        List<Branch.Point> points = result.branches().stream()
                .flatMap(branch -> branch.points().stream())
                .filter(point ->
                        point.value() > window.lower() && point.value() < window.upper() && point.infected() > 0)
                .sorted(Comparator.comparingDouble(Branch.Point::infected))
                .toList();
        double furthestFold = result.folds().stream()
                .mapToDouble(fold -> Math.abs(fold.value()))
                .max()
                .orElse(0);
        Scenario at = scenario.with(control.getName(), scenario.value(control));
        if (result.equilibria().isEmpty() && !points.isEmpty()) {
            at = scenario.with(control.getName(), points.get(points.size() - 1).value());
            result = ModelKind.of(at.model()).analyse(at, Detail.EFFORT, progress);
        }
        if (result.equilibria().isEmpty()) {
            throw AnalysisException.model(
                    "no-endemic-state",
                    "AUTO has nowhere to start: no endemic equilibrium was found for any value of " + control.getName()
                            + " in its range.",
                    control.getSource());
        }
        Equilibrium largest = result.equilibria().get(result.equilibria().size() - 1);
        double growth =
                points.isEmpty() ? 1 : Math.max(1, points.get(points.size() - 1).infected() / largest.infected());
        double[] state = largest.state().toArray();
        double size = Math.max(Math.abs(at.value(at.parameter(control.getName()))), furthestFold);
        double controlScale = rounded(Math.max(size, (window.upper() - window.lower()) / WIDEST));
        return new EndemicStart(
                at,
                state,
                scale(state, result.diseaseFree().toArray(), growth),
                controlScale > 0 ? controlScale : 1,
                window);
    }

    private static Range window(Range range, double present, EradicationResult result) {
        double size = Math.abs(present);
        if (result.threshold() != null) {
            size = Math.max(size, Math.abs(result.threshold().value()));
        }
        for (SpecialPoint fold : result.folds()) {
            size = Math.max(size, Math.abs(fold.value()));
        }
        double reach = size > 0 ? 10 * size : 1;
        return new Range(
                Double.isFinite(range.lower()) ? range.lower() : -reach,
                Double.isFinite(range.upper()) ? range.upper() : reach);
    }

    private static double[] scale(double[] state, double[] diseaseFree, double growth) {
        double most = DoubleStream.concat(Arrays.stream(state), Arrays.stream(diseaseFree))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double[] scale = new double[state.length];
        for (int i = 0; i < scale.length; i++) {
            double size = Math.min(most, Math.max(state[i] * growth, diseaseFree[i]));
            scale[i] = size > 0 ? rounded(size) : most;
        }
        return scale;
    }

    private static double rounded(double size) {
        return Double.parseDouble(Numerals.format(size, 1));
    }
}
