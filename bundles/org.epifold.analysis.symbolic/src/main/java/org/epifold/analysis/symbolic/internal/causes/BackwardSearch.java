package org.epifold.analysis.symbolic.internal.causes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.symbolic.Setting;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.model.FixedParameters;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.analysis.symbolic.internal.sampling.ParameterSampler;
import org.epifold.analysis.threshold.steady.CentreManifold;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/** Looks for values at which the bifurcation is backward while some settings hold. */
final class BackwardSearch {
    /** Below this share of its terms, a positive a may be the rounding error of the null vectors. */
    private static final double SURE = Tolerances.AGREEMENT;

    /** A true a changes by less than the share STEADY when the parameters change by the share TREMOR. */
    private static final double TREMOR = 1e-7;

    private static final double STEADY = 1e-3;

    private static final int REMEMBERED = 24;
    private static final int CLIMB = 120;
    private static final int CARRIED = 2;
    private static final int STAGES = 16;

    private final Scenario base;
    /** All parameters of one size: a rate that is set to 1 may be far from the present values of the others. */
    private final Scenario level;

    private final Parameter control;
    private final List<Parameter> parameters;
    private final Set<Parameter> held;
    private final BitSet mayBeNegative;
    private final Progress progress;
    private final ParameterSampler sampler;
    private final Deque<Scenario> witnesses = new ArrayDeque<>();

    /**
     * A threshold.
     *
     * @param score a over the sum of the sizes of its terms, from -1 to 1
     */
    record Sample(NumericalInvasion threshold, double a, double score) {
        boolean isBackward() {
            return score > SURE;
        }

        Scenario scenario() {
            return threshold.scenario();
        }
    }

    BackwardSearch(NumericalInvasion present, Progress progress) {
        base = present.scenario();
        control = base.control().orElseThrow();
        parameters = SymbolicModel.independent(base).stream()
                .filter(parameter -> parameter != control)
                .toList();
        held = FixedParameters.of(present);
        Scenario ones = base;
        for (Parameter parameter : parameters) {
            Range range = base.range(parameter);
            ones = range.lower() < 1 && range.upper() > 1 && !held.contains(parameter)
                    ? ones.with(parameter.getName(), 1)
                    : ones;
        }
        level = ones;
        mayBeNegative = present.negativeFlows();
        this.progress = progress;
        sampler = new ParameterSampler(base);
    }

    /** Those that may be varied or set: all that are independent, but the control. */
    List<Parameter> parameters() {
        return parameters;
    }

    /** Empty where the model is ill posed, R0 cannot reach 1, or a is not defined. */
    private Optional<Sample> sample(Scenario scenario) {
        return NumericalInvasion.wellPosed(scenario, mayBeNegative, progress)
                .flatMap(invasion -> invasion.atThreshold(mayBeNegative))
                .map(threshold -> {
                    CentreManifold manifold = threshold.manifold();
                    double score =
                            manifold.a() == 0 ? 0 : manifold.a() / manifold.roundingOfA() * CentreManifold.ROUNDING;
                    return new Sample(threshold, manifold.a(), score);
                })
                .filter(sample -> !Double.isNaN(sample.score()));
    }

    boolean isInRange(Sample sample) {
        return base.range(control).contains(sample.scenario().value(control));
    }

    /** Starts with the values that were backward under other settings, which refute most at once. */
    Trial begin(List<Setting> settings) {
        Trial trial = new Trial(settings);
        for (Scenario known : Stream.concat(witnesses.stream(), Stream.of(base)).toList()) {
            if (trial.witness == null) {
                trial.test(known);
                if (trial.witness != null) {
                    witnesses.remove(known);
                    witnesses.addFirst(known);
                }
            }
        }
        return trial;
    }

    /** Values near a backward sample that are still backward, rounded, and changed in as few parameters as found. */
    Sample simplest(Sample start) {
        Sample best = start;
        for (int round = 0; round < 4; round++) {
            for (Parameter parameter : parameters) {
                double present = base.value(parameter);
                double value = best.scenario().value(parameter);
                double between = present * value > 0 ? Math.copySign(Math.sqrt(present * value), value) : value;
                for (double tried : new double[] {present, round(between, 2), round(value, 2), round(value, 5)}) {
                    Optional<Sample> moved = sample(best.scenario().with(parameter.getName(), tried))
                            .filter(sample -> sample.isBackward() && (isInRange(sample) || !isInRange(start)));
                    if (moved.isPresent()) {
                        best = moved.get();
                        break;
                    }
                }
            }
        }
        return best;
    }

