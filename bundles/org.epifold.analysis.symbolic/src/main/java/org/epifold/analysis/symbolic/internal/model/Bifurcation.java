package org.epifold.analysis.symbolic.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Matrix;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.model.Flow;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.linear.StrongComponents;

/**
 * The centre manifold where one cycle's radius is 1, with the control still a variable: each quantity means something
 * only at the threshold. The conventions are those of {@link CentreManifold}.
 */
public final class Bifurcation {
    /** An entry of up to so many terms needs no name. */
    private static final int SHORT = 3;

    private final SymbolicModel model;
    private final Linearisation linear;
    private final boolean named;
    private final int[] infected;
    private final Matrix growth;
    private final List<Fraction> left;
    private final List<Fraction> right;
    private final List<Fraction> positive = new ArrayList<>();

    /**
     * For one cycle.
     *
     * @param named whether the long entries of v and w stay symbols: that hides cancellations, but keeps a small
     */
    public Bifurcation(Linearisation linear, SpectralRadius.Cycle cycle, boolean named) {
        this.named = named;
        this.linear = linear;
        model = linear.model();
        infected = model.system().infected();
        growth = linear.jacobian().select(infected, infected);
        right = nullVector(growth, cycle.entries()[0], "w_");
        left = nullVector(growth.transposed(), cycle.entries()[0], "v_");
        // Perron and Frobenius: where R0 is 1, neither null vector has a negative entry.
        positive.add(
                linear.transitions().select(cycle.members(), cycle.members()).determinant());
        positive.addAll(linear.state());
        positive.addAll(right);
        positive.addAll(left);
    }

    /** With 1 for the leader, whose own equation is the threshold condition and is left out. */
    private List<Fraction> nullVector(Matrix matrix, int leader, String prefix) {
        boolean[] reached = new boolean[matrix.size()];
        reached[leader] = true;
        StrongComponents.reach(matrix.arrows(), reached);
        reached[leader] = false;
        int[] rest = IntList.where(reached);
        List<Fraction> push = Arrays.stream(rest)
                .mapToObj(i -> matrix.get(i, leader).times(-1))
                .toList();
        List<Fraction> solution = matrix.select(rest, rest).solve(push).orElseThrow(Bifurcation::degenerate);
        List<Fraction> vector = new ArrayList<>(
                Collections.nCopies(matrix.size(), model.algebra().zero()));
        vector.set(leader, model.algebra().one());
        for (int k = 0; k < rest.length; k++) {
            vector.set(rest[k], entry(solution.get(k), prefix, infected[rest[k]]));
        }
        return vector;
    }

    public boolean isNamed() {
        return named;
    }

    private Fraction entry(Fraction value, String prefix, int compartment) {
        return named && value.size() > SHORT
                ? model.notation()
                        .name(
                                value,
                                prefix + linear.stem(compartment),
                                model.infected().get(compartment))
                : value;
    }

    private static NoFormula degenerate() {
        return NoFormula.because("the zero eigenvalue at the threshold is not simple: the direction is degenerate");
    }

    /** ½ v·D²f(w, w) before v and w are scaled: it has the sign of a. */
    public Fraction curvature() {
        Map<Integer, Fraction> w = wholeRight();
        Function<Flow, Fraction> second = linear.secondOrder();
        CompiledSystem system = model.system();
        List<Fraction> terms = new ArrayList<>();
        for (int f = 0; f < system.flows().size(); f++) {
            Fraction weight = leftAt(system.to(f)).minus(leftAt(system.from(f)));
            if (!weight.isZero()) {
                terms.add(weight.times(second.apply(system.flows().get(f)).with(w)));
            }
        }
        return model.variables().reduce(model.algebra().sum(terms));
    }

    private Fraction leftAt(int compartment) {
        int place = Arrays.binarySearch(infected, compartment);
        return place < 0 ? model.algebra().zero() : left.get(place);
    }

    /** What the curvature is multiplied by to give a. */
    public Fraction scale() {
        return model.algebra().sum(right).times(Matrix.dot(left, right)).pow(-1);
    }

    /** The entries of the Jacobian hold the disease-free state, so their derivative follows it. */
    public Fraction b() {
        int control = model.control();
        if (growth.rows().stream()
                .flatMap(List::stream)
                .anyMatch(x -> model.variables().hides(x, Fraction.only(control)))) {
            throw NoFormula.because("the control stands inside a function that is not rational");
        }
        Matrix slope = Matrix.of(
                model.algebra(),
                growth.size(),
                growth.size(),
                (i, j) -> growth.get(i, j).derivative(control));
        return Matrix.dot(left, slope.times(right)).over(Matrix.dot(left, right));
    }

    /** What is positive wherever the threshold exists; complete once the curvature is known. */
    public List<Fraction> positive() {
        return positive;
    }

    /** The uninfected part of w balances the infected part, and keeps each conserved total. */
    private Map<Integer, Fraction> wholeRight() {
        Algebra algebra = model.algebra();
        Map<Integer, Fraction> w = new HashMap<>();
        model.compartments().stream().forEach(i -> w.put(i, algebra.zero()));
        FlowNetwork network = FlowNetwork.of(model.system());
        int[] uninfected = network.uninfected();
        List<List<Fraction>> rows = new ArrayList<>(linear.jacobian().rows());
        for (LinearForm total : linear.conserved()) {
            if (model.infected().get(total.pivot())) {
                throw degenerate();
            }
            List<Fraction> weights = new ArrayList<>(Collections.nCopies(rows.size(), algebra.zero()));
            for (int k = 0; k < total.members().length; k++) {
                weights.set(total.members()[k], algebra.number(total.weights()[k]));
            }
            rows.set(total.pivot(), weights);
        }
        Matrix balance = new Matrix(algebra, rows);
        List<Fraction> push = balance.select(uninfected, infected).times(right);
        List<Fraction> response =
                balance.select(uninfected, uninfected).solve(push).orElseThrow(Bifurcation::degenerate);
        if (linear.conserved().isEmpty()) {
            // The disease-free state is stable among the uninfected, which fixes the sign of each block's determinant.
            Matrix block = balance.select(uninfected, uninfected);
            for (int[] members : StrongComponents.of(block.arrows())) {
                positive.add(block.select(members, members).determinant().times(members.length % 2 == 0 ? 1 : -1));
            }
        }
        for (int k = 0; k < uninfected.length; k++) {
            w.put(uninfected[k], entry(response.get(k).times(-1), "w_", uninfected[k]));
        }
        for (int k = 0; k < infected.length; k++) {
            w.put(infected[k], right.get(k));
        }
        return w;
    }
}
