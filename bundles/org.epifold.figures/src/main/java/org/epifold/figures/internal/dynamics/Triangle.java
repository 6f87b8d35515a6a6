package org.epifold.figures.internal.dynamics;

import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.internal.Graphic;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.output.Probe;

/**
 * A chart with a triangle of side 1 in it, read in the three compartments.
 *
 * @param names those at the right, top and left corners
 */
record Triangle(Graphic chart, List<String> names, double total) implements Graphic {
    static final double HEIGHT = Math.sqrt(3) / 2;
    static final String ACROSS = "across";
    static final String UP = "up";

    /** What the way to the plane and back leaves of a share of 0. */
    private static final double ROUNDING = 1e-15;

    static Projection projection(double total) {
        return new Projection((x, y) -> (x + y / 2) / total, (x, y) -> HEIGHT * y / total);
    }

    private List<Double> values(double across, double up) {
        double top = up / HEIGHT;
        return Stream.of(across - top / 2, top, 1 - across - top / 2)
                .map(share -> Math.abs(share) < ROUNDING ? 0 : total * share)
                .toList();
    }

    @Override
    public double width() {
        return chart.width();
    }

    @Override
    public double height() {
        return chart.height();
    }

    @Override
    public Csv points() {
        return new Csv(
                Stream.concat(Stream.of("series"), names.stream()).toList(),
                chart.points().rows().stream()
                        .map(row -> Stream.<Object>concat(
                                        Stream.of(row.get(0)),
                                        values((Double) row.get(1), (Double) row.get(2)).stream())
                                .toList())
                        .toList());
    }

    @Override
    public Layout draw(Canvas canvas, double width, double height) {
        Layout inner = chart.draw(canvas, width, height);
        return new Layout() {
            @Override
            public Optional<Probe> at(double x, double y) {
                return inner.at(x, y).flatMap(Triangle.this::inCompartments);
            }

            @Override
            public Graphic zoom(Rectangle2D part) {
                return new Triangle(inner.zoom(part), names, total);
            }

            @Override
            public Rectangle2D frame() {
                return inner.frame();
            }
        };
    }

    private Optional<Probe> inCompartments(Probe probe) {
        List<Double> values =
                values(probe.values().getOrDefault(ACROSS, -1.0), probe.values().getOrDefault(UP, -1.0));
        Map<String, Double> byName = new LinkedHashMap<>();
        names.forEach(name -> byName.put(name, values.get(byName.size())));
        String text = byName.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Numerals.format(entry.getValue(), 4))
                .collect(Collectors.joining(", "));
        return Collections.min(values) < 0 ? Optional.empty() : Optional.of(new Probe(text, byName, null));
    }
}
