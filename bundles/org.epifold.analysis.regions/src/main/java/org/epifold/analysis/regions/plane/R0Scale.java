package org.epifold.analysis.regions.plane;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.regions.Span;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.internal.ThresholdLocus;

/** R0 as a function of the two parameters, for a figure that has it on the horizontal axis in place of x. */
public final class R0Scale implements DoubleBinaryOperator {
    private static final int SAMPLES = 16;

    /** On the edge itself R0 may have no value, as when a death rate is 0. */
    private static final double INSET = 1e-6;

    private final Window window;
    private final ThresholdLocus locus;
    private double least = Double.POSITIVE_INFINITY;
    private double most;

    /**
     * For one thread.
     *
     * @throws AnalysisException unless R0 only rises or only falls with x, so that the figure does not fold over
     */
    public R0Scale(Scenario scenario, Window window, Progress progress) {
        ModelKind kind = ModelKind.of(scenario.model());
        if (!kind.hasEquilibriumEquations()) {
            throw AnalysisException.usage("--r0 does not apply to " + kind.description() + ".");
        }
        this.window = window;
        Vertex middle = new Vertex(window.x().at(0.5), window.y().at(0.5), 0);
        locus = new ThresholdLocus(scenario, window, middle, progress);
        for (int j = 1; j < SAMPLES; j++) {
            progress.check();
            double y = window.y().at(j / (double) SAMPLES);
            double[] row = IntStream.rangeClosed(0, SAMPLES)
                    .mapToDouble(i -> applyAsDouble(window.x().at(i / (double) SAMPLES), y))
                    .toArray();
            if (!IntStream.range(0, SAMPLES).allMatch(i -> (row[i + 1] - row[i]) * (row[1] - row[0]) > 0)) {
                throw AnalysisException.usage(
                        "R0 does not rise or fall steadily with " + window.x().name()
                                + ", so it cannot stand for it on the axis. Leave out --r0, or choose another --x.");
            }
            least = Math.min(least, Math.min(row[0], row[SAMPLES]));
            most = Math.max(most, Math.max(row[0], row[SAMPLES]));
        }
    }

    public double least() {
        return least < 0.01 * most ? 0 : least;
    }

    public double most() {
        return most;
    }

    @Override
    public double applyAsDouble(double x, double y) {
        return locus.r0(inside(window.x(), x), inside(window.y(), y));
    }

    private static double inside(Span span, double value) {
        double fraction = span.fraction(value);
        return Math.abs(fraction) < INSET
                ? span.at(INSET)
                : Math.abs(1 - fraction) < INSET ? span.at(1 - INSET) : value;
    }
}
