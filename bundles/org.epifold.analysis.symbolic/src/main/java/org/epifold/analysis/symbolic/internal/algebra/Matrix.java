package org.epifold.analysis.symbolic.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.numerics.Spectrum;

/** A small matrix of rational functions. Immutable. */
public record Matrix(Algebra algebra, List<List<Fraction>> rows) {
    /** Gives the entry in a row and a column. */
    @FunctionalInterface
    public interface Entries {
        Fraction at(int row, int column);
    }

    public static Matrix of(Algebra algebra, int rows, int columns, Entries entries) {
        return new Matrix(
                algebra,
                IntStream.range(0, rows)
                        .mapToObj(i -> IntStream.range(0, columns)
                                .mapToObj(j -> entries.at(i, j))
                                .toList())
                        .toList());
    }

    public int size() {
        return rows.size();
    }

    public Fraction get(int row, int column) {
        return rows.get(row).get(column);
    }

    public Matrix select(int[] rowsKept, int[] columnsKept) {
        return of(algebra, rowsKept.length, columnsKept.length, (i, j) -> get(rowsKept[i], columnsKept[j]));
    }

    /** Of a square matrix. */
    public Matrix transposed() {
        return of(algebra, size(), size(), (i, j) -> get(j, i));
    }

    /** Of square matrices. */
    public Matrix minus(Matrix other) {
        return of(algebra, size(), size(), (i, j) -> get(i, j).minus(other.get(i, j)));
    }

    public List<Fraction> times(List<Fraction> vector) {
        return rows.stream().map(row -> dot(row, vector)).toList();
    }

    /** The scalar product of two vectors that are not empty. */
    public static Fraction dot(List<Fraction> left, List<Fraction> right) {
        return left.get(0)
                .algebra()
                .sum(IntStream.range(0, left.size())
                        .mapToObj(k -> left.get(k).times(right.get(k)))
                        .toList());
    }

    /** For each column of a square matrix, the rows in which it is not zero. */
    public int[][] arrows() {
        return IntStream.range(0, size())
                .mapToObj(j -> IntStream.range(0, size())
                        .filter(i -> !get(i, j).isZero())
                        .toArray())
                .toArray(int[][]::new);
    }

    public Fraction determinant() {
        return eliminate(augmented(Collections.nCopies(size(), algebra.zero())));
    }

    /** The largest real part of an eigenvalue, given the value of each entry; NaN if they are not found. */
    public double abscissa(ToDoubleFunction<Fraction> value) {
        Spectrum spectrum = Spectrum.of(rows.stream()
                .map(row -> row.stream().mapToDouble(value).toArray())
                .toArray(double[][]::new));
        return spectrum == null ? Double.NaN : spectrum.abscissa();
    }

    /** The x with A x = b; empty if the matrix is singular. */
    public Optional<List<Fraction>> solve(List<Fraction> right) {
        int n = size();
        Fraction[][] a = augmented(right);
        if (eliminate(a).isZero()) {
            return Optional.empty();
        }
        Fraction[] x = new Fraction[n];
        for (int i = n - 1; i >= 0; i--) {
            List<Fraction> terms = new ArrayList<>(List.of(a[i][n]));
            for (int j = i + 1; j < n; j++) {
                terms.add(a[i][j].times(x[j]).times(-1));
            }
            x[i] = algebra.sum(terms).over(a[i][i]);
        }
        return Optional.of(List.of(x));
    }

    private Fraction[][] augmented(List<Fraction> right) {
        return IntStream.range(0, size())
                .mapToObj(i -> Stream.concat(rows.get(i).stream(), Stream.of(right.get(i)))
                        .toArray(Fraction[]::new))
                .toArray(Fraction[][]::new);
    }

    /** Gaussian elimination to a triangle, which returns the determinant. */
    private Fraction eliminate(Fraction[][] a) {
        Fraction determinant = algebra.one();
        for (int k = 0; k < a.length; k++) {
            // The diagonal is preferred: in a compartment model its minors have no terms that cancel.
            int pivot = k;
            while (pivot < a.length && a[pivot][k].isZero()) {
                pivot++;
            }
            if (pivot == a.length) {
                return algebra.zero();
            }
            Collections.swap(Arrays.asList(a), k, pivot);
            determinant = determinant.times(a[k][k]).times(pivot == k ? 1 : -1);
            for (int i = k + 1; i < a.length; i++) {
                Fraction multiple = a[i][k].over(a[k][k]);
                for (int j = k + 1; j <= a.length && !multiple.isZero(); j++) {
                    a[i][j] = a[i][j].minus(multiple.times(a[k][j]));
                }
            }
        }
        return determinant;
    }
}
