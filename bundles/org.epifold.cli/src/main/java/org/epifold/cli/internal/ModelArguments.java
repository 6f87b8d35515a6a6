package org.epifold.cli.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.api.Epifold;
import org.epifold.api.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that say which model is meant, and at which values. */
final class ModelArguments {
    private static final Option SET =
            Option.optional("set", "NAME=VALUE", "Give a parameter another value. May be repeated.");
    private static final Option INFECTED =
            Option.optional("infected", "A,B", "The infected species of an SBML file. By default they are inferred.");
    private static final String CONTROL = "--control";

    private ModelArguments() {}

    static CommandSpec declare(CommandSpec spec) {
        return declareValues(spec)
                .addOption(Specs.option(CONTROL, "NAME", "The parameter that control measures act on.")
                        .order(51)
                        .build());
    }

    /** All but the choice of control. */
    static CommandSpec declareValues(CommandSpec spec) {
        return spec.addOption(Specs.option("--set", "NAME=VALUE", SET.description())
                        .type(String[].class)
                        .order(50)
                        .build())
                .addOption(Specs.option("--infected", "A,B", INFECTED.description())
                        .order(52)
                        .build());
    }

    static Map<String, Double> settings(ParseResult arguments) {
        Map<String, Double> settings = new LinkedHashMap<>();
        for (String given : arguments.matchedOptionValue("--set", new String[0])) {
            settings.putAll(Options.NONE.with(SET.name(), given).assignments(SET));
        }
        return settings;
    }

    static List<String> infected(ParseResult arguments) {
        return Options.NONE
                .with(INFECTED.name(), arguments.matchedOptionValue("--infected", ""))
                .list(INFECTED);
    }

    /** Reads the model, and puts its diagnostics into the answer. */
    static Study load(String file, ParseResult arguments, Answer answer, Progress progress) {
        answer.about(file);
        progress.report("Reading the model", Double.NaN);
        try {
            Study study = Epifold.load(path(file), settings(arguments), infected(arguments), progress);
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
