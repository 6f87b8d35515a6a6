package org.epifold.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.Contributions;
import org.epifold.figures.Figure;
import org.epifold.figures.Plot;
import org.epifold.figures.output.Figures;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code plot KIND FILE -o OUT}, with a subcommand for each kind. */
final class PlotCommand implements Command {
    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(
                "plot",
                "Draw a figure as SVG, PNG or PDF, or write its points as CSV.",
                List.of(
                        "epifold plot bifurcation examples/reinfection.epi -o bifurcation.svg",
                        "epifold plot flows examples/vaccination.epi -o flows.pdf",
                        "epifold plot time --help"));
        spec.usageMessage().optionListHeading("%n").customSynopsis("epifold plot KIND FILE -o OUT [OPTIONS]");
        List<Plot> plots = Figures.plots();
        Map<String, String> kinds = new LinkedHashMap<>();
        for (Plot plot : plots) {
            if (kinds.putIfAbsent(plot.id(), plot.description()) == null) {
                CommandSpec kind = Request.command(Contributions.named(plot.id(), plots));
                spec.addSubcommand(
                        plot.id(), Destination.declare(kind, "The file to write: .svg, .png, .pdf or .csv.", true));
            }
        }
        Specs.list(spec, "Kinds", kinds);
        return spec;
    }

    @Override
    public void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress) {
        CommandSpec spec = arguments.commandSpec();
        if (spec.parent() == null) {
            throw AnalysisException.usage("KIND is missing. It is one of "
                    + String.join(", ", spec.subcommands().keySet()) + ".");
        }
        Destination destination = new Destination(arguments);
        Figures.format(destination.file());
        Request<Plot> request = Request.read(
                spec.name(), Contributions.named(spec.name(), Figures.plots()), arguments, answer, progress);
        Figure figure = request.contribution().figure(request.scenario(), request.options(), progress);
        destination.write(figure::write, answer);
        answer.gaps(figure.gaps());
    }
}
