package org.epifold.analysis.dynamics.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.random.Well19937c;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.internal.Sample;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Tape;

/** From one survey to its solutions, each with its effort and what has to be said about it. */
final class Inference {
    private final Scenario scenario;
    private final List<Parameter> unknown;
    private final Survey survey;
    private final Tape lets;
    private final Progress progress;
    private final ModelKind method;

    /** So many surveys of so many individuals; none if the size is 0. */
    record Resampling(int size, int count, int seed) {}

    Inference(Scenario scenario, List<Parameter> unknown, Survey survey, Progress progress) {
        this.scenario = scenario;
        method = ModelKind.of(scenario.model());
        this.unknown = unknown;
        this.survey = survey;
        this.progress = progress;
        lets = CompiledSystem.of(scenario)
                .valuesOf(List.copyOf(survey.lets().keySet()))
                .tape();
    }

    InferenceResult solve(Resampling resampling) {
        if (Arrays.stream(CompiledSystem.of(scenario).infected()).allMatch(i -> survey.values()[i] == 0)) {
            return InferenceResult.none(
                    "not-identifiable",
                    "The survey has no infected, so it says nothing about transmission. It has to be of an"
                            + " endemic state.");
        }
        List<Fit> fits = new SurveyFitting(scenario, unknown, survey, lets, progress).search();
        Fit first = fits.get(0);
        if (!first.explains()) {
            return InferenceResult.none(
                    "survey-unexplained",
                    "No values of "
                            + Spelling.list(
                                    unknown.stream().map(Symbol::getName).toList())
                            + " explain this survey: "
                            + (first.excluded() == null
                                    ? "at best, " + misfit(first)
                                    : "it would take " + first.excluded())
                            + ". Check the survey and the other parameters, or make more of them unknown.");
        }
        for (Fit fit : fits) {
            if (!fit.undetermined().isEmpty()) {
                return InferenceResult.none(
                        "not-identifiable",
                        "Too many unknowns: this survey cannot identify "
                                + Spelling.list(fit.undetermined())
                                + ", since other values explain it just as well. Name fewer"
                                + " with --unknown, or observe more.");
            }
        }
        return new InferenceResult(
                fits.stream().map(fit -> solution(fit, resampling)).toList(), List.of());
    }

    private static String misfit(Fit fit) {
        return Double.isFinite(fit.imbalance())
                ? fit.worst() + " differ by " + Numerals.format(100 * fit.imbalance(), 2) + "% of their mean"
                : fit.worst() + " are not defined";
    }

    private Scenario at(Fit fit) {
        Scenario fitted = scenario;
        for (int k = 0; k < unknown.size(); k++) {
            fitted = fitted.with(unknown.get(k).getName(), fit.unknowns()[k]);
        }
        return fitted;
    }

    private Solution solution(Fit fit, Resampling resampling) {
        CompiledSystem system = CompiledSystem.of(scenario);
        List<String> notes = new ArrayList<>();
        if (!fit.isExact()) {
            notes.add("This is a least-squares fit and not an exact one: " + misfit(fit) + "."
                    + (fit.excluded() == null ? "" : " A better one would take " + fit.excluded() + "."));
        }
        for (int p = 0; p < survey.shares().length; p++) {
            int[] members = survey.populations().get(p);
            if (survey.shares()[p]) {
                notes.add("The values were read as fractions of the population of "
                        + Spelling.list(Arrays.stream(members)
                                .mapToObj(system.names()::get)
                                .toList())
                        + ", whose total is then " + Numerals.format(Vectors.sum(fit.state(), members)) + ".");
            }
        }
        EradicationResult analysis = null;
        try {
            analysis = method.analyse(at(fit), Detail.REPORT, progress);
            analysis.search().gaps().forEach(gap -> notes.add("The search for endemic states did not finish: " + gap));
            judgeEquilibrium(analysis, Vectors.sum(fit.state(), system.infected()), notes);
        } catch (AnalysisException e) {
            notes.add("At these values the model cannot be analysed. " + e.getMessage());
        }
        Solution.Interval interval = resampling.size() == 0 ? null : resample(fit, resampling);
        if (interval != null) {
            interval.failures()
                    .forEach((cause, count) -> notes.add(count + " of " + interval.resamples()
                            + " resamples gave no effort and are left out, so the interval may be too"
                            + " narrow. The first: "
                            + cause));
        }
        Map<String, Double> values = new LinkedHashMap<>();
        unknown.forEach(parameter -> values.put(parameter.getName(), fit.unknowns()[values.size()]));
        double[] state = fit.state().clone();
        Arrays.setAll(state, i -> FlowNetwork.of(system).accumulates(i) ? Double.NaN : state[i]);
        return new Solution(
                Collections.unmodifiableMap(values),
                new State(system.names(), state),
                fit.residual(),
                fit.imbalance(),
                analysis,
                interval,
                List.copyOf(notes));
    }

    private static void judgeEquilibrium(EradicationResult analysis, double infected, List<String> notes) {
        Equilibrium nearest = analysis.equilibria().stream()
                .min(Comparator.comparingDouble(equilibrium -> Math.abs(equilibrium.infected() - infected)))
                .orElse(null);
        if (nearest == null) {
            notes.add("At these values the model has no endemic equilibrium, so they do not reproduce the survey.");
            return;
        }
        if (Math.abs(nearest.infected() - infected) > 0.01 * infected) {
            notes.add("At these values the nearest equilibrium has " + Numerals.format(nearest.infected(), 4)
                    + " infected, against " + Numerals.format(infected, 4) + " in the survey.");
        }
        if (nearest.stability() == Stability.UNSTABLE) {
            notes.add("At these values the observed equilibrium is unstable, so a population would not stay there.");
        }
    }

    /** Each resample has a generator of its own, so the result does not depend on which thread takes it. */
    private Solution.Interval resample(Fit fit, Resampling resampling) {
        List<Sample> samples = Parallel.map(resampling.count(), "Resampling the survey", progress, k -> {
            Survey drawn =
                    survey.resample(fit.state(), resampling.size(), new Well19937c(new int[] {resampling.seed(), k}));
            Fit refit = new SurveyFitting(scenario, unknown, drawn, lets, progress).from(fit.unknowns());
            if (!refit.undetermined().isEmpty()) {
                return Sample.failed(
                        "not-identifiable: It does not identify " + Spelling.list(refit.undetermined()) + ".");
            } else if (!refit.explains()) {
                return Sample.failed("unexplained: "
                        + (refit.excluded() == null
                                ? "No values explain it."
                                : "It would take " + refit.excluded() + "."));
            }
            Sample sample = Sample.of(method, at(refit), progress);
            return sample.failure() == null && Double.isNaN(sample.effort())
                    ? Sample.failed(sample.reason() + ": There is no effort (" + sample.reason() + ").")
                    : sample;
        });
        List<Double> ends = Sample.quantiles(samples.stream().mapToDouble(Sample::effort), 0.025, 0.975);
        return new Solution.Interval(ends.get(0), ends.get(1), resampling.count(), Sample.failures(samples));
    }
}
