package org.epifold.analysis.symbolic.internal.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.symbolic.Formula;
import org.epifold.analysis.symbolic.FormulasResult;
import org.epifold.analysis.symbolic.FormulasResult.Quantity;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Matrix;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.model.DiseaseFreeFormulas;
import org.epifold.analysis.symbolic.internal.model.FixedParameters;
import org.epifold.analysis.symbolic.internal.model.Linearisation;
import org.epifold.analysis.symbolic.internal.model.SpectralRadius;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.notation.Notation;
import org.epifold.analysis.symbolic.internal.notation.Term;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.analysis.symbolic.internal.text.Notes;
import org.epifold.model.Parameter;
import org.epifold.numerics.Vectors;

/** Derives the formulas in turn, and hands each to the draft once it has passed the numerical check. */
public final class Derivation {
    private final NumericalInvasion present;
    private final SymbolicModel model;
    private final Notation notation;
    private final Budget budget;
    private final Draft draft;
    private final List<Fraction> state;
    private final NumericalCheck check;

    /** Gets as far as the disease-free state. */
    private Derivation(NumericalInvasion present, Set<Parameter> fixed, Budget budget, Draft draft) {
        this.present = present;
        this.budget = budget;
        this.draft = draft;
        Scenario scenario = present.scenario();
        model = new SymbolicModel(scenario, fixed::contains, Map.of(), EndemicEquation.MOST_NAMES, budget);
        notation = model.notation();
        state = DiseaseFreeFormulas.solve(model, present.diseaseFree());
        check = new NumericalCheck(model, present, state);
        Map<String, Formula> free = new LinkedHashMap<>();
        for (int i : present.work().network().dynamic()) {
            Formula value = check.checked(
                    notation.term(state.get(i)),
                    check.points(),
                    at -> at.diseaseFree().state()[i],
                    at -> Tolerances.EMPTY * at.work().typical()[i]);
            free.put(model.system().names().get(i), value);
        }
        draft.diseaseFree = Collections.unmodifiableMap(free);
        for (Parameter parameter : fixed) {
            draft.assumptions.add(parameter.getName() + " = " + Numerals.exact(scenario.value(parameter)));
        }
        model.narrowed().forEach(draft.assumptions::add);
    }

    /** As {@link FormulasResult#of}. */
    public static FormulasResult run(Scenario scenario, List<String> names, Budget budget) {
        Set<Parameter> fixed = new LinkedHashSet<>();
        for (String name : names) {
            List<Parameter> elements = scenario.model().getParameters().stream()
                    .filter(parameter -> parameter.getDeclaredName().equals(name))
                    .toList();
            fixed.addAll(elements.isEmpty() ? List.of(scenario.parameter(name)) : elements);
        }
        Scenario settled = fixed.stream()
                .filter(parameter -> SymbolicModel.follows(scenario, parameter))
                .reduce(scenario, (s, p) -> s.with(p.getName(), scenario.value(p)), (first, second) -> second);
        Draft draft = new Draft(scenario);
        try {
            return budget.run(() -> {
                begin(settled, fixed, budget, draft).derive();
                budget.check();
                return draft.result();
            });
        } catch (NoFormula stop) {
            draft.abandon(stop);
            return draft.result();
        }
    }

    private static Derivation begin(Scenario scenario, Set<Parameter> fixed, Budget budget, Draft draft) {
        budget.report("Solving for the disease-free state");
        NumericalInvasion present = new NumericalInvasion(scenario, budget.asProgress());
        fixed.addAll(FixedParameters.of(present));
        try {
            return new Derivation(present, fixed, budget, draft);
        } catch (NoFormula general) {
            // A parameter at 0 can make another kind of model, as no deaths make a closed population.
            List<Parameter> zeros = SymbolicModel.independent(scenario).stream()
                    .filter(p -> SymbolicModel.isOff(scenario, p))
                    .toList();
            if (!fixed.addAll(zeros)) {
                throw general;
            }
            return new Derivation(present, fixed, budget, draft);
        }
    }

