package org.epifold.analysis.dynamics.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.Sample;
import org.epifold.analysis.dynamics.internal.sensitivity.Gradients;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.NextGeneration;
import org.epifold.model.Parameter;
import org.epifold.numerics.Roots;
import org.jspecify.annotations.Nullable;

/** R0, the critical value, the effort and the direction of the bifurcation, as functions of the unknowns. */
final class Consequences {
    /** Below this share of its value at the best fit, the scale of a figure is linear. */
    private static final double LINEAR = 1e-2;

    /** The step in a coordinate where a derivative is a difference quotient. */
    private static final double STEP = 1e-5;

    /** A change by less than this share is the error of the analysis. */
    private static final double ROUNDING = 1e-11;

    /** A threshold is the critical value if they agree to this share. */
    private static final double SAME = 1e-6;

    /** A threshold is looked for within this factor of that at the best fit. */
    private static final double REACH = 4;

    /** What can be profiled. */
    enum Figure {
        R0,
        CRITICAL,
        EFFORT,
        /** The coefficient a of the centre manifold, which is positive if the bifurcation is backward. */
        COEFFICIENT
    }

    /**
     * What is kept of an analysis.
     *
     * @param critical its exact gradient over the inputs, or null
     * @param endemic whether there is an endemic branch
     */
    record Analysed(Sample sample, double coefficient, boolean raise, boolean endemic, double @Nullable [] critical) {}

    private final Unknowns unknowns;
    private final Progress progress;
    private final ModelKind kind;
    private final int[] inputs;
    private final Map<List<Double>, Analysed> known = new ConcurrentHashMap<>();

    /** Where the threshold stands in for the critical value, the analysis of the best fit. */
    private @Nullable Analysed guide;

    Consequences(Unknowns unknowns, Progress progress) {
        this.unknowns = unknowns;
        this.progress = progress;
        kind = ModelKind.of(unknowns.base().model());
        inputs = unknowns.in(unknowns.base()).stream()
                .mapToInt(CompiledSystem.of(unknowns.base())::input)
                .toArray();
    }

    Analysed at(double[] u) {
        List<Double> key = Arrays.stream(u).boxed().toList();
        Analysed analysed = known.get(key);
        if (analysed == null) {
            Scenario scenario = unknowns.at(unknowns.base(), u);
            analysed = guide == null ? analyse(scenario) : threshold(scenario, guide);
            known.put(key, analysed);
        }
        return analysed;
    }

    private Analysed analyse(Scenario scenario) {
        try {
            if (kind.hasEquilibriumEquations() && CompiledSystem.of(scenario).isTimeDependent()) {
                throw AnalysisException.model("time-dependent", "The rates depend on time.", null);
            }
            EradicationResult result = kind.analyse(scenario, Detail.EFFORT, progress);
            Sample sample = Sample.of(result);
            Threshold threshold = result.threshold();
            Parameter control = scenario.control().orElse(null);
            boolean exact = control != null && kind.hasEquilibriumEquations() && Double.isFinite(sample.critical());
            return new Analysed(
                    sample,
                    threshold == null || threshold.direction() == Direction.DEGENERATE
                            ? Double.NaN
                            : threshold.coefficients().getOrDefault("a", Double.NaN),
                    result.eradication().raise(),
                    !result.branches().isEmpty(),
                    control != null && exact ? new Gradients(scenario, progress).ofCritical(control, result) : null);
        } catch (AnalysisException e) {
            return new Analysed(
                    Sample.failed(e.diagnostic().code(), e.diagnostic().message()), Double.NaN, false, true, null);
        }
    }

    /** NaN where it does not exist; the effort is infinite where the control cannot eradicate. */
    double value(Figure figure, double[] u) {
        return switch (figure) {
            case R0 -> r0(unknowns.at(unknowns.base(), u));
            case CRITICAL -> at(u).sample().critical();
            case EFFORT -> at(u).sample().effort();
            case COEFFICIENT -> at(u).coefficient();
        };
    }

    private double r0(Scenario scenario) {
        try {
            if (!kind.hasEquilibriumEquations()) {
                return kind.r0(scenario, progress);
            }
            return CompiledSystem.of(scenario).isTimeDependent()
                    ? Double.NaN
                    : new NextGeneration(scenario, progress).r0();
        } catch (AnalysisException none) {
            return Double.NaN;
        }
    }

