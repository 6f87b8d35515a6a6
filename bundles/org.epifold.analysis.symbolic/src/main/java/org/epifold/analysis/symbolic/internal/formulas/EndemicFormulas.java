package org.epifold.analysis.symbolic.internal.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.symbolic.EndemicPolynomial;
import org.epifold.analysis.symbolic.Formula;
import org.epifold.analysis.symbolic.FormulasResult.Quantity;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.model.Linearisation;
import org.epifold.analysis.symbolic.internal.model.Radicals;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.notation.Notation;
import org.epifold.analysis.symbolic.internal.notation.Term;
import org.epifold.analysis.symbolic.internal.notation.Variables;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;

/** The polynomial of the endemic equilibria and, for a quadratic, its roots and its fold. */
final class EndemicFormulas {
    private static final int FOLDS_CHECKED = 3;

    /** Next to a fold, a state has only the square root of the accuracy of its equations. */
    private static final double SAME_STATE = 1e-5;

    private final Linearisation linear;
    private final SymbolicModel model;
    private final Notation notation;
    private final NumericalCheck check;
    private final Draft draft;

    EndemicFormulas(Linearisation linear, NumericalCheck check, Draft draft) {
        this.linear = linear;
        this.check = check;
        this.draft = draft;
        model = linear.model();
        notation = model.notation();
    }

    void derive() {
        draft.attempt(Set.of(Quantity.POLYNOMIAL, Quantity.FOLD), () -> {
            EndemicEquation.Reduced reduced =
                    model.algebra().within(EndemicEquation.MOST_TERMS, new EndemicEquation(linear)::reduce);
            List<Fraction> c = reduced.polynomial().coefficients(reduced.unknown());
            if (c.get(c.size() - 1).at(model.present()) < 0) {
                c.replaceAll(coefficient -> coefficient.times(-1));
            }
            write(reduced, c.stream().map(notation::term).toList());
            if (c.size() != 3) {
                throw NoFormula.because(
                        c.size() == 2
                                ? "the polynomial is linear, so this branch has none"
                                : "the polynomial is of degree " + (c.size() - 1));
            }
            fold(reduced, c);
        });
    }

    private void write(EndemicEquation.Reduced reduced, List<Term> c) {
        compare(reduced, c);
        c.stream()
                .flatMap(Term::aliases)
                .distinct()
                .map(notation::definition)
                .sorted(Comparator.comparingInt((Formula line) -> line.brief().indexOf(' '))
                        .thenComparing(Formula::brief))
                .forEach(draft.abbreviations::add);
        Term x = notation.term(model.algebra().variable(reduced.unknown()));
        String stem = notation.unusedName("c", "A", "P");
        List<Term> names = IntStream.range(0, c.size())
                .<Term>mapToObj(k -> new Term.Name(-1, Variables.symbol(stem + "_" + k)))
                .toList();
        Fraction definition = reduced.definition();
        draft.endemic = new EndemicPolynomial(
                notation.write(x),
                definition == null ? null : notation.write(definition),
                notation.write(polynomial(names, x)),
                names.stream().map(notation::write).toList(),
                c.stream().map(notation::write).toList(),
                roots(names).stream().map(notation::write).toList(),
                roots(c).stream().map(notation::write).toList(),
                reduced.steps().stream().allMatch(step -> model.signs().neverNegative(step.getValue())));
        draft.put(Quantity.POLYNOMIAL, notation.write(polynomial(c, x)));
    }

    private static Term polynomial(List<Term> c, Term x) {
        List<Term> terms = new ArrayList<>();
        for (int k = c.size() - 1; k >= 0; k--) {
            Term power = k == 1 ? x : Term.of(Operator.POWER, x, new Term.Numeral(k));
            terms.add(k == 0 ? c.get(k) : Term.product(List.of(c.get(k), power)));
        }
        return new Term.Applied(Operator.SUM, terms);
    }

    private static List<Term> roots(List<Term> c) {
        if (c.size() != 3) {
            return c.size() == 2 ? List.of(Term.of(Operator.DIVIDE, c.get(0).negated(), c.get(1))) : List.of();
        }
        Term two = new Term.Numeral(2);
        Term product = Term.product(List.of(new Term.Numeral(4), c.get(2), c.get(0)));
        Term root = Term.of(
                Operator.SQRT, Term.of(Operator.SUM, Term.of(Operator.POWER, c.get(1), two), product.negated()));
        return Stream.of(root.negated(), root)
                .map(signed -> Term.of(
                        Operator.DIVIDE,
                        Term.of(Operator.SUM, c.get(1).negated(), signed),
                        Term.product(List.of(two, c.get(2)))))
                .toList();
    }

