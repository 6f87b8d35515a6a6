package org.epifold.exchange.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.FormulaLines;
import org.epifold.expression.text.Latex;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.epifold.model.Operator;

/** Aligned equations that fit the page. A large part that cannot be broken gets a name and an equation of its own. */
final class LatexEquations {
    /** In ems, as are all widths. */
    static final double TEXT_WIDTH = 46;

    private static final int DEEPEST = 10;
    /** TeX holds a whole environment in its memory. */
    private static final int ROWS_IN_A_BLOCK = 200;

    private static final Set<Operator> BREAKABLE = Set.of(
            Operator.SUM,
            Operator.PRODUCT,
            Operator.NEGATE,
            Operator.NEW,
            Operator.MIN,
            Operator.MAX,
            Operator.AND,
            Operator.OR);

    private final Latex latex;
    private final double room;
    private final FormulaLines lines = new FormulaLines(LatexWidth::of);
    private final List<String> rows = new ArrayList<>();
    private final List<Definition> unwritten = new ArrayList<>();
    private int lastPart;

    LatexEquations(Latex latex, double widestLeftSide) {
        this.latex = latex;
        room = TEXT_WIDTH - widestLeftSide - 2;
    }

    void add(String left, Expression right) {
        rows.addAll(rows(left, right));
        writeParts();
    }

    /** For running text, in which TeX finds the breaks. Its named parts join the equations. */
    String inline(Expression expression) {
        String text = "$" + String.join("\\allowbreak\n", lines(expression)) + "$";
        writeParts();
        return text;
    }

    List<String> blocks() {
        List<String> blocks = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += ROWS_IN_A_BLOCK) {
            List<String> block = rows.subList(from, Math.min(rows.size(), from + ROWS_IN_A_BLOCK));
            blocks.add("\\begin{align*}\n" + String.join(" \\\\\n", block) + "\n\\end{align*}");
        }
        return blocks;
    }

    private void writeParts() {
        while (!unwritten.isEmpty()) {
            Definition part = unwritten.remove(0);
            rows.addAll(rows(latex.symbol(part.getName()), part.getValue()));
        }
    }

    private List<String> rows(String left, Expression right) {
        List<String> rows = new ArrayList<>();
        lines(right).forEach(line -> rows.add((rows.isEmpty() ? left + " &= " : "  &\\quad ") + line));
        return rows;
    }

    private List<String> lines(Expression expression) {
        Expression copy = EcoreUtil.copy(expression);
        nameParts(copy);
        return lines.of(latex.expression(copy), room);
    }

    /** Returns the depth that is left. */
    private int nameParts(Expression expression) {
        if (!(expression instanceof Operation operation)) {
            return 0;
        }
        int depth = 0;
        for (Expression operand : List.copyOf(operation.getOperands())) {
            int below = nameParts(operand);
            if (below >= DEEPEST) {
                name(operand);
            } else {
                depth = Math.max(depth, below);
            }
        }
        // The indentation and the brackets around it take some of the line.
        while (!BREAKABLE.contains(operation.getOperator()) && width(operation) > room - 6) {
            Expression widest = operation.getOperands().stream()
                    .filter(Operation.class::isInstance)
                    .max(Comparator.comparingDouble(this::width))
                    .orElse(null);
            if (widest == null) {
                break;
            }
            name(widest);
        }
        return depth + 1;
    }

    private double width(Expression expression) {
        return LatexWidth.of(latex.expression(expression));
    }

    private void name(Expression operand) {
        Definition part = ModelFactory.eINSTANCE.createDefinition();
        part.setName(freshName());
        EcoreUtil.replace(operand, Expressions.reference(part));
        part.setValue(operand);
        unwritten.add(part);
    }

    private String freshName() {
        do {
            lastPart++;
        } while (latex.isTaken(Latex.name("u[" + lastPart + "]")));
        return "u[" + lastPart + "]";
    }
}
