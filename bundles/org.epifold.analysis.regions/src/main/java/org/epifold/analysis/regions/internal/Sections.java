package org.epifold.analysis.regions.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Branch;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.regions.BifurcationCurve.Kind;
import org.epifold.analysis.regions.Span;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.internal.text.PlaneFindings;
import org.jspecify.annotations.Nullable;

/**
 * Straight cuts through the plane. Each is the whole search of {@code analyse} with one parameter as the control, so
 * it also meets curves that are connected to nothing else.
 */
final class Sections {
    /** A point of the disease-free branch whose R0 is this close to 1 was put there as a threshold. */
    private static final double AT_THRESHOLD = 1e-10;
    /** A branch that ends within this share of the window's edge ends with the window. */
    private static final double EDGE = 1e-4;

    /** Curves that need more cuts than this are left unfinished. */
    private static final int MOST = 1500;

    private final Scenario scenario;
    private final Window window;
    private final ModelKind method;
    private final Progress progress;
    private final Map<Cut, Outcome> known = new HashMap<>();
    private final Deque<Crossing> unseen = new ArrayDeque<>();
    private final List<Finding> gaps = new ArrayList<>();
    private boolean hopfExamined = true;

    /** Runs along an axis, at a fraction of the other side. */
    record Cut(int axis, double level, Detail detail) {}

    private record Outcome(
            @Nullable EradicationResult result, @Nullable AnalysisException fault) {}

    Sections(Scenario scenario, Window window, ModelKind method, Progress progress) {
        this.scenario = scenario;
        this.window = window;
        this.method = method;
        this.progress = progress;
    }

    /** Makes these cuts, on all cores. An unfinished one is a gap, since a curve may cross it unseen. */
    void survey(List<Cut> cuts) {
        List<Cut> fresh =
                cuts.stream().filter(cut -> !known.containsKey(cut)).distinct().toList();
        List<Outcome> outcomes = Parallel.map(fresh, "Searching sections of the plane", progress, this::analyse);
        for (int k = 0; k < fresh.size(); k++) {
            Cut cut = fresh.get(k);
            Outcome outcome = keep(cut, outcomes.get(k));
            EradicationResult result = outcome.result();
            AnalysisException fault = outcome.fault();
            if (result != null && !result.complete()) {
                gap(cut, result.search().gaps().get(0));
            } else if (fault != null && fault.kind() != AnalysisException.Kind.MODEL) {
                gap(cut, fault.diagnostic().message());
            }
            hopfExamined &= result == null || cut.detail() == Detail.EFFORT || result.hopf() != null;
        }
        if (!outcomes.isEmpty() && known.values().stream().allMatch(outcome -> outcome.result() == null)) {
            throw Objects.requireNonNull(outcomes.get(0).fault());
        }
    }

    private void gap(Cut cut, String reason) {
        Span other = window.side(1 - cut.axis());
        gaps.add(new PlaneFindings.UnfinishedSection(
                window.side(cut.axis()).name(), other.name(), other.at(cut.level()), reason));
    }

    /** What one cut meets, inside the window or not; null if the model is not defined there. */
    @Nullable
    List<Crossing> crossings(Cut cut) {
        Outcome outcome = known.getOrDefault(cut, known.get(new Cut(cut.axis(), cut.level(), Detail.SECTION)));
        EradicationResult result = (outcome == null ? keep(cut, analyse(cut)) : outcome).result();
        return result == null ? null : crossings(cut, result);
    }

    /** The next crossing inside the window that has not been handed out. */
    @Nullable
    Crossing nextUnseen() {
        return unseen.poll();
    }

    boolean isSpent() {
        return known.size() >= MOST;
    }

    int count() {
        return known.size();
    }

    List<Finding> gaps() {
        return gaps;
    }

    boolean hopfExamined() {
        return hopfExamined;
    }

