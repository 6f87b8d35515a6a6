package org.epifold.language.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.files.Lines;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.names.Role;
import org.epifold.language.internal.syntax.Kind;
import org.epifold.language.internal.syntax.Lexemes;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.syntax.Token;
import org.epifold.language.internal.tree.ControlStatement;
import org.epifold.language.internal.tree.Dimension;
import org.epifold.language.internal.tree.EpiFile;
import org.epifold.language.internal.tree.Name;
import org.epifold.language.internal.tree.Quantity;
import org.epifold.language.internal.tree.Statement;
import org.epifold.language.internal.tree.Term;
import org.epifold.language.internal.tree.Use;
import org.epifold.model.SourceRange;

/** Turns the data of a diagnostic into edits. */
final class QuickFixes {
    private final SyntaxTree tree;
    private final Bindings bindings;
    private final Occurrences occurrences;
    private final String text;
    private final String ending;

    QuickFixes(Bindings bindings, Occurrences occurrences) {
        this.bindings = bindings;
        this.occurrences = occurrences;
        tree = bindings.tree();
        text = tree.text();
        ending = Lines.ending(text);
    }

    List<Fix> of(Diagnostic diagnostic) {
        List<String> data = diagnostic.data();
        SourceRange range = diagnostic.range();
        if (range.end() > text.length()) {
            return List.of();
        }
        List<Fix> fixes =
                switch (diagnostic.code()) {
                    case "syntax", "decimal-comma" ->
                        data.stream()
                                .map(better -> new Fix(
                                        "Write " + Outline.shorten(better), List.of(TextEdit.replace(range, better))))
                                .toList();
                    case "missing-operator" ->
                        List.of(new Fix(
                                "Insert *", data.stream().map(this::times).toList()));
                    case "unknown-name" -> data.isEmpty() ? List.of() : unknown(range, data);
                    case "unused" -> unused(range);
                    case "inferred-infections" ->
                        List.of(new Fix("Write the inferred infections into the file", marks(data)));
                    case "unmarked-infection" -> List.of(new Fix("Mark as infection", marks(data)));
                    case "unbalanced" ->
                        IntStream.range(0, data.size() / 4)
                                .mapToObj(k -> balance(data.subList(4 * k, 4 * k + 4)))
                                .toList();
                    case "inferred-control" -> data.stream().map(this::control).toList();
                    case "no-infected", "infection-into-uninfected", "infection-without-infected" ->
                        List.of(infected(data));
                    default -> List.of();
                };
        return fixes.stream().filter(fix -> !fix.edits().isEmpty()).toList();
    }

    private TextEdit times(String place) {
        int offset = Integer.parseInt(place);
        return TextEdit.insert(offset, Lexemes.isSpace(text.charAt(offset)) ? " *" : " * ");
    }

    private List<Fix> unknown(SourceRange range, List<String> data) {
        String name = Lexemes.name(text.substring(range.offset(), range.end()));
        List<Use> uses = new ArrayList<>();
        tree.root().eAllContents().forEachRemaining(part -> {
            if (part instanceof Use use && use.getName().getText().equals(name) && bindings.declaration(use) == null) {
                uses.add(use);
            }
        });
        List<Fix> fixes = new ArrayList<>();
        for (String meant : data.subList(1, data.size())) {
            fixes.add(new Fix(
                    "Change to " + meant,
                    uses.stream().map(use -> change(use, meant)).toList()));
        }
        Role role = Role.valueOf(data.get(0));
        if (!uses.isEmpty() && (role == Role.PARAMETER || role == Role.COMPARTMENT)) {
            dimensions(uses.get(0))
                    .ifPresent(over -> fixes.add(declaration(role, Names.write(name) + over, uses.get(0))));
        }
        return fixes;
    }

    /** A product keeps together where it divides, or is an exponent. */
    private TextEdit change(Use use, String meant) {
        SourceRange range = tree.range(use.getName());
        Kind before = tree.tokens().get(tree.tokenAfter(range.offset()) - 1).kind();
        boolean bracket = meant.contains(" * ") && (before == Kind.OVER || before == Kind.POWER);
        return TextEdit.replace(range, bracket ? "(" + meant + ")" : meant);
    }

    /** The indices that a use's subscripts run over, if each is a variable. */
    private Optional<String> dimensions(Use use) {
        List<String> domains = new ArrayList<>();
        for (Term subscript : use.getSubscripts()) {
            if (!(subscript instanceof Use variable && bindings.declaration(variable) instanceof Dimension dimension)) {
                return Optional.empty();
            }
            domains.add(tree.text(dimension.getDomain()));
        }
        return Optional.of(domains.isEmpty() ? "" : "[" + String.join(", ", domains) + "]");
    }

    /** After the last of its kind, or else before the statement that needs it. */
    private Fix declaration(Role role, String name, Use use) {
        String word = role.name().toLowerCase(Locale.ROOT);
        String line = word + " " + name + (role == Role.PARAMETER ? " = 1" : " = 0");
        EObject needy = use;
        while (!(needy.eContainer() instanceof EpiFile)) {
            needy = needy.eContainer();
        }
        TextEdit edit = TextEdit.insert(tree.range(needy).offset(), line + ending);
        for (Statement statement : tree.root().getStatements()) {
            if (statement instanceof Quantity quantity && Role.of(quantity.getName()) == role) {
                edit = TextEdit.insert(endWithTrail(statement), ending + line);
            }
        }
        return new Fix("Declare " + word + " " + name, List.of(edit));
    }

