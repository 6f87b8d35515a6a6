package org.epifold.analysis.dynamics.internal.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Influence;
import org.epifold.analysis.dynamics.Sampling;
import org.epifold.analysis.dynamics.internal.Sample;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;

/** Analyses a Latin hypercube of the declared ranges. */
public final class LatinHypercube {
    /** The correlations cost the square of the number of parameters. */
    private static final int MOST_VARIED = 500;

    private static final long MOST_VALUES = 10_000_000;

    private LatinHypercube() {}

    public static Sampling analyse(
            Scenario scenario, ModelKind method, List<String> chosen, int count, int seed, Progress progress) {
        Map<String, Range> varied = ranges(scenario, chosen);
        List<String> names = List.copyOf(varied.keySet());
        if (names.size() > MOST_VARIED || (long) names.size() * count > MOST_VALUES) {
            throw AnalysisException.usage(count + " samples of " + names.size() + " parameters are too many: the limits"
                    + " are " + MOST_VARIED + " parameters and " + MOST_VALUES + " values. Choose some with --vary.");
        }
        double[][] design = draw(List.copyOf(varied.values()), count, seed);
        List<Sample> samples = Parallel.map(count, "Analysing samples", progress, s -> {
            Scenario drawn = scenario;
            for (int j = 0; j < design.length; j++) {
                drawn = drawn.with(names.get(j), design[j][s]);
            }
            return analyse(drawn, names, method, progress);
        });
        List<double[]> figures = Stream.<ToDoubleFunction<Sample>>of(Sample::r0, Sample::critical, Sample::effort)
                .map(figure -> samples.stream().mapToDouble(figure).toArray())
                .toList();
        List<double[]> partial = figures.stream()
                .map(output -> RankCorrelation.partial(design, output))
                .toList();
        List<Influence> correlations = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            double value = scenario.value(scenario.parameter(names.get(j)));
            correlations.add(
                    new Influence(names.get(j), value, partial.get(0)[j], partial.get(1)[j], partial.get(2)[j]));
        }
        double[] levels = Sampling.LEVELS.stream().mapToDouble(level -> level).toArray();
        Map<String, Integer> withoutEffort = new TreeMap<>();
        samples.stream()
                .map(Sample::reason)
                .filter(Objects::nonNull)
                .forEach(why -> withoutEffort.merge(why, 1, Integer::sum));
        return new Sampling(
                count,
                seed,
                varied,
                scenario.model().getParameters().stream()
                        .map(Symbol::getName)
                        .filter(name -> !varied.containsKey(name))
                        .toList(),
                Elasticities.ranked(correlations),
                figures.stream()
                        .map(values -> Sample.quantiles(Arrays.stream(values), levels))
                        .toList(),
                (int) samples.stream()
                        .filter(sample -> sample.direction() == Direction.BACKWARD)
                        .count(),
                Collections.unmodifiableMap(withoutEffort),
                Sample.failures(samples));
    }

    /** A range may be written in other parameters, so that a sample can fall outside it. */
    private static Sample analyse(Scenario drawn, List<String> names, ModelKind method, Progress progress) {
        for (String name : names) {
            Parameter parameter = drawn.parameter(name);
            if (!drawn.range(parameter).contains(drawn.value(parameter))) {
                return Sample.failed("out-of-range", name + " lies outside the range that the other values give it.");
            }
        }
        return Sample.of(method, drawn, progress);
    }

    private static Map<String, Range> ranges(Scenario scenario, List<String> chosen) {
        Map<String, Range> ranges = new LinkedHashMap<>();
        List<Parameter> candidates = chosen.isEmpty()
                ? scenario.model().getParameters()
                : chosen.stream().map(scenario::parameter).toList();
        for (Parameter parameter : candidates) {
            Range range = scenario.range(parameter);
            double width = range.upper() - range.lower();
            if (!parameter.isStructural() && width > 0 && Double.isFinite(width)) {
                ranges.put(parameter.getName(), range);
            } else if (!chosen.isEmpty()) {
                throw AnalysisException.usage("--vary names " + parameter.getName() + ", which "
                        + (parameter.isStructural()
                                ? "sets the size of the model."
                                : "has no finite range to sample."));
            }
        }
        if (ranges.isEmpty()) {
            throw AnalysisException.usage("No parameter has a declared range, so there is nothing to sample. Declare"
                    + " one as in: parameter beta = 2 in [1, 3]");
        }
        return Collections.unmodifiableMap(ranges);
    }

    /**
     * A row of values for each range, one in each of as many equal parts (McKay, Beckman and Conover 1979). The
     * sequence of {@link Random} is specified, so a seed gives the same everywhere.
     */
    static double[][] draw(List<Range> ranges, int samples, long seed) {
        Random random = new Random(seed);
        double[][] design = new double[ranges.size()][samples];
        for (int j = 0; j < design.length; j++) {
            Range range = ranges.get(j);
            double[] row = design[j];
            for (int s = 0; s < samples; s++) {
                int place = random.nextInt(s + 1);
                row[s] = row[place];
                row[place] = range.lower() + (range.upper() - range.lower()) * (s + random.nextDouble()) / samples;
            }
        }
        return design;
    }
}