    private Outcome keep(Cut cut, Outcome outcome) {
        known.put(cut, outcome);
        EradicationResult result = outcome.result();
        if (result != null) {
            crossings(cut, result).stream()
                    .filter(crossing -> Proximity.margin(
                                            window.x(), crossing.at().x())
                                    > Proximity.SAME
                            && Proximity.margin(window.y(), crossing.at().y()) > Proximity.SAME)
                    .forEach(unseen::add);
        }
        return outcome;
    }

    private Outcome analyse(Cut cut) {
        progress.check();
        Span along = window.side(cut.axis());
        Span other = window.side(1 - cut.axis());
        double present = along.fraction(along.present());
        Scenario line = scenario.with(other.name(), other.at(cut.level()))
                .with(along.name(), present > 0 && present < 1 ? along.present() : along.at(0.5))
                .withControl(along.name());
        try {
            return new Outcome(method.analyse(line, cut.detail(), progress.quiet()), null);
        } catch (AnalysisException fault) {
            return new Outcome(null, fault);
        }
    }

    private List<Crossing> crossings(Cut cut, EradicationResult result) {
        List<Crossing> found = new ArrayList<>();
        Threshold nearest = result.threshold();
        if (nearest != null) {
            found.add(new Crossing(Kind.THRESHOLD, cut.axis(), vertex(cut, nearest.value(), 0), null, bend(nearest)));
        }
        for (Branch.Point point : result.diseaseFreeBranch()) {
            if (Math.abs(point.r0() - 1) < AT_THRESHOLD && isNew(found, cut, point.value())) {
                found.add(new Crossing(Kind.THRESHOLD, cut.axis(), vertex(cut, point.value(), 0), null, Double.NaN));
            }
        }
        result.folds().forEach(fold -> found.add(crossing(Kind.FOLD, cut, fold)));
        addBoundaries(cut, result, found);
        if (result.hopf() != null) {
            result.hopf().forEach(point -> found.add(crossing(Kind.HOPF, cut, point)));
        }
        return found;
    }

    /** Where more branches end from one side than from the other, the number of endemic states changes. */
    private void addBoundaries(Cut cut, EradicationResult result, List<Crossing> found) {
        List<double[]> ends = new ArrayList<>();
        for (Branch branch : result.branches()) {
            double[] values =
                    branch.points().stream().mapToDouble(Branch.Point::value).toArray();
            int last = values.length - 1;
            if (last > 0) {
                ends.add(new double[] {values[0], Math.signum(values[1] - values[0])});
                ends.add(new double[] {values[last], Math.signum(values[last - 1] - values[last])});
            }
        }
        for (double[] end : ends) {
            double change = ends.stream()
                    .filter(other -> isSame(cut, end[0], other[0]))
                    .mapToDouble(other -> other[1])
                    .sum();
            double fraction = window.side(cut.axis()).fraction(end[0]);
            if (change != 0 && fraction > EDGE && fraction < 1 - EDGE && isNew(found, cut, end[0])) {
                found.add(new Crossing(Kind.BOUNDARY, cut.axis(), vertex(cut, end[0], 0), null, Double.NaN));
            }
        }
    }

    private boolean isNew(List<Crossing> found, Cut cut, double value) {
        return found.stream().noneMatch(other -> isSame(cut, other.at().along(cut.axis()), value));
    }

    private boolean isSame(Cut cut, double a, double b) {
        return Math.abs(a - b) < 100 * Proximity.SAME * window.side(cut.axis()).width();
    }

    private static double bend(Threshold threshold) {
        Map<String, Double> coefficients = threshold.coefficients();
        return threshold.direction() == Direction.DEGENERATE
                ? 0
                : coefficients.getOrDefault("a", -coefficients.getOrDefault("epsilon1", Double.NaN));
    }

    private Crossing crossing(Kind kind, Cut cut, SpecialPoint point) {
        Vertex at = vertex(cut, point.value(), point.infected());
        return new Crossing(kind, cut.axis(), at, point.corner() ? null : point.state(), Double.NaN);
    }

    private Vertex vertex(Cut cut, double value, double infected) {
        double other = window.side(1 - cut.axis()).at(cut.level());
        return cut.axis() == 0 ? new Vertex(value, other, infected) : new Vertex(other, value, infected);
    }
}
