package org.epifold.analysis.dynamics.internal.sensitivity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Influence;
import org.epifold.analysis.dynamics.internal.Sample;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Parameter;

/**
 * The relative change of each figure per relative change of each parameter, those defined from it following.
 *
 * @param ranked strongest first
 * @param exact whether all come from exact derivatives
 */
public record Elasticities(List<Influence> ranked, boolean exact) {
    /** With more parameters than this, differences would take more than a thousand analyses. */
    private static final int MOST_DIFFERENCED = 250;

    /** Strengths that agree to one part in so many are equal. */
    private static final double RESOLUTION = 1e9;

    public static Elasticities of(Scenario scenario, ModelKind method, EradicationResult result, Progress progress) {
        CompiledSystem system = CompiledSystem.of(scenario);
        List<Parameter> levers =
                system.parameters().stream().filter(p -> !p.isStructural()).toList();
        Gradients gradients = new Gradients(scenario, progress);
        Parameter control = scenario.control().orElse(null);
        Eradication found = result.eradication();
        boolean compartments = method.hasEquilibriumEquations();
        double[] none = new double[system.inputs().length];
        Arrays.fill(none, Double.NaN);
        boolean hasCritical = control != null && Double.isFinite(found.critical()) && found.critical() != 0;
        double[] r0 = compartments ? gradients.ofLogR0(result.r0()) : null;
        double[] critical =
                control == null || !hasCritical ? none : compartments ? gradients.ofCritical(control, result) : null;
        double[] own = control == null ? none : gradients.ofValue(control);
        double present = control == null ? Double.NaN : scenario.value(control);
        boolean exact = r0 != null && critical != null;
        IntFunction<Influence> influence = k -> {
            Parameter lever = levers.get(k);
            int input = system.input(lever);
            double value = scenario.value(lever);
            double[] differenced = exact || levers.size() > MOST_DIFFERENCED
                    ? new double[] {Double.NaN, Double.NaN}
                    : differenced(scenario, lever, method, progress);
            double onR0 = r0 == null ? differenced[0] / result.r0() : r0[input];
            double onCritical = (critical != null ? critical[input] : lever.equals(control) ? 0 : differenced[1])
                    / found.critical();
            double onEffort = (found.raise() ? -1 : 1) * (own[input] / present - onCritical);
            return new Influence(
                    lever.getName(),
                    value,
                    tidy(value * onR0),
                    tidy(value * onCritical),
                    Double.isFinite(found.effort()) ? tidy(value * onEffort) : Double.NaN);
        };
        List<Influence> all = exact
                ? IntStream.range(0, levers.size()).mapToObj(influence).toList()
                : Parallel.map(levers.size(), "Varying each parameter", progress, influence);
        return new Elasticities(ranked(all), exact);
    }

    /** Strongest first: on the effort where there is one, and otherwise on the critical value, and then on R0. */
    static List<Influence> ranked(List<Influence> influences) {
        return influences.stream()
                .sorted(Comparator.<Influence>comparingDouble(one -> -strength(one.effort()))
                        .thenComparingDouble(one -> -strength(one.critical()))
                        .thenComparingDouble(one -> -strength(one.r0())))
                .toList();
    }

    /** Rounded, so that rounding error does not order those that are equal. */
    private static double strength(double figure) {
        return Double.isNaN(figure) ? -1 : Math.rint(RESOLUTION * Math.abs(figure));
    }

    private static double[] differenced(Scenario scenario, Parameter lever, ModelKind method, Progress progress) {
        if (scenario.value(lever) == 0) {
            return new double[2];
        }
        return Differences.slopes(
                scenario,
                lever,
                moved -> {
                    Sample sample = Sample.of(method, moved, progress);
                    return new double[] {sample.r0(), sample.critical()};
                },
                2);
    }

    private static double tidy(double elasticity) {
        return Math.abs(elasticity) < Gradients.CANCELLED ? 0 : Double.isFinite(elasticity) ? elasticity : Double.NaN;
    }
}
