package org.epifold.analysis.regions.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.BifurcationCurve.End;
import org.epifold.analysis.regions.BifurcationCurve.Kind;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.internal.text.PlaneFindings;

/** Explains the ends of curves that stopped inside the window by what lies there. */
final class Junctions {
    /** A fold curve leaves the threshold at a tangent, so it is lost from sight well before the point of contact. */
    private static final double APPROACH = 0.02;

    private final Window window;
    private final List<BifurcationCurve> followed;
    private final List<BifurcationPoint> specialPoints = new ArrayList<>();

    Junctions(Window window, List<BifurcationCurve> followed, List<BifurcationPoint> found) {
        this.window = window;
        this.followed = followed;
        found.forEach(special -> add(special, Proximity.SAME));
        addCusps();
        specialPoints.sort(Comparator.comparing(BifurcationPoint::kind).thenComparingDouble(BifurcationPoint::x));
    }

    List<BifurcationPoint> specialPoints() {
        return specialPoints;
    }

    /** The curves by kind, each from its end at the lower x. */
    List<BifurcationCurve> curves() {
        List<BifurcationCurve> curves = new ArrayList<>();
        for (BifurcationCurve curve : followed) {
            Arc forth = explain(curve, new Arc(curve.points(), curve.end()));
            Arc back = explain(curve, new Arc(reversed(forth.points()), curve.start()));
            Vertex first = back.last();
            Vertex last = forth.last();
            boolean vertical =
                    Math.abs(first.x() - last.x()) < Proximity.SAME * window.x().width();
            curves.add(
                    (vertical ? first.y() <= last.y() : first.x() < last.x())
                            ? new BifurcationCurve(curve.kind(), reversed(back.points()), back.end(), forth.end())
                            : new BifurcationCurve(curve.kind(), back.points(), forth.end(), back.end()));
        }
        curves.sort(Comparator.comparing(BifurcationCurve::kind));
        return curves;
    }

    /** One for each end that nothing explains. */
    Stream<Finding> gaps(List<BifurcationCurve> curves) {
        return curves.stream()
                .flatMap(curve -> ends(curve)
                        .filter(arc -> arc.end() == End.LOST)
                        .map(arc -> new PlaneFindings.LostCurve(curve.kind(), window, arc.last())));
    }

    private Arc explain(BifurcationCurve curve, Arc arc) {
        Vertex last = arc.last();
        if (arc.end() == End.EDGE || arc.end() == End.CLOSED || arc.end() == End.JUNCTION) {
            return arc;
        }
        double peak = arc.points().stream().mapToDouble(Vertex::infected).max().orElse(0);
        for (BifurcationPoint special : specialPoints) {
            if (curve.kind() == Kind.FOLD
                    && special.kind() == BifurcationPoint.Kind.DIRECTION_CHANGE
                    && last.infected() < 0.1 * peak
                    && window.distance(last, special.vertex()) < APPROACH) {
                return arc.then(new Arc(List.of(last, special.vertex()), End.JUNCTION));
            }
        }
        if (window.depth(last) < Proximity.TOUCH) {
            return new Arc(arc.points(), End.EDGE);
        }
        boolean met =
                followed.stream().anyMatch(other -> !other.equals(curve) && Proximity.touches(other, last, window));
        return met ? new Arc(arc.points(), End.JUNCTION) : arc;
    }

    /** Sections cannot follow a fold curve round a cusp: both halves stop there, heading the same way. */
    private void addCusps() {
        List<Arc> stopped = followed.stream()
                .filter(curve -> curve.kind() == Kind.FOLD)
                .flatMap(Junctions::ends)
                .filter(arc -> (arc.end() == End.LOST || arc.end() == End.CORNER)
                        && arc.points().size() > 2)
                .toList();
        for (int i = 0; i < stopped.size(); i++) {
            for (Arc other : stopped.subList(0, i)) {
                Vertex a = stopped.get(i).last();
                Vertex b = other.last();
                if (window.distance(a, b) < Proximity.TOUCH
                        && Math.abs(a.infected() - b.infected()) < 0.2 * a.infected()
                        && Proximity.toChord(window, behind(stopped.get(i)), b, behind(other))
                                < window.distance(behind(stopped.get(i)), b) * 0.9) {
                    add(
                            new BifurcationPoint(
                                    BifurcationPoint.Kind.CUSP, (a.x() + b.x()) / 2, (a.y() + b.y()) / 2, true),
                            Proximity.TOUCH);
                }
            }
        }
    }

    /** The last point that is clearly apart from an arc's end. */
    private Vertex behind(Arc arc) {
        return reversed(arc.points()).stream()
                .filter(point -> window.distance(point, arc.last()) > Proximity.TOUCH)
                .findFirst()
                .orElse(arc.points().get(0));
    }

    private void add(BifurcationPoint special, double apart) {
        if (specialPoints.stream()
                .noneMatch(other ->
                        other.kind() == special.kind() && window.distance(other.vertex(), special.vertex()) < apart)) {
            specialPoints.add(special);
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
