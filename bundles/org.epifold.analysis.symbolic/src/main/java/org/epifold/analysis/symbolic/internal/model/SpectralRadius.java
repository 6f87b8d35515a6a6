package org.epifold.analysis.symbolic.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Matrix;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.notation.Notation;
import org.epifold.analysis.symbolic.internal.notation.Term;
import org.epifold.model.Operator;
import org.epifold.numerics.linear.StrongComponents;

/** The spectral radius of F V⁻¹, from the irreducible blocks of F - V. */
public final class SpectralRadius {
    /** The characteristic polynomial of a larger matrix is of use only if it is small enough to factor. */
    private static final int MOST_TERMS_BEYOND_ORDER_2 = 1500;

    private final SymbolicModel model;
    private final int eigenvalue;
    private final List<Cycle> cycles = new ArrayList<>();

    /**
     * A block that holds new infections.
     *
     * @param members its places among the infected
     * @param entries those of them into which infections lead
     * @param matrix F V⁻¹ over the entries, which has the same eigenvalues but for zeros
     */
    public record Cycle(int[] members, int[] entries, Matrix matrix) {}

    public SpectralRadius(SymbolicModel model, Matrix infections, Matrix transitions) {
        this.model = model;
        eigenvalue = model.variables().unknown(model.notation().unusedName("z", "x", "zeta"));
        for (int[] block : StrongComponents.of(infections.minus(transitions).arrows())) {
            int[] members = Arrays.stream(block).sorted().toArray();
            Matrix gain = infections.select(members, members);
            Matrix loss = transitions.select(members, members).transposed();
            int[] rows = IntStream.range(0, members.length)
                    .filter(i -> !gain.rows().get(i).stream().allMatch(Fraction::isZero))
                    .toArray();
            List<List<Fraction>> product = Arrays.stream(rows)
                    .mapToObj(i -> loss.solve(gain.rows().get(i)).orElseThrow(() -> NoFormula.because("V is singular")))
                    .toList();
            if (rows.length > 0) {
                Matrix.Entries entry =
                        (i, j) -> model.variables().reduce(product.get(i).get(rows[j]));
                int[] entries = Arrays.stream(rows).map(i -> members[i]).toArray();
                cycles.add(new Cycle(members, entries, Matrix.of(model.algebra(), rows.length, rows.length, entry)));
            }
        }
        cycles.sort(Comparator.comparingInt(cycle -> cycle.members()[0]));
    }

    public List<Cycle> cycles() {
        return cycles;
    }

    /** The matrices of the cycles on a diagonal. What one cycle passes on to another changes no eigenvalue. */
    public Matrix blocks() {
        int size = cycles.stream().mapToInt(cycle -> cycle.entries().length).sum();
        List<List<Fraction>> rows = new ArrayList<>();
        for (Cycle cycle : cycles) {
            int before = rows.size();
            for (List<Fraction> own : cycle.matrix().rows()) {
                List<Fraction> row = new ArrayList<>(
                        Collections.nCopies(size - own.size(), model.algebra().zero()));
                row.addAll(before, own);
                rows.add(row);
            }
        }
        return new Matrix(model.algebra(), rows);
    }

    /** The largest radius of the cycles. */
    public Term radius() {
        List<Term> radii = cycles.stream().map(this::radius).distinct().toList();
        return radii.size() > 1 ? new Term.Applied(Operator.MAX, radii) : Term.sum(radii);
    }

    public Term radius(Cycle cycle) {
        Notation notation = model.notation();
        Matrix k = cycle.matrix();
        Fraction polynomial = perronFactor(cycle);
        if (k.size() == 2
                && polynomial.degree(eigenvalue) == 2
                && !k.get(0, 0).plus(k.get(1, 1)).isZero()) {
            return largerEigenvalue(k);
        }
        List<Fraction> roots = Radicals.roots(model, polynomial, eigenvalue);
        if (roots.isEmpty()) {
            throw NoFormula.because("it is the largest eigenvalue of K, a root of an irreducible polynomial of degree "
                    + polynomial.degree(eigenvalue));
        }
        Term root = notation.term(Collections.max(roots, Comparator.comparingDouble(x -> x.at(model.present()))));
        if (k.size() > 1 && polynomial.degree(eigenvalue) == 1) {
            // Of rank one, as under separable mixing, it is the trace: a sum over the groups.
            List<Fraction> diagonal =
                    IntStream.range(0, k.size()).mapToObj(i -> k.get(i, i)).toList();
            if (model.algebra().sum(diagonal).equals(roots.get(0))) {
                Term trace = Term.sum(diagonal.stream()
                        .filter(x -> !x.isZero())
                        .map(notation::term)
                        .toList());
                return trace.length() < root.length() ? trace : root;
            }
        }
        return root;
    }

    /** (a + d + sqrt((a - d)² + 4 b c)) / 2, which shows the entries, unlike the multiplied-out discriminant. */
    private Term largerEigenvalue(Matrix k) {
        Notation notation = model.notation();
        Function<Integer, Term> pair =
                sign -> Term.sum(Stream.of(k.get(0, 0), k.get(1, 1).times(sign))
                        .filter(x -> !x.isZero())
                        .map(notation::term)
                        .toList());
        Term two = new Term.Numeral(2);
        Term radicand = Term.sum(List.of(
                Term.of(Operator.POWER, pair.apply(k.get(0, 0).isZero() ? 1 : -1), two),
                notation.term(k.get(0, 1).times(k.get(1, 0)).times(4))));
        return Term.of(Operator.DIVIDE, Term.sum(List.of(pair.apply(1), Term.of(Operator.SQRT, radicand))), two);
    }

    /** A polynomial in the parameters that vanishes where the cycle's radius is 1. */
    public Fraction thresholdPolynomial(Cycle cycle) {
        return model.variables()
                .reduce(perronFactor(cycle).with(eigenvalue, model.algebra().one()))
                .numerator();
    }

    /** The Perron root of an irreducible matrix is simple, so it belongs to the same factor at all values. */
    private Fraction perronFactor(Cycle cycle) {
        Algebra algebra = model.algebra();
        Fraction z = algebra.variable(eigenvalue);
        int order = cycle.matrix().size();
        Matrix scalar = Matrix.of(algebra, order, order, (i, j) -> i == j ? z : algebra.zero());
        Fraction determinant = algebra.within(
                order > 2 ? MOST_TERMS_BEYOND_ORDER_2 : Algebra.MOST_TERMS,
                () -> scalar.minus(cycle.matrix()).determinant());
        return determinant.factors().keySet().stream()
                .filter(factor -> factor.has(eigenvalue) && !factor.equals(z))
                .max(Comparator.comparingDouble(factor -> Arrays.stream(
                                Radicals.realRoots(factor.coefficients(eigenvalue).stream()
                                        .mapToDouble(c -> c.at(model.present()))
                                        .toArray()))
                        .max()
                        .orElse(Double.NEGATIVE_INFINITY)))
                .orElse(z);
    }
}
