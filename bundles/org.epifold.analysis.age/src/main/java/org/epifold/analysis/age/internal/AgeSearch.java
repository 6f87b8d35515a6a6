package org.epifold.analysis.age.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.age.internal.operator.ForceOperator;
import org.epifold.analysis.age.internal.operator.Onset;
import org.epifold.analysis.age.internal.text.AgeFindings;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.eradication.branch.BranchSearch;
import org.epifold.analysis.eradication.branch.ModelFigures;
import org.epifold.analysis.eradication.branch.Splitting;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.linear.PerronRoot;

/** The threshold and the branches of steady states at one resolution. */
final class AgeSearch {
    /** The keys of the two terms of epsilon1 among the coefficients of a threshold. */
    static final String SHRINKING = "shrinkingPopulation";

    static final String DEPLETION = "depletionOfSusceptibles";

    /** The terms of epsilon1 cancel within their error if it is below this share of them. */
    private static final double UNDECIDED = 1e-9;

    /** Transmission is not scaled where R0 is above this, which is far from any critical value. */
    private static final double MOST_R0 = 1e3;

    private final AgeFamily family;
    private final Progress progress;
    private final AgeStability stability;
    private final boolean hasControl;
    private final ControlAxis axis;
    private final AgeCurve curve;
    private final BranchSearch search;

    AgeSearch(Scenario scenario, int resolution, Progress progress) {
        this.progress = progress;
        family = new AgeFamily(scenario, resolution);
        progress.report("Following the steady states on " + nodes() + " nodes", Double.NaN);
        hasControl = scenario.control().isPresent();
        axis = BranchSearch.axis(scenario);
        stability = new AgeStability(progress);
        curve = new AgeCurve(family::at, axis, stability, family.isDear());
        search = BranchSearch.scanning(scenario, this::r0, 1, progress);
        if (Double.isNaN(search.scan().at(axis.present()))) {
            throw AnalysisException.unfinished("R0 could not be computed: the iteration did not converge.");
        }
        boolean proportional = !hasControl || family.isMultiplier();
        search.splitAtThresholds(proportional, value -> {
            ForceOperator there = family.at(value);
            return there == null ? null : splitting(curve, there, value);
        });
        if (!proportional) {
            Arrays.stream(axis.grid(6, 4)).forEach(this::scaleTransmission);
            scaleTransmission(search.justPastCriticalValue());
        }
    }

    private double r0(double value) {
        progress.check();
        ForceOperator operator = family.at(value);
        return operator == null
                ? Double.NaN
                : PerronRoot.of(operator.nextGeneration()).radius();
    }

    private static Splitting splitting(AgeCurve along, ForceOperator operator, double value) {
        double[] profile = PerronRoot.of(operator.nextGeneration()).vector();
        double[] direction = Arrays.copyOf(profile, profile.length + 1);
        Arrays.setAll(direction, i -> direction[i] / operator.rates().maximumAge());
        double[] origin = new double[direction.length];
        origin[profile.length] = value;
        return new Splitting(along, origin, direction);
    }

    private void scaleTransmission(double value) {
        ForceOperator operator = axis.contains(value) ? family.at(value) : null;
        double r0 = operator == null ? 0 : search.scan().at(value);
        if (operator != null && r0 > 1 / ControlAxis.HORIZON && r0 < MOST_R0) {
            AgeCurve scaled = new AgeCurve(operator::times, ControlAxis.TRANSMISSION, stability, false);
            search.scaleTransmission(curve, value, splitting(scaled, operator, 1 / r0));
        }
    }

    /** At the present values. */
    ForceOperator operator() {
        return family.present();
    }

    int nodes() {
        return operator().mesh().size();
    }

    /** The force of infection at the nodes in each steady state at the present values, by rising total infected. */
    List<double[]> forces() {
        return search.presentPoints();
    }

    /** With the estimate of its relative error, and the findings on that. */
    EradicationResult result(Detail detail, double error, List<Finding> accuracy) {
        List<Equilibrium> equilibria = search.equilibria(detail);
        List<Finding> findings = new ArrayList<>();
        Threshold threshold = search.scan()
                .nearest()
                .filter(crossing -> hasControl)
                .map(crossing -> threshold(crossing.value(), findings))
                .orElse(null);
        if (equilibria.stream().anyMatch(state -> state.stability() == Stability.UNKNOWN)) {
            findings.add(new AgeFindings.StabilityUndecided());
        }
        findings.addAll(accuracy);
        State free =
                new State(AgeCurve.TOTALS, new double[] {operator().kernel().population(), 0});
        double r0 = search.scan().at(axis.present());
        return search.result(
                new ModelFigures(free, r0, threshold, equilibria, List.of(), nodes(), error), findings, detail);
    }

    private Threshold threshold(double value, List<Finding> findings) {
        ForceOperator operator = Objects.requireNonNull(family.at(value));
        Onset onset = Onset.of(operator);
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put("epsilon1", onset.epsilon1());
        terms.put(SHRINKING, onset.shrinking());
        terms.put(DEPLETION, onset.depletion());
        boolean proportionate = operator.kernel().isProportionate();
        if (proportionate) {
            terms.put("inequalityLeft", onset.loss());
            terms.put("inequalityRight", onset.depletion());
        }
        findings.add(new AgeFindings.OnsetTerms(onset, proportionate));
        boolean decided = Math.abs(onset.epsilon1()) > UNDECIDED * onset.depletion();
        Direction direction =
                !decided ? Direction.DEGENERATE : onset.epsilon1() < 0 ? Direction.BACKWARD : Direction.FORWARD;
        return new Threshold(value, direction, Collections.unmodifiableMap(terms));
    }
}
