package org.epifold.analysis.dynamics;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.dynamics.internal.Quantities;
import org.epifold.analysis.dynamics.internal.numbers.NumbersAnalysis;
import org.epifold.analysis.dynamics.internal.text.NumbersText;
import org.epifold.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code numbers}. A number is infinite where the individual never leaves, and NaN where it has no value.
 *
 * @param episode the infections that one individual causes in one infectious episode
 * @param cases the first infections that it causes over the rest of its life
 * @param mixed a compartment that holds both the once and the never infected, so that there is no case number; or null
 * @param assumed the compartments that were not given, and stand at their start values
 */
public record NumbersResult(
        State state, double episode, double cases, @Nullable String mixed, List<String> assumed) implements Result {
    public NumbersResult {
        assumed = List.copyOf(assumed);
    }

    /**
     * The numbers of a model of compartments, with the rates frozen at a state and a time.
     *
     * @throws AnalysisException if the model has no infection, or a rate has no value there
     */
    public static NumbersResult of(Scenario scenario, State state, double time, Progress progress) {
        return NumbersAnalysis.at(scenario, States.checked(scenario, state), time, List.of(), progress);
    }

    /** The names of the two numbers among the outputs of a {@link TimeSeries}: usually episode and case. */
    public static List<String> names(Model model) {
        return Quantities.numberNames(model);
    }

    @Override
    public List<Block> summary() {
        return NumbersText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return NumbersText.data(this);
    }

    @Override
    public boolean complete() {
        return !Double.isNaN(episode);
    }
}
