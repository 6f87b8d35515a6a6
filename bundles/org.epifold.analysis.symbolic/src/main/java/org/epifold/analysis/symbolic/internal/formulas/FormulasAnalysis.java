package org.epifold.analysis.symbolic.internal.formulas;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.model.Parameter;

/** The command {@code formulas}. */
public final class FormulasAnalysis extends BuiltIn implements Analysis {
    /** Parameters that are to be numbers. */
    public static final Option FIX = Option.optional(
            "fix", "P,Q", "Put in the values of these parameters; a name without subscripts means all its elements.");

    public FormulasAnalysis() {
        super(
                "formulas",
                "Formulas",
                "Derive formulas for R0, the threshold, the backward-bifurcation criterion and the fold.",
                List.of(FIX, Budget.OPTION),
                "epifold formulas examples/reinfection.epi",
                "epifold formulas examples/tuberculosis.epi --set delta=0 --fix delta");
    }

    /** When cancelled, it returns what it has. */
    @Override
    public FormulasResult run(Scenario scenario, Options options, Progress progress) {
        Set<Parameter> fixed = new LinkedHashSet<>();
        for (String name : options.list(FIX)) {
            List<Parameter> elements = scenario.model().getParameters().stream()
                    .filter(parameter -> parameter.getDeclaredName().equals(name))
                    .toList();
            fixed.addAll(elements.isEmpty() ? List.of(scenario.parameter(name)) : elements);
        }
        Scenario settled = fixed.stream()
                .filter(parameter -> SymbolicModel.follows(scenario, parameter))
                .reduce(scenario, (s, p) -> s.with(p.getName(), scenario.value(p)), (first, second) -> second);
        Budget budget = Budget.of(options, progress);
        Draft draft = new Draft(scenario);
        try {
            return budget.run(() -> {
                Derivation.run(settled, fixed, budget, draft);
                budget.check();
                return draft.result();
            });
        } catch (NoFormula stop) {
            draft.abandon(stop);
            return draft.result();
        }
    }
}
