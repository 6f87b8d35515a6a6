package org.epifold.analysis.dynamics.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.FitResult;
import org.epifold.analysis.dynamics.Noise;
import org.epifold.analysis.dynamics.Observed;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.model.Model;

/** The command {@code fit}. */
public final class FitAnalysis extends BuiltIn implements Analysis {
    private static final Option DATA =
            Option.required("data", "FILE.csv", "The observations, with a row for each time.");
    private static final Option UNKNOWN =
            Option.required("unknown", "P,Q", "The parameters to find; a compartment stands for its start value.");
    private static final Option LEVEL =
            Option.optional("level", "COLUMN=EXPR,...", "Compares a column with the value of an expression.");
    private static final Option COUNT = Option.optional(
            "count", "COLUMN=RATE,...", "Compares a column with the integral of a rate since the row before.");
    private static final Option TIME =
            Option.optional("time", "COLUMN", "The times or dates; by default the first column.");
    private static final Option NOISE =
            Option.optional("noise", "KIND", "normal (the default), poisson or negative-binomial.");

    public FitAnalysis() {
        super(
                "fit",
                "Fit to data",
                "Estimate unknowns, R0 and the effort from data over time, with 95% intervals.",
                List.of(DATA, UNKNOWN, LEVEL, COUNT, TIME, NOISE),
                "epifold fit examples/school.epi --data examples/school.csv --unknown beta,gamma --level bed=I");
    }

    /** It knows pulses too. */
    @Override
    public boolean appliesTo(Model model) {
        return model.getAgeStructure() == null;
    }

    @Override
    public boolean restsOn(String code) {
        return !code.equals("time-dependent");
    }

    @Override
    public FitResult run(Scenario scenario, Options options, Progress progress) {
        String kind = options.text(NOISE).orElse("normal");
        Noise noise = Arrays.stream(Noise.values())
                .filter(one -> one.toString().equalsIgnoreCase(kind))
                .findFirst()
                .orElseThrow(() -> AnalysisException.usage(
                        "--noise takes normal, poisson or negative-binomial, but is " + kind + "."));
        List<Observed> observed = Stream.concat(observed(options, LEVEL), observed(options, COUNT))
                .toList();
        return FitResult.of(
                scenario,
                path(options.text(DATA).orElseThrow()),
                options.text(TIME).orElse(null),
                observed,
                options.list(UNKNOWN),
                noise,
                progress);
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw AnalysisException.usage("--data needs the name of a file: " + e.getMessage());
        }
    }

    /** A comma within the brackets of a formula does not separate. */
    private static Stream<Observed> observed(Options options, Option option) {
        List<Observed> found = new ArrayList<>();
        String item = "";
        for (String part : options.list(option)) {
            item += part;
            if (item.replace("(", "").length() < item.replace(")", "").length()) {
                item += ",";
                continue;
            }
            String[] sides = item.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw AnalysisException.usage(
                        "--" + option.name() + " takes a column and a formula, as in cases=I, but has " + item);
            }
            found.add(new Observed(sides[0].strip(), sides[1].strip(), option.equals(COUNT)));
            item = "";
        }
        if (!item.isEmpty()) {
            throw AnalysisException.usage("--" + option.name() + " has a bracket that is never closed.");
        }
        return found.stream();
    }
}
