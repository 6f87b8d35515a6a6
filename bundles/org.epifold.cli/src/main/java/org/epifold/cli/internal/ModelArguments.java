package org.epifold.cli.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Importer;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.api.Epifold;
import org.epifold.api.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that say which model is meant, and at which values. */
final class ModelArguments {
    private static final Option SET =
            Option.optional("set", "NAME=VALUE", "Give a parameter another value. May be repeated.");
    private static final Option SCENARIO =
            Option.optional("scenario", "NAME", "Take the values of one of the model's scenarios, before --set.");
    private static final String CONTROL = "--control";

    /** The place in the help of the options that only importers have, by which they are also known. */
    private static final int IMPORTERS_ONLY = 53;

    private ModelArguments() {}

    static CommandSpec declare(CommandSpec spec) {
        return declareValues(spec)
                .addOption(Specs.option(CONTROL, "NAME", "The parameter that control measures act on.")
                        .order(51)
                        .build());
    }

    /** All but the choice of control. */
    static CommandSpec declareValues(CommandSpec spec) {
        return spec.addOption(Specs.option(SCENARIO).order(49).build())
                .addOption(Specs.option(SET).type(String[].class).order(50).build())
                .addOption(Specs.option(Importer.INFECTED).order(52).build());
    }

    /** Adds the importers' options. One that the command has already serves both. */
    static CommandSpec declareImporters(CommandSpec spec) {
        for (Option option : Request.optionsOf(Epifold.importers())) {
            if (spec.findOption("--" + option.name()) == null) {
                spec.addOption(Specs.option(option).order(IMPORTERS_ONLY).build());
            }
        }
        return spec;
    }

    /** Those that can be imported, such as "SBML or R". */
    static String formats() {
        return Epifold.importers().stream().map(Importer::title).distinct().collect(Collectors.joining(" or "));
    }

    static Map<String, Double> settings(ParseResult arguments) {
        Map<String, Double> settings = new LinkedHashMap<>();
        for (String given : arguments.matchedOptionValue("--set", new String[0])) {
            settings.putAll(Options.NONE.with(SET.name(), given).assignments(SET));
        }
        return settings;
    }

    private static Options importOptions(Path file, ParseResult arguments) throws IOException {
        Options options = Options.NONE;
        for (OptionSpec given : arguments.matchedOptions()) {
            String name = given.longestName().substring(2);
            if (given.order() == IMPORTERS_ONLY
                    && Epifold.importer(file).stream()
                            .flatMap(importer -> importer.options().stream())
                            .noneMatch(own -> own.name().equals(name))) {
                throw AnalysisException.usage("--" + name + " does not apply to a file of this format.");
            }
            options = options.with(name, String.valueOf(given.<Object>getValue()));
        }
        return options;
    }

    /** Reads the model, and puts its diagnostics into the answer. */
    static Study load(String file, ParseResult arguments, Answer answer, Progress progress) {
        answer.about(file);
        progress.report("Reading the model", Double.NaN);
        try {
            Study study = Epifold.load(path(file), settings(arguments), importOptions(path(file), arguments), progress);
            if (arguments.hasMatchedOption("--scenario")) {
                // If there is no graph to hold the scenario, all the errors are told, and not only the first.
                study.diagnostics().forEach(answer::remark);
                study = study.withScenario(arguments.matchedOptionValue("--scenario", ""));
                answer.restate(List.of());
            }
            if (arguments.hasMatchedOption(CONTROL)) {
                study = study.withControl(arguments.matchedOptionValue(CONTROL, ""));
            }
            study.diagnostics().forEach(answer::remark);
            return study;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw AnalysisException.usage(file + " cannot be the name of a file: " + e.getReason() + ".");
        }
    }

    static AnalysisException unreadable(IOException e) {
        return new AnalysisException(
                AnalysisException.Kind.USAGE,
                Diagnostic.error("unreadable", "The file cannot be read: " + FileFaults.cause(e) + ".", null));
    }
}
