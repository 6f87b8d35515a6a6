package org.epifold.analysis.eradication.internal.proof;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.epifold.analysis.eradication.internal.proof.reduction.FixedPointMap;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.Lu;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The mean value form of G(z, p) = g(z, p) - z on a box X, multiplied by a rough inverse Y of the Jacobian: for every
 * point of X, Y G = b + A (point - centre) with some A and b in these bounds (Neumaier, Interval Methods for Systems of
 * Equations, chapter 5). Y and the centre are plain doubles; any choice of them gives true bounds.
 */
final class Linearisation {
    private static final Arithmetic<Interval> NUMBERS = Interval.arithmetic();

    private final int size;
    private final Interval[] centre;
    private final Interval[][] matrix;
    private final Interval[] residual;

    private Linearisation(Interval[] centre, Interval[][] matrix, Interval[] residual) {
        this.centre = centre;
        this.matrix = matrix;
        this.residual = residual;
        size = residual.length;
    }

    /** The bounds on the Jacobian of G at the map's box, with a last column for the control; null if not finite. */
    static Interval @Nullable [][] jacobian(FixedPointMap map, Interval[] box) {
        if (!map.isSmooth()) {
            return null;
        }
        Interval[][] jacobian = new Interval[map.size()][box.length];
        for (int i = 0; i < map.size(); i++) {
            for (int j = 0; j < box.length; j++) {
                boolean fixed = j == map.size() && box[j].width() == 0;
                jacobian[i][j] = fixed ? Interval.ZERO : NUMBERS.add(map.slope(i, j), Interval.of(i == j ? -1 : 0));
                if (!Double.isFinite(jacobian[i][j].width() + box[j].width())) {
                    return null;
                }
            }
        }
        return jacobian;
    }

    /** Null if the middle of the Jacobian has no inverse. It moves the map to the centre. */
    static @Nullable Linearisation of(FixedPointMap map, Interval[] box, Interval[][] jacobian) {
        int size = map.size();
        Interval[] centre =
                Arrays.stream(box).map(side -> Interval.of(side.middle())).toArray(Interval[]::new);
        if (!map.moveTo(centre)) {
            return null;
        }
        Interval[][] matrix = new Interval[size][box.length];
        Interval[] residual = new Interval[size];
        Lu factors = factors(jacobian, Interval::middle);
        for (int i = 0; i < size; i++) {
            double[] inverse = new double[size];
            inverse[i] = 1;
            factors.solveTransposed(inverse);
            if (!Vectors.isFinite(inverse)) {
                return null;
            }
            residual[i] = combine(inverse, k -> NUMBERS.add(map.value(k), NUMBERS.negate(centre[k])));
            for (int j = 0; j < box.length; j++) {
                int column = j;
                matrix[i][j] = combine(inverse, k -> jacobian[k][column]);
            }
        }
        return new Linearisation(centre, matrix, residual);
    }

    /** Those of one matrix within the bounds, without a column for the control. */
    static Lu factors(Interval[][] bounds, ToDoubleFunction<Interval> choice) {
        double[][] matrix = new double[bounds.length][];
        Arrays.setAll(
                matrix,
                i -> Arrays.stream(bounds[i], 0, bounds.length)
                        .mapToDouble(choice)
                        .toArray());
        Lu lu = Lu.of(matrix);
        lu.factor();
        return lu;
    }

    static Interval combine(double[] weights, IntFunction<Interval> terms) {
        Interval sum = Interval.ZERO;
        for (int k = 0; k < weights.length; k++) {
            sum = NUMBERS.add(sum, NUMBERS.multiply(Interval.of(weights[k]), terms.apply(k)));
        }
        return sum;
    }

    /** Cuts from a box what holds no solution, by Hansen and Sengupta's step. False if nothing is left. */
    boolean contract(Interval[] box) {
        for (int i = 0; i < size; i++) {
            if (!row(i, -1, box).contains(0) || !solve(i, i, box) || !solve(i, size, box)) {
                return false;
            }
        }
        return true;
    }

    private boolean solve(int row, int unknown, Interval[] box) {
        if (matrix[row][unknown].contains(0)) {
            return true;
        }
        Interval step = NUMBERS.divide(row(row, unknown, box), matrix[row][unknown]);
        Interval left = box[unknown].meet(NUMBERS.add(centre[unknown], NUMBERS.negate(step)));
        box[unknown] = left == null ? box[unknown] : left;
        return left != null;
    }

    /** One row of Y G over a part of the box, without the term of one unknown. */
    private Interval row(int row, int without, Interval[] box) {
        Interval sum = residual[row];
        for (int j = 0; j < box.length; j++) {
            sum = j == without ? sum : NUMBERS.add(sum, NUMBERS.multiply(matrix[row][j], offset(box, j)));
        }
        return sum;
    }

    private Interval offset(Interval[] box, int j) {
        return NUMBERS.add(box[j], NUMBERS.negate(centre[j]));
    }

    /**
     * Krawczyk's operator. It holds every solution in the box, and if it lies in the interior of the box there is
     * exactly one for each value of the control in it (Krawczyk 1969, Moore 1977).
     */
    Interval[] krawczyk(Interval[] box) {
        Interval[] image = box.clone();
        for (int i = 0; i < size; i++) {
            Interval step = residual[i];
            for (int j = 0; j <= size; j++) {
                step = NUMBERS.add(
                        step,
                        NUMBERS.multiply(NUMBERS.add(matrix[i][j], Interval.of(i == j ? -1 : 0)), offset(box, j)));
            }
            image[i] = NUMBERS.add(centre[i], NUMBERS.negate(step));
        }
        return image;
    }

    /** The box with the control at its central value. */
    Interval[] slice(Interval[] box) {
        Interval[] slice = box.clone();
        slice[size] = centre[size];
        return slice;
    }

    /** For each side of the box, its shares of the widths of the rows, added up. This only guides the splitting. */
    double[] smear(Interval[] box) {
        double[] smear = new double[box.length];
        for (Interval[] row : matrix) {
            double[] widths = IntStream.range(0, box.length)
                    .mapToDouble(j -> row[j].magnitude() * box[j].width())
                    .toArray();
            double all = Arrays.stream(widths).sum() + Double.MIN_NORMAL;
            Arrays.setAll(smear, j -> smear[j] + widths[j] / all);
        }
        return smear;
    }
}
