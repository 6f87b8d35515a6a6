package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.epifold.analysis.eradication.Certificate.Obstacle;
import org.epifold.analysis.eradication.internal.proof.reduction.Atom.Kind;
import org.epifold.numerics.tape.Elementary;
import org.epifold.numerics.tape.Evaluation;
import org.epifold.numerics.tape.ExpressionGraph;
import org.epifold.numerics.tape.Interval;
import org.epifold.numerics.tape.Tangents;
import org.epifold.numerics.tape.Tangents.Dual;
import org.epifold.numerics.tape.Tape;

/**
 * Bounds on the map g of a {@link Reduction}, on its derivatives and on the state, over one box after another. A box
 * has an interval for each unknown and then one for the control.
 */
public final class FixedPointMap {
    /** The functions whose bounds close in on their value as a box shrinks. */
    private static final Set<Elementary> BLUNT = EnumSet.of(
            Elementary.TAN,
            Elementary.ASIN,
            Elementary.ACOS,
            Elementary.ASINH,
            Elementary.ACOSH,
            Elementary.ATANH,
            Elementary.FACTORIAL);

    private final Algebra algebra;
    private final Formulas formulas;
    private final int size;
    private final BitSet driven;
    private final int[] infected;
    private final Function<Interval, List<Interval>> bounds;
    private final Work work;
    private final List<Interval> constants = new ArrayList<>();
    private final Map<Coefficient, Integer> nodes = new HashMap<>();
    private final List<Integer> outputs = new ArrayList<>();
    private final List<Condition> pivots = new ArrayList<>();
    private final List<Condition> smoothness = new ArrayList<>();
    private final Evaluation<Interval> evaluation;

    /** The map, the state, and what must not be 0 for the state to be the only one. */
    record Formulas(List<Formula> map, List<Formula> state, List<Formula> pivots) {}

    private record Condition(int output, Predicate<Interval> holds) {}

    FixedPointMap(
            Algebra algebra,
            Formulas formulas,
            BitSet driven,
            int[] infected,
            Function<Interval, List<Interval>> bounds,
            Work work) {
        this.algebra = algebra;
        this.formulas = formulas;
        this.driven = driven;
        this.infected = infected;
        this.bounds = bounds;
        this.work = work;
        size = formulas.map().size();
        Reading<Formula> healthy = without(driven);
        if (!isInvariant(driven)
                || !Arrays.stream(infected)
                        .allMatch(i -> healthy.of(formulas.state().get(i)).isZero())) {
            throw new BeyondReach(Obstacle.STRUCTURE);
        }
        evaluation = new Evaluation<>(compile(), Interval.arithmetic());
    }

    /** The outputs are g, its derivatives column by column, the state, and the conditions. Coefficients are inputs. */
    private Tape compile() {
        int terms = Stream.of(formulas.map(), formulas.state(), formulas.pivots())
                .flatMap(List::stream)
                .mapToInt(formula -> formula.terms().size())
                .sum();
        ExpressionGraph graph = new ExpressionGraph(size + 1, terms + algebra.terms());
        Function<Coefficient, Integer> number = coefficient -> nodes.computeIfAbsent(coefficient, key -> {
            constants.add(key.bounds());
            return key.is(1) ? graph.constant(1) : size + 1 + constants.size();
        });
        Function<Atom, Integer> place = leaf -> leaf.kind == Kind.CONTROL ? size : leaf.index;
        Reading<Integer> values = new Reading<>(graph.arithmetic(), number, place);
        formulas.map().forEach(formula -> outputs.add(values.of(formula)));
        Tangents<Integer> tangents = new Tangents<>(graph.arithmetic());
        for (int column = 0; column <= size; column++) {
            int varied = column;
            Reading<Dual<Integer>> slopes = new Reading<>(
                    tangents,
                    coefficient -> new Dual<>(number.apply(coefficient), null),
                    leaf -> new Dual<>(
                            place.apply(leaf), place.apply(leaf) == varied ? (Integer) graph.constant(1) : null));
            formulas.map().forEach(formula -> outputs.add(tangents.slope(slopes.of(formula))));
        }
        List<Atom> atoms = values.atoms();
        formulas.state().forEach(formula -> outputs.add(values.of(formula)));
        formulas.pivots().stream()
                .map(values::of)
                .distinct()
                .forEach(node -> pivots.add(condition(node, x -> !x.contains(0))));
        atoms.forEach(atom -> addSmoothness(atom, values));
        Stream.concat(formulas.map().stream(), atoms.stream().flatMap(atom -> atom.operands.stream()))
                .flatMap(formula -> formula.terms().keySet().stream())
                .flatMap(monomial -> monomial.powers().keySet().stream().filter(atom -> monomial.power(atom) < 0))
                .distinct()
                .forEach(divisor -> smoothness.add(condition(values.of(divisor), x -> !x.contains(0))));
        return graph.tape(outputs.stream().mapToInt(node -> node).toArray());
    }

