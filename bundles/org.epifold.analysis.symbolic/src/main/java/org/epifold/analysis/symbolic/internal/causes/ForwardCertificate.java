package org.epifold.analysis.symbolic.internal.causes;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.epifold.analysis.Range;
import org.epifold.analysis.symbolic.Setting;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.model.Bifurcation;
import org.epifold.analysis.symbolic.internal.model.Crossing;
import org.epifold.analysis.symbolic.internal.model.DiseaseFreeFormulas;
import org.epifold.analysis.symbolic.internal.model.Linearisation;
import org.epifold.analysis.symbolic.internal.model.Radicals;
import org.epifold.analysis.symbolic.internal.model.SpectralRadius;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.model.Parameter;

/** Proves that a is never positive under some settings, by deriving it for the model in which they are made. */
final class ForwardCertificate {
    /** One model may need dozens of proofs, so a hopeless one has to fail soon. */
    private static final int MOST_TERMS = 4000;

    private ForwardCertificate() {}

    /**
     * Empty if there is no certificate. Otherwise, what the proof takes for granted beside the ranges: bounds beyond
     * which a flow or the disease-free state is negative.
     *
     * @param held further parameters that keep their values
     * @param thorough whether to try discriminants and {@link ThresholdSet} too, which are slow to fail
     * @param sample has the settings, and picks the disease-free state
     */
    static Optional<List<String>> seek(
            List<Setting> settings,
            Collection<Parameter> held,
            BackwardSearch.Sample sample,
            boolean thorough,
            Budget budget) {
        Set<Parameter> fixed = new HashSet<>(held);
        Map<Parameter, Parameter> ties = new HashMap<>();
        for (Setting setting : settings) {
            if (setting.tie() == null) {
                fixed.add(setting.parameter());
            } else {
                ties.put(setting.parameter(), setting.tie());
            }
        }

        SymbolicModel model = new SymbolicModel(sample.scenario(), fixed::contains, ties, 0, budget);
        return model.algebra().within(MOST_TERMS, () -> seek(model, sample, thorough));
    }

    private static Optional<List<String>> seek(SymbolicModel model, BackwardSearch.Sample sample, boolean thorough) {
        NumericalInvasion numerical = sample.threshold();
        List<Fraction> state = DiseaseFreeFormulas.solve(model, numerical.diseaseFree());
        Linearisation linear = new Linearisation(model, numerical, state);
        boolean confirmed = false;
        for (Crossing crossing :
                Crossing.all(model, new SpectralRadius(model, linear.infections(), linear.transitions()))) {
            Bifurcation bifurcation = new Bifurcation(linear, crossing.cycle(), false);
            Fraction curvature = bifurcation.curvature();
            Signs signs = crossing.signs(bifurcation);
            Fraction fall = signs.undecided(curvature).times(-1);
            boolean certain = signs.neverNegative(fall)
                    || isCertain(signs, crossing.simplify(fall), false)
                    || (thorough
                            && (ThresholdSet.neverNegative(
                                            fall, crossing.polynomial(), bifurcation.positive(), model.signs())
                                    || isCertain(signs, crossing.simplify(fall), true)));
            if (!certain) {
                return Optional.empty();
            }
            double a = curvature.times(bifurcation.scale()).at(model.present());
            confirmed |= Math.abs(a - sample.a()) <= Tolerances.DERIVED * Math.abs(a)
                    || Math.abs(sample.score()) < Tolerances.DERIVED;
        }
        // Beyond a corner of min, max or if, a has another formula, about which nothing was shown.
        if (!confirmed || !model.conditions().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Stream.concat(model.narrowed().stream(), linear.existence().stream())
                .toList());
    }

    /** A ratio such as a relative risk often needs its two cases, below 1 and above, to be taken in turn. */
    private static boolean isCertain(Signs signs, Fraction fall, boolean parabolas) {
        Predicate<Signs> holds = where -> where.neverNegative(fall) || (parabolas && hasNoRoot(where, fall));
        return holds.test(signs)
                || fall.variables().stream().anyMatch(v -> {
                    Range range = signs.range(v);
                    return range.lower() < 1
                            && range.upper() > 1
                            && Stream.of(new Range(range.lower(), 1), new Range(1, range.upper()))
                                    .allMatch(half -> {
                                        Signs confined = signs.copy();
                                        confined.confine(v, half);
                                        return holds.test(confined);
                                    });
                });
    }

    /** Whether it is a parabola in some variable that opens upwards and never crosses 0. */
    private static boolean hasNoRoot(Signs signs, Fraction fraction) {
        Fraction open = signs.undecided(fraction);
        return open.variables().stream()
                .filter(v -> open.degree(v) == 2)
                .mapToObj(open::coefficients)
                .anyMatch(c -> signs.of(c.get(2)) > 0
                        && signs.neverNegative(Radicals.discriminant(c).times(-1)));
    }
}