    /**
     * The same with the threshold in place of the critical value, for a kind of model whose analysis is dear. It only
     * guides a search, whose ends {@link #agrees} must confirm.
     */
    Optional<Consequences> byThreshold(double[] best) {
        Consequences quick = new Consequences(unknowns, progress);
        quick.guide = at(best);
        return Optional.of(quick)
                .filter(one ->
                        !kind.hasEquilibriumEquations() && at(best).sample().critical() > 0 && agrees(one, best));
    }

    boolean agrees(Consequences other, double[] u) {
        return Math.abs(other.value(Figure.CRITICAL, u) / value(Figure.CRITICAL, u) - 1) < SAME;
    }

    private Analysed threshold(Scenario scenario, Analysed near) {
        Parameter control = scenario.control().orElseThrow();
        Range range = scenario.range(control);
        double guess = near.sample().critical();
        double critical = Roots.between(
                value -> r0(scenario.with(control.getName(), value)) - 1,
                Math.max(range.lower(), guess / REACH),
                Math.min(range.upper(), guess * REACH),
                ROUNDING * guess);
        double effort = Math.pow(scenario.value(control) / critical, near.raise() ? -1 : 1);
        return new Analysed(
                new Sample(Double.NaN, critical, effort, null, null, null), Double.NaN, near.raise(), true, null);
    }

    /** By the coordinates: exact where the implicit function theorem gives it, and otherwise by differences. */
    private double[] gradient(Figure figure, double[] u, double value) {
        double[] exact = exact(figure, u, value);
        double[] gradient = new double[u.length];
        for (int j = 0; j < u.length; j++) {
            gradient[j] = exact == null ? Double.NaN : exact[inputs[j]] * unknowns.slope(j, u[j]);
            for (int sense = 1; sense >= -1 && !Double.isFinite(gradient[j]); sense -= 2) {
                double[] moved = unknowns.moved(u, j, sense * STEP);
                double change = value(figure, moved) - value;
                gradient[j] = (Math.abs(change) < ROUNDING * Math.abs(value) ? 0 : change) / (moved[j] - u[j]);
            }
        }
        return gradient;
    }

    private double @Nullable [] exact(Figure figure, double[] u, double value) {
        if (!kind.hasEquilibriumEquations() || figure == Figure.COEFFICIENT) {
            return null;
        }
        Scenario scenario = unknowns.at(unknowns.base(), u);
        Gradients gradients = new Gradients(scenario, progress);
        if (figure == Figure.R0) {
            return Arrays.stream(gradients.ofLogR0(value))
                    .map(slope -> slope * value)
                    .toArray();
        }
        Analysed analysed = at(u);
        double[] critical = analysed.critical();
        if (critical == null || figure == Figure.CRITICAL) {
            return critical;
        }
        Parameter control = scenario.control().orElseThrow();
        double[] own = gradients.ofValue(control);
        return IntStream.range(0, own.length)
                .mapToDouble(k -> (analysed.raise() ? -value : value)
                        * (own[k] / scenario.value(control)
                                - critical[k] / analysed.sample().critical()))
                .toArray();
    }

    /** A figure on a scale that suits its value at the best fit; null if it has none there. */
    @Nullable
    Quantity quantity(Figure figure, double[] best) {
        double size = Math.abs(value(figure, best));
        double unit = (figure == Figure.COEFFICIENT ? 1 : LINEAR) * (size > 0 ? size : 1);
        return !Double.isFinite(size)
                ? null
                : new Quantity() {
                    @Override
                    public double scaled(double[] u) {
                        return FastMath.asinh(Consequences.this.value(figure, u) / unit);
                    }

                    @Override
                    public double[] gradient(double[] u) {
                        double value = Consequences.this.value(figure, u);
                        return Arrays.stream(Consequences.this.gradient(figure, u, value))
                                .map(slope -> slope / Math.hypot(unit, value))
                                .toArray();
                    }

                    @Override
                    public double value(double scaled) {
                        return unit * Math.sinh(scaled);
                    }

                    @Override
                    public boolean hasFailed(double[] u) {
                        return at(u).sample().failure() != null;
                    }
                };
    }
}
