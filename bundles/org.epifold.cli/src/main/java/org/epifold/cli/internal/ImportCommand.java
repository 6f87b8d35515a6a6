package org.epifold.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.api.Epifold;
import org.epifold.api.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code import FILE -o out.epi}. */
final class ImportCommand implements Command {
    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(
                "import",
                "Turn an " + ModelArguments.formats() + " file into an .epi file to edit.",
                List.of("epifold import model.xml -o model.epi", "epifold import model.xml --infected E,I"));
        Destination.declare(spec, "The .epi file to write. By default the text goes to standard output.", false);
        Map<String, String> formats = new TreeMap<>();
        Epifold.importers()
                .forEach(importer ->
                        formats.putIfAbsent("." + String.join(", .", importer.extensions()), importer.description()));
        Specs.list(spec, "Formats", formats);
        return ModelArguments.declareImporters(ModelArguments.declareValues(spec))
                .addPositional(Specs.file("The model, in one of these formats.").build());
    }

    @Override
    public void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress) {
        Destination destination = new Destination(arguments);
        String name = arguments.matchedPositionalValue(0, "");
        Path file = ModelArguments.path(name);
        answer.about(name);
        try {
            if (Files.exists(file) && Epifold.importer(file).isEmpty()) {
                for (Diagnostic found :
                        Files.isRegularFile(file) ? Epifold.load(file).diagnostics() : List.<Diagnostic>of()) {
                    if (found.code().equals("foreign-format")) {
                        throw new AnalysisException(AnalysisException.Kind.MODEL, found);
                    }
                }
                throw AnalysisException.usage(
                        "This is not an " + ModelArguments.formats() + " file. To write one, use export --to.");
            }
        } catch (IOException e) {
            throw ModelArguments.unreadable(e);
        }
        Study study = ModelArguments.load(name, arguments, answer, progress);
        destination.deliver(study.imported(progress).text(), answer);
    }
}
