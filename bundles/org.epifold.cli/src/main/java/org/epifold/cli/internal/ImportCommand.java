package org.epifold.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.api.internal.ImportedText;
import org.epifold.api.internal.ModelFiles;
import org.epifold.sbml.internal.SbmlImport;
import org.epifold.sbml.internal.SbmlReader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code import FILE.xml -o out.epi}. */
final class ImportCommand implements Command {
    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(
                "import",
                "Turn an SBML file into an .epi file to edit.",
                List.of("epifold import model.xml -o model.epi", "epifold import model.xml --infected E,I"));
        Destination.declare(spec, "The .epi file to write. By default the text goes to standard output.", false);
        return ModelArguments.declareValues(spec)
                .addPositional(Specs.file("The model, in SBML of level 2 or 3.").build());
    }

    @Override
    public void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress) {
        Destination destination = new Destination(arguments);
        String name = arguments.matchedPositionalValue(0, "");
        Path file = ModelArguments.path(name);
        answer.about(name);
        SbmlImport read;
        try {
            Optional<Diagnostic> foreign = ModelFiles.foreignFormat(file);
            if (foreign.isPresent()) {
                throw new AnalysisException(AnalysisException.Kind.MODEL, foreign.get());
            } else if (Files.exists(file) && !ModelFiles.isXml(file)) {
                throw AnalysisException.usage("This is not an SBML file. To write one, use export --to sbml.");
            }
            read = SbmlReader.read(
                    file, ModelArguments.infected(arguments), ModelArguments.settings(arguments), progress);
        } catch (IOException e) {
            throw ModelArguments.unreadable(e);
        }
        read.diagnostics().forEach(answer::remark);
        String text = ImportedText.of(read, progress);
        if (text == null) {
            answer.exit(Answer.MODEL_ERRORS);
        } else {
            destination.deliver(text, answer);
        }
    }
}
