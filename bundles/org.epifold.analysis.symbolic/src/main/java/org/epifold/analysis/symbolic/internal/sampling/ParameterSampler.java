package org.epifold.analysis.symbolic.internal.sampling;

import java.util.List;
import java.util.Random;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.model.Parameter;

/** Seeded random values about given ones, within the ranges. Steps are normal in a logarithmic or logistic scale. */
public final class ParameterSampler {
    /** Keeps a value within e^±20 of the end of its range, where rounding does not yet decide signs. */
    private static final double FARTHEST = 20;

    private final Scenario base;
    private final Random random = new Random(2012);

    /** With the ranges of this scenario. */
    public ParameterSampler(Scenario base) {
        this.base = base;
    }

    /**
     * Moves some parameters.
     *
     * @param spread the standard deviation of a step, in natural logarithms
     */
    public Scenario near(Scenario centre, List<Parameter> varied, double spread) {
        Scenario moved = centre;
        for (Parameter parameter : varied) {
            double step = spread * random.nextGaussian();
            moved = moved.with(parameter.getName(), move(centre.value(parameter), base.range(parameter), step));
        }
        return moved;
    }

    /** Moves each of some parameters with a chance of one in three. */
    public Scenario nudge(Scenario centre, List<Parameter> varied, double spread) {
        return near(centre, varied.stream().filter(p -> random.nextInt(3) == 0).toList(), spread);
    }

    private double move(double value, Range range, double step) {
        double below = value - range.lower();
        double above = range.upper() - value;
        if (range.lower() == range.upper()) {
            return value;
        } else if (Double.isFinite(below) && Double.isFinite(above)) {
            double odds = below > 0 && above > 0 ? Math.log(below / above) : 0;
            double share = 1 / (1 + Math.exp(-Math.max(-FARTHEST, Math.min(FARTHEST, odds + step))));
            return range.lower() + share * (range.upper() - range.lower());
        } else if (Double.isFinite(below)) {
            return range.lower() + (below > 0 ? below : 0.1) * Math.exp(step);
        } else if (Double.isFinite(above)) {
            return range.upper() - (above > 0 ? above : 0.1) * Math.exp(step);
        }
        return value + (value == 0 ? 1 : Math.abs(value)) * Math.sinh(step);
    }
}
