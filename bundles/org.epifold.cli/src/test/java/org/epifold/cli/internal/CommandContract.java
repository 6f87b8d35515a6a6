package org.epifold.cli.internal;

import java.util.List;
import org.epifold.api.Epifold;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists the commands, their flags, and the formats of {@code export}. */
final class CommandContract {
    private CommandContract() {}

    static void list(Contract contract) {
        list(contract, "epifold", Commands.overview());
        BuiltIn.NAMES.forEach(name -> list(contract, name));
        Epifold.analyses().forEach(analysis -> list(contract, analysis.id()));
        Epifold.exporters()
                .forEach(format -> contract.offer("format " + format.id(), "ends in ." + format.extension()));
    }

    private static void list(Contract contract, String command) {
        list(contract, "epifold " + command, Commands.named(command).spec());
    }

    private static void list(Contract contract, String command, CommandSpec spec) {
        contract.offer(command, "exists");
        for (OptionSpec option : spec.options()) {
            String value = option.arity().min() == 0 ? "" : option.isMultiValue() ? " VALUE, repeated" : " VALUE";
            List.of(option.names()).forEach(name -> contract.offer(command, name + value));
            if (option.required()) {
                contract.demand(command, option.longestName());
            }
        }
        for (PositionalParamSpec argument : spec.positionalParameters()) {
            contract.offer(command, "arguments " + argument.index());
            if (argument.required()) {
                contract.demand(command, "argument " + argument.index().min());
            }
        }
        spec.subcommands().forEach((name, sub) -> list(contract, command + " " + name, sub.getCommandSpec()));
    }
}
