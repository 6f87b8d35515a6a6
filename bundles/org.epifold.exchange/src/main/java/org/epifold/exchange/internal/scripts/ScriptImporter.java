package org.epifold.exchange.internal.scripts;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Draft;
import org.epifold.analysis.Importer;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.exchange.internal.syntax.Language;
import org.epifold.exchange.internal.syntax.Node;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.exchange.internal.syntax.Source;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Reads the differential equations of a script or of a paper, in the language that the file's ending names. */
public final class ScriptImporter extends BuiltIn implements Importer {
    private static final int MOST_BYTES = 500_000;
    private static final Option FUNCTION =
            Option.optional("function", "NAME", "The right-hand side to read, if a script solves several.");

    public ScriptImporter() {
        super(
                "script",
                "R, Python, MATLAB, Julia, XPPAUT, LaTeX",
                "The equations of a script or a paper. Nothing is executed.",
                List.of(FUNCTION));
    }

    @Override
    public List<String> extensions() {
        return Arrays.stream(Language.values()).map(Language::extension).toList();
    }

    @Override
    public Draft read(Path file, Options options, Map<String, Double> settings, Progress progress) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        }
        if (bytes.length > MOST_BYTES) {
            throw AnalysisException.model("too-large", "A script may have at most " + MOST_BYTES + " bytes.", null);
        }
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        Language language =
                Language.values()[extensions().indexOf(name.substring(dot + 1).toLowerCase(Locale.ROOT))];
        return read(
                name.substring(0, dot),
                new String(bytes, StandardCharsets.UTF_8),
                language,
                options.text(FUNCTION).orElse(null),
                settings);
    }

    static Draft read(
            String name, String text, Language language, @Nullable String function, Map<String, Double> settings) {
        if ((language == Language.R || language == Language.PYTHON)
                && text.lines().limit(1).anyMatch(line -> line.contains("Exported by Epifold"))) {
            throw Source.unsupported(
                    "this export has its own handling of events; give the file that it was made from",
                    SourceRange.START);
        }
        Source source = new Source(text);
        Node script = language.parse(source);
        Evaluator evaluator = new Evaluator(language);
        List<Diagnostic> notes = new ArrayList<>();
        try {
            Node declared = declarations(script);
            Equations equations;
            if (declared != null) {
                equations = Declarations.read(declared, evaluator, settings);
                if (!declared.at().equals(script.at())) {
                    notes.add(Diagnostic.warning(
                            "script-values",
                            "The values are the defaults in this block. Any that the script passes"
                                    + " to it later are not read.",
                            declared.at()));
                } else if (language == Language.LATEX && !script.contains(Kind.START)) {
                    notes.add(Diagnostic.warning(
                            "script-values",
                            "The file gives no start values, so all are 0. Add them as S(0) = 990,"
                                    + " or give them to simulate with --start.",
                            null));
                }
            } else {
                evaluator.value(script, evaluator.top);
                equations = chosen(evaluator.solvers, function, notes);
            }
            return new Draft(new Graph(equations, source).model(name), notes);
        } catch (Unknown unknown) {
            throw unknown.refusal();
        }
    }

    /** The first block that declares derivatives. That of odin may be the argument of a call. */
    private static @Nullable Node declarations(Node node) {
        List<Node> blocks = node.parts().stream()
                .map(ScriptImporter::declarations)
                .filter(Objects::nonNull)
                .toList();
        if (blocks.size() > 1) {
            throw new Unknown("the file declares several models", blocks.get(1).at());
        } else if (node.parts().stream().anyMatch(part -> part.kind() == Kind.DERIVATIVE)) {
            return node;
        }
        return blocks.isEmpty() ? null : blocks.get(0);
    }

    private static Equations chosen(Solvers solvers, @Nullable String function, List<Diagnostic> notes) {
        List<String> names =
                solvers.runs.stream().map(Solvers.Run::function).distinct().toList();
        if (names.isEmpty()) {
            throw solvers.skipped != null
                    ? solvers.skipped
                    : new Unknown("the file neither declares differential equations nor calls a solver that is known");
        } else if (function == null ? names.size() > 1 : !names.contains(function)) {
            throw AnalysisException.usage("The script solves "
                    + Spelling.list(names.stream()
                            .map(name -> name.isEmpty() ? "a function that is not in it" : name)
                            .toList())
                    + ". Name one with --function.");
        }
        List<Solvers.Run> runs = solvers.runs.stream()
                .filter(run -> function == null || run.function().equals(function))
                .toList();
        for (Solvers.Run run : runs) {
            Equations equations = run.equations();
            if (equations != null) {
                if (runs.size() > 1) {
                    notes.add(Diagnostic.warning(
                            "script-values",
                            "The script solves " + run.function()
                                    + " more than once. The values are those of the first run that"
                                    + " can be read, which is here.",
                            run.at()));
                }
                return equations;
            }
        }
        throw Objects.requireNonNull(runs.get(0).fault());
    }
}
