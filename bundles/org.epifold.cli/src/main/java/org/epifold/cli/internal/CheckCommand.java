package org.epifold.cli.internal;

import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.api.CheckResult;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code check FILE...}. */
final class CheckCommand implements Command {
    @Override
    public CommandSpec spec() {
        return ModelArguments.declareImporters(ModelArguments.declare(Specs.command(
                        "check",
                        "Find what is wrong with models, from a slip of the hand to a broken assumption behind R0.",
                        List.of(
                                "epifold check examples/*.epi",
                                "epifold check examples/sir.epi --set gamma=0 --json"))))
                .addPositional(Specs.files("The models: .epi or " + ModelArguments.formats() + " files."));
    }

    @Override
    public void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress) {
        answer.remarksAreResult();
        List<String> files = Specs.filesOf(arguments);
        int errors = 0;
        int warnings = 0;
        for (String file : files) {
            try {
                CheckResult found =
                        ModelArguments.load(file, arguments, answer, progress).check();
                errors += found.errors().size();
                warnings += found.warnings().size();
            } catch (AnalysisException e) {
                answer.fail(e);
                errors++;
            }
        }
        answer.exit(errors > 0 ? Answer.MODEL_ERRORS : 0);
        answer.say(new Block.Verdict("Checked " + count(files.size(), "file") + ": " + count(errors, "error") + ", "
                + count(warnings, "warning") + "."));
    }

    private static String count(int number, String noun) {
        return (number == 0 ? "no" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }
}
