package org.epifold.language.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.syntax.Token;
import org.epifold.language.internal.tree.AgeBlock;
import org.epifold.language.internal.tree.Compound;
import org.epifold.language.internal.tree.Declaration;
import org.epifold.language.internal.tree.EpiFile;
import org.epifold.language.internal.tree.Equation;
import org.epifold.language.internal.tree.FlowStatement;
import org.epifold.language.internal.tree.FunctionDeclaration;
import org.epifold.language.internal.tree.IndexDeclaration;
import org.epifold.language.internal.tree.Loop;
import org.epifold.language.internal.tree.Quantity;
import org.epifold.language.internal.tree.ScenarioBlock;
import org.epifold.language.internal.tree.Setting;
import org.epifold.language.internal.tree.Statement;
import org.epifold.language.internal.tree.Title;
import org.epifold.language.internal.tree.When;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** The structure of a text: its statements as a tree, and what can be folded. */
final class Outline {
    private static final int LONGEST = 160;
    private static final int SHORTEST_RUN = 3;

    private final SyntaxTree tree;

    Outline(SyntaxTree tree) {
        this.tree = tree;
    }

    static String shorten(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST - 3) + "..." : text;
    }

    /** The string after a statement, of whichever kind, or null. */
    static @Nullable String description(Statement statement) {
        EStructuralFeature feature = statement.eClass().getEStructuralFeature("description");
        return feature == null ? null : (String) statement.eGet(feature);
    }

    List<OutlineItem> items(List<Statement> statements) {
        return statements.stream().map(this::item).toList();
    }

    private OutlineItem item(Statement statement) {
        if (statement instanceof Declaration declaration) {
            String label = declaration.getName().getText();
            EObject value = null;
            if (declaration instanceof Quantity quantity) {
                value = quantity.getValue();
                if (!quantity.getDimensions().isEmpty()) {
                    label += quantity.getDimensions().stream()
                            .map(part -> text(part.getDomain()))
                            .collect(Collectors.joining(", ", "[", "]"));
                }
            } else if (declaration instanceof IndexDeclaration index) {
                value = index.getDomain();
            } else if (declaration instanceof FunctionDeclaration function) {
                value = function.getValue();
            }
            return item(statement, label, value, Style.of(declaration.getName()), declaration.getName());
        } else if (statement instanceof FlowStatement flow) {
            String label = (text(flow.getFrom()) + " → " + text(flow.getTo())).strip();
            return item(flow, label, flow.getRate(), flow.isInfection() ? Style.INFECTION : Style.FLOW, flow);
        } else if (statement instanceof Equation equation) {
            return item(
                    equation, text(equation.getTarget()) + "′", equation.getValue(), Style.FLOW, equation.getTarget());
        } else if (statement instanceof Setting setting) {
            return item(setting, text(setting.getTarget()), setting.getValue(), Style.LET, setting.getTarget());
        } else if (statement instanceof Title title) {
            return item(title, "model " + title.getName().getText(), null, Style.KEYWORD, title.getName());
        } else if (statement instanceof Compound compound) {
            EObject last = compound instanceof Loop loop
                    ? loop.getBinders().get(loop.getBinders().size() - 1)
                    : compound instanceof ScenarioBlock scenario
                            ? scenario.getName()
                            : compound instanceof When when ? when.getCondition() : ((AgeBlock) compound).getMaximum();
            SourceRange head = tree.lines()
                    .range(tree.range(compound).offset(), tree.range(last).end());
            return new OutlineItem(
                    shorten(tree.text(head)),
                    Objects.requireNonNullElse(description(compound), ""),
                    Style.KEYWORD,
                    tree.range(compound),
                    head,
                    items(compound.getStatements()));
        }
        return item(statement, text(statement), null, Style.KEYWORD, statement);
    }

    private OutlineItem item(
            Statement statement, String label, @Nullable EObject value, Style style, EObject selected) {
        String detail = Objects.requireNonNullElseGet(description(statement), () -> text(value));
        return new OutlineItem(label, detail, style, tree.range(statement), tree.range(selected), List.of());
    }

    private String text(@Nullable EObject part) {
        return part == null ? "" : shorten(tree.text(part));
    }

    List<SourceRange> folding() {
        List<SourceRange> found = new ArrayList<>();
        fold(tree.root().getStatements(), found);
        List<Token> comments = tree.comments();
        int first = 0;
        for (int i = 0; i < comments.size(); i++) {
            Token comment = comments.get(i);
            Token next = i + 1 < comments.size() ? comments.get(i + 1) : null;
            if (next == null || !comment.startsLine() || !next.startsLine() || !adjoin(comment.end(), next.offset())) {
                found.add(tree.lines().range(comments.get(first).offset(), comment.end()));
                first = i + 1;
            }
        }
        // An editor has one handle for each line.
        Map<Integer, SourceRange> byLine = new TreeMap<>();
        for (SourceRange range : found) {
            if (tree.lines().line(range.end()) >= range.line()) {
                byLine.merge(range.line(), range, (one, other) -> one.length() >= other.length() ? one : other);
            }
        }
        return List.copyOf(byLine.values());
    }

    private void fold(List<Statement> statements, List<SourceRange> found) {
        int first = 0;
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            SourceRange range = tree.range(statement);
            found.add(range);
            if (statement instanceof Compound compound) {
                fold(compound.getStatements(), found);
            }
            Statement next = i + 1 < statements.size() ? statements.get(i + 1) : null;
            if (next == null
                    || next instanceof Compound
                    || next.eClass() != statement.eClass()
                    || !adjoin(range.end(), tree.range(next).offset())) {
                if (i + 1 - first >= SHORTEST_RUN && statement.eContainer() instanceof EpiFile) {
                    found.add(
                            tree.lines().range(tree.range(statements.get(first)).offset(), range.end()));
                }
                first = i + 1;
            }
        }
    }

    private boolean adjoin(int end, int start) {
        return tree.lines().line(start) <= tree.lines().line(end) + 1;
    }
}
