package org.epifold.analysis.symbolic.internal.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.symbolic.Certificate;
import org.epifold.analysis.symbolic.ProofResult;
import org.epifold.analysis.symbolic.ProofResult.Condition;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Matrix;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.model.DiseaseFreeFormulas;
import org.epifold.analysis.symbolic.internal.model.FixedParameters;
import org.epifold.analysis.symbolic.internal.model.SpectralRadius;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.notation.Term;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.analysis.symbolic.internal.sampling.ParameterSampler;
import org.epifold.analysis.symbolic.internal.text.Notes;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/** Seeks a proof with every parameter an exact number, and then repeats the argument in formulas for its condition. */
public final class Prover {
    /** The rest of the budget is kept for the search for an endemic equilibrium. */
    private static final double PROOF_SHARE = 0.5;

    private static final int CHECKS = 6;

    private final Scenario scenario;
    private final Budget budget;
    private final NumericalInvasion numerical;

    // These are read when the time is up, while the algebra may still be at work.
    private volatile @Nullable Certificate certificate;
    private volatile @Nullable Condition condition;

    private Prover(Scenario scenario, Budget budget) {
        this.scenario = scenario;
        this.budget = budget;
        numerical = new NumericalInvasion(scenario, budget.asProgress());
    }

    /** As {@link ProofResult#of}. */
    public static ProofResult decide(Scenario scenario, Budget budget) {
        Budget share = budget.share(PROOF_SHARE);
        List<String> notes = Notes.events(scenario);
        Prover prover = null;
        NoFormula failure;
        try {
            budget.report("Seeking a proof");
            prover = new Prover(scenario, share);
            Certificate certificate = share.run(prover::prove);
            return new ProofResult(prover.numerical.r0(), certificate, null, prover.condition, null, notes, true);
        } catch (NoFormula stop) {
            failure = stop;
        }
        double r0 = prover == null ? Double.NaN : prover.numerical.r0();
        Condition condition = prover == null ? null : prover.condition;
        if (prover != null && prover.certificate != null) {
            return new ProofResult(r0, prover.certificate, null, condition, null, notes, true);
        }
        try {
            budget.check();
            budget.report("Seeking an endemic equilibrium");
            EradicationResult search =
                    ModelKind.of(scenario.model()).analyse(scenario, Detail.EFFORT, budget.asProgress());
            List<Equilibrium> found = search.equilibria();
            Equilibrium witness = found.isEmpty() ? null : found.get(found.size() - 1);
            boolean complete = witness != null || (search.complete() && !failure.isUnfinished());
            return new ProofResult(search.r0(), null, witness, condition, failure.reason(), notes, complete);
        } catch (NoFormula stop) {
            return new ProofResult(r0, null, null, condition, stop.reason(), notes, false);
        }
    }

    /** Gives the certificate, or throws {@link NoFormula} with the reason that there is none. */
    private Certificate prove() {
        SymbolicModel model = new SymbolicModel(scenario, parameter -> true, Map.of(), 0, budget);
        RationalRates rates = new RationalRates(model);
        Certificate found = Exhaustion.weights(rates)
                .map(new ProofWriter(model)::exhaustion)
                .orElse(null);
        if (found != null) {
            certificate = found;
            return found;
        }
        Comparison exact = Comparison.sharpest(rates, tangentPoint(model), budget);
        Optional<LyapunovFunction> function = LyapunovFunction.of(exact.growth());
        certificate = function.map(f -> new ProofWriter(model).comparison(exact, exact.growth(), f))
                .orElse(null);
        try {
            Comparison general = inFormulas(exact);
            ProofWriter writer = new ProofWriter(general.rates.model());
            certificate = function.map(f -> writer.comparison(general, exact.growth(), f))
                    .orElse(null);
            condition = condition(general);
        } catch (NoFormula onlyInNumbers) {
            budget.check();
        }
        return Optional.ofNullable(certificate)
                .orElseThrow(() -> NoFormula.because("the linear system that bounds the infected does not decay"));
    }

