package org.epifold.analysis.eradication.internal.effort;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Range;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Eradication.Reason;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.eradication.internal.continuation.BranchSolution;
import org.epifold.analysis.eradication.internal.continuation.FollowedBranch;
import org.epifold.analysis.eradication.internal.continuation.StabilitySweep;
import org.epifold.analysis.eradication.internal.text.EffortNotes;
import org.epifold.analysis.eradication.internal.text.ModelNotes;
import org.epifold.analysis.eradication.internal.text.Termination;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.jspecify.annotations.Nullable;

/** Looks for what qualifies a critical value and an effort. */
final class EffortReview {
    /** The end of the values at which R0 is defined is located to this share of the scale. */
    private static final double EDGE = 1e-5;

    private final Control control;
    private final ControlAxis axis;
    private final Eradication eradication;
    private final List<Finding> notes = new ArrayList<>();

    EffortReview(Control control, ControlAxis axis, Eradication eradication) {
        this.control = control;
        this.axis = axis;
        this.eradication = eradication;
    }

    List<Finding> notes(
            Persistence persistence,
            ThresholdScan scan,
            List<FollowedBranch> branches,
            Map<FollowedBranch, StabilitySweep> sweeps,
            boolean hopfExamined) {
        for (FollowedBranch branch : branches) {
            StabilitySweep sweep = sweeps.get(branch);
            if (sweep != null && branch.curve().hasCheapSpectrum()) {
                unstableBesideFold(branch, sweep);
            }
            endsAtCriticalValue(branch);
        }
        if (!hopfExamined) {
            notes.add(ModelNotes.Remark.HOPF_TOO_DEAR);
        }
        if (!eradication.is(Reason.UNFINISHED)) {
            persistence.windows().stream().limit(3).forEach(this::window);
        }
        if (!axis.near(eradication.raise() ? axis.upper() : axis.lower(), persistence.end(), EDGE)) {
            notes.add(new EffortNotes.UndefinedPast(control.name(), persistence.end()));
        }
        List<Double> thresholds = new ArrayList<>();
        for (ThresholdScan.Crossing crossing : scan.crossings()) {
            if (crossing.jump()) {
                notes.add(new EffortNotes.Jump(control.name(), crossing.value()));
            } else {
                thresholds.add(crossing.value());
            }
        }
        if (thresholds.size() > 1) {
            notes.add(new EffortNotes.SeveralThresholds(control.name(), List.copyOf(thresholds)));
        }
        return notes;
    }

    private void window(Range range) {
        boolean open = range.upper() >= axis.upper()
                && Double.isInfinite(control.range().upper());
        notes.add(new EffortNotes.SafeWindow(control.name(), range, open));
    }

    private void endsAtCriticalValue(FollowedBranch branch) {
        for (FollowedBranch.End end : List.of(branch.first(), branch.last())) {
            if (end.why() != Termination.VANISHES
                    && end.why() != Termination.CLOSED
                    && axis.near(end.value(), eradication.critical(), Tolerance.SAME)) {
                notes.add(new EffortNotes.CriticalEnd(end.why()));
            }
        }
    }

    /** Where both arms at the decisive fold are unstable, no endemic state attracts until one of them turns stable. */
    private void unstableBesideFold(FollowedBranch branch, StabilitySweep sweep) {
        List<BranchSolution> solutions = branch.solutions();
        for (int k = 1; k + 1 < solutions.size(); k++) {
            if (solutions.get(k).turns()
                    && solutions.get(k).value() == eradication.critical()
                    && sweep.after(k) == Stability.UNSTABLE
                    && sweep.after(k - (solutions.get(k).kind() == BranchSolution.Kind.FOLD || k < 2 ? 1 : 2))
                            == Stability.UNSTABLE) {
                BranchSolution stable = firstStable(solutions, sweep);
                notes.add(new EffortNotes.UnstableFold(
                        control.name(),
                        stable == null ? Double.NaN : stable.value(),
                        stable != null && stable.kind() == BranchSolution.Kind.HOPF));
            }
        }
    }

    private @Nullable BranchSolution firstStable(List<BranchSolution> solutions, StabilitySweep sweep) {
        BranchSolution nearest = null;
        for (int k = 0; k + 1 < solutions.size(); k++) {
            for (int end = k; end <= k + 1 && sweep.after(k) == Stability.STABLE; end++) {
                if (nearest == null || distance(solutions.get(end)) < distance(nearest)) {
                    nearest = solutions.get(end);
                }
            }
        }
        return nearest;
    }

    private double distance(BranchSolution solution) {
        return Math.abs(solution.value() - eradication.critical());
    }
}
