package org.epifold.analysis.regions.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.BifurcationCurve.End;
import org.epifold.analysis.regions.BifurcationCurve.Kind;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.Span;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.internal.text.PlaneFindings;
import org.epifold.analysis.regions.plane.WindowChoice;
import org.epifold.analysis.threshold.EquilibriumEquations;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.Continuation;
import org.epifold.numerics.continuation.CurvePoint;
import org.jspecify.annotations.Nullable;

/** Finds the curves of a window: sections give seeds, and each seed that no known curve holds starts a new one. */
public final class CurveSearch {
    /** Dense augmented systems serve up to so many compartments; beyond that, sections do. */
    private static final int LARGEST_DENSE = 120;

    private static final int MOST_CURVES = 60;
    private static final double SPACING = 0.008;
    /** A point further than this scaled distance from its seed is on another curve. */
    private static final double AT_SEED = 1e-3;

    private static final int FEWEST_POINTS = 30;

    /** The levels of the first sections in each direction: multiples of 1/256, and closer together near the edges. */
    private static final int[] LEVELS = {1, 6, 24, 56, 88, 120, 152, 184, 216, 240, 254};

    private static final int[] FEW_LEVELS = {8, 48, 96, 144, 192, 240};
    private static final int[] FEWEST_LEVELS = {120};

    private final Scenario scenario;
    private final Window window;
    private final ModelKind modelKind;
    private final Progress progress;
    private final Sections sections;
    private final boolean compartments;
    private final boolean dense;

    /** The axis of most sections where they are dear: that of the control, which mostly just scales transmission. */
    private final int favoured;

    private final List<BifurcationCurve> curves = new ArrayList<>();
    private final List<BifurcationPoint> specialPoints = new ArrayList<>();

    public CurveSearch(Scenario scenario, Window window, ModelKind kind, Progress progress) {
        modelKind = kind;
        this.scenario = scenario;
        this.window = window;
        this.progress = progress;
        sections = new Sections(scenario, window, kind, progress);
        compartments = kind.hasEquilibriumEquations();
        dense = compartments && scenario.model().getCompartments().size() <= LARGEST_DENSE;
        favoured = scenario.control()
                        .filter(control -> control.getName().equals(window.y().name()))
                        .isPresent()
                ? 1
                : 0;
    }

    public RegionsResult run() {
        sections.survey(firstCuts(favoured));
        followSeeds();
        // With age structure a section across the control integrates the kernel anew at each step.
        if (compartments || curves.isEmpty()) {
            sections.survey(firstCuts(1 - favoured));
            followSeeds();
        }
        // A fold curve is born at each change of direction, and may be too short for the first sections to meet.
        sections.survey(besideDirectionChanges());
        followSeeds();
        List<Finding> findings =
                new ArrayList<>(sections.gaps().stream().limit(3).toList());
        if (curves.size() >= MOST_CURVES || sections.isSpent()) {
            findings.add(new PlaneFindings.LimitReached(curves.size(), sections.count()));
        }
        Junctions junctions = new Junctions(window, curves, specialPoints);
        List<BifurcationCurve> joined = junctions.curves();
        junctions.gaps(joined).forEach(findings::add);
        WindowChoice.caution(scenario, window, progress).ifPresent(findings::add);
        if (!compartments || !sections.hopfExamined()) {
            findings.add(new PlaneFindings.HopfUnexamined(modelKind));
        }
        return new RegionsResult(window, joined, junctions.specialPoints(), sections.count(), findings);
    }

    private List<Sections.Cut> firstCuts(int axis) {
        List<Sections.Cut> cuts = new ArrayList<>();
        Detail detail = compartments ? Detail.SECTION : Detail.EFFORT;
        for (int level : dense ? LEVELS : axis == favoured ? FEW_LEVELS : FEWEST_LEVELS) {
            addCut(axis, level / 256.0, detail, cuts);
        }
        if (dense || axis == favoured) {
            Span other = window.side(1 - axis);
            addCut(axis, other.fraction(other.present()), detail, cuts);
        }
        return cuts;
    }

    private List<Sections.Cut> besideDirectionChanges() {
        List<Sections.Cut> cuts = new ArrayList<>();
        for (BifurcationPoint special : specialPoints) {
            Vertex at = special.vertex();
            boolean met = curves.stream()
                    .anyMatch(curve -> curve.kind() == Kind.FOLD && Proximity.touches(curve, at, window));
            if (met || special.kind() != BifurcationPoint.Kind.DIRECTION_CHANGE) {
                continue;
            }
            for (int axis : dense ? new int[] {0, 1} : new int[] {favoured}) {
                for (double offset : new double[] {-0.01, -0.001, 0.001, 0.01}) {
                    addCut(axis, window.side(1 - axis).fraction(at.along(1 - axis)) + offset, Detail.EFFORT, cuts);
                }
            }
        }
        return cuts;
    }

    private static void addCut(int axis, double level, Detail detail, List<Sections.Cut> cuts) {
        if (level > 0 && level < 1) {
            cuts.add(new Sections.Cut(axis, level, detail));
        }
    }

    private void followSeeds() {
        for (Crossing seed = sections.nextUnseen();
                seed != null && curves.size() < MOST_CURVES;
                seed = sections.nextUnseen()) {
            if (!isKnown(seed.kind(), seed.at())) {
                progress.report("Following the " + seed.kind() + " curve", Double.NaN);
                if (!continueFrom(seed)) {
                    followSections(seed);
                }
            }
        }
    }

