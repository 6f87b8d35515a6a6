package org.epifold.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Assignment;
import org.epifold.model.Constant;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A model with values for its parameters and a choice of control: what an analysis is asked about. It is immutable,
 * and making another with a changed value is cheap.
 */
public final class Scenario {
    /** Among the scenarios of a model, the name of the model as it is written. */
    public static final String BASELINE = "baseline";

    /** Asked only for names and places, which any thread may do. */
    private final CompiledSystem system;

    private final Map<String, Double> settings;
    private final @Nullable Parameter control;
    private volatile double @Nullable [] values;

    private Scenario(CompiledSystem system, Map<String, Double> settings, @Nullable Parameter control) {
        this.system = system;
        this.settings = settings;
        this.control = control;
    }

    /** The model as it is written. The graph must not be changed afterwards. */
    public static Scenario of(Model model) {
        return new Scenario(CompiledSystem.of(model), Map.of(), model.getControl());
    }

    public Model model() {
        return system.model();
    }

    /**
     * The same with one parameter fixed at a value; those defined from it follow. The value may lie outside the range.
     *
     * @throws AnalysisException if there is no such parameter, or it sets the size of an index
     */
    public Scenario with(String name, double value) {
        Parameter parameter = parameter(name);
        if (parameter.isStructural() && value != value(parameter)) {
            throw AnalysisException.usage(
                    name + " sets the size of the model, so it can be changed only when the model is loaded.");
        }
        Map<String, Double> more = new LinkedHashMap<>(settings);
        more.put(parameter.getName(), value);
        return new Scenario(system, Collections.unmodifiableMap(more), control);
    }

    /**
     * The same with another parameter as the control.
     *
     * @throws AnalysisException if there is no such parameter, or it sets the size of an index
     */
    public Scenario withControl(String name) {
        Parameter parameter = parameter(name);
        if (parameter.isStructural()) {
            throw AnalysisException.usage(name + " sets the size of the model, so it cannot be the control.");
        }
        return new Scenario(system, settings, parameter);
    }

    /** {@link #BASELINE}, and then those of the model's {@code scenario} statements. */
    public List<String> scenarioNames() {
        return Stream.concat(
                        Stream.of(BASELINE), model().getScenarios().stream().map(Event::getName))
                .toList();
    }

    /**
     * The same with the values of one of the {@link #scenarioNames}, wherever no value has been given yet. They are
     * worked out from the model as it is written.
     *
     * @throws AnalysisException if there is no such scenario
     */
    public Scenario withScenario(String name) {
        if (!scenarioNames().contains(name)) {
            throw AnalysisException.usage(
                    name + " is not a scenario of this model, which has " + Spelling.list(scenarioNames()) + ".");
        }
        List<Assignment> assignments = model().getScenarios().stream()
                .filter(named -> named.getName().equals(name))
                .flatMap(named -> named.getAssignments().stream())
                .toList();
        double[] assigned = CompiledSystem.of(of(model()))
                .values(assignments.stream().map(Assignment::getValue).toList())
                .evaluate()
                .outputs();
        Map<String, Double> all = new LinkedHashMap<>();
        for (int k = 0; k < assigned.length; k++) {
            all.put(assignments.get(k).getTarget().getName(), assigned[k]);
        }
        all.putAll(settings);
        return new Scenario(system, Collections.unmodifiableMap(all), control);
    }

    /** The values given through {@link #with}, by name. */
    public Map<String, Double> settings() {
        return settings;
    }

    public Optional<Parameter> control() {
        return Optional.ofNullable(control);
    }

    /**
     * The parameter with this name, such as {@code beta} or {@code c[1,2]}.
     *
     * @throws AnalysisException if there is none
     */
    public Parameter parameter(String name) {
        Parameter parameter = system.parameter(name);
        if (parameter == null) {
            parameter = system.parameter(name.replace(" ", "").replace('µ', 'μ'));
        }
        if (parameter == null) {
            List<String> known =
                    system.parameters().stream().map(Symbol::getName).toList();
            String hint = system.names().contains(name) ? " It is a compartment." : Spelling.suggestion(name, known);
            throw AnalysisException.usage(name + " is not a parameter of this model." + hint);
        }
        return parameter;
    }

    public double value(Parameter parameter) {
        double[] known = values;
        if (known == null) {
            known = CompiledSystem.of(this).parameterValues();
            values = known;
        }
        return known[system.position(parameter)];
    }

    /** The declared range; without one, from 0 up for a value that is not negative, and otherwise everything. */
    public Range range(Parameter parameter) {
        double least = value(parameter) < 0 ? Double.NEGATIVE_INFINITY : 0;
        return new Range(bound(parameter.getLower(), least), bound(parameter.getUpper(), Double.POSITIVE_INFINITY));
    }

    private double bound(@Nullable Expression end, double otherwise) {
        if (end == null) {
            return otherwise;
        } else if (end instanceof Constant constant) {
            return constant.getValue();
        }
        return CompiledSystem.of(this).values(List.of(end)).evaluate().output(0);
    }

    /** The start values. */
    public State start() {
        return new State(system.names(), CompiledSystem.of(this).start());
    }

    /** The rate of change of each compartment at a state and a time. */
    public State rates(State state, double time) {
        return new State(
                system.names(),
                CompiledSystem.of(this)
                        .rates()
                        .at(time, state.toArray())
                        .evaluate()
                        .outputs());
    }
}
