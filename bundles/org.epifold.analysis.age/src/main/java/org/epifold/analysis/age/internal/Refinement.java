package org.epifold.analysis.age.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.age.AgeProfile;
import org.epifold.analysis.age.internal.cohorts.CohortGrid;
import org.epifold.analysis.age.internal.cohorts.Cohorts;
import org.epifold.analysis.age.internal.operator.ForceOperator;
import org.epifold.analysis.age.internal.text.AgeFindings;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.Threshold;

/** Raises the resolution until two in a row give the same figures. */
public final class Refinement {
    private static final int[] RESOLUTIONS = {24, 36, 54, 80, 120};
    private static final double SETTLED = 1e-8;

    /** Figures that still change by more than this at the highest resolution are not final. */
    private static final double ROUGH = 1e-3;

    /** No resolution follows one with more nodes than this. */
    private static final int MOST_NODES = 170;

    private static final int PROFILE_CELLS = 500;

    private AgeSearch search;
    private double error = Double.POSITIVE_INFINITY;

    public Refinement(Scenario scenario, Progress progress) {
        search = new AgeSearch(scenario, RESOLUTIONS[0], progress);
        double[] before = figures(search);
        for (int level = 1;
                level < RESOLUTIONS.length && error > SETTLED && (level == 1 || search.nodes() <= MOST_NODES);
                level++) {
            search = new AgeSearch(scenario, RESOLUTIONS[level], progress);
            double[] after = figures(search);
            error = before.length == after.length ? 0 : Double.POSITIVE_INFINITY;
            for (int k = 0; k < after.length && before.length == after.length; k++) {
                double size = Math.max(Math.abs(before[k]), Math.abs(after[k]));
                error = Math.max(error, size == 0 ? 0 : Math.abs(after[k] - before[k]) / size);
            }
            before = after;
        }
    }

    private static double[] figures(AgeSearch search) {
        EradicationResult result = search.result(Detail.EFFORT, 0, List.of());
        DoubleStream.Builder figures =
                DoubleStream.builder().add(result.r0()).add(result.diseaseFree().get("S"));
        Threshold threshold = result.threshold();
        if (threshold != null) {
            figures.add(threshold.value());
            // The first term of epsilon1 may be 0, so it is measured against both.
            figures.add(Stream.of(AgeSearch.SHRINKING, AgeSearch.DEPLETION)
                    .mapToDouble(term -> Math.abs(
                            Objects.requireNonNull(threshold.coefficients().get(term))))
                    .sum());
        }
        result.folds().forEach(fold -> figures.add(fold.value()));
        result.equilibria()
                .forEach(state -> Arrays.stream(state.state().toArray()).forEach(figures::add));
        return figures.add(result.eradication().critical())
                .build()
                .filter(Double::isFinite)
                .toArray();
    }

    EradicationResult result(Detail detail) {
        AgeFindings.Accuracy accuracy = new AgeFindings.Accuracy(search.nodes(), error);
        return search.result(detail, error, List.of(error > ROUGH ? new AgeFindings.Unsettled(accuracy) : accuracy));
    }

    /** The state without infection, and then the endemic steady states at the present values by rising total. */
    public List<AgeProfile> profiles() {

        EradicationResult result = result(Detail.REPORT);
        if (!result.complete()) {
            throw AnalysisException.unfinished(String.join(" ", result.search().gaps()));
        }
        ForceOperator operator = search.operator();
        CohortGrid grid = new CohortGrid(operator.rates(), PROFILE_CELLS);
        List<AgeProfile> profiles = new ArrayList<>();
        profiles.add(profile(grid, age -> 0, result.r0() < 1 ? Stability.STABLE : Stability.UNSTABLE));
        for (double[] force : search.forces()) {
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
