package org.epifold.analysis.regions.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.BifurcationCurve.Kind;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.Span;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.jspecify.annotations.Nullable;

/** The answer of {@code regions} for a person, and as JSON. */
public final class RegionsText {
    private RegionsText() {}

    public static List<Block> summary(RegionsResult result) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Verdict(verdict(result))));
        Stream.concat(result.gaps().stream(), result.notes().stream())
                .map(Block.Caution::new)
                .forEach(blocks::add);
        String x = result.window().x().name();
        String y = result.window().y().name();
        if (!result.curves().isEmpty()) {
            List<List<String>> rows = new ArrayList<>();
            for (BifurcationCurve curve : result.curves()) {
                rows.add(row(curve.kind() + " from", curve.points().get(0), curve.start()));
                rows.add(row("  to", curve.points().get(curve.points().size() - 1), curve.end()));
            }
            blocks.add(new Block.Table(List.of("Curve", x, y, "There"), rows));
        }
        if (!result.points().isEmpty()) {
            blocks.add(new Block.Table(
                    List.of("Point", x, y),
                    result.points().stream().map(RegionsText::row).toList()));
        }
        blocks.add(new Block.Paragraph("Searched " + result.sections() + " sections of "
                + describe(result.window().x()) + " and "
                + describe(result.window().y())
                + ". A curve that crosses none of them is not found. --json lists the points of"
                + " each curve, and \"plot regions\" draws them."));
        return blocks;
    }

    private static String verdict(RegionsResult result) {
        String plane = "the plane of " + result.window().x().name() + " and "
                + result.window().y().name();
        if (result.curves().isEmpty()) {
            return "No threshold, fold or Hopf curve was found in " + plane + ".";
        }
        List<String> counts = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            int count = result.curves(kind).size();
            if (count > 0) {
                counts.add(count + " " + (kind == Kind.HOPF ? "Hopf" : kind) + (count == 1 ? " curve" : " curves"));
            }
        }
        List<String> changes = result.points(BifurcationPoint.Kind.DIRECTION_CHANGE).stream()
                .map(point -> "(" + place(result.window(), point.vertex()) + ")")
                .toList();
        return "Found " + Spelling.list(counts) + " in " + plane + "."
                + (changes.isEmpty()
                        ? ""
                        : " The bifurcation changes between forward and backward at " + Spelling.list(changes) + ".");
    }

    private static List<String> row(String label, Vertex point, BifurcationCurve.End end) {
        return List.of(label, Numerals.format(point.x()), Numerals.format(point.y()), end.toString());
    }

    private static List<String> row(BifurcationPoint point) {
        int digits = point.approximate() ? 3 : 6;
        return List.of(
                point.kind() + (point.approximate() ? ", approximately" : ""),
                Numerals.format(point.x(), digits),
                Numerals.format(point.y(), digits));
    }

    private static String describe(Span span) {
        return span.name() + " from " + Numerals.format(span.lower()) + " to " + Numerals.format(span.upper());
    }

    public static Map<String, @Nullable Object> data(RegionsResult result) {
        return Json.object(
                "x", data(result.window().x()),
                "y", data(result.window().y()),
                "curves",
                        result.curves().stream()
                                .filter(curve -> curve.kind() != Kind.BOUNDARY)
                                .map(RegionsText::data)
                                .toList(),
                "points",
                        result.points().stream()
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
                        result.curves(Kind.BOUNDARY).stream()
                                .map(RegionsText::data)
                                .toList(),
                "search",
                        Json.object(
                                "sections", result.sections(), "complete", result.complete(), "gaps", result.gaps()),
                "notes", result.notes());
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

    /** "beta = 2, r = 7". */
    static String place(Window window, Vertex point) {
        return Numerals.setting(window.x().name(), point.x()) + ", "
                + Numerals.setting(window.y().name(), point.y());
    }
}
