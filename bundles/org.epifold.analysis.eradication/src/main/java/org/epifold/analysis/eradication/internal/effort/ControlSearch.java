package org.epifold.analysis.eradication.internal.effort;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.branch.BranchSearch;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.analysis.eradication.branch.ModelFigures;
import org.epifold.analysis.eradication.branch.Splitting;
import org.epifold.analysis.eradication.internal.continuation.BranchSet;
import org.epifold.analysis.eradication.internal.text.SearchMethod;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.jspecify.annotations.Nullable;

/** The scan of R0 over a control, and the branches found over it so far. */
public final class ControlSearch implements BranchSearch {
    /** A probe past the critical value lies this share of the scale beyond it. */
    private static final double JUST_PAST = 1e-2;

    private final @Nullable Control control;
    private final Progress progress;
    private final ThresholdScan scan;
    private final BranchSet branches;

    /** As {@link BranchSearch#scanning}. */
    public ControlSearch(@Nullable Control control, DoubleUnaryOperator r0, double spacing, Progress progress) {
        this(
                control,
                control == null ? ControlAxis.TRANSMISSION : ControlAxis.of(control.value(), control.range()),
                r0,
                spacing,
                progress);
    }

    /** Over the values of an axis. */
    public ControlSearch(
            @Nullable Control control, ControlAxis axis, DoubleUnaryOperator r0, double spacing, Progress progress) {
        this.control = control;
        this.progress = progress;
        scan = new ThresholdScan(r0, axis, spacing);
        branches = new BranchSet(axis, progress);
    }

    /** Null if the scenario has none. */
    public static @Nullable Control control(Scenario scenario) {
        return scenario.control()
                .map(varied -> new Control(varied.getName(), scenario.value(varied), scenario.range(varied)))
                .orElse(null);
    }

    public BranchSet branches() {
        return branches;
    }

    @Override
    public ThresholdScan scan() {
        return scan;
    }

    @Override
    public void splitAtThresholds(boolean proportional, DoubleFunction<@Nullable Splitting> splitting) {
        branches.splitAtThresholds(scan, proportional, splitting, value -> true);
    }

    @Override
    public void scaleTransmission(EndemicCurve curve, double value, Splitting scaled) {
        BranchSet overTransmission = new BranchSet(ControlAxis.TRANSMISSION, progress);
        overTransmission.split(scaled);
        branches.offerAll(curve, overTransmission, value);
    }

    @Override
    public void offer(EndemicCurve curve, double[] y) {
        branches.offer(curve, y);
    }

    /** By the branches known so far. */
    public Eradication eradication() {
        return new Persistence(scan, branches.all(), branches.axis()).eradication(scan::at);
    }

    @Override
    public double justPastCriticalValue() {
        Eradication found = eradication();
        return found.critical()
                + (found.raise() ? JUST_PAST : -JUST_PAST) * branches.axis().scale(found.critical());
    }

    @Override
    public List<Equilibrium> equilibria(Detail detail) {
        return BranchReport.equilibria(branches, detail);
    }

    @Override
    public List<double[]> presentPoints() {
        return branches.all().stream()
                .flatMap(branch -> branch.at(branches.axis().present()).stream()
                        .map(solution -> Map.entry(branch.curve().infected(solution.y()), solution.y())))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    @Override
    public EradicationResult result(ModelFigures figures, List<Finding> findings, Detail detail) {
        List<Finding> all = new ArrayList<>(List.of(SearchMethod.FROM_THRESHOLDS, SearchMethod.SCALED_TRANSMISSION));
        all.addAll(branches.gaps());
        all.addAll(findings);
        if (control == null) {
            return BranchReport.withoutControl(figures, all);
        }
        BranchReport report = new BranchReport(branches, scan, control, all, detail, progress);
        return report.result(figures, branches.all().isEmpty() ? null : report.hopf(), report.notes());
    }
}
