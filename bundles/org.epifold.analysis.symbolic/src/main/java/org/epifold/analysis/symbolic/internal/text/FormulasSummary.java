package org.epifold.analysis.symbolic.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.symbolic.EndemicPolynomial;
import org.epifold.analysis.symbolic.Formula;
import org.epifold.analysis.symbolic.FormulasResult;
import org.epifold.analysis.symbolic.FormulasResult.Quantity;
import org.epifold.expression.text.Latex;
import org.jspecify.annotations.Nullable;

/** The formulas in the order of a paper, after the verdict. */
public final class FormulasSummary {
    /** A longer formula is left to the JSON. */
    private static final int LONGEST = 1200;

    private static final int IN_VERDICT = 90;

    private static final Map<Quantity, String> WORDS = Map.of(
            Quantity.R0,
            "R0",
            Quantity.THRESHOLD,
            "the threshold",
            Quantity.A,
            "a",
            Quantity.B,
            "b",
            Quantity.BACKWARD_IF,
            "the criterion",
            Quantity.POLYNOMIAL,
            "the endemic equilibria",
            Quantity.FOLD,
            "the fold");

    private final FormulasResult result;
    private final List<Block> blocks = new ArrayList<>();

    private FormulasSummary(FormulasResult result) {
        this.result = result;
    }

    public static List<Block> of(FormulasResult result) {
        return new FormulasSummary(result).blocks();
    }

    private List<Block> blocks() {
        blocks.add(new Block.Verdict(verdict()));
        if (!result.assumptions().isEmpty()) {
            blocks.add(new Block.Caution("These formulas hold for " + String.join(", ", result.assumptions()) + "."));
        }
        if (!result.infected().containsAll(result.diseaseFree().keySet())) {
            blocks.add(new Block.Heading("Disease-free state"));
            Latex latex = Latex.of(result.diseaseFree().keySet());
            result.diseaseFree().forEach((name, value) -> {
                if (!result.infected().contains(name)) {
                    add(value, name + "*", latex.symbol(name) + "^{*}");
                }
            });
        }
        if (!result.abbreviations().isEmpty()) {
            blocks.add(new Block.Heading("Notation"));
            result.abbreviations().forEach(line -> show(new Block.Formula(line.brief(), line.latex()), "One name"));
        }
        invasion();
        threshold();
        endemic();
        EndemicPolynomial polynomial = result.endemic();
        if (result.always() == Direction.FORWARD
                && (polynomial == null || polynomial.names().size() > 2)) {
            blocks.add(new Block.Paragraph("A forward bifurcation does not rule out endemic equilibria further from the"
                    + " threshold with R0 below 1; analyse looks for them."));
        }
        result.notes().forEach(note -> blocks.add(new Block.Paragraph(note)));
        gaps();
        if (!result.infections().isEmpty()) {
            blocks.add(new Block.Paragraph(
                    "Each formula agrees with the numerical analysis, at the present values and at random ones."));
        }
        return blocks;
    }

    private String verdict() {
        Formula r0 = result.formulas().get(Quantity.R0);
        Direction always = result.always();
        Formula criterion = result.formulas().get(Quantity.CRITERION);
        String without = result.nextGeneration().isEmpty()
                ? "No formula for R0 was found."
                : "R0 is the spectral radius of the matrix K below.";
        String first = r0 == null
                ? without
                : r0.text().length() > IN_VERDICT ? "R0 has the closed form below." : "R0 = " + r0.text() + ".";
        if (criterion == null) {
            return first;
        } else if (always == Direction.DEGENERATE) {
            return first + " The coefficient a is 0, so it does not decide the direction.";
        } else if (always != null) {
            return first + " The bifurcation is " + always + " for all values of the parameters.";
        }
        return first + " The bifurcation is backward exactly when "
                + (criterion.text().length() > IN_VERDICT ? "the criterion below holds" : criterion.text()) + ".";
    }

