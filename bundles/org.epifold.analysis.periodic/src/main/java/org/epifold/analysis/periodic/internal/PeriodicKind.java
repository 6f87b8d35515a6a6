package org.epifold.analysis.periodic.internal;

import java.util.List;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.Assumptions;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.branch.BranchSearch;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.periodic.internal.text.PeriodicErrors;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.Pulses;
import org.epifold.model.Model;

/** Models with compartments whose rates repeat in time, or that have pulses. */
public final class PeriodicKind extends BuiltIn implements ModelKind {
    public PeriodicKind() {
        super("periodic", "Periodic rates and pulses", "a model with periodic rates or pulses", List.of());
    }

    @Override
    public boolean appliesTo(Model model) {
        return model.getAgeStructure() == null && (!model.getPulses().isEmpty() || Forcing.repeats(model));
    }

    /** Where all repeats, the note that says so takes the place of {@code time-dependent}. */
    @Override
    public List<Diagnostic> check(Scenario scenario, Progress progress) {
        List<Diagnostic> found = Assumptions.checkValues(scenario);
        CompiledSystem system = CompiledSystem.of(scenario);
        Period period = new Period(system, new Pulses(system));
        found = found.isEmpty() ? period.errors() : found;
        if (!found.isEmpty()) {
            return found;
        }
        return Assumptions.check(scenario, progress).stream()
                .map(one -> one.code().equals("time-dependent") && (period.value() > 0)
                        ? PeriodicErrors.periodic(period.value(), one.range())
                        : one)
                .toList();
    }

    @Override
    public double r0(Scenario scenario, Progress progress) {
        Limits.require(scenario);
        PeriodMap map = new PeriodMap(scenario, progress);
        double[] free = new DiseaseFreeSolution(map, BranchSearch.axis(scenario).present()).state();
        double r0 = free == null ? Double.NaN : new Invasion(map).r0(free);
        if (Double.isNaN(r0)) {
            throw PeriodicErrors.noReproductionNumber();
        }
        return r0;
    }

    @Override
    public EradicationResult analyse(Scenario scenario, Detail detail, Progress progress) {
        return new PeriodicSearch(scenario, progress).result(detail);
    }
}
