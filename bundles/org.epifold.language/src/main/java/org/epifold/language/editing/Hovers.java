package org.epifold.language.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.language.internal.expand.AgeEntry;
import org.epifold.language.internal.names.Role;
import org.epifold.language.internal.syntax.Kind;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.syntax.Token;
import org.epifold.language.internal.tree.Declaration;
import org.epifold.language.internal.tree.Dimension;
import org.epifold.language.internal.tree.Name;
import org.epifold.model.Model;
import org.epifold.model.SourceRange;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Evaluator;
import org.jspecify.annotations.Nullable;

/** Says what a name is, in the modeller's words, and what it is worth. */
final class Hovers {
    private static final int MOST_VALUES = 8;

    private static final Map<String, List<String>> BUILT_IN = Map.of(
            "t",
            List.of("t", "Time. A model whose rates depend on it can be simulated, but has no equilibria."),
            "pi",
            List.of("pi", "3.14159..."),
            "new",
            List.of("new(rate)", "Marks the new infections in an equation."),
            "if",
            List.of("if(test, x, y)", "x where the test holds, and y elsewhere."),
            "sum",
            List.of("sum(j in Group, term)", "The sum of a term over the members of an index."),
            "csv",
            List.of("csv(\"file.csv\")", "The values in a table beside the model."),
            "column",
            List.of("column = \"header\"", "Picks a column by its header, or by its number in the file, from 1."),
            "row",
            List.of(
                    "row = \"label\"",
                    "Picks a row by its label, or by its number in the file, from 1, titles and headers included."),
            "log",
            List.of("log(x)", "The natural logarithm."));

    private final SyntaxTree tree;
    private final @Nullable Scenario scenario;

    Hovers(SyntaxTree tree, @Nullable Scenario scenario) {
        this.tree = tree;
        this.scenario = scenario;
    }

    Optional<Hover> of(Token token, @Nullable Name target) {
        SourceRange range = tree.range(token);
        if (target == null) {
            String word = token.text(tree.text());
            if (token.kind() == Kind.NAME && (word.equals("column") || word.equals("row"))) {
                return Optional.empty();
            }
            AgeEntry entry = AgeEntry.named(word);
            return Optional.ofNullable(entry != null ? List.of(entry.head(), entry.meaning()) : BUILT_IN.get(word))
                    .map(lines -> new Hover(range, lines.get(0), lines.subList(1, 2)));
        }
        List<String> notes = new ArrayList<>();
        if (!(target.eContainer() instanceof Declaration declaration) || declaration.getName() != target) {
            boolean member = Role.of(target) == Role.MEMBER;
            EObject owner = member ? target.eContainer().eContainer().eContainer() : target.eContainer();
            String text = member || owner instanceof Dimension ? Outline.shorten(tree.text(owner)) : target.getText();
            return Optional.of(new Hover(
                    range,
                    text,
                    List.of(target.getText() + " is " + Role.of(target).words() + ".")));
        }
        String text = tree.text(declaration);
        String words = Outline.description(declaration);
        if (words != null) {
            notes.add(words);
            Token description =
                    tree.tokens().get(tree.tokenAfter(tree.range(declaration).end() - 1));
            text = text.substring(0, text.length() - (description.end() - description.offset()))
                    .strip();
        }
        if (scenario != null) {
            value(scenario, target).ifPresent(notes::add);
        }
        return Optional.of(new Hover(range, Outline.shorten(text), notes));
    }

    private static Optional<String> value(Scenario scenario, Name declared) {
        Model model = scenario.model();
        Role role = Role.of(declared);
        if (role == Role.INDEX) {
            return model.getIndices().stream()
                    .filter(index -> index.getName().equals(declared.getText()))
                    .findFirst()
                    .map(index -> "Members: " + Spelling.list(index.getMembers()));
        }
        List<? extends Symbol> all =
                switch (role) {
                    case PARAMETER -> model.getParameters();
                    case COMPARTMENT -> model.getCompartments();
                    case LET -> model.getDefinitions();
                    default -> List.of();
                };
        List<? extends Symbol> elements = all.stream()
                .filter(symbol -> declared.getText().equals(symbol.getDeclaredName()))
                .toList();
        if (elements.isEmpty()) {
            return Optional.empty();
        }
        List<? extends Symbol> shown = elements.subList(0, Math.min(MOST_VALUES, elements.size()));
        CompiledSystem system = CompiledSystem.of(scenario);
        Evaluator evaluator = system.valuesOf(shown);
        if (!model.getCompartments().isEmpty()) {
            evaluator.setVariables(scenario.start().toArray());
        }
        double[] values = evaluator.evaluate().outputs();
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            String label =
                    shown.get(i).getSubscripts().isEmpty() ? "" : shown.get(i).getName() + " = ";
            parts.add(label + Numerals.format(values[i]));
        }
        String more = elements.size() > shown.size() ? " and " + (elements.size() - shown.size()) + " more" : "";
        return Optional.of((role == Role.PARAMETER ? "Value: " : "At the start: ") + String.join(", ", parts) + more);
    }
}
