package org.epifold.figures.internal.dynamics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Options;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.dynamics.CampaignResult;
import org.epifold.analysis.dynamics.command.CampaignAnalysis;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.figures.Figure;
import org.epifold.figures.LineChart;
import org.epifold.figures.LineChart.Scale;
import org.epifold.figures.Plot;

/** {@code plot campaign}: the shortest duration against the strength of the effort. */
public final class CampaignPlot extends BuiltIn implements Plot {
    private static final int STRENGTHS = 32;

    public CampaignPlot() {
        super(
                "campaign",
                "Length of a campaign",
                "The shortest campaign at each strength, up to the values of --hold.",
                List.of(CampaignAnalysis.HOLD),
                "epifold plot campaign examples/reinfection.epi --hold beta=0 -o campaign.svg");
    }

    @Override
    public Figure figure(Scenario scenario, Options options, Progress progress) {
        CampaignResult full = new CampaignAnalysis().run(scenario, options, progress);
        if (full.obstacle() != null) {
            throw AnalysisException.usage("There is nothing to draw. "
                    + ((Block.Verdict) full.summary().get(0)).text());
        }
        double[] strengths = IntStream.rangeClosed(1, STRENGTHS)
                .mapToDouble(k -> (double) k / STRENGTHS)
                .toArray();
        List<String> gaps = new CopyOnWriteArrayList<>();
        double[] durations = Parallel.map(STRENGTHS, "Trying strengths", progress, k -> {
                    Map<String, Double> held = new LinkedHashMap<>(full.held());
                    held.replaceAll((name, value) ->
                            value + (1 - strengths[k]) * (scenario.value(scenario.parameter(name)) - value));
                    try {
                        return CampaignResult.of(scenario, held, progress.quiet())
                                .duration();
                    } catch (AnalysisException undecided) {
                        gaps.add("At the strength " + Numerals.format(strengths[k]) + ": " + undecided.getMessage());
                        return Double.NaN;
                    }
                })
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        String unit = scenario.model().getTimeUnit() == null
                ? ""
                : " (" + scenario.model().getTimeUnit() + ")";
        String held = Spelling.list(full.held().entrySet().stream()
                .map(value -> Numerals.setting(value.getKey(), value.getValue()))
                .toList());
        return new LineChart(new Scale("strength", 0, 1, false), Scale.fitted("duration" + unit))
                .line("shortest campaign", strengths, durations)
                .mark(held, 1, full.duration())
                .figure(
                        "The shortest campaign that ends the infection, from the present values at the strength 0 to "
                                + held + " at 1. Where there is no curve, no duration was found.",
                        gaps.stream().sorted().toList());
    }
}
