package org.epifold.cli.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.analysis.extension.PluginFolders;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code workbench [FILE]}: starts the Eclipse product in a process of its own, and waits for it. */
final class WorkbenchCommand implements Command {
    private static final String WORKSPACE = "--workspace";

    /** With this exit status, Equinox asks to be started again. */
    private static final int RESTART = 23;

    @Override
    public CommandSpec spec() {
        return Specs.command(
                        "workbench",
                        "Open the workbench, in which the analysis follows the typing.",
                        List.of("epifold workbench", "epifold workbench examples/reinfection.epi"))
                .addOption(Specs.option(WORKSPACE, "FOLDER", "Where projects and the window's layout are kept.")
                        .build())
                .addPositional(Specs.file("A model to open.")
                        .arity("0..1")
                        .required(false)
                        .build());
    }

    @Override
    public void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress) {
        List<String> passed = new ArrayList<>();
        if (arguments.hasMatchedOption(WORKSPACE)) {
            Path workspace = ModelArguments.path(arguments.matchedOptionValue(WORKSPACE, ""));
            passed.addAll(List.of("-data", workspace.toAbsolutePath().toString()));
        }
        if (arguments.hasMatchedPositional(0)) {
            String name = arguments.matchedPositionalValue(0, "");
            Path file = ModelArguments.path(name);
            if (!Files.isRegularFile(file)) {
                answer.about(name);
                throw ModelArguments.unreadable(
                        Files.exists(file) ? new IOException("it is not a file") : new NoSuchFileException(name));
            }
            passed.add(file.toAbsolutePath().normalize().toString());
        }
        String product = System.getProperty("epifold.product");
        if (product == null) {
            throw AnalysisException.usage("Start the workbench through the launcher: epifold workbench.");
        } else if (System.getProperty("os.name").equals("Linux") && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
            throw AnalysisException.usage("The workbench needs a display, but DISPLAY is not set.");
        }
        List<String> faults = new ArrayList<>();
        try {
            Installation installation = Installation.of(Path.of(product), PluginFolders.jars(faults), faults);
            faults.forEach(fault -> terminal.err().println("epifold: warning: " + fault + " [plug-in]"));
            passed.addAll(0, installation.command());
            int status = await(passed);
            while (status == RESTART) {
                status = await(passed);
            }
            if (status != 0) {
                throw AnalysisException.unfinished("The workbench ended with status " + status
                        + ". See .metadata/.log in its workspace, and the logs in " + installation.configuration()
                        + ".");
            }
        } catch (IOException e) {
            String place = e instanceof FileSystemException known ? known.getFile() + ": " : "";
            throw AnalysisException.usage("The workbench cannot be started: " + place + FileFaults.cause(e) + ".");
        }
    }

    private static boolean isUnset(String variable) {
        return System.getenv().getOrDefault(variable, "").isEmpty();
    }

    private static int await(List<String> command) throws IOException {
        Process workbench = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
        return workbench.onExit().join().exitValue();
    }
}
