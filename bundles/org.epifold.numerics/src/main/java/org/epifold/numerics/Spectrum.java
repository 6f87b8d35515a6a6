package org.epifold.numerics;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.WatchedDoubleStepQRDecomposition_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The eigenvalues of a real matrix.
 *
 * @param noise a real part smaller than this may be rounding error
 */
public record Spectrum(double[] real, double[] imaginary, double noise) {
    private static final double ROUNDING = 2e-14;

    /** By the QR algorithm after balancing, which overwrites the matrix. Null if it does not converge. */
    public static @Nullable Spectrum of(double[][] matrix) {
        int n = matrix.length;
        double norm = balance(matrix);
        double[] real = new double[n];
        double[] imaginary = new double[n];
        if (!Double.isFinite(norm)) {
            return null;
        } else if (n == 1) {
            real[0] = matrix[0][0];
        } else if (norm > 0) {
            DMatrixRMaj scaled = new DMatrixRMaj(matrix);
            for (int k = 0; k < scaled.data.length; k++) {
                scaled.data[k] /= norm;
            }
            var qr = new WatchedDoubleStepQRDecomposition_DDRM(false);
            if (!qr.decompose(scaled)) {
                return null;
            }
            for (int k = 0; k < n; k++) {
                Complex_F64 eigenvalue = qr.getEigenvalue(k);
                real[k] = eigenvalue.real * norm;
                imaginary[k] = eigenvalue.imaginary * norm;
            }
        }
        return new Spectrum(real, imaginary, ROUNDING * norm);
    }

    /** That of a block triangular matrix, from those of its blocks. */
    public static Spectrum join(List<Spectrum> blocks) {
        return new Spectrum(
                blocks.stream().flatMapToDouble(s -> Arrays.stream(s.real)).toArray(),
                blocks.stream().flatMapToDouble(s -> Arrays.stream(s.imaginary)).toArray(),
                blocks.stream().mapToDouble(Spectrum::noise).max().orElse(0));
    }

    /** Without so many eigenvalues nearest to 0: those that conserved totals account for. */
    public Spectrum withoutZeros(int count) {
        if (count == 0) {
            return this;
        }
        Integer[] order = new Integer[real.length];
        Arrays.setAll(order, k -> k);
        Arrays.sort(order, (a, b) -> Double.compare(modulus(a), modulus(b)));
        int[] kept = Arrays.stream(order).skip(count).mapToInt(k -> k).toArray();
        return new Spectrum(Vectors.gather(real, kept), Vectors.gather(imaginary, kept), noise);
    }

    /** The largest real part. */
    public double abscissa() {
        double most = Double.NEGATIVE_INFINITY;
        for (double part : real) {
            most = Math.max(most, part);
        }
        return most;
    }

    /** The number of eigenvalues whose real part is surely positive. */
    public int unstable() {
        int count = 0;
        for (double part : real) {
            count += part > noise ? 1 : 0;
        }
        return count;
    }

    /** The k-th largest real part, counted from 0: a continuous function of the matrix. */
    public double realPart(int k) {
        double[] sorted = real.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length - 1 - k];
    }

    /** The size of the imaginary part of the eigenvalue that is nearest to the imaginary axis. */
    public double criticalFrequency() {
        int nearest = 0;
        for (int k = 1; k < real.length; k++) {
            nearest = Math.abs(real[k]) < Math.abs(real[nearest]) ? k : nearest;
        }
        return Math.abs(imaginary[nearest]);
    }

    private double modulus(int k) {
        return Math.hypot(real[k], imaginary[k]);
    }

    /** Osborne's balancing by powers of two. Returns the largest sum of a row. */
    private static double balance(double[][] a) {
        double norm = 0;
        boolean changed = true;
        for (int sweep = 0; changed && sweep < 30; sweep++) {
            changed = false;
            norm = 0;
            for (int i = 0; i < a.length; i++) {
                // The diagonal counts on both sides, so that a triangular matrix settles too.
                double row = 0;
                double column = 0;
                for (int j = 0; j < a.length; j++) {
                    row += Math.abs(a[i][j]);
                    column += Math.abs(a[j][i]);
                }
                int shift = row > 0 && column > 0 ? Math.getExponent(row / column) / 2 : 0;
                if (shift != 0 && Double.isFinite(row + column)) {
                    changed = true;
                    double factor = Math.scalb(1.0, shift);
                    for (int j = 0; j < a.length; j++) {
                        a[i][j] /= factor;
                        a[j][i] *= factor;
                    }
                }
                norm = Math.max(norm, row);
            }
        }
        return norm;
    }
}
