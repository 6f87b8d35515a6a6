package org.epifold.analysis.symbolic.internal.causes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.epifold.analysis.symbolic.internal.model.Bifurcation;
import org.epifold.analysis.symbolic.internal.model.Crossing;
import org.epifold.analysis.symbolic.internal.model.FixedParameters;
import org.epifold.analysis.symbolic.internal.model.Linearisation;
import org.epifold.analysis.symbolic.internal.model.SpectralRadius;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.model.Parameter;

/** Proves that a is never positive under some settings, by deriving it for the model in which they are made. */
final class ForwardCertificate {
    private ForwardCertificate() {}

    /**
     * Empty if there is no certificate. Otherwise, what the proof takes for granted beside the ranges: bounds beyond
     * which a flow or the disease-free state is negative.
     *
     * @param sample has the settings, and picks the disease-free state
     */
    static Optional<List<String>> seek(List<Setting> settings, BackwardSearch.Sample sample, Budget budget) {
        NumericalInvasion numerical = sample.threshold();
        Set<Parameter> fixed = new HashSet<>();
        Map<Parameter, Parameter> ties = new HashMap<>();
        for (Setting setting : settings) {
            if (setting.tie() == null) {
                fixed.add(setting.parameter());
            } else {
                ties.put(setting.parameter(), setting.tie());
            }
        }
        if (!fixed.containsAll(FixedParameters.of(numerical))) {
            return Optional.empty();
        }
        SymbolicModel model = new SymbolicModel(numerical.scenario(), fixed::contains, ties, budget);
        List<Fraction> state = Linearisation.diseaseFree(model, numerical.diseaseFree());
        Linearisation linear = new Linearisation(model, numerical, state);
        boolean confirmed = false;
        for (Crossing crossing :
                Crossing.all(model, new SpectralRadius(model, linear.infections(), linear.transitions()))) {
            Bifurcation bifurcation = new Bifurcation(linear, crossing.cycle());
            Fraction curvature = bifurcation.curvature();
            Signs signs = crossing.signs(bifurcation);
            Fraction fall = signs.undecided(curvature).times(-1);
            if (!signs.neverNegative(fall) && !signs.neverNegative(crossing.simplify(fall))) {
                return Optional.empty();
            }
            double a = curvature.times(bifurcation.scale()).at(model.present());
            confirmed |= Math.abs(a - sample.a()) <= 1e-6 * Math.abs(a) || Math.abs(sample.score()) < 1e-6;
        }
        // Beyond a corner of min, max or if, a has another formula, about which nothing was shown.
        if (!confirmed || !model.conditions().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Stream.concat(model.narrowed().stream(), linear.existence().stream())
                .toList());
    }
}
