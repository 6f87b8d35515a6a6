package org.epifold.language.internal.syntax;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.epifold.analysis.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a text is that does not read as a model, so that one error can stand for all its syntax errors. What the
 * text holds counts before the name of its file, and statements of our own language count against any other.
 */
public final class ForeignFormat {
    public static final String CODE = "foreign-format";

    /** How much of a text is looked at, and how much of each line. */
    private static final int HEAD = 100_000;

    private static final int LINE = 300;

    private static final String GIVE = " Give the .epi or SBML file of the model.";
    private static final String SAVE = " If it holds a model, save that as plain text.";
    private static final String READ =
            " To use its numbers, read them in an .epi model, as in: parameter x[Group] = csv(\"table.csv\").";
    private static final String PROLOG = "\\s*+(?:(?:<\\?[^>]*+>|<!--.{0,2000}?-->)\\s*+){0,9}";

    /** A kind of file that shows in its first characters. */
    private record Document(Pattern start, String message) {
        Document(String start, String what, String advice) {
            this(Pattern.compile(start, Pattern.DOTALL), "This is " + what + ", not a model." + advice);
        }
    }

    private static final List<Document> DOCUMENTS = List.of(
            new Document(
                    "%PDF-\\d",
                    "a PDF document",
                    " Write its equations in an .epi file; typeset signs and Greek letters can be pasted."),
            new Document("PK\3\4.*?(xl/|opendocument\\.spreadsheet)", "a spreadsheet", " Save it as CSV." + READ),
            new Document("PK\3\4.*?(word/|opendocument\\.text)|\\{\\\\rtf", "a word processor's document", SAVE),
            new Document("PK\3\4|\37.\10", "a compressed file", " Unpack it, and give the .epi or SBML file in it."),
            new Document("..\21.{1,3}\32", "an Excel or Word file", " Save a model as plain text, and a table as CSV."),
            new Document(".PNG\r?\n|.{1,6}(JFIF|Exif)\0|" + PROLOG + "<(!DOCTYPE )?svg\\b", "a picture", GIVE),
            new Document(
                    PROLOG + "<(?i:!doctype html|html|head|body)\\b",
                    "an HTML page",
                    " If it is a report, give the model that it was made from. If it came from a download, fetch the"
                            + " raw file instead."),
            new Document(
                    PROLOG + "<(\\w+:Model [^>]*epifold\\.org/model|xmi:XMI)",
                    "an XMI export",
                    " It is for EMF tools. Give the .epi or SBML file that it was exported from."),
            new Document("# Exported by Epifold\\. \"auto-07p", "an export for AUTO-07p", GIVE),
            new Document(
                    "\\s*\\{\\s*\"(cells|metadata|nbformat)\"\\s*:",
                    "a Jupyter notebook",
                    " Save its code as a script, which the command import reads."),
            new Document("\\s*(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:", "JSON", GIVE));

