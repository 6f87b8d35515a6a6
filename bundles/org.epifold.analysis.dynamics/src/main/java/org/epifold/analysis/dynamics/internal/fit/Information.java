package org.epifold.analysis.dynamics.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.epifold.numerics.Vectors;

/** The information matrix JᵀJ at a point, through the singular values of J with columns of length 1. */
final class Information {
    /** A direction is flat if its singular value is below this, which is well above the error of the derivatives. */
    private static final double FLAT = 1e-6;

    /** A column this much shorter than the longest is rounding error. */
    private static final double IDLE = 1e-9;

    /** A direction has a part in the flat ones if its projection on them keeps this share. */
    private static final double PART = 1e-3;

    private final double[] lengths;
    private final double[] singular;
    private final RealMatrix directions;

    Information(Point point) {
        int p = point.u().length;
        RealMatrix slopes = new Array2DRowRealMatrix(Math.max(p, point.slopes().length), p);
        slopes.setSubMatrix(point.slopes(), 0, 0);
        lengths = IntStream.range(0, p)
                .mapToDouble(j -> slopes.getColumnVector(j).getNorm())
                .toArray();
        double longest = Math.max(Descent.DAMPING, Vectors.maxAbs(lengths));
        for (int j = 0; j < p; j++) {
            lengths[j] = lengths[j] > IDLE * longest ? lengths[j] : longest;
            slopes.setColumnVector(j, slopes.getColumnVector(j).mapDivide(lengths[j]));
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(slopes);
        singular = parts.getSingularValues();
        directions = parts.getV();
    }

    private double[] components(double[] gradient) {
        return directions.preMultiply(IntStream.range(0, lengths.length)
                .mapToDouble(j -> gradient[j] / lengths[j])
                .toArray());
    }

    /** Whether a figure with this gradient stays the same along all flat directions. */
    boolean determines(double[] gradient) {
        double[] parts = components(gradient);
        return flat().mapToDouble(k -> parts[k] * parts[k]).sum() <= PART * PART * Vectors.dot(parts, parts);
    }

    /** The standard error of such a figure; infinite if it is not determined. */
    double error(double[] gradient) {
        double[] parts = components(gradient);
        return determines(gradient)
                ? Math.sqrt(IntStream.range(0, parts.length)
                        .filter(k -> singular[k] >= FLAT)
                        .mapToDouble(k -> Math.pow(parts[k] / singular[k], 2))
                        .sum())
                : Double.POSITIVE_INFINITY;
    }

    /** The unknowns that have a part in the flat directions, in the sets that the projection on those links. */
    List<List<String>> unidentifiable(List<String> names) {
        List<Set<Integer>> sets = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int row = i;
            Set<Integer> linked = IntStream.range(0, names.size())
                    .filter(j -> projection(row, row) > PART * PART
                            && projection(j, j) > PART * PART
                            && Math.abs(projection(row, j)) > PART * PART)
                    .boxed()
                    .collect(Collectors.toCollection(TreeSet::new));
            sets.stream().filter(set -> !Collections.disjoint(set, linked)).forEach(linked::addAll);
            sets.removeIf(linked::containsAll);
            sets.add(linked);
        }
        return sets.stream()
                .filter(set -> !set.isEmpty())
                .map(set -> set.stream().map(names::get).toList())
                .toList();
    }

    private double projection(int i, int j) {
        return flat().mapToDouble(k -> directions.getEntry(i, k) * directions.getEntry(j, k))
                .sum();
    }

    private IntStream flat() {
        return IntStream.range(0, singular.length).filter(k -> singular[k] < FLAT);
    }
}