    private void invasion() {
        if (result.infections().isEmpty()) {
            return;
        }
        blocks.add(new Block.Heading("Next generation, over " + String.join(", ", result.infected())));

        blocks.add(Formula.matrix(result.infections()).named("F", "F"));
        blocks.add(Formula.matrix(result.transitions()).named("V", "V"));
        if (!result.nextGeneration().isEmpty()) {
            blocks.add(new Block.Paragraph(
                    "R0 is the largest eigenvalue of K, the part of F V^-1 for the compartments that"
                            + " infections enter."));
            blocks.add(Formula.matrix(result.nextGeneration()).named("K", "K"));
        }
        add(result.formulas().get(Quantity.R0), "R0", "\\mathcal{R}_0");
    }

    private void threshold() {
        Formula name = result.thresholdName();
        if (name == null) {
            return;
        }
        blocks.add(new Block.Heading("At the threshold " + result.control() + " = " + name.text() + ", where R0 = 1"));
        add(result.formulas().get(Quantity.THRESHOLD), name.text(), name.latex());
        add(result.formulas().get(Quantity.A), "coefficient a", "\\text{coefficient } a");
        add(result.formulas().get(Quantity.B), "coefficient b", "\\text{coefficient } b");
        String lead = "The bifurcation is backward exactly when";
        for (Quantity form : List.of(Quantity.CRITERION_AT_THRESHOLD, Quantity.CRITERION)) {
            Formula criterion = result.formulas().get(form);
            if (criterion != null && result.always() == null) {
                blocks.add(new Block.Paragraph(lead));
                show(new Block.Formula(criterion.brief(), criterion.latex()), "The inequality");
                lead = "or, with the threshold put in, when";
            }
        }
    }

    private void endemic() {
        EndemicPolynomial p = result.endemic();
        if (p == null) {
            return;
        }
        Formula x = p.unknown();
        blocks.add(new Block.Heading("Endemic equilibria"));
        blocks.add(new Block.Paragraph("Those with every infected compartment occupied are the positive roots "
                + x.text() + (p.everyRoot() ? "" : ", where they make no compartment negative,") + " of"));
        blocks.add(new Block.Formula(p.outline().text() + " = 0", p.outline().latex() + " = 0"));
        add(p.definition(), x.text(), x.latex());
        for (int k = p.names().size() - 1; k >= 0; k--) {
            add(
                    p.coefficients().get(k),
                    p.names().get(k).text(),
                    p.names().get(k).latex());
        }
        p.outlinedRoots().forEach(root -> add(root, x.text(), x.latex()));
        Formula fold = result.formulas().get(Quantity.FOLD);
        String control = result.control();
        if (fold != null && control != null) {
            blocks.add(new Block.Paragraph("The roots meet at this value, which is a fold if they are then positive:"));
            add(fold, control, Latex.name(control));
        }
    }

    private void gaps() {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        Map<Quantity, String> missing = new LinkedHashMap<>(result.missing());
        if (!result.nextGeneration().isEmpty()) {
            missing.remove(Quantity.R0);
        }
        missing.forEach((quantity, reason) ->
                byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(WORDS.get(quantity)));
        byReason.forEach((reason, what) -> {
            String sentence = "No formula for " + Spelling.list(what) + ", because " + reason + ".";
            blocks.add(result.complete() ? new Block.Paragraph(sentence) : new Block.Caution(sentence));
        });
        if (!result.complete()
                ? !result.diseaseFree().isEmpty()
                : !result.nextGeneration().isEmpty()) {
            blocks.add(new Block.Paragraph("Fewer symbols make the algebra smaller: --fix puts in the values of the"
                    + " parameters that it names."));
        }
    }

    private void add(@Nullable Formula formula, String name, String latexName) {
        if (formula != null) {
            show(formula.named(name, latexName), name);
        }
    }

    private void show(Block.Formula line, String name) {
        int length = line.text().length();
        blocks.add(
                length <= LONGEST
                        ? line
                        : new Block.Paragraph(name + " takes " + length + " characters; --json gives it in full."));
    }
}
