package org.epifold.analysis.eradication.internal.effort;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.epifold.analysis.Progress;
import org.epifold.analysis.eradication.Branch;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Eradication.Reason;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.Search;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.analysis.eradication.branch.ModelFigures;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.eradication.internal.continuation.BranchSet;
import org.epifold.analysis.eradication.internal.continuation.BranchSolution;
import org.epifold.analysis.eradication.internal.continuation.FollowedBranch;
import org.epifold.analysis.eradication.internal.continuation.Smoothing;
import org.epifold.analysis.eradication.internal.continuation.StabilitySweep;
import org.epifold.analysis.eradication.internal.text.BranchEnd;
import org.epifold.analysis.eradication.internal.text.Gaps;
import org.epifold.analysis.eradication.internal.text.Termination;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** What follows from the branches over the control and the scan of R0, whatever the kind of model. */
public final class BranchReport {
    /** In a diagram, neighbouring points of a branch are at most this share of its height or width apart. */
    private static final double SMOOTH = 1.0 / 80;
    /** Near a fold the state is known only to about the root of the parameter's error. */
    private static final double SAME_STATE = 1e-3;

    private final BranchSet branches;
    private final ThresholdScan scan;
    private final Control control;
    private final ControlAxis axis;
    private final Detail detail;
    private final Persistence persistence;
    private final Map<FollowedBranch, StabilitySweep> sweeps = new IdentityHashMap<>();
    private final List<Finding> findings;
    private boolean hopfExamined;

    /**
     * Examines the branches.
     *
     * @param known the findings so far, among them the methods and the gaps of the search
     */
    public BranchReport(
            BranchSet branches,
            ThresholdScan scan,
            Control control,
            List<Finding> known,
            Detail detail,
            Progress progress) {
        this.branches = branches;
        this.scan = scan;
        this.control = control;
        this.detail = detail;
        findings = new ArrayList<>(known);
        axis = branches.axis();
        persistence = new Persistence(scan, branches.all(), axis);
        hopfExamined = detail != Detail.EFFORT;
        for (FollowedBranch branch : branches.all()) {
            branch.at(axis.present());
            if (detail != Detail.EFFORT) {
                progress.report("Examining stability", Double.NaN);
                if (detail == Detail.DIAGRAM) {
                    Smoothing.apply(branch, axis, SMOOTH, progress);
                }
                StabilitySweep sweep = new StabilitySweep(branch, axis, progress);
                hopfExamined &= sweep.run();
                sweeps.put(branch, sweep);
            }
            noteGaps(branch);
        }
        if (branches.isFull()) {
            findings.add(new Gaps.TooManyBranches(branches.all().size()));
        }
    }

    /** A failure leaves no gap outside the range, or a thousand times past the present value on the harmful side. */
    private void noteGaps(FollowedBranch branch) {
        for (FollowedBranch.End end : List.of(branch.first(), branch.last())) {
            boolean remote =
                    Math.abs(end.value()) > Tolerance.REMOTE * axis.unit() && end.value() > 0 != persistence.raise();
            boolean open = end.why() == Termination.UNSETTLED && end.rising() == persistence.raise();
            if ((end.why().isFailure() || open)
                    && !remote
                    && axis.contains(end.value())
                    && !axis.near(axis.lower(), end.value(), Tolerance.LIMIT)
                    && !axis.near(axis.upper(), end.value(), Tolerance.LIMIT)) {
                findings.add(new Gaps.LostBranch(named(end)));
            }
        }
        if (branch.unresolved().contains(axis.present())) {
            findings.add(new Gaps.UnresolvedEquilibrium(control));
        }
    }

    private BranchEnd named(FollowedBranch.End end) {
        return new BranchEnd(end.why(), control.name(), end.value());
    }

    /** The endemic equilibria at the value of the parameter that a set of branches was made for. */
    public static List<Equilibrium> equilibria(BranchSet branches, Detail detail) {
        List<Equilibrium> found = new ArrayList<>();
        Map<EndemicCurve, List<BranchSolution>> known = new HashMap<>();
        for (FollowedBranch branch : branches.all()) {
            EndemicCurve curve = branch.curve();
            // Two branches overlap where each has a narrow bend that the other stepped over.
            List<BranchSolution> seen = known.computeIfAbsent(curve, key -> new ArrayList<>());
            List<BranchSolution> fresh = branch.at(branches.axis().present()).stream()
                    .filter(solution ->
                            seen.stream().noneMatch(other -> other.point().coincides(solution.y())))
                    .toList();
            seen.addAll(fresh);
            for (BranchSolution solution : fresh) {
                Stability stability = detail == Detail.EFFORT || solution.turns()
                        ? Stability.UNKNOWN
                        : StabilitySweep.at(curve, solution.y(), solution.switches());
                found.add(new Equilibrium(
                        curve.state(solution.y()),
                        curve.infected(solution.y()),
                        stability,
                        curve.residual(solution.y())));
            }
        }
        found.sort(Comparator.comparingDouble(Equilibrium::infected));
        return List.copyOf(found);
    }

