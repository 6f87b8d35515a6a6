package org.epifold.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Option;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParseResult;

/** Declares commands to picocli. Annotations would cost every start the time of reflection. */
final class Specs {
    static final String JSON = "--json";
    static final String DEBUG = "--debug";
    private static final int NARROWEST = 60;
    private static final int WIDEST = 110;

    private Specs() {}

    /** A command with its help, and the options that all have. */
    static CommandSpec command(String name, String description, List<String> examples) {
        CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
        spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
        spec.usageMessage()
                .description(literal(description))
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .longOptionsMaxWidth(24);
        if (!examples.isEmpty()) {
            spec.usageMessage()
                    .footerHeading("%nExamples:%n")
                    .footer(examples.stream().map(line -> "  " + literal(line)).toArray(String[]::new));
        }
        spec.addOption(flag(JSON, "Print one JSON object, whatever happens.")
                .order(100)
                .build());
        spec.addOption(
                flag(DEBUG, "Show the stack trace of a failure.").order(101).build());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .order(102)
                .build());
        return spec;
    }

    static OptionSpec.Builder flag(String name, String description) {
        return OptionSpec.builder(name).type(boolean.class).description(description);
    }

    static OptionSpec.Builder option(String name, String label, String description) {
        return OptionSpec.builder(name).type(String.class).paramLabel(label).description(description);
    }

    static OptionSpec.Builder option(Option option) {
        String name = "--" + option.name();
        return option.label() == null
                ? flag(name, option.description())
                : option(name, option.label(), option.description())
                        .type(option.repeats() ? String[].class : String.class);
    }

    /** The first argument, which is one file. */
    static PositionalParamSpec.Builder file(String description) {
        return PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .type(String.class)
                .paramLabel("FILE")
                .description(description);
    }

    /** All arguments, which are files; read them with {@link #filesOf}. */
    static PositionalParamSpec files(String description) {
        return file(description)
                .index("0..*")
                .arity("1..*")
                .type(String[].class)
                .build();
    }

    static List<String> filesOf(ParseResult arguments) {
        return List.of(arguments.matchedPositionalValue(0, new String[0]));
    }

    /** Adds a list of names with a sentence on each to the help, after the description. */
    static void list(CommandSpec spec, String heading, Map<String, String> entries) {
        Map<String, String> escaped = new LinkedHashMap<>();
        entries.forEach((name, sentence) -> escaped.put(name, literal(sentence)));
        List<String> sections = new ArrayList<>(spec.usageMessage().sectionKeys());
        sections.remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
        sections.remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST);
        sections.add(sections.indexOf(UsageMessageSpec.SECTION_KEY_DESCRIPTION) + 1, heading);
        spec.usageMessage()
                .sectionKeys(sections)
                .sectionMap()
                .put(heading, help -> "\n" + heading + ":\n" + help.createTextTable(escaped));
    }

    /** The help, for a screen of so many columns, or for none if that is 0. */
    static String help(CommandSpec spec, int columns) {
        spec.usageMessage().width(columns == 0 ? WIDEST : Math.max(NARROWEST, Math.min(columns, WIDEST)));
        CommandLine line = spec.commandLine() == null ? new CommandLine(spec) : spec.commandLine();
        return line.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    /** The description that {@link #command} was given. */
    static String description(CommandSpec spec) {
        return String.format(spec.usageMessage().description()[0]);
    }

    /** To picocli, a command's description, its footer and its tables are format strings. Those of options are not. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
