package org.epifold.analysis.regions;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.regions.BifurcationCurve.Kind;
import org.epifold.analysis.regions.internal.CurveSearch;
import org.epifold.analysis.regions.internal.text.RegionsText;
import org.epifold.analysis.regions.plane.WindowChoice;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code regions}.
 *
 * @param sections how many straight sections were searched for curves
 * @param findings the limits on what can be trusted, and what could not be finished
 */
public record RegionsResult(
        Window window,
        List<BifurcationCurve> curves,
        List<BifurcationPoint> points,
        int sections,
        List<Finding> findings)
        implements Result {

    public RegionsResult {
        curves = List.copyOf(curves);
        points = List.copyOf(points);
        findings = List.copyOf(findings);
    }

    /**
     * Finds the curves inside a window.
     *
     * @throws AnalysisException if it leaves the ranges of the parameters, or the model is ill posed in all of it
     */
    public static RegionsResult of(Scenario scenario, Window window, Progress progress) {
        WindowChoice.check(scenario, window);
        return new CurveSearch(scenario, window, ModelKind.of(scenario.model()), progress).run();
    }

    /** The limits on what can be trusted, in sentences. */
    public List<String> notes() {
        return Finding.texts(findings, Finding.Note.class);
    }

    /** What could not be finished, in sentences. */
    public List<String> gaps() {
        return Finding.texts(findings, Finding.Gap.class);
    }

    public List<BifurcationCurve> curves(Kind kind) {
        return curves.stream().filter(curve -> curve.kind() == kind).toList();
    }

    public List<BifurcationPoint> points(BifurcationPoint.Kind kind) {
        return points.stream().filter(point -> point.kind() == kind).toList();
    }

    @Override
    public boolean complete() {
        return gaps().isEmpty();
    }

    @Override
    public List<Block> summary() {
        return RegionsText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return RegionsText.data(this);
    }
}
