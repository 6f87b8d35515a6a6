package org.epifold.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.api.Epifold;
import org.epifold.api.Study;
import org.epifold.figures.output.Report;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code report FILE -o OUT}. */
final class ReportCommand implements Command {
    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(
                "report",
                "Write the model and all results as one page for a co-author, in HTML or LaTeX.",
                List.of(
                        "epifold report examples/reinfection.epi -o report.html",
                        "epifold report examples/vaccination.epi --control phi -o report.tex"));
        return Request.declare(Destination.declare(spec, "The file to write: .html or .tex.", true), List.of());
    }

    @Override
    public void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress) {
        Destination destination = new Destination(arguments);
        Report.format(destination.file());
        Study study = ModelArguments.load(arguments.matchedPositionalValue(0, ""), arguments, answer, progress);
        Scenario scenario = study.scenario();
        List<String> gaps = new ArrayList<>();
        destination.write(
                file -> gaps.addAll(Report.write(scenario, study.diagnostics(), Epifold.analyses(), file, progress)),
                answer);
        if (study.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            answer.exit(Answer.MODEL_ERRORS);
        } else {
            answer.gaps(gaps);
        }
    }
}