    /** A seed just past the last point of a known curve leads back along it, and adds nothing. */
    private void followSections(Crossing seed) {
        SectionFollower follower = follower(seed.kind());
        Arc forth = follower.follow(seed, 1);
        Arc back = forth.end() == End.CLOSED ? new Arc(List.of(seed.at()), End.CLOSED) : follower.follow(seed, -1);
        BifurcationCurve curve = Arc.join(seed.kind(), back, forth);
        List<Vertex> fresh = curve.points().stream()
                .filter(point -> !isKnown(seed.kind(), point))
                .toList();
        if (fresh.size() == curve.points().size()
                || fresh.stream().anyMatch(point -> window.distance(point, seed.at()) > 4 * Proximity.TOUCH)) {
            curves.add(curve);
        }
    }

    private boolean isKnown(Kind kind, Vertex point) {
        return curves.stream().anyMatch(curve -> curve.kind() == kind && Proximity.holds(curve, point, window));
    }

    private SectionFollower follower(Kind kind) {
        return new SectionFollower(sections, window, kind, favoured, point -> isKnown(kind, point), specialPoints::add);
    }

    /** False if there is no smooth system of equations for the curve, or it does not hold at the seed. */
    private boolean continueFrom(Crossing seed) {
        State equilibrium = seed.state();
        Vertex at = seed.at();
        if (compartments && seed.kind() == Kind.THRESHOLD) {
            Locus locus = new ThresholdLocus(scenario, window, at, progress);
            return follow(Kind.THRESHOLD, locus, start(locus, new double[] {at.x(), at.y()}, seed));
        } else if (!dense || equilibrium == null) {
            return false;
        }
        EquilibriumEquations state = new EquilibriumEquations(
                window.at(scenario, at), equilibrium, progress, Locus.parameters(scenario, window));
        if (seed.kind() == Kind.HOPF) {
            Locus locus = new HopfLocus(state, scenario, window, Double.NaN);
            return follow(Kind.HOPF, locus, start(locus, state.first(), seed));
        }
        FoldLocus fold = new FoldLocus(state, scenario, window);
        boolean followed = follow(Kind.FOLD, fold, start(fold, state.first(), seed));
        fold.doubleZeros().forEach(zero -> branchOff(new HopfLocus(state, scenario, window, 0), zero));
        return followed;
    }

    private @Nullable CurvePoint start(Locus locus, double[] guess, Crossing seed) {
        CurvePoint point = locus.findAt(guess, guess.length - 1 - seed.axis());
        return point != null && Vectors.distance(point.y(), guess, point.scale()) < AT_SEED ? point : null;
    }

    /** Starts the Hopf curve of a Bogdanov-Takens point, on the side where the eigenvalues are imaginary. */
    private void branchOff(HopfLocus locus, CurvePoint zero) {
        CurvePoint point = locus.find(zero.y(), zero.normal());
        for (int side = 0; side < 2 && point != null; side++) {
            double step = Math.min(0.01, SPACING / locus.speed(point));
            Continuation steps = new Continuation(locus, side == 0 ? point : point.reversed(), from -> step);
            CurvePoint next =
                    steps.hasNext() ? LocusInWindow.polished(locus, steps.next().to()) : null;
            if (next != null && locus.product(next) > 0) {
                Vertex at = locus.vertex(next.y());
                if (window.depth(at) > 0 && !isKnown(Kind.HOPF, at)) {
                    follow(Kind.HOPF, locus, next);
                }
                return;
            }
        }
    }

    private boolean follow(Kind kind, Locus locus, @Nullable CurvePoint seed) {
        if (seed == null) {
            return false;
        }
        Arc[] arcs = arcs(locus, seed, SPACING);
        List<Vertex> points = Arc.join(kind, arcs[0], arcs[1]).points();
        double length = IntStream.range(1, points.size())
                .mapToDouble(k -> window.distance(points.get(k - 1), points.get(k)))
                .sum();
        if (points.size() < 3 || length == 0) {
            return false;
        } else if (points.size() < FEWEST_POINTS) {
            arcs = arcs(locus, seed, length / FEWEST_POINTS);
        }
        for (int k = 0; k < 2; k++) {
            if (EnumSet.of(End.LOST, End.UNDEFINED, End.CORNER).contains(arcs[k].end())
                    && arcs[k].points().size() > 1) {
                Arc rest = follower(kind).resume(arcs[k]);
                arcs[k] = rest.points().size() > 1 ? arcs[k].then(rest) : arcs[k];
            }
        }
        curves.add(Arc.join(kind, arcs[0], arcs[1]));
        return true;
    }

    /** Backwards, then forwards. */
    private Arc[] arcs(Locus locus, CurvePoint seed, double spacing) {
        LocusInWindow part = new LocusInWindow(locus, spacing, specialPoints::add, progress);
        locus.follow(seed);
        Runnable rewind = locus.bookmark();
        Arc forth = part.follow(seed);
        rewind.run();
        Arc back = forth.end() == End.CLOSED
                ? new Arc(forth.points().subList(0, 1), End.CLOSED)
                : part.follow(seed.reversed());
        rewind.run();
        return new Arc[] {back, forth};
    }
}
