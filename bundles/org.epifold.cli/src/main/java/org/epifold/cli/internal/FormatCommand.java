package org.epifold.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.analysis.files.TextFile;
import org.epifold.analysis.files.WholeFile;
import org.epifold.language.ModelReader;
import org.epifold.language.editing.EpiDocument;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code format FILE... [--check]}. A file keeps its encoding and its line ends. */
final class FormatCommand implements Command {
    private static final String CHECK = "--check";

    @Override
    public CommandSpec spec() {
        return Specs.command(
                        "format",
                        "Lay out models in the usual way, in place. Only spaces and line breaks change.",
                        List.of("epifold format model.epi", "epifold format --check examples/*.epi"))
                .addOption(Specs.flag(CHECK, "Change nothing, and exit with 1 if a file is not formatted.")
                        .build())
                .addPositional(Specs.files("The models: .epi files."));
    }

    @Override
    public void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress) {
        boolean check = arguments.hasMatchedOption(CHECK);
        List<String> changed = new ArrayList<>();
        for (String file : Specs.filesOf(arguments)) {
            answer.about(file);
            try {
                if (format(ModelArguments.path(file), check, answer, progress)) {
                    changed.add(file);
                }
            } catch (AnalysisException e) {
                answer.fail(e);
            }
        }
        answer.put("changed", changed);
        if (!changed.isEmpty()) {
            String lead = check ? "Not formatted: " : "Formatted ";
            answer.say(new Block.Verbatim(changed.stream()
                    .map(file -> lead + PlainText.printable(file) + "\n")
                    .collect(Collectors.joining())));
            answer.exit(check ? Answer.MODEL_ERRORS : 0);
        } else if (answer.status() == 0) {
            answer.say(new Block.Verdict("Already formatted."));
        }
    }

    /** Whether the file needed formatting. */
    private static boolean format(Path path, boolean check, Answer answer, Progress progress) {
        TextFile file = read(path);
        EpiDocument document = EpiDocument.of(file.text(), path, progress);
        if (!document.syntaxErrors().isEmpty()) {
            document.syntaxErrors().forEach(answer::remark);
            answer.exit(Answer.MODEL_ERRORS);
            return false;
        }
        String formatted = document.format();
        if (formatted.equals(file.text())) {
            return false;
        }
        try {
            if (!check) {
                if (!Arrays.equals(file.encode(file.text()), Files.readAllBytes(path))) {
                    throw unwritable("some of its characters would be lost. Save it as UTF-8 first");
                }
                WholeFile.write(path, file.encode(formatted));
            }
        } catch (IOException e) {
            throw unwritable(FileFaults.cause(e));
        }
        return true;
    }

    private static TextFile read(Path path) {
        try {
            return ModelReader.file(path);
        } catch (IOException e) {
            throw ModelArguments.unreadable(e);
        }
    }

    private static AnalysisException unwritable(String cause) {
        return new AnalysisException(
                AnalysisException.Kind.USAGE,
                Diagnostic.error("unwritable", "The file is left as it is: " + cause + ".", null));
    }
}
