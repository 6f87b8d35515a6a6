package org.epifold.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.api.internal.CheckedModel;
import org.epifold.api.internal.Gate;
import org.epifold.api.internal.Listeners;
import org.epifold.api.internal.ModelSource;
import org.jspecify.annotations.Nullable;

/**
 * A model that was read and checked at some values of its parameters. It is immutable. Its methods refuse to run an
 * analysis on a model that breaks an assumption on which the analysis rests.
 */
public final class Study {
    private final ModelSource source;
    private final Map<String, Double> settings;
    private final CheckedModel checked;
    private final @Nullable String control;

    private Study(ModelSource source, Map<String, Double> settings, CheckedModel checked, @Nullable String control) {
        this.source = source;
        this.settings = settings;
        this.checked = control == null ? checked : checked.withControl(control);
        this.control = control;
    }

    static Study read(ModelSource source, Map<String, Double> settings, Progress progress) {
        Map<String, Double> copy = new LinkedHashMap<>(settings);
        return new Study(source, copy, source.read(copy, progress), null);
    }

    /** What checking found, at these values. */
    public List<Diagnostic> diagnostics() {
        return checked.diagnostics();
    }

    /**
     * The model graph with these values.
     *
     * @throws AnalysisException with the first error, if the errors are such that there is no graph
     */
    public Scenario scenario() {
        return checked.requireScenario();
    }

    /**
     * The same with another value of a parameter, which may be the size of an index. The model is expanded and checked
     * again, which reads its tables or its SBML file anew; {@link Scenario#with} is the quicker way, unchecked.
     *
     * @throws AnalysisException if there is no such parameter
     */
    public Study with(String parameter, double value) {
        Map<String, Double> more = new LinkedHashMap<>(settings);
        more.put(parameter, value);
        return new Study(source, more, source.read(more, Progress.NONE), control);
    }

    /**
     * The same with another parameter as the control.
     *
     * @throws AnalysisException if there is no such parameter
     */
    public Study withControl(String parameter) {
        return new Study(source, settings, checked, parameter);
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

    /**
     * Runs the analysis that the command line knows by this id.
     *
     * @throws AnalysisException if there is none for this model, an error stops it, or it finds nothing
     */
    public Result run(String id, Options options, Progress progress) {
        Analysis analysis = admit(id, Epifold.analyses());
        Result result = analysis.run(scenario(), options, progress);
        Listeners.publish(new ResultEvent(source.file(), scenario(), id, result));
        return result;
    }

    /**
     * The model as the text of another format, such as {@code sbml} or {@code python}.
     *
     * @throws AnalysisException if there is no such format, or it cannot hold the model
     */
    public String export(String format, Options options, Progress progress) {
        return admit(format, Epifold.exporters()).export(scenario(), options, progress);
    }

    private <T extends Contribution> T admit(String id, List<T> contributions) {
        T chosen = Gate.choose(id, contributions, scenario().model());
        List<Diagnostic> obstacles = Gate.obstacles(chosen, diagnostics());
        if (!obstacles.isEmpty()) {
            throw new AnalysisException(AnalysisException.Kind.MODEL, obstacles.get(0));
        }
        return chosen;
    }
}