    /** The mean value theorem needs g to be defined and continuous on the whole box. A corner does no harm. */
    private void addSmoothness(Atom atom, Reading<Integer> values) {
        if (BLUNT.stream().anyMatch(atom::is)) {
            throw new BeyondReach(Obstacle.FUNCTION);
        } else if (atom.kind == Kind.POSITIVE
                || atom.is(Elementary.FLOOR)
                || atom.is(Elementary.CEIL)
                || atom.is(Elementary.NONZERO)) {
            smoothness.add(condition(values.of(atom), x -> x.lower() == x.upper()));
        } else if (atom.kind == Kind.SELECT) {
            smoothness.add(condition(values.of(atom.operands.get(0)), x -> x.isZero() || !x.contains(0)));
        } else if (atom.is(Elementary.LOG) || atom.is(Elementary.LOG10) || atom.is(Elementary.LOG1P)) {
            double edge = atom.is(Elementary.LOG1P) ? -1 : 0;
            smoothness.add(condition(values.of(atom.operands.get(0)), x -> x.lower() > edge));
        } else if (atom.is(Elementary.SQRT) || atom.kind == Kind.POWER) {
            Coefficient exponent =
                    atom.kind == Kind.POWER ? atom.operands.get(1).number() : Coefficient.ONE;
            boolean fromZero = exponent != null && exponent.bounds().lower() > 0;
            smoothness.add(condition(values.of(atom.operands.get(0)), x -> fromZero ? x.lower() >= 0 : x.lower() > 0));
        }
    }

    private Condition condition(int node, Predicate<Interval> holds) {
        outputs.add(node);
        return new Condition(outputs.size() - 1, holds);
    }

    /** The number of unknowns. */
    public int size() {
        return size;
    }

    /**
     * The unknowns that are 0 without infection. Where all of them are 0, so are g in those places and the infected.
     */
    public BitSet driven() {
        return (BitSet) driven.clone();
    }

    /** Whether g is 0 in these places wherever these unknowns are. */
    public boolean isInvariant(BitSet zero) {
        Reading<Formula> reading = without(zero);
        return zero.stream().allMatch(j -> reading.of(formulas.map().get(j)).isZero());
    }

    /** The maps on which one strain is absent, or all but one. Their fixed points are fixed points of this one. */
    public Stream<FixedPointMap> withFewerStrains() {
        return driven.stream()
                .boxed()
                .flatMap(j -> Stream.of(true, false).map(alone -> {
                    BitSet zero = new BitSet();
                    driven.stream().filter(k -> alone == (k == j)).forEach(zero::set);
                    return zero;
                }))
                .distinct()
                .filter(zero -> !zero.isEmpty() && !zero.equals(driven) && isInvariant(zero))
                .map(zero -> {
                    Reading<Formula> reading = without(zero);
                    UnaryOperator<List<Formula>> all =
                            list -> list.stream().map(reading::of).toList();
                    return new FixedPointMap(
                            algebra,
                            new Formulas(
                                    all.apply(formulas.map()),
                                    all.apply(formulas.state()),
                                    all.apply(formulas.pivots())),
                            driven,
                            infected,
                            bounds,
                            work);
                });
    }

    private Reading<Formula> without(BitSet zero) {
        return Reading.substituting(
                algebra, leaf -> leaf.varies && zero.get(leaf.index) ? Formula.ZERO : Formula.of(leaf));
    }

    /** A box that holds every equilibrium in a range of the control. It may be infinite. */
    public Interval[] box(Interval control) {
        return Stream.concat(bounds.apply(control).stream(), Stream.of(control))
                .map(x -> Interval.of(x.lower(), x.upper()))
                .toArray(Interval[]::new);
    }

    /** Moves to a box. False if the state may not be unique somewhere in it; the bounds then mean nothing. */
    public boolean moveTo(Interval[] box) {
        work.spend(evaluation.cost() + (long) size * size * size);
        Interval[] fixed = box.clone();
        evaluation.at(input -> input <= size ? fixed[input] : constants.get(input - size - 2));
        return holds(pivots);
    }

    /** Whether g is continuous on the box, with slopes within {@link #slope}. */
    public boolean isSmooth() {
        return holds(smoothness);
    }

    private boolean holds(List<Condition> conditions) {
        return conditions.stream().allMatch(condition -> condition.holds().test(evaluation.output(condition.output())));
    }

    public Interval value(int unknown) {
        return evaluation.output(unknown);
    }

    /** Of one place of g, by an unknown or the control. */
    public Interval slope(int row, int column) {
        return evaluation.output(size * (1 + column) + row);
    }

    public int compartments() {
        return formulas.state().size();
    }

    public int[] infected() {
        return infected.clone();
    }

    /** One that only accumulates is given as 0. */
    public Interval state(int compartment) {
        return evaluation.output(size * (size + 2) + compartment);
    }
}
