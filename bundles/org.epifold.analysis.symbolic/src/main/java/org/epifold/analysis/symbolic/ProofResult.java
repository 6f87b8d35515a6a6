package org.epifold.analysis.symbolic;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.proof.Prover;
import org.epifold.analysis.symbolic.internal.text.ProofSummary;
import org.epifold.analysis.symbolic.internal.text.ResultJson;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code prove}.
 *
 * @param certificate set if it is proved
 * @param witness an endemic equilibrium, set if it is refuted
 * @param condition null if it could not be written as a formula
 * @param reason why there is no proof, as a clause
 */
public record ProofResult(
        double r0,
        @Nullable Certificate certificate,
        @Nullable Equilibrium witness,
        @Nullable Condition condition,
        @Nullable String reason,
        List<String> notes,
        boolean complete)
        implements Result {

    /** What is known of the claim that the infection dies out from every start. */
    public enum Status {
        PROVED,
        REFUTED,
        UNDECIDED
    }

    /**
     * The values of the parameters for which the comparison proves that the infection dies out.
     *
     * @param radius the spectral radius of the bounding F V⁻¹, which must be below 1
     * @param value that at the present values
     * @param provided what else the bounds take for granted
     */
    public record Condition(Formula radius, double value, List<String> provided) {}

    /**
     * Seeks a proof, and failing that an endemic equilibrium.
     *
     * @param seconds the time after which it gives what it has, as it does when it is cancelled
     */
    public static ProofResult of(Scenario scenario, double seconds, Progress progress) {
        return Prover.decide(scenario, new Budget(seconds, progress));
    }

    public Status status() {
        return certificate != null ? Status.PROVED : witness != null ? Status.REFUTED : Status.UNDECIDED;
    }

    @Override
    public List<Block> summary() {
        return ProofSummary.of(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return ResultJson.of(this);
    }
}