    private void derive() {
        budget.report("Deriving R0");
        Linearisation linear = new Linearisation(model, present, state);
        model.conditions().forEach(x -> draft.assumptions.add(model.inequality(x)));
        linear.existence().forEach(draft.assumptions::add);
        linear.state().stream()
                .map(notation::term)
                .flatMap(Term::aliases)
                .map(notation::definition)
                .forEach(draft.abbreviations::add);
        int[] infected = model.system().infected();
        for (int k = 0; k < infected.length; k++) {
            String name = "exit rate of " + model.system().names().get(infected[k]);
            notation.abbreviate(linear.transitions().get(k, k), name).ifPresent(draft.abbreviations::add);
        }
        List<List<Formula>> infections = matrix(linear.infections(), 0, 1);
        draft.transitions = matrix(linear.transitions(), model.system().size(), -1);
        draft.infections = infections;
        draft.checks = check.points().size() - 1;
        draft.attempt(EnumSet.range(Quantity.R0, Quantity.BACKWARD_IF), () -> invasion(linear));
        budget.check();
        budget.report("Deriving the endemic equilibria");
        new EndemicFormulas(linear, check, draft).derive();
    }

    private void invasion(Linearisation linear) {
        SpectralRadius radius = new SpectralRadius(model, linear.infections(), linear.transitions());
        try {
            radius.cycles().forEach(radius::thresholdPolynomial);
        } catch (NoFormula tooLarge) {
            budget.check();
            nextGeneration(radius);
            throw NoFormula.because("R0 is known only as the spectral radius of K,"
                    + " whose characteristic polynomial is too large to write");
        }
        draft.attempt(Set.of(Quantity.R0), () -> {
            Term r0 = radius.radius();
            draft.put(
                    Quantity.R0,
                    check.checked(r0, check.points(), NumericalInvasion::r0, at -> Tolerances.LAST_DIGITS));
            if (radius.cycles().stream().anyMatch(Derivation::alternates)) {
                draft.notes.add(Notes.ONE_GENERATION);
            }
        });
        if (!draft.has(Quantity.R0)) {
            draft.attempt(Set.of(), () -> nextGeneration(radius));
        }
        radius.cycles().forEach(cycle -> cycle.matrix().rows().forEach(row -> row.forEach(notation::reuse)));
        budget.report("Deriving the direction of the bifurcation");
        new ThresholdFormulas(linear, check, draft).derive(radius);
    }

    private static boolean alternates(SpectralRadius.Cycle cycle) {
        Matrix k = cycle.matrix();
        return k.size() > 1
                && IntStream.range(0, k.size()).allMatch(i -> k.get(i, i).isZero());
    }

    /** Where there is no R0 in closed form, a paper gives the matrix whose largest eigenvalue it is. */
    private void nextGeneration(SpectralRadius radius) {
        Matrix k = radius.blocks();
        for (NumericalInvasion at : check.points()) {
            double[] point = model.point(at.scenario());
            check.require(
                    NumericalCheck.agree(
                            at.r0(), k.abscissa(x -> notation.term(x).at(point))),
                    at);
        }
        int[] infected = model.system().infected();
        draft.notes.add(Notes.entries(radius.cycles().stream()
                .map(cycle -> Arrays.stream(cycle.entries())
                        .mapToObj(i -> model.system().names().get(infected[i]))
                        .toList())
                .toList()));
        model.scenario()
                .control()
                .filter(control -> model.parameters().contains(control) && isProportional(k, model.control()))
                .ifPresent(control -> draft.notes.add(Notes.proportional(control.getName())));
        draft.nextGeneration = notation.write(k);
    }

    private boolean isProportional(Matrix k, int variable) {
        Fraction factor = model.algebra().variable(variable);
        return k.rows().stream()
                .flatMap(List::stream)
                .noneMatch(x -> model.variables().depends(x.over(factor), Fraction.only(variable)));
    }

    private List<List<Formula>> matrix(Matrix matrix, int offset, int sign) {
        int[] infected = model.system().infected();
        List<List<Formula>> rows = new ArrayList<>();
        Arrays.stream(infected).forEach(i -> rows.add(new ArrayList<>()));
        for (int j = 0; j < infected.length; j++) {
            Map<NumericalInvasion, double[]> columns = new HashMap<>();
            for (NumericalInvasion at : check.points()) {
                columns.put(at, at.splitColumn(infected[j]));
            }
            Function<NumericalInvasion, double[]> column = at -> Objects.requireNonNull(columns.get(at));
            for (int i = 0; i < infected.length; i++) {
                int row = offset + infected[i];
                rows.get(i)
                        .add(check.checked(
                                notation.term(matrix.get(i, j)),
                                check.points(),
                                at -> sign * column.apply(at)[row],
                                at -> Tolerances.CANCELLED * Vectors.maxAbs(column.apply(at))));
            }
        }
        return rows.stream().map(List::copyOf).toList();
    }
}
