package org.epifold.analysis.symbolic.internal.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.symbolic.Formula;
import org.epifold.analysis.symbolic.FormulasResult.Quantity;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.model.Bifurcation;
import org.epifold.analysis.symbolic.internal.model.Crossing;
import org.epifold.analysis.symbolic.internal.model.Linearisation;
import org.epifold.analysis.symbolic.internal.model.Radicals;
import org.epifold.analysis.symbolic.internal.model.SpectralRadius;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.notation.Notation;
import org.epifold.analysis.symbolic.internal.notation.Term;
import org.epifold.analysis.symbolic.internal.notation.Variables;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.analysis.symbolic.internal.text.Notes;
import org.epifold.analysis.threshold.steady.CentreManifold;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** The control's threshold, a, b and the criterion for a backward bifurcation. */
final class ThresholdFormulas {
    /** Above so many terms, a formula in the threshold is likely to read better than one without it. */
    private static final int READABLE = 120;

    private static final int MOST_TERMS_IN_FULL = 1000;
    private static final int ONE_LINE = 70;

    /** The terms of a polynomial cancel to this share at a threshold that was found numerically. */
    private static final double ON_CROSSING = 10 * Tolerances.SOLVED;

    /** The rounding of a leaves out that of the null vectors, which may be so many times larger. */
    private static final double MARGIN_OF_A = 1e3;

    private final Linearisation linear;
    private final SymbolicModel model;
    private final Notation notation;
    private final NumericalCheck check;
    private final Draft draft;
    private final int control;
    private final Symbol name;
    private final Map<NumericalInvasion, CentreManifold> manifolds = new LinkedHashMap<>();
    private @Nullable Term threshold;

    ThresholdFormulas(Linearisation linear, NumericalCheck check, Draft draft) {
        this.linear = linear;
        this.check = check;
        this.draft = draft;
        model = linear.model();
        notation = model.notation();
        control = model.control();
        name = Variables.symbol(
                notation.unusedName(model.variables().symbol(control).getDeclaredName() + "_th"));
    }

    void derive(SpectralRadius radius) {
        List<Crossing> crossings = Crossing.all(model, radius);
        String controlName = model.variables().symbol(control).getName();
        List<NumericalInvasion> all = crossings.isEmpty() ? List.of() : check.thresholds();
        if (all.isEmpty()) {
            throw NoFormula.because(
                    crossings.isEmpty()
                            ? "no value of " + controlName + " makes R0 cross 1"
                            : "no values were found at which " + controlName + " makes R0 cross 1");
        }
        for (NumericalInvasion at : all) {
            check.require(crossings.stream().anyMatch(crossing -> meets(crossing, at)), at);
        }
        Crossing crossing =
                crossings.stream().filter(c -> meets(c, all.get(0))).findFirst().orElseThrow();
        List<NumericalInvasion> points = new ArrayList<>(all);
        points.removeIf(at -> !meets(crossing, at));
        draft.attempt(Set.of(Quantity.THRESHOLD), () -> solve(crossing, points));
        if (radius.cycles().size() > 1) {
            List<String> members = Arrays.stream(crossing.cycle().members())
                    .mapToObj(k -> model.system().names().get(model.system().infected()[k]))
                    .toList();
            draft.notes.add(Notes.oneCycle(members));
        } else if (points.size() < all.size()) {
            draft.notes.add(Notes.otherThreshold(controlName));
        }
        points.forEach(at -> manifolds.put(at, at.manifold()));
        attempt(Set.of(Quantity.BACKWARD_IF), crossing, bifurcation -> direction(crossing, bifurcation));
        attempt(Set.of(Quantity.A), crossing, bifurcation -> {
            Term a =
                    atThreshold(withoutControl(crossing, bifurcation.curvature().times(bifurcation.scale()), x -> x));
            if (a.length() > ONE_LINE && !bifurcation.isNamed()) {
                throw NoFormula.unfinished("it does not fit on a line");
            }
            Formula formula = check.checked(
                    a, defined(CentreManifold::a), at -> manifold(at).a(), this::noise);
            give(Quantity.A, formula, a);
        });
        attempt(Set.of(Quantity.B), crossing, bifurcation -> {
            Term b = atThreshold(withoutControl(crossing, bifurcation.b(), x -> x));
            Formula formula = check.checked(
                    b, defined(CentreManifold::b), at -> manifold(at).b(), at -> 0);
            give(Quantity.B, formula, b);
        });
    }

    /** In the parameters if that can be read, and otherwise, as in a paper, in the entries of the null vectors. */
    private void attempt(Set<Quantity> aims, Crossing crossing, Consumer<Bifurcation> step) {
        draft.attempt(aims, () -> {
            try {
                model.algebra().within(MOST_TERMS_IN_FULL, () -> {
                    step.accept(new Bifurcation(linear, crossing.cycle(), false));
                    return aims;
                });
            } catch (NoFormula stop) {
                if (!stop.isUnfinished()) {
                    throw stop;
                }
                step.accept(new Bifurcation(linear, crossing.cycle(), true));
            }
        });
    }