    /** Any point would be sound; the disease-free state makes the bound on a logistic population sharp. */
    private List<Fraction> tangentPoint(SymbolicModel model) {
        try {
            List<Fraction> state = DiseaseFreeFormulas.solve(model, numerical.diseaseFree());
            boolean rational = state.stream()
                    .allMatch(x -> x.variables().stream()
                            .allMatch(v -> model.variables().atom(v) == null));
            if (rational) {
                return state;
            }
        } catch (NoFormula noClosedForm) {
            budget.check();
        }
        return Arrays.stream(numerical.diseaseFree().state())
                .mapToObj(x -> model.algebra().number(new BigDecimal(Numerals.format(x))))
                .toList();
    }

    /** Parameters at 0 stay there, since they switch mechanisms off, and so do exponents. */
    private Predicate<Parameter> fixed() {
        Set<Parameter> exponents = FixedParameters.of(numerical);
        return parameter -> exponents.contains(parameter) || SymbolicModel.isOff(scenario, parameter);
    }

    private Comparison inFormulas(Comparison exact) {
        SymbolicModel model = new SymbolicModel(scenario, fixed(), Map.of(), 0, budget);
        List<Fraction> point = tangentPoint(model);
        Comparison general = new Comparison(new RationalRates(model), point, exact.scope);
        Matrix formulas = general.growth();
        Matrix numbers = exact.growth();
        for (int i = 0; i < numbers.size(); i++) {
            for (int j = 0; j < numbers.size(); j++) {
                double number = numbers.get(i, j).coefficient().doubleValue();
                if (!(Math.abs(formulas.get(i, j).at(model.present()) - number)
                        <= Tolerances.SOLVED * Math.abs(number))) {
                    throw NoFormula.because("the bounds in formulas are not those in numbers");
                }
            }
        }
        return general;
    }

    private Condition condition(Comparison general) {
        SymbolicModel model = general.rates.model();

        // The radius decides stability only while V is an M-matrix, which its leading minors show.
        for (int order = 1; order <= general.transitions.size(); order++) {
            int[] leading = IntStream.range(0, order).toArray();
            if (model.decide(general.transitions.select(leading, leading).determinant()) <= 0) {
                throw NoFormula.because("the bound lets some of the infected stay for ever");
            }
        }
        Term radius = new SpectralRadius(model, general.infections, general.transitions).radius();
        check(model, general.growth(), radius);
        List<String> provided = new ArrayList<>();
        SymbolicModel.independent(scenario).stream()
                .filter(fixed())
                .forEach(p -> provided.add(p.getName() + " = " + Numerals.exact(scenario.value(p))));
        provided.addAll(model.narrowed());
        provided.addAll(new ProofWriter(model).startTotals(general));
        model.conditions().forEach(x -> provided.add(model.inequality(x)));
        return new Condition(model.notation().write(radius), radius.at(model.present()), List.copyOf(provided));
    }

    /** At random values, the radius must be below 1 just where the bounding system decays. */
    private void check(SymbolicModel model, Matrix growth, Term radius) {
        ParameterSampler sampler = new ParameterSampler(scenario);
        for (int k = 0; k < CHECKS; k++) {
            Scenario near = sampler.near(scenario, model.parameters(), 0.3 * k);
            double[] point = model.point(near);
            boolean applies = model.conditions().stream().allMatch(x -> x.at(point) > 0)
                    && NumericalInvasion.wellPosed(near, numerical.negativeFlows(), budget.asProgress())
                            .isPresent();
            double rate = applies ? growth.abscissa(x -> x.at(point)) : Double.NaN;
            if (!Double.isNaN(rate) && !(rate * (radius.at(point) - 1) > -Tolerances.ROUNDING)) {
                throw NoFormula.unfinished("the condition disagrees with the numerical analysis");
            }
        }
    }
}
