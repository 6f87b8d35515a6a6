package org.epifold.analysis.eradication.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.eradication.Branch;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Search;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** What follows from the branches over the control and the scan of R0, whatever the kind of model. */
public final class BranchReport {
    /** In a diagram, neighbouring points of a branch are at most this share of its height or width apart. */
    private static final double SMOOTH = 1.0 / 80;

    private final BranchSet atlas;
    private final ThresholdScan scan;
    private final Control control;
    private final ControlAxis axis;
    private final Detail detail;
    private final Persistence persistence;
    private final Map<FollowedBranch, StabilitySweep> sweeps = new IdentityHashMap<>();
    private final List<String> gaps;
    private boolean hopfExamined;

    /**
     * Examines the branches.
     *
     * @param gaps what the search could not finish, beyond what the branches themselves show
     */
    public BranchReport(
            BranchSet atlas, ThresholdScan scan, Control control, List<String> gaps, Detail detail, Progress progress) {
        this.atlas = atlas;
        this.scan = scan;
        this.control = control;
        this.detail = detail;
        this.gaps = new ArrayList<>(gaps);
        axis = atlas.axis();
        persistence = new Persistence(scan, atlas.traces(), axis);
        hopfExamined = detail != Detail.EFFORT;
        for (FollowedBranch trace : atlas.traces()) {
            trace.at(axis.present());
            if (detail != Detail.EFFORT) {
                progress.report("Examining stability", Double.NaN);
                if (detail == Detail.DIAGRAM) {
                    Smoothing.apply(trace, axis, SMOOTH, progress);
                }
                StabilitySweep sweep = new StabilitySweep(trace, axis, progress);
                hopfExamined &= sweep.run();
                sweeps.put(trace, sweep);
            }
            noteGaps(trace);
        }
        if (atlas.isFull()) {
            this.gaps.add("There are more branches than the " + atlas.traces().size() + " that were followed.");
        }
    }

    /** A value of the control a little past the critical one, by the branches known so far; NaN if there is none. */
    public static double justPastCriticalValue(BranchSet atlas, ThresholdScan scan) {
        Eradication found = new Persistence(scan, atlas.traces(), atlas.axis()).eradication(scan::at);
        return found.critical() + (found.raise() ? 1e-2 : -1e-2) * atlas.axis().scale(found.critical());
    }

    /** A failure leaves no gap outside the range, or a thousand times past the present value on the harmful side. */
    private void noteGaps(FollowedBranch trace) {
        for (FollowedBranch.End end : List.of(trace.first(), trace.last())) {
            boolean remote = Math.abs(end.value()) > 1e3 * axis.unit() && end.value() > 0 != persistence.raise();
            boolean open = end.why() == Ending.UNSETTLED && end.rising() == persistence.raise();
            if ((end.why().isFailure() || open)
                    && !remote
                    && axis.contains(end.value())
                    && !axis.near(axis.lower(), end.value(), 1e-8)
                    && !axis.near(axis.upper(), end.value(), 1e-8)) {
                gaps.add("A branch was not followed past " + setting(end.value()) + ": "
                        + end.why().words() + ".");
            }
        }
        if (trace.unresolved().contains(axis.present())) {
            gaps.add("An endemic equilibrium at " + setting(axis.present()) + " could not be computed.");
        }
    }

    private String setting(double value) {
        return control.name() + " = " + Numerals.format(value);
    }

    /** The endemic equilibria at the value of the parameter that an atlas was made for. */
    public static List<Equilibrium> equilibria(BranchSet atlas, Detail detail) {
        List<Equilibrium> found = new ArrayList<>();
        for (FollowedBranch trace : atlas.traces()) {
            EndemicCurve curve = trace.curve();
            for (Node node : trace.at(atlas.axis().present())) {
                Stability stability =
                        detail == Detail.EFFORT || node.turns() ? Stability.UNKNOWN : StabilitySweep.at(curve, node);
                found.add(new Equilibrium(
                        curve.state(node.y()), curve.infected(node.y()), stability, curve.residual(node.y())));
            }
        }
        found.sort(Comparator.comparingDouble(Equilibrium::infected));
        return found;
    }