    private void give(Quantity quantity, Formula formula, Term term) {
        term.aliases()
                .filter(alias -> alias.name() != name)
                .forEach(alias -> draft.abbreviations.add(notation.definition(alias)));
        draft.put(quantity, formula);
    }

    private boolean meets(Crossing crossing, NumericalInvasion at) {
        return crossing.polynomial().imbalance(model.point(at.scenario())) < ON_CROSSING;
    }

    /** Keeps of the points those that lie on the root that is taken. */
    private void solve(Crossing crossing, List<NumericalInvasion> points) {
        List<Fraction> roots = Radicals.roots(model, crossing.polynomial(), control);
        if (roots.isEmpty()) {
            throw NoFormula.because(
                    model.variables().hides(crossing.polynomial(), Fraction.only(control))
                            ? "the control stands inside a function that is not rational"
                            : "R0 = 1 is an equation of degree "
                                    + crossing.polynomial().degree(control) + " in the control");
        }
        Function<NumericalInvasion, Fraction> nearest = at -> {
            double[] point = model.point(at.scenario());
            return Collections.min(roots, Comparator.comparingDouble(x -> Math.abs(x.at(point) - point[control])));
        };
        Fraction root = nearest.apply(points.get(0));
        points.removeIf(at -> !nearest.apply(at).equals(root));
        Term term = notation.term(root);
        Formula formula =
                check.checked(term, points, at -> model.point(at.scenario())[control], at -> Tolerances.LAST_DIGITS);
        draft.thresholdName = notation.write(new Term.Name(control, name));
        draft.put(Quantity.THRESHOLD, formula);
        threshold = new Term.Alias(term, name);
    }

    private void direction(Crossing crossing, Bifurcation bifurcation) {
        Fraction curvature = bifurcation.curvature();
        Signs signs = crossing.signs(bifurcation);
        Term brief = notation.term(signs.undecided(curvature)).replace(control, new Term.Name(control, name));
        Runnable giveBrief = () -> {
            requireSignOfA(brief);
            draft.thresholdName = notation.write(new Term.Name(control, name));
            give(Quantity.CRITERION_AT_THRESHOLD, notation.positive(brief), brief);
        };
        if (threshold == null && signs.undecided(curvature).has(control)) {
            giveBrief.run();
        }
        Fraction sign = withoutControl(crossing, curvature, signs::undecided);
        Term criterion = atThreshold(sign);
        requireSignOfA(criterion);
        give(Quantity.BACKWARD_IF, notation.write(criterion), criterion);
        if (sign.isNumber()) {
            draft.always = sign.isZero()
                    ? Direction.DEGENERATE
                    : Signs.signum(sign) > 0 ? Direction.BACKWARD : Direction.FORWARD;
        }
        draft.put(Quantity.CRITERION, notation.positive(criterion));
        if (criterion.leaves() > 30 && brief.leaves() < 0.8 * criterion.leaves()) {
            giveBrief.run();
        }
    }

    private void requireSignOfA(Term criterion) {
        for (NumericalInvasion at : defined(CentreManifold::a)) {
            double a = manifold(at).a();
            check.require(Math.abs(a) <= noise(at) || a * criterion.at(model.point(at.scenario())) > 0, at);
        }
    }

    private double noise(NumericalInvasion at) {
        return MARGIN_OF_A * manifold(at).roundingOfA();
    }

    private CentreManifold manifold(NumericalInvasion at) {
        return Objects.requireNonNull(manifolds.get(at));
    }

    private List<NumericalInvasion> defined(ToDoubleFunction<CentreManifold> coefficient) {
        List<NumericalInvasion> points = manifolds.keySet().stream()
                .filter(at -> !Double.isNaN(coefficient.applyAsDouble(manifold(at))))
                .toList();
        if (points.isEmpty()) {
            throw NoFormula.because("the numerical analysis finds the threshold degenerate");
        }
        return points;
    }

    /** The control is eliminated where that leaves a readable formula. */
    private Fraction withoutControl(Crossing crossing, Fraction fraction, UnaryOperator<Fraction> trim) {
        Fraction kept = trim.apply(fraction);
        BitSet only = Fraction.only(control);
        Fraction simplified = model.variables().hides(kept, only) ? kept : trim.apply(crossing.simplify(kept));
        boolean eliminated = !model.variables().depends(simplified, only) && simplified.size() <= READABLE;
        return eliminated || simplified.size() <= kept.size() ? simplified : kept;
    }

    /** With the threshold written in for the control. */
    private Term atThreshold(Fraction chosen) {
        if (!model.variables().depends(chosen, Fraction.only(control))) {
            return notation.term(chosen);
        } else if (threshold == null) {
            throw NoFormula.because("the threshold has no closed form");
        }
        return notation.term(chosen).replace(control, threshold);
    }
}
