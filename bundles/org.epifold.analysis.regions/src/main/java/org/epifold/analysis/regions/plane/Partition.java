package org.epifold.analysis.regions.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.BifurcationCurve.Kind;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.internal.text.PlaneFindings;
import org.jspecify.annotations.Nullable;

/**
 * The window cut into cells that no curve crosses, each with its number of endemic equilibria. A slab is a stretch of
 * y over which the same curves lie in the same order; its cells lie between them. Each count is that of {@code analyse}
 * at a point of the cell, so a curve that is missing or wrong spoils its own cells only.
 */
public record Partition(List<Cell> cells, List<String> gaps) {
    /** The count of a cell in which the model is not defined, or the search did not finish. */
    public static final int UNKNOWN = -1;

    private static final int STRIPS = 100;
    private static final double THINNEST = 1e-6;

    /** The area between two curves, given at rising heights. */
    public record Cell(int count, double[] y, double[] left, double[] right) {
        /** The point halfway across, at the height where that is farthest from the cell's sides. */
        public Vertex centre(Window window) {
            int best = IntStream.range(1, y.length)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> clearance(k, window)))
                    .orElseThrow();
            return new Vertex(
                    (left[best - 1] + left[best] + right[best - 1] + right[best]) / 4, (y[best - 1] + y[best]) / 2, 0);
        }

        /** How far the centre is from the sides, in sides of the window. */
        public double clearance(Window window) {
            return IntStream.range(1, y.length)
                    .mapToDouble(k -> clearance(k, window))
                    .max()
                    .orElseThrow();
        }

        private double clearance(int k, Window window) {
            double height = (y[k - 1] + y[k]) / 2;
            double across = (right[k - 1] + right[k] - left[k - 1] - left[k])
                    / 4
                    / window.x().width();
            double up = Math.min(height - y[0], y[y.length - 1] - height)
                    / window.y().width();
            return across * up / (across + up + Double.MIN_NORMAL);
        }

        /** Whether it lies directly on another cell with the same count. */
        boolean continues(Cell below) {
            int top = below.y.length - 1;
            return count == below.count
                    && y[0] == below.y[top]
                    && Math.min(right[0], below.right[top]) > Math.max(left[0], below.left[top]);
        }
    }

    /** A chord of a curve; {@code piece} is the same along a stretch that only rises or only falls. */
    private record Chord(int piece, Vertex low, Vertex high) {
        double x(double y) {
            double share = Math.max(0, Math.min(1, (y - low.y()) / (high.y() - low.y())));
            return low.x() + share * (high.x() - low.x());
        }
    }

    private record Strip(double bottom, double top, List<Chord> chords) {
        List<Integer> pieces() {
            return chords.stream().map(Chord::piece).toList();
        }
    }

    public static Partition of(Scenario scenario, RegionsResult regions, Progress progress) {
        Window window = regions.window();
        List<Cell> cells = outline(regions).stream()
                .filter(cell -> cell.clearance(window) > THINNEST)
                .toList();
        List<Count> counts = Parallel.map(
                cells, "Counting equilibria", progress, cell -> count(scenario, window, cell.centre(window), progress));
        return new Partition(
                IntStream.range(0, cells.size())
                        .mapToObj(k -> new Cell(
                                counts.get(k).number(),
                                cells.get(k).y(),
                                cells.get(k).left(),
                                cells.get(k).right()))
                        .toList(),
                counts.stream()
                        .map(Count::gap)
                        .filter(Objects::nonNull)
                        .limit(1)
                        .toList());
    }

    /** For each connected region, the cell with the most room for a label. */
    public List<Cell> roomiest(Window window) {
        List<List<Cell>> regions = new ArrayList<>();
        for (Cell cell : cells) {
            // The cells are in order of height, so all those that this one lies on have their regions by now.
            List<List<Cell>> below = regions.stream()
                    .filter(region -> region.stream().anyMatch(cell::continues))
                    .toList();
            regions.removeAll(below);
            regions.add(Stream.concat(below.stream().flatMap(List::stream), Stream.of(cell))
                    .toList());
        }
        return regions.stream()
                .map(region -> Collections.max(region, Comparator.comparingDouble(cell -> cell.clearance(window))))
                .toList();
    }

    private record Count(int number, @Nullable String gap) {}

    private static Count count(Scenario scenario, Window window, Vertex at, Progress progress) {
        String gap = new PlaneFindings.UncountedCell(window, at).text();
        try {
            Scenario there = window.at(scenario, at);
            there = there.control().isPresent()
                    ? there
                    : there.withControl(window.x().name());
            EradicationResult result = ModelKind.of(scenario.model()).analyse(there, Detail.EFFORT, progress.quiet());
            return result.complete() ? new Count(result.equilibria().size(), null) : new Count(UNKNOWN, gap);
        } catch (AnalysisException fault) {
            return new Count(UNKNOWN, fault.kind() == AnalysisException.Kind.MODEL ? null : gap);
        }
    }

    private static List<Cell> outline(RegionsResult regions) {
        Window window = regions.window();
        double thin = THINNEST * window.y().width();
        TreeSet<Double> heights = new TreeSet<>();
        TreeSet<Double> level = new TreeSet<>();
        List<Chord> chords = chords(regions, level);
        IntStream.rangeClosed(0, STRIPS).forEach(k -> heights.add(window.y().at(k / (double) STRIPS)));
        chords.forEach(
                chord -> heights.addAll(List.of(chord.low().y(), chord.high().y())));
        heights.addAll(level);
        List<Cell> cells = new ArrayList<>();
        List<Strip> slab = new ArrayList<>();
        double bottom = window.y().lower();
        for (double top : heights.subSet(bottom, false, window.y().upper(), true)) {
            if (top - bottom < thin) {
                continue;
            }
            double middle = (bottom + top) / 2;
            Strip strip = new Strip(
                    bottom,
                    top,
                    chords.stream()
                            .filter(chord -> chord.low().y() <= middle
                                    && middle < chord.high().y())
                            .sorted(Comparator.comparingDouble(chord -> chord.x(middle)))
                            .toList());
            if (!slab.isEmpty()
                    && !(slab.get(0).pieces().equals(strip.pieces())
                            && level.subSet(bottom - thin, bottom + thin).isEmpty())) {
                addCells(slab, cells);
                slab.clear();
            }
            slab.add(strip);
            bottom = top;
        }
        addCells(slab, cells);
        return cells;
    }

    /** With the two sides of the window. Adds the heights of horizontal chords to a set. */
    private static List<Chord> chords(RegionsResult regions, Set<Double> level) {
        Window window = regions.window();
        List<Chord> chords = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            double x = window.x().at(side);
            chords.add(new Chord(
                    side,
                    new Vertex(x, window.y().lower(), 0),
                    new Vertex(x, window.y().upper(), 0)));
        }
        int piece = 1;
        for (BifurcationCurve curve : regions.curves()) {
            double before = 0;
            for (int k = 1; k < curve.points().size() && curve.kind() != Kind.HOPF; k++) {
                Vertex a = curve.points().get(k - 1);
                Vertex b = curve.points().get(k);
                double rise = (b.y() - a.y()) / window.y().width();
                if (Math.abs(rise) < THINNEST && window.distance(a, b) > 100 * THINNEST) {
                    level.add(a.y());
                } else if (rise != 0) {
                    piece += rise * before > 0 ? 0 : 1;
                    before = rise;
                    chords.add(rise > 0 ? new Chord(piece, a, b) : new Chord(piece, b, a));
                }
            }
        }
        return chords;
    }

    private static void addCells(List<Strip> slab, List<Cell> cells) {
        Strip first = slab.get(0);
        double[] y = DoubleStream.concat(
                        DoubleStream.of(first.bottom()), slab.stream().mapToDouble(Strip::top))
                .toArray();
        double[] left = null;
        for (int place = 0; place < first.chords().size(); place++) {
            double[] right = new double[y.length];
            for (int k = 0; k < y.length; k++) {
                right[k] = slab.get(Math.max(0, k - 1)).chords().get(place).x(y[k]);
            }
            if (left != null) {
                cells.add(new Cell(UNKNOWN, y, left, right));
            }
            left = right;
        }
    }
}
