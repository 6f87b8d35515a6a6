package org.epifold.cli.internal;

import java.util.List;
import org.epifold.analysis.Progress;
import org.epifold.language.ide.ServerSession;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code lsp}. */
final class LspCommand implements Command {
    @Override
    public CommandSpec spec() {
        return Specs.command(
                        "lsp",
                        "Serve .epi files to another editor, by the Language Server Protocol on standard"
                                + " input and output.",
                        List.of("epifold lsp"))
                .addOption(Specs.flag("--stdio", "Has no effect; many editors pass it.")
                        .build());
    }

    @Override
    public void run(ParseResult arguments, Answer answer, Terminal terminal, Progress progress) {
        // The protocol asks for the status 1 when the editor leaves without a shutdown.
        answer.exit(ServerSession.serve(terminal.in(), terminal.rawOut()) ? 0 : 1);
    }
}
