package org.epifold.cli.internal;

import java.util.List;
import java.util.Set;
import org.epifold.analysis.Spelling;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in plain words what picocli found wrong with a command line. */
final class UsageFaults {
    private UsageFaults() {}

    static String explain(ParameterException e) {
        CommandSpec spec = e.getCommandLine().getCommandSpec();
        return fault(e, spec) + " See " + spec.qualifiedName() + " --help.";
    }

    private static String fault(ParameterException e, CommandSpec spec) {
        List<String> unmatched = e instanceof UnmatchedArgumentException u
                ? u.getUnmatched()
                : e.getCommandLine().getUnmatchedArguments();
        if (!unmatched.isEmpty()) {
            return unmatched(unmatched.get(0), spec);
        } else if (e instanceof MissingParameterException missing) {
            ArgSpec first = missing.getMissing().get(0);
            String name = first instanceof OptionSpec option ? option.shortestName() + " " : "";
            return name + first.paramLabel() + " is missing. " + String.join(" ", first.description());
        } else if (e instanceof OverwrittenOptionException twice
                && twice.getOverwritten() instanceof OptionSpec option) {
            return option.longestName() + " is given twice.";
        }
        return e.getMessage() + ".";
    }

    private static String unmatched(String word, CommandSpec spec) {
        if (word.startsWith("-")) {
            String name = word.split("=", -1)[0];
            return name + " is not an option of this command."
                    + Spelling.suggestion(name, spec.optionsMap().keySet());
        } else if (!spec.subcommands().isEmpty()) {
            Set<String> kinds = spec.subcommands().keySet();
            return word + " is not one of " + String.join(", ", kinds) + "." + Spelling.suggestion(word, kinds);
        }
        return word + " is one argument too many." + (word.contains("=") ? " Did you mean --set " + word + "?" : "");
    }
}
