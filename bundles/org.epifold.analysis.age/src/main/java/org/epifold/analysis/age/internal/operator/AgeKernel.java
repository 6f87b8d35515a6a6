package org.epifold.analysis.age.internal.operator;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What one infection amounts to over its whole course, by the age at which it was acquired. The arrays are not changed.
 *
 * @param alive the density B ℓ(a) of a population without infection
 * @param infectedTime that density times the mean duration of an infection acquired at each age
 * @param transmitted entry (i, j) is that density at age j times all that an infection acquired then transmits to age i
 */
public record AgeKernel(AgeMesh mesh, double[] alive, double[] infectedTime, double[][] transmitted) {
    /** A column below this size has lost its digits, and says nothing of the profile. */
    private static final double UNDERFLOW = 1e-280;
    /** Two columns of a product agree to this share, which is their rounding. */
    private static final double SAME_PROFILE = 1e-12;
    /** The same for columns that are integrals, and so carry more error. */
    private static final double SAME_INTEGRAL = 1e-9;

    /**
     * Integrates the rates; null where one is negative or not defined.
     *
     * @param layout a mesh whose panels are moved to the breaks of these rates
     * @param order the nodes in each panel of an integral over the course of an infection
     */
    public static @Nullable AgeKernel of(AgeRates rates, AgeMesh layout, int order) {
        if (!(rates.maximumAge() > 0 && rates.births() > 0 && Double.isFinite(rates.maximumAge() * rates.births()))) {
            return null;
        }
        Breaks breaks = new Breaks(rates);
        AgeMesh mesh = layout.movedTo(breaks.edges());
        double[] ages = mesh.ages();
        double[] alive = mesh.cumulate(Arrays.stream(ages).map(rates::mortality).toArray());
        Arrays.setAll(alive, i -> rates.births() * Math.exp(-alive[i]));
        GaussRule rule = GaussRule.of(order);
        double[] infectedTime = new double[ages.length];
        double[][] transmitted = new double[ages.length][ages.length];
        double[] profile = breaks.isSlanted() ? null : commonProfile(rates, ages);
        for (int j = 0; j < ages.length; j++) {
            InfectedLife life = InfectedLife.of(rates, ages[j], breaks.after(ages[j]), rule);
            infectedTime[j] = alive[j] * life.duration();
            double peak = profile == null ? 0 : life.transmitted(rates, ages[top(profile)]);
            for (int i = 0; i < ages.length; i++) {
                InfectedLife seen = breaks.isSlanted() ? seenFrom(rates, ages[i], ages[j], rule) : life;
                transmitted[i][j] = alive[j] * (profile == null ? seen.transmitted(rates, ages[i]) : peak * profile[i]);
            }
        }
        boolean defined =
                Vectors.isFinite(infectedTime) && Arrays.stream(transmitted).allMatch(Vectors::isFinite);
        return defined ? new AgeKernel(mesh, alive, infectedTime, transmitted) : null;
    }

    private static InfectedLife seenFrom(AgeRates rates, double age, double infected, GaussRule rule) {
        List<Double> breaks = Breaks.along(
                b -> rates.hazardPiece(b, infected) + rates.transmissionPiece(age, b, b - infected),
                infected,
                rates.maximumAge());
        return InfectedLife.of(rates, infected, new TreeSet<>(breaks), rule);
    }

    /** Under proportionate mixing, the factor k₁ at each age with 1 as its largest value; otherwise null. */
    private static double @Nullable [] commonProfile(AgeRates rates, double[] ages) {
        double[] profile = null;
        for (int k = 0; k < 3 * ages.length; k++) {
            double partner = ages[k % ages.length];
            double duration = partner * ((0.05 + 0.618 * k) % 1);
            double[] column = Arrays.stream(ages)
                    .map(age -> rates.transmission(age, partner, duration))
                    .toArray();
            double peak = column[top(column)];
            if (!Vectors.isFinite(column)) {
                return null;
            } else if (peak > UNDERFLOW) {
                Arrays.setAll(column, i -> column[i] / peak);
                profile = profile == null ? column : profile;
                for (int i = 0; i < column.length; i++) {
                    if (Math.abs(column[i] - profile[i]) > SAME_PROFILE * profile[i]) {
                        return null;
                    }
                }
            }
        }
        return profile;
    }

    private static int top(double[] values) {
        int top = 0;
        for (int i = 1; i < values.length; i++) {
            top = values[i] > values[top] ? i : top;
        }
        return top;
    }

    /** Whether the mixing is proportionate: every infection reaches the ages in the same proportions. */
    public boolean isProportionate() {
        double[] rows = Arrays.stream(transmitted)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        int top = top(rows);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                if (Math.abs(transmitted[i][j] - transmitted[top][j] * rows[i] / rows[top])
                        > SAME_INTEGRAL * transmitted[top][j]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** P(0), the size of the population without infection. */
    public double population() {
        return Vectors.dot(alive, mesh.weights());
    }
}
