package org.epifold.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Progress;
import org.epifold.api.Epifold;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code export FILE --to FORMAT}. */
final class ExportCommand implements Command {
    private static final String TO = "--to";

    @Override
    public CommandSpec spec() {
        Map<String, String> formats = new TreeMap<>();
        for (Exporter exporter : Epifold.exporters()) {
            formats.putIfAbsent(exporter.id(), exporter.description());
        }
        CommandSpec spec = Specs.command(
                "export",
                "Write a model in the format of another program.",
                List.of(
                        "epifold export examples/reinfection.epi --to sbml -o reinfection.xml",
                        "epifold export examples/sir.epi --to python --set beta=0.4"));
        spec.addOption(Specs.option(TO, "FORMAT", "One of " + String.join(", ", formats.keySet()) + ".")
                .required(true)
                .build());
        Specs.list(spec, "Formats", formats);
        Destination.declare(spec, "The file to write. By default the text goes to standard output.", false);
        return Request.declare(spec, Epifold.exporters());
    }

    @Override
    public void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress) {
        Destination destination = new Destination(arguments);
        String format = arguments.matchedOptionValue(TO, "");
        Request<Exporter> request = Request.read(format, Epifold.exporters(), arguments, answer, progress);
        destination.deliver(request.contribution().export(request.scenario(), request.options(), progress), answer);
    }
}
