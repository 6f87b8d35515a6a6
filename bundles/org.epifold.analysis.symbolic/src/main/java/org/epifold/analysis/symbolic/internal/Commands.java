package org.epifold.analysis.symbolic.internal;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.symbolic.CausesResult;
import org.epifold.analysis.symbolic.FormulasResult;
import org.epifold.analysis.symbolic.ProofResult;

/** The commands, each of which works within a budget of time. */
public final class Commands {
    private static final Option BUDGET =
            Option.optional("budget", "SECONDS", "Stop after so many seconds and give what was found (default 60).");
    private static final double DEFAULT_SECONDS = 60;

    private Commands() {}

    /** The command {@code formulas}. */
    public static final class Formulas extends BuiltIn implements Analysis {
        private static final Option FIX = Option.optional(
                "fix",
                "P,Q",
                "Put in the values of these parameters; a name without subscripts means all its elements.");

        public Formulas() {
            super(
                    "formulas",
                    "Formulas",
                    "Derive formulas for R0, the threshold, the backward-bifurcation criterion and the fold.",
                    List.of(FIX, BUDGET),
                    "epifold formulas examples/reinfection.epi",
                    "epifold formulas examples/tuberculosis.epi --set delta=0 --fix delta");
        }

        @Override
        public Result run(Scenario scenario, Options options, Progress progress) {
            return FormulasResult.of(scenario, options.list(FIX), options.number(BUDGET, DEFAULT_SECONDS), progress);
        }
    }

    /** The command {@code causes}. */
    public static final class Causes extends BuiltIn implements Analysis {
        public Causes() {
            super(
                    "causes",
                    "Causes",
                    "Find the flows that make the bifurcation backward, and the settings that make it forward.",
                    List.of(BUDGET),
                    "epifold causes examples/tuberculosis.epi",
                    "epifold causes examples/reinfection.epi --set r=0.5");
        }

        @Override
        public Result run(Scenario scenario, Options options, Progress progress) {
            return CausesResult.of(scenario, options.number(BUDGET, DEFAULT_SECONDS), progress);
        }
    }

    /** The command {@code prove}. */
    public static final class Prove extends BuiltIn implements Analysis {
        public Prove() {
            super(
                    "prove",
                    "Proof of eradication",
                    "Prove or refute that the infection dies out from every start.",
                    List.of(BUDGET),
                    "epifold prove examples/chagas.epi --set alpha=0.1",
                    "epifold prove examples/reinfection.epi");
        }

        @Override
        public Result run(Scenario scenario, Options options, Progress progress) {
            return ProofResult.of(scenario, options.number(BUDGET, DEFAULT_SECONDS), progress);
        }
    }
}
