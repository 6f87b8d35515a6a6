package org.epifold.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.CampaignResult;
import org.epifold.analysis.dynamics.CyclesResult;
import org.epifold.analysis.dynamics.Ensemble;
import org.epifold.analysis.dynamics.ExtinctionResult;
import org.epifold.analysis.dynamics.FitResult;
import org.epifold.analysis.dynamics.InferenceResult;
import org.epifold.analysis.dynamics.MixResult;
import org.epifold.analysis.dynamics.Noise;
import org.epifold.analysis.dynamics.NumbersResult;
import org.epifold.analysis.dynamics.Observed;
import org.epifold.analysis.dynamics.SensitivityResult;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.TypeNumber;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.CompareResult;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.ScanResult;
import org.epifold.analysis.extension.Contributions;
import org.epifold.analysis.reading.Reading;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.symbolic.CausesResult;
import org.epifold.analysis.symbolic.FormulasResult;
import org.epifold.analysis.symbolic.ProofResult;
import org.epifold.language.EpiWriter;
import org.epifold.language.ModelReader;
import org.epifold.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A model that was read and checked at some values of its parameters. It is immutable. Its methods refuse to run an
 * analysis on a model that breaks an assumption on which the analysis rests.
 */
public final class Study {
    private final ModelSource source;
    private final Map<String, Double> settings;
    private final Reading reading;
    private final @Nullable String control;

    private Study(ModelSource source, Map<String, Double> settings, Reading reading, @Nullable String control) {
        this.source = source;
        this.settings = settings;
        this.reading = control == null ? reading : reading.withControl(control);
        this.control = control;
    }

    static Study read(ModelSource source, Map<String, Double> settings, Progress progress) {
        Map<String, Double> copy = new LinkedHashMap<>(settings);
        return new Study(source, copy, source.read(copy, progress), null);
    }

    /** What checking found, at these values. */
    public List<Diagnostic> diagnostics() {
        return reading.diagnostics();
    }

    /** Those that concern a contribution. Dependence on time is an error here if it rests on there being none. */
    public List<Diagnostic> diagnostics(Contribution contribution) {
        return reading.diagnostics(contribution);
    }

    /** The diagnostics, told apart by severity. */
    public CheckResult check() {
        return new CheckResult(diagnostics());
    }

    /**
     * The model graph with these values, for a contribution that may be run on it.
     *
     * @throws AnalysisException with the first error that stops the contribution
     */
    public Scenario scenario(Contribution contribution) {
        return reading.scenario(contribution::restsOn);
    }

    /**
     * The model graph with these values.
     *
     * @throws AnalysisException with the first error, if the errors are such that there is no graph
     */
    public Scenario scenario() {
        return reading.scenario();
    }

    /**
     * The same with another value of a parameter, which may be the size of an index. The model is expanded and checked
     * again, which reads its tables or its imported file anew; {@link Scenario#with} is the quicker way, unchecked.
     *
     * @throws AnalysisException if there is no such parameter
     */
    public Study with(String parameter, double value) {
        Map<String, Double> more = new LinkedHashMap<>(settings);
        more.put(parameter, value);
        return new Study(source, more, source.read(more, Progress.NONE), control);
    }

    /**
     * The same with the values of a {@code scenario} statement, checked again. Values that were given before, by
     * another scenario too, stand.
     *
     * @throws AnalysisException if there is no such scenario, or no graph
     */
    public Study withScenario(String name) {
        Map<String, Double> more = scenario().withScenario(name).settings();
        return new Study(source, more, source.read(more, Progress.NONE), control);
    }

    /**
     * The same with another parameter as the control.
     *
     * @throws AnalysisException if there is no such parameter
     */
    public Study withControl(String parameter) {
        return new Study(source, settings, reading, parameter);
    }

    /**
     * R0, the direction of the bifurcation, the equilibria and the eradication effort. Look at {@link Result#complete}
     * before relying on them.
     *
     * @throws AnalysisException if the model has errors, or nothing could be found
     */
    public EradicationResult analyse() {
        return (EradicationResult) run("analyse", Options.NONE, Progress.NONE);
    }

    /** The model as it is written, and each of its scenarios. Values that were given hold in them all. */
    public CompareResult compare(Progress progress) {
        return ask("compare", scenario -> CompareResult.of(scenario, Detail.REPORT, Certify.AUTO, progress));
    }

    /** R0, the critical value and the effort at each combination of these values of parameters. */
    public ScanResult scan(List<ScanResult.Axis> axes, Progress progress) {
        return ask("scan", scenario -> ScanResult.of(scenario, axes, progress));
    }

    /** The course from the start values, at so many evenly spaced times from 0. See also {@link TimeSeries#of}. */
    public TimeSeries simulate(double until, int points, Progress progress) {
        Options options = Options.NONE.with("until", Numerals.exact(until)).with("points", Integer.toString(points));
        return (TimeSeries) run("simulate", options, progress);
    }

    /** The episode and the case reproduction number at a state and a time. */
    public NumbersResult numbers(State state, double time, Progress progress) {
        return ask("numbers", scenario -> NumbersResult.of(scenario, state, time, progress));
    }

    /** The type reproduction number of some infected compartments together. */
    public TypeNumber typeNumber(List<String> compartments, Progress progress) {
        return ask("numbers", scenario -> TypeNumber.of(scenario, compartments, progress));
    }

