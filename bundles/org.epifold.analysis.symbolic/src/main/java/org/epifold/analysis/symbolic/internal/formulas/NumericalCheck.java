package org.epifold.analysis.symbolic.internal.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.symbolic.Formula;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.notation.Term;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.analysis.symbolic.internal.sampling.ParameterSampler;

/** Holds formulas to the numerical analysis, at the present values and at random ones. */
final class NumericalCheck {
    private static final int POINTS = 8;
    private static final int ATTEMPTS = 300;

    private final SymbolicModel model;
    private final NumericalInvasion present;
    private final BitSet mayBeNegative;
    private final List<Fraction> state;
    private final ParameterSampler sampler;
    private final List<NumericalInvasion> points = new ArrayList<>();

    NumericalCheck(SymbolicModel model, NumericalInvasion present, List<Fraction> state) {
        this.model = model;
        this.present = present;
        this.state = state;
        mayBeNegative = present.negativeFlows();
        sampler = new ParameterSampler(present.scenario());
        points.add(present);
        for (int attempt = 0; attempt < ATTEMPTS && points.size() <= POINTS; attempt++) {
            // Narrow ranges and conditions are met only by ever smaller steps.
            draw(Math.pow(0.98, attempt)).ifPresent(points::add);
        }
    }

    /** A well-posed point at which the formulas are meant to hold, if the next random one is such. */
    Optional<NumericalInvasion> draw(double spread) {
        return wellPosed(near(spread));
    }

    Scenario near(double spread) {
        return sampler.near(present.scenario(), model.parameters(), spread);
    }

    Optional<NumericalInvasion> wellPosed(Scenario scenario) {
        return NumericalInvasion.wellPosed(
                        scenario, mayBeNegative, present.work().progress())
                .filter(this::applies);
    }

    /** False where a condition fails, or where the start values lead to another of several disease-free states. */
    private boolean applies(NumericalInvasion invasion) {
        double[] point = model.point(invasion.scenario());
        if (model.conditions().stream().anyMatch(condition -> !(condition.at(point) > 0))) {
            return false;
        }
        double[] free = state.stream().mapToDouble(value -> value.at(point)).toArray();
        double[] found = invasion.diseaseFree().state();
        if (Arrays.stream(free).anyMatch(x -> !(x >= 0))) {
            return false;
        }
        boolean same = Arrays.stream(invasion.work().network().uninfected())
                .allMatch(i -> Math.abs(free[i] - found[i])
                        <= Tolerances.AGREEMENT * invasion.work().typical()[i]);
        return same
                || !invasion.diseaseFree().totals().isEmpty()
                || invasion.work().imbalance(free) > Tolerances.AGREEMENT;
    }

    /** The present values first. */
    List<NumericalInvasion> points() {
        points.removeIf(invasion -> invasion != present && !applies(invasion));
        return points;
    }

    /** Points at which R0 is 1; the first is the present threshold if there is one. */
    List<NumericalInvasion> thresholds() {
        List<NumericalInvasion> found = new ArrayList<>();
        for (int attempt = 0; attempt < ATTEMPTS && found.size() <= POINTS; attempt++) {
            (attempt == 0 ? Optional.of(present) : draw(0.5 + attempt % 4 * 0.5))
                    .flatMap(invasion -> invasion.atThreshold(mayBeNegative))
                    .filter(this::applies)
                    .ifPresent(found::add);
        }
        return found;
    }

    /**
     * Writes a formula out if it agrees with the numbers at every point.
     *
     * @param floor gives the size below which a difference is rounding error
     */
    Formula checked(
            Term term,
            List<NumericalInvasion> where,
            ToDoubleFunction<NumericalInvasion> expected,
            ToDoubleFunction<NumericalInvasion> floor) {
        for (NumericalInvasion invasion : where) {
            double want = expected.applyAsDouble(invasion);
            double got = term.at(model.point(invasion.scenario()));
            require(agree(want, got) || Math.abs(want - got) <= floor.applyAsDouble(invasion), invasion);
        }
        return model.notation().write(term);
    }

    static boolean agree(double want, double got) {
        return Math.abs(want - got) <= Tolerances.AGREEMENT * Math.abs(want);
    }

    void require(boolean agreed, NumericalInvasion where) {
        if (!agreed) {
            String values = model.parameters().stream()
                    .map(p -> p.getName() + " = "
                            + Numerals.format(where.scenario().value(p)))
                    .collect(Collectors.joining(", "));
            throw NoFormula.unfinished("the formula that was derived disagrees with the numerical analysis at "
                    + (where == present ? "the present values" : values));
        }
    }
}
