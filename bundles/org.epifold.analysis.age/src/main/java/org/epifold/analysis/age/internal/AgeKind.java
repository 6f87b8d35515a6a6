package org.epifold.analysis.age.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.age.internal.cohorts.CohortGrid;
import org.epifold.analysis.age.internal.cohorts.Cohorts;
import org.epifold.analysis.age.internal.operator.ForceOperator;
import org.epifold.analysis.assumptions.internal.Assumptions;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Stability;
import org.epifold.model.Model;

/** Inaba's model by age and time since infection. */
public final class AgeKind implements ModelKind {
    private static final int PROFILE_CELLS = 500;

    @Override
    public String id() {
        return "age-structure";
    }

    @Override
    public String title() {
        return "Age structure";
    }

    @Override
    public String description() {
        return "an age-structured model";
    }

    @Override
    public boolean appliesTo(Model model) {
        return model.getAgeStructure() != null;
    }

    @Override
    public List<Diagnostic> check(Scenario scenario, Progress progress) {
        return Assumptions.check(scenario, progress);
    }

    @Override
    public EradicationResult analyse(Scenario scenario, Detail detail, Progress progress) {
        return new Refinement(scenario, progress).result(detail);
    }

    /** The state without infection, and then the endemic steady states at the present values by rising total. */
    public List<AgeProfile> profiles(Scenario scenario, Progress progress) {
        Refinement refinement = new Refinement(scenario, progress);
        EradicationResult result = refinement.result(Detail.REPORT);
        if (!result.complete()) {
            throw AnalysisException.unfinished(String.join(" ", result.search().gaps()));
        }
        ForceOperator operator = refinement.search().family().present();
        CohortGrid grid = new CohortGrid(operator.rates(), PROFILE_CELLS);
        List<AgeProfile> profiles = new ArrayList<>();
        profiles.add(profile(grid, age -> 0, result.r0() < 1 ? Stability.STABLE : Stability.UNSTABLE));
        for (double[] force : refinement.search().forces()) {
            Stability stability = result.equilibria().get(profiles.size() - 1).stability();
            profiles.add(profile(grid, age -> Math.max(0, operator.mesh().interpolate(force, age)), stability));
        }
        return List.copyOf(profiles);
    }

    private static AgeProfile profile(CohortGrid grid, DoubleUnaryOperator force, Stability stability) {
        Cohorts cohorts = grid.steady(force);
        double[] ages = cohorts.ages();
        return new AgeProfile(
                ages,
                cohorts.susceptibleDensity(),
                cohorts.infectedDensity(),
                Arrays.stream(ages).map(force).toArray(),
                stability);
    }
}
