package org.epifold.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.analysis.files.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Where a command's product goes: the file of {@code -o}, or without one, standard output. */
final class Destination {
    private static final String OUTPUT = "--output";
    private static final String FORCE = "--force";

    /** Writes a file whole or not at all. */
    interface Writer {
        void write(Path file) throws IOException;
    }

    private final @Nullable Path file;

    /** Refuses a file that must not or cannot be written, before any time is spent on its content. */
    Destination(ParseResult arguments) {
        if (!arguments.hasMatchedOption(OUTPUT)) {
            file = null;
            return;
        }
        Path path = ModelArguments.path(arguments.matchedOptionValue(OUTPUT, ""));
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(path)) {
            throw unwritable(path, "it is a folder");
        } else if (!Files.isDirectory(folder)) {
            throw unwritable(path, "there is no folder " + path.getParent());
        } else if (isSameFile(path, ModelArguments.path(arguments.matchedPositionalValue(0, "")))) {
            throw unwritable(path, "it is the model that is being read");
        } else if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !arguments.hasMatchedOption(FORCE)) {
            throw unwritable(path, "it exists. Add --force to replace it");
        }
        file = path;
    }

    static CommandSpec declare(CommandSpec spec, String description, boolean required) {
        spec.addOption(OptionSpec.builder("-o", OUTPUT)
                .type(String.class)
                .paramLabel("OUT")
                .description(description)
                .required(required)
                .order(0)
                .build());
        return spec.addOption(
                Specs.flag(FORCE, "Replace OUT if it exists.").order(60).build());
    }

    /** The file, for a command that requires one. */
    Path file() {
        return Objects.requireNonNull(file);
    }

    void deliver(String text, Answer answer) {
        if (file == null) {
            answer.say(new Block.Verbatim(text));
            answer.put("text", text);
        } else {
            write(path -> WholeFile.write(path, text.getBytes(StandardCharsets.UTF_8)), answer);
        }
    }

    void write(Writer writer, Answer answer) {
        try {
            writer.write(file());
        } catch (IOException e) {
            throw unwritable(file(), FileFaults.cause(e));
        }
        answer.say(new Block.Verdict("Wrote " + file + "."));
        answer.put("output", file().toString());
    }

    private static boolean isSameFile(Path output, Path model) {
        try {
            return Files.exists(output) && Files.exists(model) && Files.isSameFile(output, model);
        } catch (IOException e) {
            throw unwritable(output, FileFaults.cause(e));
        }
    }

    private static AnalysisException unwritable(Path path, String cause) {
        return new AnalysisException(
                AnalysisException.Kind.USAGE,
                Diagnostic.error("unwritable", path + " is not written: " + cause + ".", null));
    }
}
