package org.epifold.analysis.age.internal;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Threshold;

/** Raises the resolution until two in a row give the same figures. */
final class Refinement {
    private static final int[] RESOLUTIONS = {24, 36, 54, 80, 120};
    private static final double SETTLED = 1e-8;

    /** Figures that still change by more than this at the highest resolution are not final. */
    private static final double ROUGH = 1e-3;

    /** No resolution follows one with more nodes than this. */
    private static final int MOST_NODES = 170;

    private AgeSearch search;
    private double error = Double.POSITIVE_INFINITY;

    Refinement(Scenario scenario, Progress progress) {
        search = new AgeSearch(scenario, RESOLUTIONS[0], progress);
        double[] before = figures(search);
        for (int level = 1;
                level < RESOLUTIONS.length && error > SETTLED && (level == 1 || nodes() <= MOST_NODES);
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

    AgeSearch search() {
        return search;
    }

    private int nodes() {
        return search.family().present().mesh().size();
    }

    private static double[] figures(AgeSearch search) {
        EradicationResult result = search.result(Detail.EFFORT, 0, List.of(), List.of());
        DoubleStream.Builder figures =
                DoubleStream.builder().add(result.r0()).add(result.diseaseFree().get("S"));
        Threshold threshold = result.threshold();
        if (threshold != null) {
            figures.add(threshold.value());
            // The first term of epsilon1 may be 0, so it is measured against both.
            figures.add(threshold.coefficients().values().stream()
                    .skip(1)
                    .limit(2)
                    .mapToDouble(Math::abs)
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
        String change = Double.isInfinite(error)
                ? "the number of folds or steady states still changed"
                : "no figure changed by more than " + Numerals.format(Math.max(error, 1e-15), 1, RoundingMode.CEILING)
                        + " of its size";
        String accuracy = "When the resolution was last raised, to " + nodes() + " nodes in age, " + change + ".";
        return error > ROUGH
                ? search.result(detail, error, List.of(), List.of("The figures have not settled. " + accuracy))
                : search.result(detail, error, List.of(accuracy), List.of());
    }
}
