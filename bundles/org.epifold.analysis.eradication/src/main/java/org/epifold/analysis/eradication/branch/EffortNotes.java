package org.epifold.analysis.eradication.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.jspecify.annotations.Nullable;

/** The sentences that qualify a critical value and an effort. */
public final class EffortNotes {
    /** How the note on a safe stretch short of the critical value begins. */
    public static final String WINDOW = "The disease-free state is also stable, with no endemic equilibrium, for ";

    private final Control control;
    private final ControlAxis axis;
    private final Eradication eradication;
    private final List<String> notes = new ArrayList<>();

    EffortNotes(Control control, ControlAxis axis, Eradication eradication) {
        this.control = control;
        this.axis = axis;
        this.eradication = eradication;
    }

    List<String> all(
            Persistence persistence,
            ThresholdScan scan,
            List<FollowedBranch> traces,
            Map<FollowedBranch, StabilitySweep> sweeps,
            boolean hopfExamined) {
        for (FollowedBranch trace : traces) {
            StabilitySweep sweep = sweeps.get(trace);
            if (sweep != null && trace.curve().hasCheapSpectrum()) {
                unstableBesideFold(trace, sweep);
            }
            endsAtCriticalValue(trace);
        }
        if (!hopfExamined) {
            notes.add("Hopf points were not examined: the eigenvalues along the branch are too dear for a"
                    + " model of this size.");
        }
        if (!"unfinished".equals(eradication.reason())) {
            persistence.windows().stream().limit(3).forEach(this::window);
        }
        double end = eradication.raise() ? axis.upper() : axis.lower();
        if (!axis.near(end, persistence.end(), 1e-5)) {
            notes.add("R0 is not defined past " + setting(persistence.end()) + ", so the range of " + control.name()
                    + " is taken to end there.");
        }
        for (ThresholdScan.Crossing crossing : scan.crossings()) {
            if (crossing.jump()) {
                notes.add("R0 jumps over 1 at " + setting(crossing.value()) + ".");
            }
        }
        List<String> thresholds = scan.crossings().stream()
                .filter(crossing -> !crossing.jump())
                .map(crossing -> Numerals.format(crossing.value()))
                .toList();
        if (thresholds.size() > 1) {
            notes.add("R0 is 1 at " + control.name() + " = " + Spelling.list(thresholds)
                    + ". The direction is that at the nearest.");
        }
        return notes;
    }

    private void window(Range range) {
        boolean open = range.upper() >= axis.upper()
                && Double.isInfinite(control.range().upper());
        notes.add(WINDOW + control.name()
                + (open
                        ? " above " + Numerals.format(range.lower())
                        : " between " + Numerals.format(range.lower()) + " and " + Numerals.format(range.upper()))
                + ".");
    }

    private void endsAtCriticalValue(FollowedBranch trace) {
        for (FollowedBranch.End end : List.of(trace.first(), trace.last())) {
            if (end.why() != Ending.VANISHES
                    && end.why() != Ending.CLOSED
                    && axis.near(end.value(), eradication.critical(), 1e-9)) {
                notes.add("The critical value is no fold: a branch ends there because "
                        + end.why().words() + ".");
            }
        }
    }

    /** Where both arms at the decisive fold are unstable, no endemic state attracts until one of them turns stable. */
    private void unstableBesideFold(FollowedBranch trace, StabilitySweep sweep) {
        List<Node> nodes = trace.nodes();
        for (int k = 1; k + 1 < nodes.size(); k++) {
            if (nodes.get(k).turns()
                    && nodes.get(k).value() == eradication.critical()
                    && sweep.after(k) == Stability.UNSTABLE
                    && sweep.after(k - (nodes.get(k).kind() == Node.Kind.FOLD || k < 2 ? 1 : 2))
                            == Stability.UNSTABLE) {
                Node stable = firstStable(nodes, sweep);
                String where = stable == null
                        ? "."
                        : ", up to the " + (stable.kind() == Node.Kind.HOPF ? "Hopf point" : "change of stability")
                                + " at " + setting(stable.value()) + ".";
                notes.add("The branch is unstable on both sides of the fold, so less effort may do" + where
                        + " Cycles were not followed, and may keep the infection going until the fold.");
            }
        }
    }

    private @Nullable Node firstStable(List<Node> nodes, StabilitySweep sweep) {
        Node nearest = null;
        for (int k = 0; k + 1 < nodes.size(); k++) {
            for (int end = k; end <= k + 1 && sweep.after(k) == Stability.STABLE; end++) {
                if (nearest == null || distance(nodes.get(end)) < distance(nearest)) {
                    nearest = nodes.get(end);
                }
            }
        }
        return nearest;
    }

    private double distance(Node node) {
        return Math.abs(node.value() - eradication.critical());
    }

    private String setting(double value) {
        return control.name() + " = " + Numerals.format(value);
    }
}
