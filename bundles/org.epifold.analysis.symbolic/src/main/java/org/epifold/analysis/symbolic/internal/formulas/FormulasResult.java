package org.epifold.analysis.symbolic.internal.formulas;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Result;
import org.epifold.analysis.symbolic.internal.notation.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code formulas}. What was not reached is empty or null.
 *
 * @param infected the rows and columns of F and V
 * @param nextGeneration F V⁻¹ over the compartments that infections enter; given only where R0 is not
 * @param thresholdName stands for the control's threshold in other formulas
 * @param missing why a quantity has no formula, as a clause
 * @param abbreviations each with its value as text, and its whole definition in the other two forms
 * @param assumptions beside the ranges, what must hold for the formulas to be right
 * @param checks the number of random points at which they were compared with the numerical analysis
 */
public record FormulasResult(
        Map<String, Formula> diseaseFree,
        List<String> infected,
        List<List<Formula>> infections,
        List<List<Formula>> transitions,
        List<List<Formula>> nextGeneration,
        @Nullable String control,
        @Nullable Formula thresholdName,
        Map<Quantity, Formula> formulas,
        Map<Quantity, String> missing,
        @Nullable EndemicPolynomial endemic,
        List<Formula> abbreviations,
        List<String> assumptions,
        List<String> notes,
        int checks,
        boolean complete)
        implements Result {
    /** What can have a formula. */
    public enum Quantity {
        R0("r0", "R0"),
        THRESHOLD("threshold", "the threshold"),
        A("a", "a"),
        B("b", "b"),
        /** Positive exactly when the bifurcation is backward. */
        BACKWARD_IF("backwardIf", "the criterion"),
        /** The same as an inequality. */
        CRITERION("criterion", ""),
        /** A shorter inequality that holds the control's threshold. */
        CRITERION_AT_THRESHOLD("criterionAtThreshold", ""),
        POLYNOMIAL("polynomial", "the endemic equilibria"),
        FOLD("fold", "the fold");

        private final String key;
        private final String words;

        Quantity(String key, String words) {
            this.key = key;
            this.words = words;
        }

        /** How it is named where it is missing; empty for one that only restates another. */
        String words() {
            return words;
        }
    }

    @Override
    public List<Block> summary() {
        return new FormulasSummary(this).blocks();
    }

    @Override
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> free = new LinkedHashMap<>();
        diseaseFree.forEach((name, value) -> free.put(name, Formula.data(value)));
        Map<String, @Nullable Object> data = Json.object("diseaseFree", free.isEmpty() ? null : free);
        data.put("infected", infected);
        data.put("F", Formula.matrixData(infections));
        data.put("V", Formula.matrixData(transitions));
        data.put("K", Formula.matrixData(nextGeneration));
        data.put("control", control);
        Arrays.stream(Quantity.values()).forEach(q -> data.put(q.key, Formula.data(formulas.get(q))));
        data.put("endemic", endemic == null ? null : data(endemic));
        data.put("abbreviations", abbreviations.stream().map(Formula::data).toList());
        data.put("assumptions", assumptions);
        Map<String, String> reasons = new LinkedHashMap<>();
        missing.forEach((quantity, reason) -> reasons.put(quantity.key, reason));
        data.putAll(Json.object("missing", reasons, "notes", notes, "checks", checks, "complete", complete));
        return data;
    }

    private static Map<String, @Nullable Object> data(EndemicPolynomial polynomial) {
        Map<String, @Nullable Object> data = Json.object("unknown", Formula.data(polynomial.unknown()));
        data.put("definition", Formula.data(polynomial.definition()));
        data.put(
                "coefficients",
                polynomial.coefficients().stream().map(Formula::data).toList());
        data.put("roots", polynomial.roots().stream().map(Formula::data).toList());
        return data;
    }
}
