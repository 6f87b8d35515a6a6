package org.epifold.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.Contributions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs one command line. Whatever goes wrong ends in a message and an exit status. */
public final class Main {
    private static final Duration PATIENCE = Duration.ofMillis(1200);

    private final List<String> words;
    private final Terminal terminal;
    private final boolean debug;
    private Answer answer;

    private Main(List<String> given, Terminal terminal) {
        this.terminal = terminal;
        words = new ArrayList<>(given);
        List<String> options = words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
        // They are taken out, so that they count wherever they stand and however wrong the rest is.
        answer = new Answer(options.removeAll(List.of(Specs.JSON)));
        debug = options.removeAll(List.of(Specs.DEBUG));
    }

    public static void main(String[] arguments) {
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setProperty("java.awt.headless", "true");
        // picocli would load the classes of these converters at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setOut(err);
        System.setErr(err);
        // Java cannot tell which of the streams goes to a screen; the launcher can.
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                err,
                Integer.getInteger("epifold.columns", 0),
                Boolean.getBoolean("epifold.progress") || hasConsole());
        System.exit(run(List.of(arguments), terminal));
    }

    /** For Windows, whose launcher cannot tell. From Java 22 on, there may be a console without a screen. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        return Runtime.version().feature() < 22 && System.console() != null;
    }

    /** Returns the exit status. */
    static int run(List<String> words, Terminal terminal) {
        return new Main(words, terminal).run();
    }

    private int run() {
        try {
            dispatch();
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            fail(e);
        }
        answer.about(null);
        for (String fault : Contributions.get().faults()) {
            answer.remark(Diagnostic.warning("plug-in", fault, null));
        }
        String output;
        try {
            output = answer.output(terminal.columns());
        } catch (RuntimeException | VirtualMachineError e) {
            answer.discardResult();
            fail(e);
            output = answer.output(terminal.columns());
        }
        try {
            terminal.rawOut().write(output.getBytes(StandardCharsets.UTF_8));
            terminal.rawOut().flush();
        } catch (IOException e) {
            // A reader such as head has seen enough, which is no fault. A full disk is one.
            if (!String.valueOf(e.getMessage()).contains("pipe")) {
                terminal.err().println("epifold: error: The output is cut short: " + e.getMessage() + " [unwritable]");
                answer.exit(Answer.WRONG_USAGE);
            }
        }
        terminal.err().print(answer.errors());
        terminal.err().flush();
        return answer.status();
    }

    private void dispatch() {
        if (words.size() > 1 && words.get(0).equals("help")) {
            words.remove(0);
            words.add("--help");
        }
        switch (words.isEmpty() ? "" : words.get(0)) {
            case "" -> {
                help(Commands.overview());
                throw AnalysisException.usage("A command is missing.");
            }
            case "help", "-h", "--help" -> help(Commands.overview());
            case "-V", "--version" -> {
                String version = Objects.requireNonNullElse(
                        Main.class.getPackage().getImplementationVersion(), "(not packaged)");
                answer.say(new Block.Verdict("Epifold " + version));
                answer.put("version", version);
            }
            default -> execute(Commands.named(words.get(0)));
        }
    }

    private void execute(Command command) {
        CommandSpec spec = command.spec();
        String name = "epifold " + spec.name();
        CommandLine line = new CommandLine(spec.name(name));
        ParseResult arguments;
        try {
            arguments = line.parseArgs(words.subList(1, words.size()).toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw AnalysisException.usage(UsageFaults.explain(e));
        }
        ParseResult last = arguments.hasSubcommand() ? arguments.subcommand() : arguments;
        if (last.isUsageHelpRequested() || arguments.isUsageHelpRequested()) {
            help(last.commandSpec());
        } else if (terminal.showsProgress()) {
            try (ProgressLine progress = new ProgressLine(terminal.err(), PATIENCE)) {
                command.run(last, answer, terminal, progress);
            }
        } else {
            command.run(last, answer, terminal, Progress.NONE);
        }
    }

    private void help(CommandSpec spec) {
        String text = Specs.help(spec, terminal.columns());
        answer.say(new Block.Verbatim(text));
        answer.put("help", text);
    }

    private void fail(Throwable e) {
        if (debug) {
            e.printStackTrace(terminal.err());
        }
        if (e instanceof AnalysisException known) {
            answer.fail(known);
        } else if (e instanceof OutOfMemoryError) {
            answer.fail(
                    AnalysisException.unfinished("The " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory were not enough. To allow more, set EPIFOLD_OPTS to -Xmx8g, say."));
        } else {
            String message =
                    "The command failed on a fault in Epifold or in a plug-in (" + e + "). Add --debug to see where.";
            answer.remark(Diagnostic.error("internal", message, null));
            answer.exit(Answer.UNFINISHED);
        }
    }
}
