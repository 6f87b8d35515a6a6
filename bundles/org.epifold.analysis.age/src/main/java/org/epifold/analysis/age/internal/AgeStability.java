package org.epifold.analysis.age.internal;

import org.epifold.analysis.Progress;
import org.epifold.analysis.age.internal.cohorts.CohortGrid;
import org.epifold.analysis.age.internal.cohorts.CohortStability;
import org.epifold.analysis.age.internal.cohorts.Cohorts;
import org.epifold.analysis.age.internal.operator.AgeRates;
import org.epifold.analysis.age.internal.operator.ForceOperator;
import org.epifold.analysis.eradication.Stability;
import org.epifold.numerics.linear.Lu;
import org.jspecify.annotations.Nullable;

/**
 * The stability of steady states. A real growing mode shows in the sign of det(I - F'), which is as accurate as the
 * state. Otherwise the modes of the system on cohorts are counted on two grids, which have to agree.
 */
final class AgeStability {
    private static final int[] CELLS = {64, 128};

    /** A grid says nothing about a cohort that loses more than so many powers of e within one cell. */
    private static final double STEEPEST = 3;
    /** Parts of the kernel below this share are left out, since a grid only has to decide a sign. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Progress progress;
    private final CohortGrid[] grids = new CohortGrid[CELLS.length];
    private @Nullable AgeRates rates;

    AgeStability(Progress progress) {
        this.progress = progress;
    }

    Stability of(ForceOperator operator, double[] force) {
        int n = operator.mesh().size();
        double[][] matrix = new double[n][n];
        operator.apply(force, matrix);
        for (int i = 0; i < n; i++) {
            matrix[i][i] -= 1;
        }
        Lu lu = Lu.of(matrix);
        lu.factor();
        if (lu.sign() != (n % 2 == 0 ? 1 : -1)) {
            return Stability.UNSTABLE;
        }
        double span = operator.rates().maximumAge();
        double removal = operator.rates().removal(span / 1000, span / 4);
        if (removal * span / CELLS[0] > STEEPEST) {
            return Stability.UNKNOWN;
        }
        int[] pairs = new int[CELLS.length];
        for (int k = 0; k < CELLS.length; k++) {
            if (!operator.rates().equals(rates)) {
                grids[k] = new CohortGrid(operator.rates(), CELLS[k]).withKernel(NEGLIGIBLE, progress);
            }
            Cohorts steady = grids[k].steady(age -> operator.mesh().interpolate(force, age));
            // Beside a fold, the grid's error can push the slow real mode across; the determinant has settled that one.
            pairs[k] = Math.floorDiv(CohortStability.growingModes(grids[k], steady, operator.factor()), 2);
        }
        rates = operator.rates();

        if (pairs[0] < 0 || Integer.signum(pairs[0]) != Integer.signum(pairs[1])) {
            return Stability.UNKNOWN;
        }
        return pairs[0] == 0 ? Stability.STABLE : Stability.UNSTABLE;
    }
}
