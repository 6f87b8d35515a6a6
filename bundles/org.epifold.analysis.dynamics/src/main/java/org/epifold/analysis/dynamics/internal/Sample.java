package org.epifold.analysis.dynamics.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of the analysis of one set of values among many. A figure that does not exist is NaN.
 *
 * @param effort infinite where no value of the control eradicates
 * @param direction null where there is no threshold
 * @param reason why there is no finite effort, or null
 * @param failure why the analysis failed, or null; all figures are then NaN
 */
public record Sample(
        double r0,
        double critical,
        double effort,
        @Nullable Direction direction,
        @Nullable String reason,
        @Nullable Diagnostic failure) {

    /** Analyses them. It throws only when it is cancelled. */
    public static Sample of(ModelKind method, Scenario scenario, Progress progress) {
        EradicationResult result;
        try {
            // One analysis among many passes on cancellation, but reports no progress of its own.
            result = method.analyse(scenario, Detail.EFFORT, () -> progress.isCancelled());
        } catch (AnalysisException e) {
            return failed(e.diagnostic().code(), e.diagnostic().message());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return failed("internal", "An internal error, " + e + ".");
        }
        return of(result);
    }

    /** What is kept of a result. */
    public static Sample of(EradicationResult result) {
        if (!result.complete()) {
            return failed("unfinished", result.search().gaps().get(0));
        }
        Eradication found = result.eradication();
        Threshold threshold = result.threshold();
        return new Sample(
                result.r0(),
                found.critical(),
                "unreachable".equals(found.reason()) ? Double.POSITIVE_INFINITY : found.effort(),
                threshold == null ? null : threshold.direction(),
                Double.isFinite(found.effort()) ? null : found.reason(),
                null);
    }

    /** One that failed; those with the same code count as one kind of failure. */
    public static Sample failed(String code, String cause) {
        return new Sample(Double.NaN, Double.NaN, Double.NaN, null, null, Diagnostic.error(code, cause, null));
    }

    /** How many failed for each kind of cause, under the words of the first of that kind. */
    public static Map<String, Integer> failures(List<Sample> samples) {
        Map<String, String> examples = new HashMap<>();
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Sample sample : samples) {
            Diagnostic cause = sample.failure();
            if (cause != null) {
                counts.merge(examples.computeIfAbsent(cause.code(), code -> cause.message()), 1, Integer::sum);
            }
        }
        return Collections.unmodifiableMap(counts);
    }

    /** The quantiles of the values that are not NaN, by linear interpolation; infinite next to an infinite value. */
    public static List<Double> quantiles(DoubleStream values, double... levels) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return Arrays.stream(levels)
                .mapToObj(level -> {
                    if (sorted.length == 0) {
                        return Double.NaN;
                    }
                    double place = level * (sorted.length - 1);
                    double below = sorted[(int) place];
                    double above = sorted[(int) Math.ceil(place)];
                    return Double.isInfinite(above) ? above : below + (place - Math.floor(place)) * (above - below);
                })
                .toList();
    }
}
