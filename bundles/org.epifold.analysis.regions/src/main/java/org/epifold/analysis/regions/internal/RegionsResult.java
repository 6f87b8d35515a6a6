package org.epifold.analysis.regions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Result;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.regions.internal.BifurcationCurve.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code regions}.
 *
 * @param sections how many straight sections were searched for curves
 * @param notes limits on what can be trusted, in sentences
 * @param gaps what could not be finished, in sentences
 */
public record RegionsResult(
        Window window,
        List<BifurcationCurve> curves,
        List<Landmark> points,
        int sections,
        List<String> notes,
        List<String> gaps)
        implements Result {

    public RegionsResult {
        curves = List.copyOf(curves);
        points = List.copyOf(points);
        notes = List.copyOf(notes);
        gaps = List.copyOf(gaps);
    }

    public List<BifurcationCurve> curves(Kind kind) {
        return curves.stream().filter(curve -> curve.kind() == kind).toList();
    }

    public List<Landmark> points(Landmark.Kind kind) {
        return points.stream().filter(point -> point.kind() == kind).toList();
    }

    @Override
    public boolean complete() {
        return gaps.isEmpty();
    }

    @Override
    public List<Block> summary() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Verdict(verdict())));
        Stream.concat(gaps.stream(), notes.stream()).map(Block.Caution::new).forEach(blocks::add);
        String x = window.x().name();
        String y = window.y().name();
        if (!curves.isEmpty()) {
            List<List<String>> rows = new ArrayList<>();
            for (BifurcationCurve curve : curves) {
                rows.add(row(curve.kind() + " from", curve.points().get(0), curve.start()));
                rows.add(row("  to", curve.points().get(curve.points().size() - 1), curve.end()));
            }
            blocks.add(new Block.Table(List.of("Curve", x, y, "There"), rows));
        }
        if (!points.isEmpty()) {
            blocks.add(new Block.Table(
                    List.of("Point", x, y),
                    points.stream().map(RegionsResult::row).toList()));
        }
        blocks.add(new Block.Paragraph("Searched " + sections + " sections of " + describe(window.x()) + " and "
                + describe(window.y()) + ". A curve that crosses none of them is not found. --json lists the points of"
                + " each curve, and \"plot regions\" draws them."));
        return blocks;
    }

    private String verdict() {
        String plane =
                "the plane of " + window.x().name() + " and " + window.y().name();
        if (curves.isEmpty()) {
            return "No threshold, fold or Hopf curve was found in " + plane + ".";
        }
        List<String> counts = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            int count = curves(kind).size();
            if (count > 0) {
                counts.add(count + " " + (kind == Kind.HOPF ? "Hopf" : kind) + (count == 1 ? " curve" : " curves"));
            }
        }
        List<String> changes = points(Landmark.Kind.DIRECTION_CHANGE).stream()
                .map(point -> "(" + window.describe(point.vertex()) + ")")
                .toList();
        return "Found " + Spelling.list(counts) + " in " + plane + "."
                + (changes.isEmpty()
                        ? ""
                        : " The bifurcation changes between forward and backward at " + Spelling.list(changes) + ".");
    }

    private static List<String> row(String label, Vertex point, BifurcationCurve.End end) {
        return List.of(label, Numerals.format(point.x()), Numerals.format(point.y()), end.toString());
    }

    private static List<String> row(Landmark point) {
        int digits = point.approximate() ? 3 : 6;
        return List.of(
                point.kind() + (point.approximate() ? ", approximately" : ""),
                Numerals.format(point.x(), digits),
                Numerals.format(point.y(), digits));
    }

    private static String describe(Span span) {
        return span.name() + " from " + Numerals.format(span.lower()) + " to " + Numerals.format(span.upper());
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return Json.object(
                "x", data(window.x()),
                "y", data(window.y()),
                "curves",
                        curves.stream()
                                .filter(curve -> curve.kind() != Kind.BOUNDARY)
                                .map(RegionsResult::data)
                                .toList(),
                "points",
                        points.stream()
                                .map(p -> Json.object(
                                        "kind",
                                        p.kind().toString(),
                                        "x",
                                        p.x(),
                                        "y",
                                        p.y(),
                                        "approximate",
                                        p.approximate()))
                                .toList(),
                "boundaries",
                        curves(Kind.BOUNDARY).stream().map(RegionsResult::data).toList(),
                "search", Json.object("sections", sections, "complete", complete(), "gaps", gaps),
                "notes", notes);
    }

    private static Map<String, @Nullable Object> data(Span span) {
        return Json.object("name", span.name(), "lower", span.lower(), "upper", span.upper());
    }

    private static Map<String, @Nullable Object> data(BifurcationCurve curve) {
        return Json.object(
                "kind", curve.kind().toString(),
                "points",
                        curve.points().stream()
                                .map(point -> new double[] {point.x(), point.y()})
                                .toList(),
                "start", curve.start().toString(),
                "end", curve.end().toString());
    }
}
