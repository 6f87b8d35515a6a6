package org.epifold.analysis.dynamics.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.dynamics.Ensemble;
import org.epifold.analysis.dynamics.Ensemble.Band;
import org.epifold.analysis.dynamics.ExtinctionResult;
import org.epifold.analysis.files.Csv;
import org.jspecify.annotations.Nullable;

/** The results of the jump process in words, as CSV and as JSON. */
public final class ChanceText {
    private ChanceText() {}

    public static List<Block> summary(ExtinctionResult result) {
        List<List<String>> rows = result.branching().entrySet().stream()
                .map(chance -> List.of(chance.getKey(), Numerals.format(chance.getValue())))
                .toList();
        return List.of(
                new Block.Verdict("The chance that the infected of the start state begin no lasting chain is "
                        + Numerals.format(result.probability(), 4) + ". " + meanTime(result)),
                new Block.Table(List.of("One infected in", "Chance of no lasting chain"), rows),
                new Block.Caution("The chances hold for few infected in a large population at its disease-free state."
                        + " They do not hold near an endemic state, which can exist although R0 <"
                        + " 1. The mean time makes no such assumption."));
    }

    private static String meanTime(ExtinctionResult result) {
        if (Double.isNaN(result.meanTime())) {
            return "The mean time to the last case is not known: the states are too many to list,"
                    + " and the infection outlasted a random run.";
        } else if (Double.isInfinite(result.meanTime())) {
            return "The mean time to the last case is infinite, or too long to be written as a number.";
        }
        return "The mean time to the last case is "
                + (result.runs() == 0
                        ? Numerals.format(result.meanTime()) + ", from the list of all states."
                        : Numerals.format(result.meanTime(), 4) + ", with a standard error of "
                                + Numerals.format(result.standardError(), 2) + " from " + result.runs() + " runs.");
    }

    public static Map<String, @Nullable Object> data(ExtinctionResult result) {
        String reason = Double.isNaN(result.meanTime())
                ? "outlasts-runs"
                : Double.isInfinite(result.meanTime()) ? "infinite" : null;
        return Json.object(
                "branching",
                result.branching(),
                "probability",
                result.probability(),
                "meanTime",
                result.meanTime(),
                "method",
                result.runs() == 0 ? "exact" : "sampled",
                "standardError",
                result.standardError(),
                "reason",
                reason);
    }

    public static List<Block> summary(Ensemble ensemble) {
        List<String> header = new ArrayList<>(List.of("time", "extinct"));
        List<double[]> columns = new ArrayList<>(List.of(ensemble.times(), ensemble.extinct()));
        ensemble.bands().forEach((name, band) -> {
            Stream.of(" mean", " lower", " median", " upper").map(name::concat).forEach(header::add);
            columns.addAll(List.of(band.mean(), band.lower(), band.median(), band.upper()));
        });
        List<List<Object>> rows = IntStream.range(0, ensemble.times().length)
                .mapToObj(k -> columns.stream()
                        .<Object>map(column -> Double.isFinite(column[k])
                                ? Double.parseDouble(Numerals.format(column[k], 10))
                                : Double.NaN)
                        .toList())
                .toList();
        return List.of(new Block.Verbatim(new Csv(header, rows).toString()));
    }

    public static Map<String, @Nullable Object> data(Ensemble ensemble) {
        Function<Function<Band, double[]>, Object> byName = statistic -> {
            Map<String, double[]> series = new LinkedHashMap<>();
            ensemble.bands().forEach((name, band) -> series.put(name, statistic.apply(band)));
            return series;
        };
        return Json.object(
                "time",
                ensemble.times(),
                "mean",
                byName.apply(Band::mean),
                "variance",
                byName.apply(Band::variance),
                "lower",
                byName.apply(Band::lower),
                "median",
                byName.apply(Band::median),
                "upper",
                byName.apply(Band::upper),
                "extinct",
                ensemble.extinct(),
                "runs",
                ensemble.runs(),
                "seed",
                ensemble.seed(),
                "method",
                ensemble.leapt() ? "leaping" : "exact");
    }
}
