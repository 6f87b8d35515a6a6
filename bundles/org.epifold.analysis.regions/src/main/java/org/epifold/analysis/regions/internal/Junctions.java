package org.epifold.analysis.regions.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.regions.internal.BifurcationCurve.End;
import org.epifold.analysis.regions.internal.BifurcationCurve.Kind;

/** Explains the ends of curves that stopped inside the window by what lies there. */
final class Junctions {
    /** A fold curve leaves the threshold at a tangent, so it is lost from sight well before the point of contact. */
    private static final double APPROACH = 0.02;

    private static final double SAME = 1e-6;

    private final Window window;
    private final List<BifurcationCurve> traced;
    private final List<Landmark> landmarks = new ArrayList<>();

    Junctions(Window window, List<BifurcationCurve> traced, List<Landmark> found) {
        this.window = window;
        this.traced = traced;
        found.forEach(landmark -> add(landmark, SAME));
        addCusps();
        landmarks.sort(Comparator.comparing(Landmark::kind).thenComparingDouble(Landmark::x));
    }

    List<Landmark> landmarks() {
        return landmarks;
    }

    /** The curves by kind, each from its end at the lower x. */
    List<BifurcationCurve> curves() {
        List<BifurcationCurve> curves = new ArrayList<>();
        for (BifurcationCurve curve : traced) {
            Arc forth = explain(curve, new Arc(curve.points(), curve.end()));
            Arc back = explain(curve, new Arc(reversed(forth.points()), curve.start()));
            Vertex first = back.last();
            Vertex last = forth.last();
            boolean vertical =
                    Math.abs(first.x() - last.x()) < SAME * window.x().width();
            curves.add(
                    (vertical ? first.y() <= last.y() : first.x() < last.x())
                            ? new BifurcationCurve(curve.kind(), reversed(back.points()), back.end(), forth.end())
                            : new BifurcationCurve(curve.kind(), back.points(), forth.end(), back.end()));
        }
        curves.sort(Comparator.comparing(BifurcationCurve::kind));
        return curves;
    }

    /** A sentence for each end that nothing explains. */
    List<String> gaps(List<BifurcationCurve> curves) {
        List<String> gaps = new ArrayList<>();
        for (BifurcationCurve curve : curves) {
            ends(curve)
                    .filter(arc -> arc.end() == End.LOST)
                    .forEach(arc -> gaps.add("A " + curve.kind() + " curve could not be followed beyond "
                            + window.describe(arc.last()) + "."));
        }
        return gaps.stream().distinct().toList();
    }

    private Arc explain(BifurcationCurve curve, Arc arc) {
        Vertex last = arc.last();
        if (arc.end() == End.EDGE || arc.end() == End.CLOSED || arc.end() == End.JUNCTION) {
            return arc;
        }
        double peak = arc.points().stream().mapToDouble(Vertex::infected).max().orElse(0);
        for (Landmark landmark : landmarks) {
            if (curve.kind() == Kind.FOLD
                    && landmark.kind() == Landmark.Kind.DIRECTION_CHANGE
                    && last.infected() < 0.1 * peak
                    && window.distance(last, landmark.vertex()) < APPROACH) {
                return arc.then(new Arc(List.of(last, landmark.vertex()), End.JUNCTION));
            }
        }
        if (window.depth(last) < Window.TOUCH) {
            return new Arc(arc.points(), End.EDGE);
        }
        boolean met = traced.stream().anyMatch(other -> !other.equals(curve) && other.touches(last, window));
        return met ? new Arc(arc.points(), End.JUNCTION) : arc;
    }

    /** Sections cannot follow a fold curve round a cusp: both halves stop there, heading the same way. */
    private void addCusps() {
        List<Arc> stopped = traced.stream()
                .filter(curve -> curve.kind() == Kind.FOLD)
                .flatMap(Junctions::ends)
                .filter(arc -> (arc.end() == End.LOST || arc.end() == End.CORNER)
                        && arc.points().size() > 2)
                .toList();
        for (int i = 0; i < stopped.size(); i++) {
            for (Arc other : stopped.subList(0, i)) {
                Vertex a = stopped.get(i).last();
                Vertex b = other.last();
                if (window.distance(a, b) < Window.TOUCH
                        && Math.abs(a.infected() - b.infected()) < 0.2 * a.infected()
                        && window.distance(behind(stopped.get(i)), b, behind(other))
                                < window.distance(behind(stopped.get(i)), b) * 0.9) {
                    add(new Landmark(Landmark.Kind.CUSP, (a.x() + b.x()) / 2, (a.y() + b.y()) / 2, true), Window.TOUCH);
                }
            }
        }
    }

    /** The last point that is clearly apart from an arc's end. */
    private Vertex behind(Arc arc) {
        return reversed(arc.points()).stream()
                .filter(point -> window.distance(point, arc.last()) > Window.TOUCH)
                .findFirst()
                .orElse(arc.points().get(0));
    }

    private void add(Landmark landmark, double apart) {
        if (landmarks.stream()
                .noneMatch(other -> other.kind() == landmark.kind()
                        && window.distance(other.vertex(), landmark.vertex()) < apart)) {
            landmarks.add(landmark);
        }
    }

    private static Stream<Arc> ends(BifurcationCurve curve) {
        return Stream.of(new Arc(reversed(curve.points()), curve.start()), new Arc(curve.points(), curve.end()));
    }

    private static List<Vertex> reversed(List<Vertex> points) {
        List<Vertex> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return reversed;
    }
}
