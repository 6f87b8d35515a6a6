package org.epifold.analysis.symbolic.internal.causes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.symbolic.CausesResult;
import org.epifold.analysis.symbolic.CausesResult.Cure;
import org.epifold.analysis.symbolic.CausesResult.Share;
import org.epifold.analysis.symbolic.CausesResult.Witness;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.symbolic.internal.sampling.NumericalInvasion;
import org.epifold.analysis.symbolic.internal.text.Notes;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.CentreManifold;
import org.epifold.expression.text.Names;
import org.epifold.model.Compartment;
import org.epifold.model.Flow;
import org.epifold.model.Parameter;
import org.epifold.model.SourceRange;
import org.epifold.numerics.tape.Evaluator;
import org.jspecify.annotations.Nullable;

/** Splits a among the flows, and then searches for values that make it positive and settings that keep it negative. */
public final class Causes {
    /** With more, even the single settings could not be tried within any likely budget. */
    private static final int MOST_PARAMETERS = 200;

    private Causes() {}

    /** As {@link CausesResult#of}. */
    public static CausesResult find(Scenario scenario, Budget budget) {
        Parameter control = scenario.control()
                .orElseThrow(() -> AnalysisException.usage(
                        "A bifurcation needs a control. Name a parameter with --control, or in a control statement."));

        Threshold threshold = null;
        List<Share> shares = List.of();
        Cure always = null;
        Witness witness = null;
        List<Cure> cures = List.of();
        String stopped = null;
        try {
            NumericalInvasion present = new NumericalInvasion(scenario, budget.asProgress());
            BackwardSearch search = new BackwardSearch(present, budget.asProgress());
            NumericalInvasion crossing =
                    present.atThreshold(present.negativeFlows()).orElse(null);
            if (crossing != null) {
                CentreManifold manifold = crossing.manifold();
                threshold = threshold(crossing.scenario().value(control), manifold);
                shares = Double.isNaN(manifold.a()) ? shares : shares(crossing, manifold);
            }
            if (search.parameters().size() > MOST_PARAMETERS) {
                throw NoFormula.unfinished("the model has more than " + MOST_PARAMETERS + " parameters");
            }
            budget.report("Looking for cures");
            CureSearch cureSearch = new CureSearch(scenario, search, budget);
            cures = cureSearch.cures();
            BackwardSearch.Trial trial = search.begin(List.of());
            always = cureSearch.judge(List.of(), trial).orElse(null);
            if (trial.witness() != null) {
                if (threshold == null || threshold.direction() != Direction.BACKWARD) {
                    trial.search(3, search::isInRange);
                    witness = witness(scenario, search, Objects.requireNonNull(trial.witness()));
                }
                cureSearch.run();
            }
        } catch (NoFormula stop) {
            stopped = stop.reason();
        }
        return new CausesResult(
                control.getName(),
                threshold,
                shares,
                always,
                witness,
                List.copyOf(cures),
                stopped,
                Notes.events(scenario));
    }

    private static Threshold threshold(double value, CentreManifold manifold) {
        Direction sign = manifold.a() > 0 ? Direction.BACKWARD : Direction.FORWARD;
        return new Threshold(value, manifold.isDecided() ? sign : Direction.DEGENERATE, Map.of("a", manifold.a()));
    }

    private static Witness witness(Scenario present, BackwardSearch search, BackwardSearch.Sample found) {
        BackwardSearch.Sample simplest = search.simplest(found);
        Scenario there = simplest.scenario();
        Map<String, Double> changed = new LinkedHashMap<>();
        search.parameters().stream()
                .filter(parameter -> there.value(parameter) != present.value(parameter))
                .forEach(parameter -> changed.put(parameter.getName(), there.value(parameter)));
        double threshold = there.value(there.control().orElseThrow());
        return new Witness(Collections.unmodifiableMap(changed), threshold, simplest.a(), search.isInRange(simplest));
    }

    /** A flow moves individuals from one compartment to another, so it adds ½ (v_to - v_from) D²rate(w, w). */
    private static List<Share> shares(NumericalInvasion threshold, CentreManifold manifold) {
        CompiledSystem system = threshold.work().system();
        Evaluator rates = CompiledSystem.of(threshold.scenario()).flowRates();
        threshold.work().lineariseAtEdge(rates, threshold.diseaseFree().state());
        double[] second = rates.second(manifold.right(), manifold.right());
        IntToDoubleFunction left = compartment -> compartment < 0 ? 0 : manifold.left()[compartment];
        List<Share> shares = new ArrayList<>();
        for (int f = 0; f < second.length; f++) {
            double weight = left.applyAsDouble(system.to(f)) - left.applyAsDouble(system.from(f));
            if (weight != 0 && second[f] != 0) {
                Flow flow = system.flows().get(f);
                shares.add(new Share(
                        (name(flow.getFrom()) + " -> " + name(flow.getTo())).strip(),
                        flow.getText() == null
                                ? Names.write(flow.getRate())
                                : flow.getText().replaceAll("\\s+", " "),
                        Objects.requireNonNullElse(flow.getSource(), SourceRange.START),
                        weight * second[f] / 2));
            }
        }
        // Where the entries of w cancel, as over a population of constant size, only their rounding error is left.
        double noise = Tolerances.CANCELLED
                * shares.stream().mapToDouble(share -> Math.abs(share.value())).sum();
        shares.removeIf(share -> Math.abs(share.value()) < noise);
        shares.sort(Comparator.comparingDouble(share -> -share.value()));
        return List.copyOf(shares);
    }

    private static String name(@Nullable Compartment end) {
        return end == null ? "" : end.getName();
    }
}
