package org.epifold.analysis.symbolic.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.notation.Variables;
import org.epifold.model.Operator;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;

/** The roots of a polynomial that can be written with one radical. */
public final class Radicals {
    private Radicals() {}

    /**
     * The roots of a line or a quadratic, and the positive root of A xⁿ + B; otherwise none. They need not be real.
     */
    public static List<Fraction> roots(SymbolicModel model, Fraction polynomial, int variable) {
        List<Fraction> c = polynomial.coefficients(variable);
        int degree = c.size() - 1;
        Variables variables = model.variables();
        if (degree == 0 || variables.hides(polynomial, Fraction.only(variable))) {
            return List.of();
        }
        Fraction ratio = c.get(0).over(c.get(degree)).times(-1);
        if (degree == 1) {
            return List.of(ratio);
        } else if (c.subList(1, degree).stream().allMatch(Fraction::isZero)) {
            if (degree > 2) {
                return List.of(variables.apply(
                        Operator.POWER, ratio, model.algebra().number(degree).pow(-1)));
            }
            Fraction root = variables.apply(Operator.SQRT, ratio);
            return List.of(root, root.times(-1));
        } else if (degree > 2) {
            return List.of();
        }
        Fraction root = variables.apply(Operator.SQRT, discriminant(c));
        return Stream.of(root, root.times(-1))
                .map(signed -> signed.minus(c.get(1)).over(c.get(2).times(2)))
                .toList();
    }

    /** Of a quadratic, from its coefficients by rising power. */
    public static Fraction discriminant(List<Fraction> c) {
        return c.get(1).pow(2).minus(c.get(0).times(c.get(2)).times(4));
    }

    /** The real roots of any polynomial, in floating point, from its coefficients by rising power. */
    public static double[] realRoots(double[] c) {
        int degree = c.length - 1;
        while (degree > 0 && c[degree] == 0) {
            degree--;
        }
        double[][] companion = new double[degree][degree];
        for (int k = 0; k < degree; k++) {
            companion[0][k] = -c[degree - 1 - k] / c[degree];
            if (k > 0) {
                companion[k][k - 1] = 1;
            }
        }
        Spectrum spectrum = degree == 0 || !Vectors.isFinite(c) ? null : Spectrum.of(companion);
        if (spectrum == null) {
            return new double[0];
        }
        PolynomialFunction polynomial = new PolynomialFunction(c);
        PolynomialFunction slope = polynomial.polynomialDerivative();
        // An eigenvalue is accurate only relative to the largest, so one Newton step restores the small ones.
        return IntStream.range(0, degree)
                .filter(k -> spectrum.imaginary()[k] == 0)
                .mapToDouble(k -> spectrum.real()[k])
                .map(x -> slope.value(x) == 0 ? x : x - polynomial.value(x) / slope.value(x))
                .toArray();
    }
}
