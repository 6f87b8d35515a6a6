package org.epifold.analysis.symbolic.internal.proof;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Matrix;
import org.epifold.analysis.symbolic.internal.algebra.Signs;

/**
 * L = c·x with c > 0 and c M ≤ -ε c, so that L' ≤ -ε L wherever x' ≤ M x. The weights are short decimals near the left
 * Perron vector, and the inequality is verified for exactly those.
 *
 * @param decay ε
 */
record LyapunovFunction(List<BigDecimal> weights, BigDecimal decay) {
    private static final int ITERATIONS = 6;
    private static final int MOST_DIGITS = 40;

    /** For a matrix of numbers; empty unless it is stable. */
    static Optional<LyapunovFunction> of(Matrix growth) {
        Algebra algebra = growth.algebra();
        Matrix transposed = growth.transposed();
        List<Fraction> c = Collections.nCopies(growth.size(), algebra.one());
        // Inverse iteration: each c has c M = -(the one before), which is negative throughout.
        for (int k = 0; k < ITERATIONS; k++) {
            Optional<List<Fraction>> next =
                    transposed.solve(c.stream().map(x -> x.times(-1)).toList());
            if (next.isEmpty() || next.get().stream().anyMatch(x -> Signs.signum(x) <= 0)) {
                return Optional.empty();
            }
            Fraction top = Collections.max(next.get(), Comparator.comparing(Fraction::coefficient));
            // A compartment that infects nobody has no weight in the Perron vector, but needs one here.
            Fraction floor = top.over(algebra.number(1000));
            c = k == ITERATIONS - 1
                    ? next.get().stream().map(x -> x.over(top)).toList()
                    : next.get().stream()
                            .map(x -> algebra.number(x.plus(floor).over(top).decimal(6, RoundingMode.HALF_EVEN)))
                            .toList();
        }
        for (int digits = 4; digits <= MOST_DIGITS; digits += 2) {
            int kept = digits;
            List<BigDecimal> weights =
                    c.stream().map(x -> x.decimal(kept, RoundingMode.HALF_EVEN)).toList();
            List<Fraction> exact = weights.stream().map(algebra::number).toList();
            List<Fraction> change = transposed.times(exact);
            Fraction decay = IntStream.range(0, exact.size())
                    .mapToObj(j -> change.get(j).over(exact.get(j)).times(-1))
                    .min(Comparator.comparing(Fraction::coefficient))
                    .orElseThrow();
            if (Signs.signum(decay) > 0) {
                return Optional.of(new LyapunovFunction(weights, decay.decimal(2, RoundingMode.DOWN)));
            }
        }
        return Optional.empty();
    }
}
