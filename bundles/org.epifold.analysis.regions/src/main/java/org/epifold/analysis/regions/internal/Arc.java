package org.epifold.analysis.regions.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.Vertex;

/** The part of a curve from a seed onwards, in one direction. */
record Arc(List<Vertex> points, BifurcationCurve.End end) {
    Vertex last() {
        return points.get(points.size() - 1);
    }

    /** This and then another, which starts where this ends. */
    Arc then(Arc next) {
        return new Arc(
                Stream.concat(points.stream(), next.points.stream().skip(1)).toList(), next.end);
    }

    /** The curve of two arcs from one seed. */
    static BifurcationCurve join(BifurcationCurve.Kind kind, Arc back, Arc forth) {
        List<Vertex> points = new ArrayList<>(back.points);
        Collections.reverse(points);
        points.addAll(forth.points.subList(1, forth.points.size()));
        return new BifurcationCurve(kind, points, back.end, forth.end);
    }
}