    private static double round(double value, int digits) {
        return Double.parseDouble(Numerals.format(value, digits));
    }

    /** The search under one set of settings. */
    final class Trial {
        private final List<Setting> settings;
        private final List<Parameter> varied = new ArrayList<>(parameters);
        private @Nullable Sample witness;
        private @Nullable Sample typical;
        private int count;
        private boolean reachable;
        private boolean forward;

        private Trial(List<Setting> settings) {
            this.settings = settings;
            varied.removeAll(held);
            settings.forEach(setting -> varied.remove(setting.parameter()));
        }

        private Optional<Sample> test(Scenario scenario) {
            Optional<Sample> found = sample(Setting.apply(settings, scenario))
                    .filter(sample -> !sample.isBackward() || isRobust(sample));
            found.ifPresent(sample -> {
                count++;
                reachable |= isInRange(sample);
                forward |= sample.score() < -SURE;
                witness = sample.isBackward() && (witness == null || isInRange(sample)) ? sample : witness;
            });
            return found;
        }

        /** Each round draws widely spread values, and then climbs from the one that is nearest to a > 0. */
        void search(int rounds, Predicate<Sample> enough) {
            BooleanSupplier open = () -> witness == null || !enough.test(witness);
            for (int round = 0; round < rounds && open.getAsBoolean(); round++) {
                Sample best = null;
                for (int draw = 0; draw < 40 && open.getAsBoolean(); draw++) {
                    Sample next = test(sampler.near(draw % 3 == 2 ? level : base, varied, 0.5 + draw % 5))
                            .orElse(null);
                    typical = typical == null ? next : typical;
                    best = best == null || (next != null && next.score() > best.score()) ? next : best;
                }
                for (int step = 0; step < CLIMB && best != null && open.getAsBoolean(); step++) {
                    Sample next =
                            test(sampler.nudge(best.scenario(), varied, 1.5)).orElse(best);
                    best = next.score() > best.score() ? next : best;
                }
                remember();
            }
        }

        /**
         * Carries known backward values over to the settings in small steps, and climbs to stay backward on the
         * way. That finds what no draw would, where several parameters must move far together.
         */
        void carryOver() {
            for (Scenario known : witnesses.stream().limit(CARRIED).toList()) {
                Sample best = witness == null ? sample(known).orElse(null) : null;
                for (int left = STAGES; left > 0 && best != null && best.isBackward(); left--) {
                    Scenario goal = Setting.apply(settings, best.scenario());
                    Scenario next = best.scenario();
                    for (Setting setting : settings) {
                        double from = next.value(setting.parameter());
                        double to = goal.value(setting.parameter());
                        next = next.with(
                                setting.parameter().getName(),
                                from * to > 0 ? from * Math.pow(to / from, 1.0 / left) : to);
                    }
                    best = climb(next);
                }
                if (best != null) {
                    test(best.scenario());
                }
            }
            remember();
        }

        private @Nullable Sample climb(Scenario start) {
            Sample best = sample(start).orElse(null);
            for (int step = 0; step < STAGES || (step < CLIMB && (best == null || !best.isBackward())); step++) {
                Sample next = sample(sampler.nudge(best == null ? start : best.scenario(), varied, 0.7))
                        .orElse(null);
                best = best == null || (next != null && next.score() > best.score()) ? next : best;
            }
            return best;
        }

        private void remember() {
            if (witness != null) {
                witnesses.addFirst(witness.scenario());
                if (witnesses.size() > REMEMBERED) {
                    witnesses.removeLast();
                }
            }
        }

        /** A climb finds rounding errors too. Unlike a true a, they do not survive a slight change of the values. */
        private boolean isRobust(Sample found) {
            return sample(Setting.apply(settings, sampler.near(found.scenario(), varied, TREMOR)))
                    .filter(again -> Math.abs(again.a() - found.a()) < STEADY * found.a())
                    .isPresent();
        }

        @Nullable
        Sample witness() {
            return witness;
        }

        /** A sample whose values have no special relation beyond the settings; null if none was well posed. */
        @Nullable
        Sample typical() {
            return typical;
        }

        int count() {
            return count;
        }

        /** The parameters that keep their values: with any other exponent of I, for one, there would be no a. */
        List<Parameter> held() {
            return held.stream()
                    .filter(p -> settings.stream().noneMatch(setting -> setting.parameter() == p))
                    .toList();
        }

        /** Whether R0 reached 1 within the control's range. */
        boolean isReachable() {
            return reachable;
        }

        /** Whether a was ever below 0, and not just 0. */
        boolean wasForward() {
            return forward;
        }
    }
}
