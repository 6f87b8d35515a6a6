package org.epifold.cli.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.Contributions;
import org.epifold.api.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A contribution that was asked for on the command line, with a model on which it may be run. */
record Request<T extends Contribution>(T contribution, Scenario scenario, Options options) {
    /** A command for contributions that share an id. Its help is that of the first, with the options of all. */
    static CommandSpec command(List<? extends Contribution> namesakes) {
        Contribution first = namesakes.get(0);
        List<String> examples = namesakes.stream()
                .flatMap(namesake -> namesake.examples().stream())
                .distinct()
                .toList();
        return declare(Specs.command(first.id(), first.description(), examples), namesakes);
    }

    /** Adds the model's arguments, and the options of all the contributions. */
    static CommandSpec declare(CommandSpec spec, List<? extends Contribution> contributions) {
        ModelArguments.declare(spec)
                .addPositional(Specs.file("The model: an .epi or " + ModelArguments.formats() + " file.")
                        .build());
        int order = 1;
        for (Option option : optionsOf(contributions)) {
            String name = "--" + option.name();
            if (spec.optionsMap().containsKey(name)) {
                throw AnalysisException.usage(
                        "The plug-in for " + spec.name() + " declares " + name + ", which Epifold uses itself.");
            }

            boolean required = true;
            for (Contribution contribution : contributions) {
                required &= option.required() && contribution.options().contains(option);
            }
            spec.addOption(
                    Specs.option(option).required(required).order(order++).build());
        }
        return ModelArguments.declareImporters(spec);
    }

    /**
     * Loads the model, and takes the one of the namesakes that applies to it.
     *
     * @param declared all whose options the command has
     * @throws AnalysisException if the model's errors stop it, or it does not have an option that was given
     */
    static <T extends Contribution> Request<T> read(
            String id, List<T> declared, ParseResult arguments, Answer answer, Progress progress) {
        List<T> namesakes = Contributions.named(id, declared);
        Study study = ModelArguments.load(arguments.matchedPositionalValue(0, ""), arguments, answer, progress);
        T chosen = study.choose(id, namesakes);
        answer.restate(study.diagnostics(chosen));
        Scenario scenario = study.scenario(chosen);
        Options options = Options.NONE;
        for (Option option : optionsOf(declared)) {
            String name = "--" + option.name();
            if (arguments.hasMatchedOption(name)) {
                if (chosen.options().stream().noneMatch(own -> own.name().equals(option.name()))) {
                    throw AnalysisException.usage(name + " does not apply to " + id + " for this model.");
                }
                options = options.with(
                        option.name(),
                        String.join(",", arguments.matchedOption(name).stringValues()));
            }
        }
        progress.report(chosen.title(), Double.NaN);
        return new Request<>(chosen, scenario, options);
    }

    static Collection<Option> optionsOf(List<? extends Contribution> contributions) {
        Map<String, Option> options = new LinkedHashMap<>();
        for (Contribution contribution : contributions) {
            for (Option option : contribution.options()) {
                options.putIfAbsent(option.name(), option);
            }
        }
        return options.values();
    }
}
