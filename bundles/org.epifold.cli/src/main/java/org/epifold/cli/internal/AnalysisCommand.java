package org.epifold.cli.internal;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Progress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command of the analyses that share an id. */
record AnalysisCommand(List<Analysis> namesakes) implements Command {
    @Override
    public CommandSpec spec() {
        return Request.command(namesakes);
    }

    @Override
    public void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress) {
        Request<Analysis> request = Request.read(namesakes.get(0).id(), namesakes, arguments, answer, progress);
        answer.show(request.contribution().run(request.scenario(), request.options(), progress));
    }
}
