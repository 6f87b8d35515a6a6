package org.epifold.analysis.regions.plane;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.regions.Span;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.internal.text.PlaneFindings;
import org.jspecify.annotations.Nullable;

/**
 * The eradication effort on a grid over a window, for the scenario's control.
 *
 * @param effort at x[i] and y[j]; infinite where no value of the control eradicates the infection, 0 where every
 *     value does, and NaN where the model is not defined or the search did not finish
 */
public record EffortSurface(String control, double[] x, double[] y, double[][] effort, List<String> gaps) {
    /** The outer nodes lie this far inside, since a model is often degenerate where a rate is 0. */
    private static final double INSET = 1e-4;

    private static final int SMALL_MODEL = 30;

    /** Lines are added where the grid bends most, so many times, each time by a share of their number. */
    private static final int REFINEMENTS = 3;

    private static final int ALONG_CONTROL = 161;

    private record Answer(@Nullable Eradication eradication, boolean unfinished) {}

    /** Where the control is one of the axes, one analysis gives a whole line of the grid, which is then finer. */
    public static EffortSurface of(Scenario scenario, Window window, Progress progress) {
        String control = scenario.control()
                .orElseThrow(() -> AnalysisException.usage("The effort needs a control. Name one with --control."))
                .getName();
        boolean alongX = control.equals(window.x().name());
        boolean alongY = control.equals(window.y().name());
        boolean quick = ModelKind.of(scenario.model()).hasEquilibriumEquations()
                && scenario.model().getCompartments().size() <= SMALL_MODEL;
        int count = alongX || alongY ? (quick ? 81 : 17) : (quick ? 21 : 7);
        double[] x = nodes(window.x(), alongX ? ALONG_CONTROL : count);
        double[] y = nodes(window.y(), alongY ? ALONG_CONTROL : count);
        double present = scenario.value(scenario.parameter(control));
        BiFunction<Double, Double, Vertex> place =
                (first, second) -> new Vertex(alongX ? present : first, alongY ? present : second, 0);
        Map<Vertex, Answer> known = new HashMap<>();
        for (int round = 0; ; round++) {
            double[] heights = y;
            List<Vertex> fresh = Arrays.stream(x)
                    .boxed()
                    .flatMap(first -> Arrays.stream(heights).mapToObj(second -> place.apply(first, second)))
                    .distinct()
                    .filter(at -> !known.containsKey(at))
                    .toList();
            List<Answer> answers = Parallel.map(
                    fresh, "Computing the effort", progress, at -> analyse(window.at(scenario, at), progress));
            IntStream.range(0, fresh.size()).forEach(k -> known.put(fresh.get(k), answers.get(k)));
            double[][] effort = new double[x.length][y.length];
            double[][] transposed = new double[y.length][x.length];
            for (int i = 0; i < x.length; i++) {
                for (int j = 0; j < y.length; j++) {
                    Answer node = Objects.requireNonNull(known.get(place.apply(x[i], y[j])));
                    effort[i][j] = effort(node.eradication(), alongX ? x[i] : alongY ? y[j] : present);
                    transposed[j][i] = effort[i][j];
                }
            }
            if (round == REFINEMENTS) {
                return new EffortSurface(control, x, y, effort, gaps(known.values()));
            }
            x = alongX ? x : refined(x, effort, count / 4);
            y = alongY ? y : refined(y, transposed, count / 4);
        }
    }

    private static List<String> gaps(Collection<Answer> nodes) {
        long unfinished = nodes.stream().filter(Answer::unfinished).count();
        return unfinished == 0 ? List.of() : List.of(new PlaneFindings.BlankPlaces(unfinished, nodes.size()).text());
    }

    /** Halves the intervals beside the lines that differ most from what their neighbours suggest. */
    private static double[] refined(double[] at, double[][] lines, int more) {
        double[] error = new double[at.length - 1];
        for (int k = 1; k < error.length; k++) {
            double share = (at[k] - at[k - 1]) / (at[k + 1] - at[k - 1]);
            double miss = 0;
            for (int j = 0; j < lines[k].length; j++) {
                miss += Math.abs(bounded(lines[k][j])
                        - (1 - share) * bounded(lines[k - 1][j])
                        - share * bounded(lines[k + 1][j]));
            }
            error[k - 1] = Math.max(error[k - 1], miss * (at[k] - at[k - 1]));
            error[k] = miss * (at[k + 1] - at[k]);
        }
        DoubleStream middles = IntStream.range(0, error.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -error[k]))
                .limit(more)
                .mapToDouble(k -> (at[k] + at[k + 1]) / 2);
        return DoubleStream.concat(Arrays.stream(at), middles).sorted().toArray();
    }

    /** Finite for every effort, with a jump where the effort stops being a number. */
    private static double bounded(double effort) {
        return Double.isFinite(effort) ? effort / (1 + effort) : Double.isNaN(effort) ? -1 : 2;
    }

    private static double[] nodes(Span span, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> span.at(Math.max(INSET, Math.min(1 - INSET, k / (count - 1.0)))))
                .toArray();
    }

    private static Answer analyse(Scenario place, Progress progress) {
        try {
            EradicationResult result = ModelKind.of(place.model()).analyse(place, Detail.EFFORT, progress.quiet());
            return new Answer(result.complete() ? result.eradication() : null, !result.complete());
        } catch (AnalysisException fault) {
            return new Answer(null, fault.kind() != AnalysisException.Kind.MODEL);
        }
    }

    private static double effort(@Nullable Eradication eradication, double present) {
        if (eradication == null) {
            return Double.NaN;
        } else if (Double.isNaN(eradication.critical())) {
            return eradication.is(Eradication.Reason.UNREACHABLE)
                    ? Double.POSITIVE_INFINITY
                    : eradication.is(Eradication.Reason.ALREADY_ERADICATED) ? 0 : Double.NaN;
        }
        double effort = eradication.raise() ? eradication.critical() / present : present / eradication.critical();
        return Double.isFinite(effort) && effort >= 0 ? effort : Double.NaN;
    }
}
