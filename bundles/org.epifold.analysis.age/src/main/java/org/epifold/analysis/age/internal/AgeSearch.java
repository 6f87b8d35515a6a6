package org.epifold.analysis.age.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.age.internal.operator.ForceOperator;
import org.epifold.analysis.age.internal.operator.Onset;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Search;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.eradication.branch.BranchReport;
import org.epifold.analysis.eradication.branch.BranchSet;
import org.epifold.analysis.eradication.branch.Node;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.epifold.numerics.linear.PerronRoot;
import org.jspecify.annotations.Nullable;

/** The threshold and the branches of steady states at one resolution. */
final class AgeSearch {

    private final AgeFamily family;
    private final Progress progress;
    private final AgeStability stability;
    private final @Nullable Control control;
    private final AgeCurve curve;
    private final BranchSet atlas;
    private final ThresholdScan scan;
    private final List<String> gaps = new ArrayList<>();

    AgeSearch(Scenario scenario, int resolution, Progress progress) {
        this.progress = progress;
        family = new AgeFamily(scenario, resolution);
        progress.report(
                "Following the steady states on " + family.present().mesh().size() + " nodes", Double.NaN);
        control = scenario.control()
                .map(parameter ->
                        new Control(parameter.getName(), scenario.value(parameter), scenario.range(parameter)))
                .orElse(null);
        ControlAxis axis =
                control == null ? ControlAxis.TRANSMISSION : ControlAxis.of(control.value(), control.range());
        stability = new AgeStability(progress);
        curve = new AgeCurve(family::at, axis, stability, family.isDear());
        atlas = new BranchSet(axis, progress);
        scan = new ThresholdScan(this::r0, axis, 1);
        double r0 = scan.at(axis.present());
        if (Double.isNaN(r0)) {
            throw AnalysisException.unfinished("R0 could not be computed: the iteration did not converge.");
        }
        for (ThresholdScan.Crossing crossing : scan.crossings()) {
            ForceOperator there = family.at(crossing.value());
            if (!crossing.jump() && there != null && !split(atlas, curve, there, crossing.value())) {
                gaps.add("No branch could be started from the threshold at " + Numerals.format(crossing.value()) + ".");
            }
        }
        if (control == null || family.isMultiplier()) {
            if (scan.crossings().isEmpty() && r0 > 1 / ControlAxis.HORIZON) {
                split(atlas, curve, family.present(), axis.present() / r0);
            }
        } else {
            Arrays.stream(axis.grid(6, 4)).forEach(this::scaleTransmission);
            scaleTransmission(BranchReport.justPastCriticalValue(atlas, scan));
        }
    }

    private double r0(double value) {
        progress.check();
        ForceOperator operator = family.at(value);
        return operator == null
                ? Double.NaN
                : PerronRoot.of(operator.nextGeneration()).radius();
    }

    private static boolean split(BranchSet into, AgeCurve along, ForceOperator operator, double value) {
        double[] profile = PerronRoot.of(operator.nextGeneration()).vector();
        double[] direction = Arrays.copyOf(profile, profile.length + 1);
        Arrays.setAll(direction, i -> direction[i] / operator.rates().maximumAge());
        double[] origin = new double[direction.length];
        origin[profile.length] = value;
        return into.offerSplit(along, origin, direction);
    }

    /** At one value of the control, the steady states on the branch over a factor on all transmission. */
    private void scaleTransmission(double value) {
        ForceOperator operator = atlas.axis().contains(value) ? family.at(value) : null;
        double r0 = operator == null ? 0 : scan.at(value);
        if (operator == null || !(r0 > 1 / ControlAxis.HORIZON && r0 < 1e3)) {
            return;
        }
        BranchSet scaled = new BranchSet(ControlAxis.TRANSMISSION, progress);
        split(scaled, new AgeCurve(operator::times, ControlAxis.TRANSMISSION, stability, false), operator, 1 / r0);
        atlas.offerAll(curve, scaled, value);
    }

    AgeFamily family() {
        return family;
    }

    /** The force of infection at the nodes in each steady state at the present values, by rising total infected. */
    List<double[]> forces() {
        return atlas.traces().stream()
                .flatMap(trace -> trace.at(atlas.axis().present()).stream())
                .map(Node::y)
                .sorted(Comparator.comparingDouble(curve::infected))
                .toList();
    }

    /**
     * The result.
     *
     * @param error the estimate of its relative error
     * @param remarks on its accuracy
     * @param doubts that keep it from being final
     */
    EradicationResult result(Detail detail, double error, List<String> remarks, List<String> doubts) {
        List<String> open = Stream.concat(gaps.stream(), doubts.stream()).toList();
        List<String> methods = List.of("continuation from every threshold", "scaling of all transmission");
        int nodes = family.present().mesh().size();
        State free = new State(
                AgeCurve.TOTALS, new double[] {family.present().kernel().population(), 0});
        double r0 = scan.at(atlas.axis().present());
        List<Equilibrium> equilibria = List.copyOf(BranchReport.equilibria(atlas, detail));
        List<String> notes = new ArrayList<>();
        if (equilibria.stream().anyMatch(state -> state.stability() == Stability.UNKNOWN)) {
            notes.add("Stability is not decided where two grids of cohorts disagree, or are too coarse for the rates.");
        }
        notes.addAll(remarks);
        if (control == null) {
            return EradicationResult.withoutControl(
                    free,
                    r0,
                    equilibria,
                    List.of(),
                    new Search(Double.NaN, Double.NaN, methods, open, nodes, error),
                    notes);
        }
        BranchReport report = new BranchReport(atlas, scan, control, open, detail, progress);
        Threshold threshold = scan.nearest()
                .map(crossing -> threshold(crossing.value(), notes))
                .orElse(null);
        notes.addAll(report.notes());
        Search search = report.search(methods);
        return new EradicationResult(
                free,
                r0,
                control,
                threshold,
                equilibria,
                List.copyOf(report.folds()),
                null,
                report.eradication(),
                List.of(),
                List.copyOf(report.branches()),
                List.copyOf(report.diseaseFreeBranch()),
                new Search(search.lower(), search.upper(), methods, search.gaps(), nodes, error),
                List.copyOf(notes));
    }

    private Threshold threshold(double value, List<String> notes) {
        ForceOperator operator = Objects.requireNonNull(family.at(value));
        Onset onset = Onset.of(operator);
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put("epsilon1", onset.epsilon1());
        terms.put("shrinkingPopulation", onset.shrinking());
        terms.put("depletionOfSusceptibles", onset.depletion());
        String note =
                "epsilon1 is the sum of " + Numerals.format(onset.shrinking()) + " from the shrinking population and "
                        + Numerals.format(onset.depletion()) + " from the depletion of susceptibles.";
        if (operator.kernel().isProportionate()) {
            terms.put("inequalityLeft", onset.loss());
            terms.put("inequalityRight", onset.depletion());
            note += " The mixing is proportionate. Inaba's inequality 3.15, which decides the direction for"
                    + " a constant number of contacts, has "
                    + Numerals.format(onset.loss()) + " on the left and " + Numerals.format(onset.depletion())
                    + " on the right.";
        }
        notes.add(0, note);
        boolean decided = Math.abs(onset.epsilon1()) > 1e-9 * onset.depletion();
        Direction direction =
                !decided ? Direction.DEGENERATE : onset.epsilon1() < 0 ? Direction.BACKWARD : Direction.FORWARD;
        return new Threshold(value, direction, Collections.unmodifiableMap(terms));
    }
}