    /** Each admissible root must be an equilibrium, and each equilibrium of the numerical search must be a root. */
    private void compare(EndemicEquation.Reduced reduced, List<Term> c) {
        List<NumericalInvasion> points = new ArrayList<>(check.points());
        for (int more = 0;
                more < 40 && points.stream().filter(at -> at.r0() > 1).count() < 3;
                more++) {
            check.draw(2).filter(at -> at.r0() > 1).ifPresent(points::add);
        }
        int searched = 0;
        for (NumericalInvasion at : points) {
            double[] point = model.point(at.scenario());
            List<double[]> states = Arrays.stream(Radicals.realRoots(
                            c.stream().mapToDouble(x -> x.at(point)).toArray()))
                    .mapToObj(root -> state(reduced, point, root))
                    .flatMap(Optional::stream)
                    .toList();
            check.require(states.stream().allMatch(state -> at.work().imbalance(state) < Tolerances.DERIVED), at);
            if ((at == points.get(0) || at.r0() > 1) && searched++ < 3) {
                for (Equilibrium found : search(at).equilibria()) {
                    boolean interior = model.infected().stream()
                            .noneMatch(i -> found.state().toArray()[i] == 0);
                    check.require(!interior || states.stream().anyMatch(state -> same(state, found.state())), at);
                }
            }
        }
    }

    private boolean same(double[] state, State found) {
        double[] values = found.toArray();
        return model.infected().stream().noneMatch(i -> Math.abs(state[i] - values[i]) > SAME_STATE * values[i]);
    }

    private static EradicationResult search(NumericalInvasion at) {
        return ModelKind.of(at.scenario().model())
                .analyse(at.scenario(), Detail.EFFORT, at.work().progress());
    }

    private Optional<double[]> state(EndemicEquation.Reduced reduced, double[] point, double root) {
        double[] state = reduced.state(point, root, model.system().size());
        boolean admissible = root > 0 && Arrays.stream(state).allMatch(x -> x >= 0 && Double.isFinite(x));
        return admissible ? Optional.of(state) : Optional.empty();
    }

    private void fold(EndemicEquation.Reduced reduced, List<Fraction> c) {
        int control = model.control();
        if (model.signs().of(c.get(1).times(c.get(2))) > 0
                || model.signs().of(c.get(0).times(c.get(2))) < 0) {
            throw NoFormula.because("the quadratic never has two positive roots, so this branch has none");
        }
        List<Fraction> values = model.algebra().within(4 * EndemicEquation.MOST_TERMS, () -> {
            Fraction discriminant = Radicals.discriminant(c).partWith(Fraction.only(control));
            return discriminant.factors().keySet().stream()
                    .flatMap(factor -> Radicals.roots(model, factor, control).stream())
                    .toList();
        });
        if (values.isEmpty()) {
            throw NoFormula.because("the discriminant has no root in the control that has a closed form");
        }
        Fraction doubleRoot = c.get(1).over(c.get(2).times(-2));
        Parameter parameter = model.scenario().control().orElseThrow();
        Predicate<Scenario> isFold = at -> model.scenario().range(parameter).contains(at.value(parameter))
                && state(reduced, model.point(at), doubleRoot.at(model.point(at)))
                        .isPresent();
        Fraction chosen = null;
        int compared = 0;
        for (int attempt = 0; attempt < 400 && compared < FOLDS_CHECKED; attempt++) {
            Scenario near = attempt == 0 ? model.scenario() : check.near(0.3 + attempt % 5 * 0.6);
            for (Fraction value : chosen == null ? values : List.of(chosen)) {
                double there = value.at(model.point(near));
                Optional<NumericalInvasion> at = Optional.of(near.with(parameter.getName(), there))
                        .filter(moved -> Double.isFinite(there) && isFold.test(moved))
                        .flatMap(moved -> check.wellPosed(near));
                if (at.isPresent()) {
                    double written = notation.term(value).at(model.point(near));
                    List<SpecialPoint> folds = search(at.get()).folds();
                    check.require(folds.stream().anyMatch(f -> NumericalCheck.agree(f.value(), written)), at.get());
                    chosen = value;
                    compared++;
                    break;
                }
            }
        }
        if (chosen == null) {
            throw NoFormula.because("no values were found at which the quadratic has a positive double root");
        }
        draft.put(Quantity.FOLD, notation.write(chosen));
    }
}
