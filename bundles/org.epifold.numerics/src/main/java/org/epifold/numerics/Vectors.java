package org.epifold.numerics;

/** Small operations on arrays. */
public final class Vectors {
    private Vectors() {}

    /** The inner product over the length of the first. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The largest |x_i| / scale_i over the length of x; NaN if any is. */
    public static double scaledNorm(double[] x, double[] scale) {
        double most = 0;
        for (int i = 0; i < x.length; i++) {
            double size = Math.abs(x[i]) / scale[i];
            if (size > most) {
                most = size;
            } else if (Double.isNaN(size)) {
                return size;
            }
        }
        return most;
    }

    /** The largest |a_i - b_i| / scale_i. */
    public static double distance(double[] a, double[] b, double[] scale) {
        double most = 0;
        for (int i = 0; i < a.length; i++) {
            most = Math.max(most, Math.abs(a[i] - b[i]) / scale[i]);
        }
        return most;
    }

    public static double maxAbs(double[] x) {
        double most = 0;
        for (double entry : x) {
            most = Math.max(most, Math.abs(entry));
        }
        return most;
    }

    /** The sum of the chosen entries. */
    public static double sum(double[] x, int[] chosen) {
        double sum = 0;
        for (int i : chosen) {
            sum += x[i];
        }
        return sum;
    }

    public static boolean isFinite(double[] x) {
        for (double entry : x) {
            if (!Double.isFinite(entry)) {
                return false;
            }
        }
        return true;
    }

    /** The chosen entries, in their order. */
    public static double[] gather(double[] x, int[] chosen) {
        double[] part = new double[chosen.length];
        for (int k = 0; k < chosen.length; k++) {
            part[k] = x[chosen[k]];
        }
        return part;
    }

    /** Writes the first entries of a part to their places in the whole, and returns that. */
    public static double[] scatter(double[] part, int[] chosen, double[] whole) {
        for (int k = 0; k < chosen.length; k++) {
            whole[chosen[k]] = part[k];
        }
        return whole;
    }
}
