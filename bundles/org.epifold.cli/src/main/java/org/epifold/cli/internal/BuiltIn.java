package org.epifold.cli.internal;

import java.util.List;
import java.util.Optional;

/** The commands that are not analyses. One is loaded only when it is asked for. */
final class BuiltIn {
    /** In the order of the help. */
    static final List<String> NAMES =
            List.of("check", "plot", "report", "import", "export", "format", "lsp", "workbench");

    private BuiltIn() {}

    static Optional<Command> named(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "check" -> new CheckCommand();
                    case "export" -> new ExportCommand();
                    case "plot" -> new PlotCommand();
                    case "report" -> new ReportCommand();
                    case "import" -> new ImportCommand();
                    case "format" -> new FormatCommand();
                    case "lsp" -> new LspCommand();
                    case "workbench" -> new WorkbenchCommand();
                    default -> null;
                });
    }
}
