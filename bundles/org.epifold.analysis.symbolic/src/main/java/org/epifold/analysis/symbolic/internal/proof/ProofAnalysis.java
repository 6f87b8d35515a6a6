package org.epifold.analysis.symbolic.internal.proof;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.model.IgnoredEvents;

/** The command {@code prove}. */
public final class ProofAnalysis extends BuiltIn implements Analysis {
    /** The rest of the budget is kept for the search for an endemic equilibrium. */
    private static final double PROOF_SHARE = 0.5;

    public ProofAnalysis() {
        super(
                "prove",
                "Proof of eradication",
                "Prove or refute that the infection dies out from every start.",
                List.of(Budget.OPTION),
                "epifold prove examples/chagas.epi --set alpha=0.1",
                "epifold prove examples/reinfection.epi");
    }

    /** When cancelled, it returns what it has. */
    @Override
    public ProofResult run(Scenario scenario, Options options, Progress progress) {
        Budget budget = Budget.of(options, progress);
        Budget share = budget.share(PROOF_SHARE);
        List<String> notes = IgnoredEvents.notes(scenario);
        Prover prover = null;
        NoFormula failure;
        try {
            budget.report("Seeking a proof");
            prover = new Prover(scenario, share);
            Certificate certificate = share.run(prover::prove);
            return new ProofResult(prover.r0(), certificate, null, prover.condition(), null, notes, true);
        } catch (NoFormula stop) {
            failure = stop;
        }
        double r0 = prover == null ? Double.NaN : prover.r0();
        Condition condition = prover == null ? null : prover.condition();
        if (prover != null && prover.certificate() != null) {
            return new ProofResult(r0, prover.certificate(), null, condition, null, notes, true);
        }
        try {
            budget.check();
            budget.report("Seeking an endemic equilibrium");
            EradicationResult search =
                    ModelKind.of(scenario.model()).analyse(scenario, Detail.EFFORT, budget.asProgress());
            List<Equilibrium> found = search.equilibria();
            Equilibrium witness = found.isEmpty() ? null : found.get(found.size() - 1);
            boolean complete = witness != null || (search.complete() && !failure.isUnfinished());
            return new ProofResult(search.r0(), null, witness, condition, failure.reason(), notes, complete);
        } catch (NoFormula stop) {
            return new ProofResult(r0, null, null, condition, stop.reason(), notes, false);
        }
    }
}