    /** Null if they were not looked for on every branch. */
    public @Nullable List<SpecialPoint> hopf() {
        return hopfExamined ? specialPoints(solution -> solution.kind() == BranchSolution.Kind.HOPF) : null;
    }

    private List<SpecialPoint> specialPoints(Predicate<BranchSolution> chosen) {
        List<SpecialPoint> points = new ArrayList<>();
        Map<EndemicCurve, List<BranchSolution>> known = new HashMap<>();
        for (FollowedBranch branch : branches.all()) {
            EndemicCurve curve = branch.curve();
            List<BranchSolution> seen = known.computeIfAbsent(curve, key -> new ArrayList<>());
            for (BranchSolution solution : branch.solutions()) {
                if (chosen.test(solution)
                        && axis.contains(solution.value())
                        && seen.stream().noneMatch(other -> isSame(other, solution))) {
                    seen.add(solution);
                    double[] y = solution.y();
                    boolean corner = solution.kind() == BranchSolution.Kind.TURNING_CORNER;
                    points.add(new SpecialPoint(
                            solution.value(),
                            scan.at(solution.value()),
                            curve.state(y),
                            curve.infected(y),
                            corner,
                            curve.residual(y)));
                }
            }
        }
        points.sort(Comparator.comparingDouble(SpecialPoint::value));
        return List.copyOf(points);
    }

    /** Where two branches cross, rounding can show one turn as several. */
    private boolean isSame(BranchSolution a, BranchSolution b) {
        return axis.near(a.value(), b.value(), Tolerance.SAME)
                && Vectors.distance(a.y(), b.y(), a.point().scale()) < SAME_STATE;
    }

    /** An unfinished search can show that eradication is out of reach, but not what it takes. */
    public Eradication eradication() {
        Eradication found = persistence.eradication(scan::at);
        boolean complete = findings.stream().noneMatch(Finding.Gap.class::isInstance);
        return complete || found.is(Reason.UNREACHABLE)
                ? found
                : Eradication.without(Reason.UNFINISHED.toString(), found.raise());
    }

    private List<Branch> branches() {
        List<Branch> curves = new ArrayList<>();
        for (FollowedBranch branch : branches.all()) {
            StabilitySweep sweep = sweeps.get(branch);
            List<Branch.Point> points = new ArrayList<>();
            for (int k = 0; k < branch.solutions().size(); k++) {
                BranchSolution solution = branch.solutions().get(k);
                boolean drawn = detail == Detail.DIAGRAM;
                points.add(new Branch.Point(
                        solution.value(),
                        drawn && axis.contains(solution.value()) ? scan.at(solution.value()) : Double.NaN,
                        branch.curve().infected(solution.y()),
                        sweep == null || !(drawn || branch.curve().hasCheapSpectrum())
                                ? Stability.UNKNOWN
                                : sweep.after(k),
                        branch.curve().envelope(solution.y())));
            }
            curves.add(new Branch(
                    branch.curve().present(),
                    List.copyOf(points),
                    named(branch.first()).text(),
                    named(branch.last()).text()));
        }
        return List.copyOf(curves);
    }

    /** The disease-free state over the range: stable below R0 = 1. */
    private List<Branch.Point> diseaseFreeBranch() {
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
        return List.copyOf(points);
    }

    /** What a reader needs to know about the figures of the effort. */
    public List<Finding> notes() {
        return new EffortReview(control, axis, eradication())
                .notes(persistence, scan, branches.all(), sweeps, hopfExamined || detail == Detail.EFFORT);
    }

    /** The result, with all the notes that it is to have. */
    public EradicationResult result(ModelFigures figures, @Nullable List<SpecialPoint> hopf, List<Finding> notes) {
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(notes);
        branches.all().forEach(branch -> all.addAll(List.of(named(branch.first()), named(branch.last()))));
        return new EradicationResult(
                figures.diseaseFree(),
                figures.r0(),
                control,
                figures.threshold(),
                figures.equilibria(),
                specialPoints(BranchSolution::turns),
                hopf,
                eradication(),
                figures.strains(),
                branches(),
                diseaseFreeBranch(),
                search(axis.lower(), axis.upper(), figures, all),
                Finding.texts(all, Finding.Note.class),
                List.copyOf(all));
    }

    /** The result for a model of which only the present values are analysed. */
    public static EradicationResult withoutControl(ModelFigures figures, List<Finding> findings) {
        return new EradicationResult(
                figures.diseaseFree(),
                figures.r0(),
                null,
                null,
                figures.equilibria(),
                List.of(),
                null,
                Eradication.without(Reason.NO_CONTROL.toString(), false),
                figures.strains(),
                List.of(),
                List.of(),
                search(Double.NaN, Double.NaN, figures, findings),
                Finding.texts(findings, Finding.Note.class),
                List.copyOf(findings));
    }

    private static Search search(double lower, double upper, ModelFigures figures, List<Finding> findings) {
        return new Search(
                lower,
                upper,
                Finding.texts(findings, Finding.Method.class),
                Finding.texts(findings, Finding.Gap.class),
                figures.nodes(),
                figures.error());
    }
}
