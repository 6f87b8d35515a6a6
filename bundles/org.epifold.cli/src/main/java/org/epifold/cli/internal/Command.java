package org.epifold.cli.internal;

import org.epifold.analysis.Progress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command of the command line. */
interface Command {
    /** Its help and its arguments; begin with {@link Specs#command}. */
    CommandSpec spec();

    /**
     * Does the work, and puts what is to be said into the answer. What is there is printed even if this throws.
     *
     * @throws org.epifold.analysis.AnalysisException to end with its message and exit status
     */
    void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress);
}