    public List<SpecialPoint> folds() {
        return specialPoints(Node::turns);
    }

    /** Null if they were not looked for on every branch. */
    public @Nullable List<SpecialPoint> hopf() {
        return hopfExamined ? specialPoints(node -> node.kind() == Node.Kind.HOPF) : null;
    }

    private List<SpecialPoint> specialPoints(Predicate<Node> chosen) {
        List<SpecialPoint> points = new ArrayList<>();
        for (FollowedBranch trace : atlas.traces()) {
            EndemicCurve curve = trace.curve();
            List<Node> seen = new ArrayList<>();
            for (Node node : trace.nodes()) {
                if (chosen.test(node)
                        && axis.contains(node.value())
                        && seen.stream().noneMatch(other -> isSame(other, node))) {
                    seen.add(node);
                    double[] y = node.y();
                    boolean corner = node.kind() == Node.Kind.TURNING_CORNER;
                    points.add(new SpecialPoint(
                            node.value(),
                            scan.at(node.value()),
                            curve.state(y),
                            curve.infected(y),
                            corner,
                            curve.residual(y)));
                }
            }
        }
        points.sort(Comparator.comparingDouble(SpecialPoint::value));
        return points;
    }

    /** Where two branches cross, rounding can show one turn as several. */
    private boolean isSame(Node a, Node b) {
        return axis.near(a.value(), b.value(), 1e-9)
                && Vectors.distance(a.y(), b.y(), a.point().scale()) < 1e-3;
    }

    /** An unfinished search can show that eradication is out of reach, but not what it takes. */
    public Eradication eradication() {
        Eradication found = persistence.eradication(scan::at);
        return gaps.isEmpty() || "unreachable".equals(found.reason())
                ? found
                : Eradication.without("unfinished", found.raise());
    }

    public Search search(List<String> methods) {
        return new Search(
                axis.lower(),
                axis.upper(),
                List.copyOf(methods),
                gaps.stream().distinct().toList());
    }

    public List<Branch> branches() {
        List<Branch> branches = new ArrayList<>();
        for (FollowedBranch trace : atlas.traces()) {
            StabilitySweep sweep = sweeps.get(trace);
            List<Branch.Point> points = new ArrayList<>();
            for (int k = 0; k < trace.nodes().size(); k++) {
                Node node = trace.nodes().get(k);
                boolean drawn = detail == Detail.DIAGRAM;
                points.add(new Branch.Point(
                        node.value(),
                        drawn && axis.contains(node.value()) ? scan.at(node.value()) : Double.NaN,
                        trace.curve().infected(node.y()),
                        sweep == null || !(drawn || trace.curve().hasCheapSpectrum())
                                ? Stability.UNKNOWN
                                : sweep.after(k)));
            }
            branches.add(new Branch(
                    trace.curve().present(), List.copyOf(points), words(trace.first()), words(trace.last())));
        }
        return branches;
    }

    private String words(FollowedBranch.End end) {
        boolean placed = end.why() != Ending.CLOSED && end.why() != Ending.HORIZON;
        return end.why().words() + (placed ? " at " + setting(end.value()) : "");
    }

    /** The disease-free state over the range: stable below R0 = 1. */
    public List<Branch.Point> diseaseFreeBranch() {
        List<Map.Entry<Double, Double>> samples = scan.samples().entrySet().stream()
                .filter(sample -> axis.contains(sample.getKey()) && !Double.isNaN(sample.getValue()))
                .toList();
        List<Branch.Point> points = new ArrayList<>();
        for (int k = 0; k < samples.size(); k++) {
            double r0 = samples.get(k).getValue();
            double next = samples.get(Math.min(k + 1, samples.size() - 1)).getValue();
            points.add(new Branch.Point(
                    samples.get(k).getKey(), r0, 0, r0 + next < 2 ? Stability.STABLE : Stability.UNSTABLE));
        }
        return points;
    }

    /** What a reader needs to know about the figures of the effort. */
    public List<String> notes() {
        return new EffortNotes(control, axis, eradication())
                .all(persistence, scan, atlas.traces(), sweeps, hopfExamined || detail == Detail.EFFORT);
    }
}
