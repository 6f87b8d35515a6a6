package org.example.growth;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.model.Compartment;

/** The relative rate at which the number of infected changes at the start values. */
public final class InitialGrowth implements Analysis {
    private static final Option TIME = Option.optional("time", "T", "The value of t in the rates. By default 0.");

    @Override
    public String id() {
        return "growth";
    }

    @Override
    public String title() {
        return "Initial growth";
    }

    @Override
    public String description() {
        return "Find how fast the number of infected changes at the start.";
    }

    @Override
    public List<Option> options() {
        return List.of(TIME);
    }

    /** It needs no disease-free state, so only one broken assumption stops it. */
    @Override
    public boolean restsOn(String code) {
        return code.equals("no-infected");
    }

    @Override
    public Result run(Scenario scenario, Options options, Progress progress) {
        double[] start = scenario.start().toArray();
        double[] rates =
                scenario.rates(scenario.start(), options.number(TIME, 0)).toArray();
        List<Compartment> compartments = scenario.model().getCompartments();
        double infected = 0;
        double change = 0;
        for (int i = 0; i < start.length; i++) {
            if (compartments.get(i).isInfected()) {
                infected += start[i];
                change += rates[i];
            }
        }
        if (infected == 0) {
            throw AnalysisException.model("no-seed", "No one is infected at the start. Give a start value.", null);
        }
        return new Growth(
                change / infected, Objects.requireNonNullElse(scenario.model().getTimeUnit(), "unit of time"));
    }

    private record Growth(double rate, String unit) implements Result {
        @Override
        public List<Block> summary() {
            return List.of(new Block.Verdict(String.format(
                    Locale.ROOT,
                    "At the start, the number of infected %s at the rate %.3g per %s.",
                    rate < 0 ? "falls" : "grows",
                    Math.abs(rate),
                    unit)));
        }

        @Override
        public Map<String, Object> data() {
            return Map.of("rate", rate);
        }
    }
}
