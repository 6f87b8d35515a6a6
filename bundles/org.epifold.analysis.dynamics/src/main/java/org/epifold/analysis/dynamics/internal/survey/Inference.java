package org.epifold.analysis.dynamics.internal.survey;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.InferenceResult;
import org.epifold.analysis.dynamics.InferenceResult.Resampling;
import org.epifold.analysis.dynamics.Solution;
import org.epifold.analysis.dynamics.internal.Sample;
import org.epifold.analysis.dynamics.internal.text.InferenceText;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.analysis.threshold.steady.Totals;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Tape;

/** From one survey to its solutions, each with its effort. */
public final class Inference {
    private final Scenario scenario;
    private final List<Parameter> unknown;
    private final Survey survey;
    private final Tape lets;
    private final Progress progress;
    private final ModelKind method;

    private final Resampling resampling;

    public Inference(
            Scenario scenario,
            Map<String, Double> observed,
            List<String> names,
            Resampling resampling,
            Progress progress) {
        this.scenario = scenario;
        this.resampling = resampling;
        this.progress = progress;
        method = ModelKind.of(scenario.model());
        unknown = names.stream().map(scenario::parameter).distinct().toList();
        if (unknown.isEmpty()) {
            throw AnalysisException.usage("--unknown needs the name of at least one parameter.");
        }
        for (Parameter parameter : unknown) {
            if (parameter.isStructural()) {
                throw AnalysisException.usage(
                        parameter.getName() + " sets the size of the model, so it cannot be inferred.");
            }
        }
        AutonomousSystem work = new AutonomousSystem(scenario, progress);
        // This takes the sizes of the populations from the disease-free state, where start values may be arbitrary.
        work.diseaseFree().solve();
        survey = Survey.read(scenario, observed, work);
        if (resampling.size() > 0 && !survey.lets().isEmpty()) {
            throw AnalysisException.usage("--sample-size needs a survey of compartments: a let cannot be resampled.");
        }
        lets = work.system().valuesOf(List.copyOf(survey.lets().keySet())).tape();
    }

    public InferenceResult solve() {
        if (Arrays.stream(CompiledSystem.of(scenario).infected()).allMatch(i -> survey.values()[i] == 0)) {
            return none(InferenceText.noInfected());
        }
        List<Fit> fits = new SurveyFitting(scenario, unknown, survey, lets, progress).search();
        if (!fits.get(0).explains()) {
            return none(InferenceText.unexplained(
                    unknown.stream().map(Symbol::getName).toList(), fits.get(0).misfit()));
        }
        for (Fit fit : fits) {
            if (!fit.undetermined().isEmpty()) {
                return none(InferenceText.undetermined(fit.undetermined()));
            }
        }
        return new InferenceResult(fits.stream().map(this::solution).toList(), List.of());
    }

    private static InferenceResult none(Diagnostic why) {
        return new InferenceResult(List.of(), List.of(why));
    }

    private Scenario at(Fit fit) {
        Scenario fitted = scenario;
        for (int k = 0; k < unknown.size(); k++) {
            fitted = fitted.with(unknown.get(k).getName(), fit.unknowns()[k]);
        }
        return fitted;
    }

    private Solution solution(Fit fit) {
        CompiledSystem system = CompiledSystem.of(scenario);
        List<List<String>> fractions = IntStream.range(0, survey.shares().length)
                .filter(p -> survey.shares()[p])
                .mapToObj(survey.populations()::get)
                .map(members ->
                        Arrays.stream(members).mapToObj(system.names()::get).toList())
                .toList();
        EradicationResult analysis = null;
        Diagnostic failure = null;
        try {
            analysis = method.analyse(at(fit), Detail.REPORT, Certify.AUTO, progress);
        } catch (AnalysisException e) {
            failure = e.diagnostic();
        }
        Map<String, Double> values = new LinkedHashMap<>();
        unknown.forEach(parameter -> values.put(parameter.getName(), fit.unknowns()[values.size()]));
        double[] state = fit.state().clone();
        Arrays.setAll(state, i -> FlowNetwork.of(system).accumulates(i) ? Double.NaN : state[i]);
        return new Solution(
                Collections.unmodifiableMap(values),
                new State(
                        system.names(),
                        Totals.system(scenario, Totals.of(scenario)).fillSums(state)),
                Vectors.sum(fit.state(), system.infected()),
                fit.misfit(),
                fractions,
                analysis,
                failure,
                resampling.size() > 0 ? resample(fit) : null);
    }

    /** Each resample has a generator of its own, so the result does not depend on which thread takes it. */
    private Solution.Interval resample(Fit fit) {
        List<Sample> samples = Parallel.map(resampling.count(), "Resampling the survey", progress, k -> {
            Survey drawn =
                    survey.resample(fit.state(), resampling.size(), new Well19937c(new int[] {resampling.seed(), k}));
            Fit refit = new SurveyFitting(scenario, unknown, drawn, lets, progress).from(fit.unknowns());
            if (!refit.undetermined().isEmpty()) {
                return Sample.failed(
                        "not-identifiable", "It does not identify " + Spelling.list(refit.undetermined()) + ".");
            } else if (!refit.explains()) {
                Solution.Excluded excluded = refit.misfit().excluded();
                return Sample.failed(
                        "unexplained",
                        excluded == null
                                ? "No values explain it."
                                : "It would take " + InferenceText.words(excluded) + ".");
            }
            Sample sample = Sample.of(method, at(refit), progress);
            return sample.failure() == null && Double.isNaN(sample.effort())
                    ? Sample.failed(String.valueOf(sample.reason()), "There is no effort (" + sample.reason() + ").")
                    : sample;
        });
        List<Double> ends = Sample.quantiles(samples.stream().mapToDouble(Sample::effort), 0.025, 0.975);
        return new Solution.Interval(ends.get(0), ends.get(1), resampling.count(), Sample.failures(samples));
    }
}