    private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|sbml)\\b");

    /**
     * A language of scripts.
     *
     * @param sure finds a line that nobody who meant to write an .epi model would write
     * @param likely finds a line that may also be a slip
     */
    private record Script(String name, List<String> extensions, Pattern sure, Pattern likely) {
        Script(String name, String extensions, String sure, String likely) {
            this(name, List.of(extensions.split(" ")), Pattern.compile(sure), Pattern.compile(likely));
        }
    }

    private static final List<Script> SCRIPTS = List.of(
            new Script(
                    "an R script",
                    "r rmd",
                    "^(library|require|source)\\(|(<-|=) *function *\\(|as\\.list\\(|^(deriv|initial)\\(.*\\) *<-"
                            + "|\\blist\\(c\\(|^```\\{r",
                    "^[\\w.]+ *<-|(<-|=) *(c|seq|list)\\("),
            new Script(
                    "a Python script",
                    "py",
                    "^import [a-z][\\w.]*( as \\w+|,.*)?$|^from [\\w.]+ import |^def \\w+\\("
                            + "|\\b(np|plt|scipy)\\.\\w+\\(" + "|\\b(odeint|solve_ivp)\\(",
                    "^return\\b|^print\\(|^(for|if|while) .*:$"),
            new Script(
                    "a Julia script",
                    "jl",
                    "^using [A-Z]\\w+|^function \\w+!\\(|\\bODEProblem\\("
                            + "|@(ode_def|reaction_network|variables|inbounds)\\b",
                    "^d\\w\\[\\d+\\] *=|^function \\w+\\([^=]*\\)$|^end;?$"),
            new Script(
                    "a MATLAB script",
                    "m",
                    "^function +(\\[[^\\]]*\\]|\\w+) *= *\\w+ *\\(|\\bode(45|23|113|15s|23s) *\\(|= *@\\("
                            + "|^(clear all|close all|clc|hold on)\\b",
                    "^d\\w+\\(\\d+(, *1)?\\) *=.*;|= *zeros\\(.*;|^global \\w|^end;?$"),
            new Script(
                    "an XPPAUT file", "ode", "^@ *\\w+ *=|^done$|^aux \\w+ *=", "^(par|param|p|init|number) +\\w+ *="),
            new Script(
                    "LaTeX",
                    "tex",
                    "^\\\\(documentclass|usepackage|begin\\{|end\\{)|\\\\[dt]?frac *\\{ *(\\\\\\w+\\{)?d|\\\\dot *\\{",
                    "&=|\\\\\\\\$|^\\$\\$|^\\\\\\["));

    private static final Pattern COMMENT = Pattern.compile("(?s)//[^\\r\\n]*|/\\*.*?(\\*/|\\z)");
    private static final Pattern OURS = Pattern.compile("(?iU)^((parameter|let|index) +[\\w`]+ *(\\[|=|<-|:)"
            + "|(infected +)?compartment +[\\w`]|(flow|infection)\\b.*(->|→)|age +structure\\b|disease-free\\b)");
    private static final Pattern EQUATION = Pattern.compile("(?U)^(\\w+(\\[.*\\])?['′’]|d *\\w+ */ *dt) *(=|<-)");
    private static final Pattern CELLS = Pattern.compile("[,;\\t]");

    private ForeignFormat() {}

    /** For a file that its first characters show to be no model, whatever follows them. */
    public static Optional<Diagnostic> ofDocument(String text) {
        String head = text.substring(0, Math.min(HEAD, text.length()));
        return DOCUMENTS.stream()
                .filter(document -> document.start().matcher(head).lookingAt())
                .findFirst()
                .map(document -> Diagnostic.error(CODE, document.message(), null));
    }

    /**
     * The errors of a text, or one that says what else it is. A text without errors is a model, whatever it looks like.
     *
     * @param location the text's file, or null
     */
    public static List<Diagnostic> explain(List<Diagnostic> errors, String text, @Nullable Path location) {
        if (errors.isEmpty()) {
            return errors;
        }
        String head = text.substring(0, Math.min(HEAD, text.length()));
        String file = location == null ? "" : location.toString().toLowerCase(Locale.ROOT);
        return ofDocument(head)
                .or(() -> describe(head, file.substring(file.lastIndexOf('.') + 1))
                        .map(message -> Diagnostic.error(CODE, message, null)))
                .map(List::of)
                .orElse(errors);
    }

    private static Optional<String> describe(String text, String extension) {
        if (XML.matcher(text).lookingAt()) {
            return Optional.of(
                    "This is XML, not an .epi model. SBML is read from files whose names end in .xml or .sbml.");
        }
        List<String> lines = COMMENT.matcher(text)
                .replaceAll("")
                .lines()
                .map(line -> line.substring(0, Math.min(LINE, line.length())).strip())
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("%"))
                .toList();
        long ours = count(lines, OURS);
        long equations = count(lines, EQUATION);
        if (ours == 0 && text.indexOf(0) >= 0) {
            return Optional.of("This is not a text file. Save the model as plain text, best in UTF-8.");
        }
        Optional<Script> script = SCRIPTS.stream()
                .filter(language -> {
                    long sure = count(lines, language.sure());
                    boolean named = language.extensions().contains(extension);
                    long marks = sure + count(lines, language.likely());
                    // Equations such as S' = ... are XPPAUT's as well as ours.
                    return ours > 0
                            ? sure > 2 * ours
                            : named || (equations > 0 ? sure > 0 && marks > 1 : sure > 0 || marks > 1);
                })
                .max(Comparator.comparingLong(language -> 3 * count(lines, language.sure())
                        + count(lines, language.likely())
                        + (language.extensions().contains(extension) ? 2 : 0)));
        if (script.isPresent()) {
            boolean exported = text.lines().limit(1).anyMatch(line -> line.contains("Exported by Epifold"));
            return Optional.of("This is " + script.get().name() + ", not an .epi model."
                    + (exported
                            ? " Give the file that it was exported from."
                            : " The command import, like every other, reads it from a file whose name ends in ."
                                    + script.get().extensions().get(0) + "."));
        }
        return ours + equations == 0 && (List.of("csv", "tsv").contains(extension) || isTable(lines))
                ? Optional.of("This is a table, not a model." + READ)
                : Optional.empty();
    }

    /** Most lines are cells with a number among them, and none gives anything a value. */
    private static boolean isTable(List<String> lines) {
        long rows = lines.stream()
                .filter(line -> !line.contains("=") && CELLS.matcher(line).find())
                .filter(line -> CELLS.splitAsStream(line).anyMatch(cell -> cell.matches("[\" +-]*\\d[\\d.eE+\" -]*")))
                .count();
        return rows > 1 && 2 * rows > lines.size();
    }

    private static long count(List<String> lines, Pattern mark) {
        return lines.stream().filter(line -> mark.matcher(line).find()).count();
    }
}
