package org.epifold.cli.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.extension.Contributions;
import org.epifold.api.Epifold;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** All commands: the built-in ones, and one for each id of an analysis. */
final class Commands {
    private static final String FIRST = "analyse";

    private Commands() {}

    /**
     * The command with this name.
     *
     * @throws AnalysisException if there is none
     */
    static Command named(String typed) {
        String name = typed.equals("analyze") ? FIRST : typed.equals("optimize") ? "optimise" : typed;
        Optional<Command> builtIn = BuiltIn.named(name);
        if (builtIn.isPresent()) {
            return builtIn.get();
        }
        Set<String> names = names();
        if (names.contains(name)) {
            return new AnalysisCommand(Contributions.named(name, Epifold.analyses()));
        }
        String hint = Spelling.suggestion(name, names);
        if (name.endsWith(".epi") || name.endsWith(".xml")) {
            hint = " The command comes first: epifold analyse " + name + ".";
        }
        throw AnalysisException.usage(name + " is not a command." + hint + " See epifold --help.");
    }

    /** The help on Epifold as a whole. */
    static CommandSpec overview() {
        CommandSpec spec = Specs.command(
                "epifold",
                "What does it take to eradicate this infection? From a model in an .epi or SBML file, Epifold finds R0,"
                        + " the direction of the bifurcation, the endemic states and the effort of eradication.",
                List.of(
                        "epifold analyse examples/reinfection.epi",
                        "epifold analyse examples/vaccination.epi --control phi --json",
                        "epifold plot bifurcation examples/reinfection.epi -o bifurcation.svg",
                        "epifold simulate --help"));
        spec.addOption(OptionSpec.builder("-V", "--version")
                .description("Show the version.")
                .order(103)
                .build());
        spec.usageMessage()
                .optionListHeading("%n")
                .customSynopsis(
                        "epifold COMMAND FILE [--scenario NAME] [--set NAME=VALUE]... [--control NAME] [--json]");
        Map<String, String> descriptions = new LinkedHashMap<>();
        for (String name : names()) {
            descriptions.put(
                    name,
                    BuiltIn.named(name)
                            .map(command -> Specs.description(command.spec()))
                            .orElseGet(() -> Contributions.named(name, Epifold.analyses())
                                    .get(0)
                                    .description()));
        }
        Specs.list(spec, "Commands", descriptions);
        Map<String, String> statuses = new LinkedHashMap<>();
        statuses.put("0", "Done.");
        statuses.put("1", "The model has errors.");
        statuses.put("2", "Wrong usage, or a file that cannot be read or written.");
        statuses.put("3", "An analysis could not finish; what it found is printed.");
        spec.usageMessage().exitCodeListHeading("%nExit status:%n").exitCodeList(statuses);
        return spec;
    }

    private static Set<String> names() {
        Set<String> analyses = new TreeSet<>();
        for (Analysis analysis : Epifold.analyses()) {
            analyses.add(analysis.id());
        }
        Set<String> names = new LinkedHashSet<>();
        if (analyses.contains(FIRST)) {
            names.add(FIRST);
        }
        names.addAll(analyses);
        names.addAll(BuiltIn.NAMES);
        return names;
    }
}
