package org.epifold.analysis.dynamics.internal.numbers;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.NumbersResult;
import org.epifold.analysis.dynamics.TypeNumber;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.numerics.Vectors;

/** The command {@code numbers}. */
public final class NumbersAnalysis extends BuiltIn implements Analysis {
    public static final Option AT =
            Option.optional("at", "S=0.3,I=0.1", "The state. A compartment that is left out has its start value.");
    public static final Option TIME = Option.optional("time", "T", "The time, for rates that depend on it; default 0.");

    public static final Option TYPE = Option.optional(
            "type",
            "A,B",
            "Gives instead the type reproduction"
                    + " number of these infected compartments, and the share of them to protect.");

    public NumbersAnalysis() {
        super(
                "numbers",
                "Reproduction numbers",
                "Compute the episode and the case reproduction number at any state.",
                List.of(AT, TIME, TYPE),
                "epifold numbers examples/reinfection.epi --at S0=0.3,I=0.1,S1=0.6",
                "epifold numbers examples/vector-host.epi --type I");
    }

    @Override
    public boolean restsOn(String code) {
        return Set.of("no-infected", "no-infection", "negative-rate", "drains-empty", "infection-into-uninfected")
                .contains(code);
    }

    @Override
    public Result run(Scenario scenario, Options options, Progress progress) {
        if (options.has(TYPE)) {
            if (options.has(AT) || options.has(TIME)) {
                throw AnalysisException.usage(
                        "--type holds at the disease-free state, so it takes neither --at nor --time.");
            }
            return TypeNumber.of(scenario, options.list(TYPE), progress);
        }
        double[] state = States.given(scenario, options, AT);
        Set<String> given =
                options.assignments(AT).keySet().stream().map(States::plain).collect(Collectors.toSet());
        List<String> assumed = scenario.start().names().stream()
                .filter(name -> !given.contains(States.plain(name)))
                .toList();
        return at(scenario, state, options.number(TIME, 0), assumed, progress);
    }

    public static NumbersResult at(
            Scenario scenario, double[] values, double time, List<String> assumed, Progress progress) {
        State state = new State(scenario.start().names(), values);
        if (!Vectors.isFinite(scenario.rates(state, time).toArray())) {
            throw AnalysisException.usage("A rate has no value at the state of --at. Is a whole population 0 there?");
        }
        ReproductionNumbers numbers = new ReproductionNumbers(scenario).at(values, time);
        progress.check();
        return new NumbersResult(state, numbers.episode(), numbers.cases(), numbers.mixed(), assumed);
    }
}