    private List<Fix> unused(SourceRange range) {
        Name name = occurrences.wordAt(range.offset()).map(occurrences::target).orElse(null);
        if (name == null) {
            return List.of();
        }
        Statement statement = Bindings.statementOf(name);
        int from = tree.range(statement).offset();
        int to = endWithTrail(statement);
        Lines lines = tree.lines();
        int lineStart = lines.start(lines.line(from));
        int nextLine = lines.line(to) + 1 < lines.count() ? lines.start(lines.line(to) + 1) : text.length();
        if (text.substring(lineStart, from).isBlank()
                && text.substring(to, nextLine).isBlank()) {
            from = lineStart;
            to = nextLine;
        }
        return List.of(new Fix("Remove " + name.getText(), List.of(new TextEdit(from, to - from, ""))));
    }

    /** The end of a statement, with its semicolon and the comment that follows on the same line. */
    private int endWithTrail(Statement statement) {
        int end = tree.range(statement).end();
        int next = tree.tokenAfter(end);
        if (next < tree.tokens().size() && tree.tokens().get(next).kind() == Kind.SEMICOLON) {
            end = tree.tokens().get(next).end();
        }
        for (Token comment : tree.comments()) {
            if (comment.offset() >= end) {
                return !comment.startsLine()
                                && text.substring(end, comment.offset()).isBlank()
                        ? comment.end()
                        : end;
            }
        }
        return end;
    }

    /** The data are pairs: "flow" with the range of a statement, or "term" with that of a part of an equation. */
    private List<TextEdit> marks(List<String> data) {
        List<TextEdit> edits = new ArrayList<>();
        for (int i = 0; i + 1 < data.size(); i += 2) {
            SourceRange range = SourceRange.valueOf(data.get(i + 1));
            if (data.get(i).equals("flow")) {
                edits.add(new TextEdit(range.offset(), "flow".length(), "infection"));
            } else {
                edits.add(TextEdit.insert(range.offset(), "new("));
                edits.add(TextEdit.insert(range.end(), ")"));
            }
        }
        return edits;
    }

    /** The data are the compartment whose equation changes, the action, the range of a factor, and the new factor. */
    private Fix balance(List<String> data) {
        SourceRange range = SourceRange.valueOf(data.get(2));
        String old = Outline.shorten(text.substring(range.offset(), range.end()));
        String factor = withSubscripts(data.get(3));
        String where = " in the equation of " + data.get(0);
        return switch (data.get(1)) {
            case "replace" ->
                new Fix("Change " + old + " to " + factor + where, List.of(TextEdit.replace(range, factor)));
            case "remove" -> new Fix("Leave out " + old + where, List.of(withoutFactor(range)));
            default ->
                new Fix(
                        (data.get(1).equals("*") ? "Multiply by " : "Divide by ") + factor + where,
                        List.of(TextEdit.insert(range.end(), " " + data.get(1) + " " + factor)));
        };
    }

    /** A range between line breaks stands for the subscripts of the name that is written there. */
    private String withSubscripts(String factor) {
        String[] parts = factor.split("\n", -1);
        for (int k = 1; k < parts.length; k += 2) {
            SourceRange name = SourceRange.valueOf(parts[k]);
            parts[k] = text.substring(name.offset(), name.end()).replaceAll("^[^\\[]*|[^\\]]*$", "");
        }
        return String.join("", parts);
    }

    private TextEdit withoutFactor(SourceRange range) {
        List<Token> tokens = tree.tokens();
        int first = tree.tokenAfter(range.offset());
        int next = tree.tokenAfter(range.end());
        if (tokens.get(first - 1).kind() == Kind.TIMES || tokens.get(first - 1).kind() == Kind.OVER) {
            int from = tokens.get(first - 2).end();
            return new TextEdit(from, range.end() - from, "");
        }
        return next + 1 < tokens.size() && tokens.get(next).kind() == Kind.TIMES
                ? new TextEdit(range.offset(), tokens.get(next + 1).offset() - range.offset(), "")
                : TextEdit.replace(range, "1");
    }

    private Fix control(String parameter) {
        int bracket = occurrences.global(parameter) == null ? parameter.indexOf('[') : -1;
        String written = bracket < 0
                ? Names.write(parameter)
                : Names.write(parameter.substring(0, bracket)) + parameter.substring(bracket);
        return new Fix("Write control " + written, List.of(controlEdit(written)));
    }

    TextEdit controlEdit(String written) {
        for (Statement statement : tree.root().getStatements()) {
            if (statement instanceof ControlStatement control) {
                return TextEdit.replace(tree.range(control.getTarget()), written);
            }
        }
        return append("control " + written);
    }

    TextEdit append(String statement) {
        String gap = text.endsWith("\n") || text.endsWith("\r") ? ending : ending + ending;
        return TextEdit.insert(text.length(), gap + statement + ending);
    }

    private Fix infected(List<String> compartments) {
        List<TextEdit> edits = new ArrayList<>();
        for (String compartment : compartments) {
            Name name = occurrences.global(compartment);
            if (name != null && Style.of(name) == Style.COMPARTMENT) {
                edits.add(TextEdit.insert(tree.range(name.eContainer()).offset(), "infected "));
            }
        }
        return new Fix("Mark " + Spelling.list(compartments) + " as infected", edits);
    }
}
