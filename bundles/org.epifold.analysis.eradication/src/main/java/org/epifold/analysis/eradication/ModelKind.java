package org.epifold.analysis.eradication;

import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.DynamicalSystem;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.Assumptions;
import org.epifold.analysis.eradication.internal.Kinds;
import org.epifold.model.Model;

/**
 * A kind of model, such as compartments or age structure. Each answers the same questions, so an analysis that asks
 * through this interface serves every kind. Its {@link #description} names such a model in a sentence, as "an
 * age-structured model" does.
 *
 * <p>A new kind registers with the extension point {@code org.epifold.analysis.eradication.kinds} and as a service.
 */
public interface ModelKind extends Contribution {
    /** The first registered kind that applies to the model, or else that of plain compartments. */
    static ModelKind of(Model model) {
        return Kinds.of(model);
    }

    /**
     * Adds to a graph that has just been read what the modeller may leave out, and says what it chose. By default these
     * are the flows behind equations, the new infections and the control of a model with compartments.
     */
    default List<Diagnostic> complete(Model model, Progress progress) {
        return Assumptions.complete(model, progress);
    }

    /** What is wrong with a model at a scenario's values, and what was assumed for it. */
    List<Diagnostic> check(Scenario scenario, Progress progress);

    /**
     * R0, the threshold, the endemic states and the effort. May be called from several threads at once.
     *
     * @throws AnalysisException if there is nothing to show
     */
    EradicationResult analyse(Scenario scenario, Detail detail, Progress progress);

    /** The same with a {@link Certificate}, if this kind has proofs. What a proof finds corrects the result. */
    default EradicationResult analyse(Scenario scenario, Detail detail, Certify certify, Progress progress) {
        return analyse(scenario, detail, progress);
    }

    /**
     * R0 alone, which a kind may find at less cost.
     *
     * @throws AnalysisException if there is none
     */
    default double r0(Scenario scenario, Progress progress) {
        return analyse(scenario, Detail.EFFORT, progress).r0();
    }

    /** Its equations as a report states them; empty where they are those of the compartments and their flows. */
    default List<Block> equations(Model model) {
        return List.of();
    }

    /**
     * Whether its endemic states are the equilibria of the model's {@link DynamicalSystem}. An analysis can then use
     * exact derivatives; otherwise it has only the answers of {@link #analyse}, which may be dear.
     */
    default boolean hasEquilibriumEquations() {
        return false;
    }
}