    /** The cheapest values of some parameters that eradicate the infection, for a cost written in the parameters. */
    public MixResult optimise(List<String> levers, String cost, Progress progress) {
        return ask("optimise", scenario -> MixResult.of(scenario, levers, cost, progress));
    }

    /**
     * The chance that the start values begin no lasting chain, and the mean time to the last case. See also {@link
     * Ensemble#of}.
     */
    public ExtinctionResult extinction(int runs, int seed, Progress progress) {
        return ask("extinction", scenario -> ExtinctionResult.of(scenario, scenario.start(), runs, seed, progress));
    }

    /** How long these values of parameters must hold to end the infection for good. */
    public CampaignResult campaign(Map<String, Double> held, Progress progress) {
        return ask("campaign", scenario -> CampaignResult.of(scenario, held, progress));
    }

    /** The values of the unknown parameters at which the observed state is an endemic equilibrium. */
    public InferenceResult infer(
            Map<String, Double> observed,
            List<String> unknown,
            InferenceResult.Resampling resampling,
            Progress progress) {
        return ask("infer", scenario -> InferenceResult.of(scenario, observed, unknown, resampling, progress));
    }

    /**
     * The unknowns, R0 and the effort from a CSV file whose first column is the time. See also {@link FitResult#of}.
     */
    public FitResult fit(Path data, List<Observed> observed, List<String> unknown, Noise noise, Progress progress) {
        return ask("fit", scenario -> FitResult.of(scenario, data, null, observed, unknown, noise, progress));
    }

    /** The cycles over the control's range, and the value past which nothing endemic attracts. */
    public CyclesResult cycles(Progress progress) {
        return ask("cycles", scenario -> CyclesResult.of(scenario, progress));
    }

    /** The elasticities at these values. {@link SensitivityResult#of} can also sample the ranges. */
    public SensitivityResult sensitivity(Progress progress) {
        return ask("sensitivity", scenario -> SensitivityResult.of(scenario, progress));
    }

    /** The curves that part the plane of two parameters, over their ranges. */
    public RegionsResult regions(String x, String y, Progress progress) {
        return ask("regions", scenario -> RegionsResult.of(scenario, Window.of(scenario, x, y, progress), progress));
    }

    /** R0 and the conditions for a backward bifurcation as formulas, as far as they are found in so many seconds. */
    public FormulasResult formulas(double seconds, Progress progress) {
        return ask("formulas", scenario -> FormulasResult.of(scenario, List.of(), seconds, progress));
    }

    /** What makes the bifurcation backward, as far as it is found in so many seconds. */
    public CausesResult causes(double seconds, Progress progress) {
        return ask("causes", scenario -> CausesResult.of(scenario, seconds, progress));
    }

    /** A proof that the infection dies out, or else an endemic equilibrium, if one is found in so many seconds. */
    public ProofResult prove(double seconds, Progress progress) {
        return ask("prove", scenario -> ProofResult.of(scenario, seconds, progress));
    }

    /**
     * Runs the analysis that the command line knows by this id.
     *
     * @throws AnalysisException if there is none for this model, an error stops it, or it finds nothing
     */
    public Result run(String id, Options options, Progress progress) {
        return ask(id, scenario -> choose(id, Epifold.analyses()).run(scenario, options, progress));
    }

    /** Holds a typed question to the assumptions of the command with this id, and tells the listeners of its answer. */
    private <R extends Result> R ask(String id, Function<Scenario, R> question) {
        R result = question.apply(scenario(choose(id, Epifold.analyses())));
        Epifold.announce(new ResultEvent(source.file(), scenario(), id, result));
        return result;
    }

    /**
     * The model as the text of another format, such as {@code sbml} or {@code python}.
     *
     * @throws AnalysisException if there is no such format, or it cannot hold the model
     */
    public String export(String format, Options options, Progress progress) {
        Exporter exporter = choose(format, Epifold.exporters());
        return exporter.export(scenario(exporter), options, progress);
    }

    /**
     * The model as the text of an {@code .epi} file, at these values.
     *
     * @throws AnalysisException if it was not imported or has no graph, or the text would not load, since another
     *     format may hold more than an {@code .epi} file may
     */
    public ImportResult imported(Progress progress) {
        scenario();
        if (!(source instanceof ModelSource.Foreign foreign)) {
            throw AnalysisException.usage("This model is an .epi text already.");
        }
        String text = EpiWriter.write(reading);
        try {
            ModelReader.read(text, null, Map.of(), progress).scenario();
        } catch (AnalysisException fault) {
            throw AnalysisException.model(
                    fault.diagnostic().code(),
                    "This model cannot be written as an .epi file, but every command takes the "
                            + foreign.importer().title() + " file itself. " + fault.getMessage(),
                    null);
        }
        return new ImportResult(text, diagnostics());
    }

    /**
     * The first of some contributions that has this id and applies to the model.
     *
     * @throws AnalysisException if there is none
     */
    public <T extends Contribution> T choose(String id, List<T> contributions) {
        Model model = scenario().model();
        for (T contribution : Contributions.named(id, contributions)) {
            if (contribution.appliesTo(model)) {
                return contribution;
            }
        }
        String message = id + " does not apply to " + ModelKind.of(model).description() + ".";
        throw new AnalysisException(AnalysisException.Kind.USAGE, Diagnostic.error("not-applicable", message, null));
    }
}
