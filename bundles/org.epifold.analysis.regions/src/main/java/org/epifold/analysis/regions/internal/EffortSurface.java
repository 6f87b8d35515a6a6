package org.epifold.analysis.regions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.internal.Detail;
import org.epifold.analysis.eradication.internal.EffortMethod;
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

    private record Node(@Nullable Eradication eradication, boolean unfinished) {}

    /** Where the control is one of the axes, one analysis gives a whole line of the grid, which is then finer. */
    public static EffortSurface of(Scenario scenario, Window window, EffortMethod method, Progress progress) {
        String control = scenario.control()
                .orElseThrow(() -> AnalysisException.usage("The effort needs a control. Name one with --control."))
                .getName();
        boolean alongX = control.equals(window.x().name());
        boolean alongY = control.equals(window.y().name());
        boolean quick = scenario.model().getAgeStructure() == null
                && scenario.model().getCompartments().size() <= SMALL_MODEL;
        int count = alongX || alongY ? (quick ? 161 : 33) : (quick ? 33 : 11);
        double[] x = nodes(window.x(), alongX ? 161 : count);
        double[] y = nodes(window.y(), alongY ? 161 : count);
        List<Scenario> places = new ArrayList<>();
        for (int i = 0; i < (alongX ? 1 : x.length); i++) {
            for (int j = 0; j < (alongY ? 1 : y.length); j++) {
                Scenario place = alongX ? scenario : scenario.with(window.x().name(), x[i]);
                places.add(alongY ? place : place.with(window.y().name(), y[j]));
            }
        }
        List<Node> nodes =
                Sweep.map(places, place -> analyse(place, method, progress), "Computing the effort", progress);
        double present = scenario.value(scenario.parameter(control));
        double[][] effort = new double[x.length][y.length];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < y.length; j++) {
                Node node = nodes.get(alongX ? j : alongY ? i : i * y.length + j);
                effort[i][j] = effort(node.eradication(), alongX ? x[i] : alongY ? y[j] : present);
            }
        }
        long unfinished = nodes.stream().filter(Node::unfinished).count();
        String gap =
                "The search did not finish at " + unfinished + " of " + nodes.size() + " places, which are left blank.";
        return new EffortSurface(control, x, y, effort, unfinished == 0 ? List.of() : List.of(gap));
    }

    private static double[] nodes(Span span, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> span.at(Math.max(INSET, Math.min(1 - INSET, k / (count - 1.0)))))
                .toArray();
    }

    private static Node analyse(Scenario place, EffortMethod method, Progress progress) {
        try {
            EradicationResult result = method.analyse(place, Detail.EFFORT, Sweep.quiet(progress));
            return new Node(result.complete() ? result.eradication() : null, !result.complete());
        } catch (AnalysisException fault) {
            return new Node(null, fault.kind() != AnalysisException.Kind.MODEL);
        }
    }

    private static double effort(@Nullable Eradication eradication, double present) {
        if (eradication == null) {
            return Double.NaN;
        } else if (Double.isNaN(eradication.critical())) {
            String reason = eradication.reason();
            return "unreachable".equals(reason)
                    ? Double.POSITIVE_INFINITY
                    : "already-eradicated".equals(reason) ? 0 : Double.NaN;
        }
        double effort = eradication.raise() ? eradication.critical() / present : present / eradication.critical();
        return Double.isFinite(effort) && effort >= 0 ? effort : Double.NaN;
    }
}
