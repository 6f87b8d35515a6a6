package org.epifold.analysis.symbolic;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.formulas.Derivation;
import org.epifold.analysis.symbolic.internal.text.FormulasSummary;
import org.epifold.analysis.symbolic.internal.text.ResultJson;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code formulas}. What was not reached is empty or null.
 *
 * @param infected the rows and columns of F and V
 * @param nextGeneration F V⁻¹ over the compartments that infections enter; given only where R0 is not
 * @param thresholdName stands for the control's threshold in other formulas
 * @param missing why a quantity has no formula, as a clause
 * @param always the direction of the bifurcation, if it is the same for all values of the parameters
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
        @Nullable Direction always,
        @Nullable EndemicPolynomial endemic,
        List<Formula> abbreviations,
        List<String> assumptions,
        List<String> notes,
        int checks,
        boolean complete)
        implements Result {

    /** What can have a formula. */
    public enum Quantity {
        R0,
        /** The value of the control at which R0 is 1. */
        THRESHOLD,
        /** The coefficient a on the centre manifold (van den Driessche and Watmough 2002, section 5). */
        A,
        /** Likewise b. */
        B,
        /** Positive exactly when the bifurcation is backward. */
        BACKWARD_IF,
        /** The same as an inequality. */
        CRITERION,
        /** A shorter inequality that holds the control's threshold. */
        CRITERION_AT_THRESHOLD,
        /** Its positive roots are the endemic equilibria. */
        POLYNOMIAL,
        /** The value of the control at which two of them meet. */
        FOLD
    }

    /**
     * Derives them.
     *
     * @param fixed the parameters whose values are put in; a name without subscripts means all its elements
     * @param seconds the time after which it gives what it has, as it does when it is cancelled
     */
    public static FormulasResult of(Scenario scenario, List<String> fixed, double seconds, Progress progress) {
        return Derivation.run(scenario, fixed, new Budget(seconds, progress));
    }

    @Override
    public List<Block> summary() {
        return FormulasSummary.of(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return ResultJson.of(this);
    }
}
