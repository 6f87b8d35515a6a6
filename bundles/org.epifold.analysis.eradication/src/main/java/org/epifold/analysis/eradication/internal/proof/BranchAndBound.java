package org.epifold.analysis.eradication.internal.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.eradication.Certificate.Obstacle;
import org.epifold.analysis.eradication.internal.proof.reduction.BeyondReach;
import org.epifold.analysis.eradication.internal.proof.reduction.FixedPointMap;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Finds all endemic equilibria in a box that holds every equilibrium. A part of it is dropped only if bounds show that
 * it has no fixed point, none with every compartment not negative, none with any infected, or just one that is listed.
 * Any other part is split. Doubles choose where to split and how to weigh equations; no conclusion rests on them.
 */
final class BranchAndBound {
    private static final Arithmetic<Interval> NUMBERS = Interval.arithmetic();
    private static final int DEEPEST = 600;

    /** A side is not split below this share of its size. */
    private static final double NARROWEST = 1e-14;

    /** A box that starts beyond this is taken to show that there is no bound. */
    private static final double FARTHEST = 1e40;

    /** A box that contraction has cut to this share on some side is examined again before it is split. */
    private static final double PROGRESS = 0.6;

    /** A side that reaches over more than this factor is split by ratio and not by difference. */
    private static final double WIDE = 8;

    /** The claim of a side to be split grows by this factor each time that it is passed over. */
    private static final double IMPATIENCE = 1.5;

    private final FixedPointMap map;
    private final int size;
    private final int[] driven;

    /** The range of the control, if it only encloses one number. What is found then holds for all of it. */
    private final @Nullable Interval oneValue;

    private final int[] doubtful;
    private final List<Root> roots = new ArrayList<>();
    private final List<Enclosure> found = new ArrayList<>();
    private final Deque<Box> open = new ArrayDeque<>();

    /** With, for each side, how often others have been split since. */
    private record Box(Interval[] sides, int[] waiting, int depth) {}

    private BranchAndBound(FixedPointMap map, Interval control) {
        this.map = map;
        size = map.size();
        oneValue = relativeWidth(control) <= NARROWEST ? control : null;
        driven = map.driven().stream().toArray();
        Interval[] all = map.box(control);
        boolean solved = map.moveTo(all);
        doubtful = IntStream.range(0, map.compartments())
                .filter(i -> !solved || map.state(i).lower() < 0)
                .toArray();
        open.push(new Box(all, new int[all.length], 0));
    }

    /** Every endemic equilibrium at one value of the control. */
    static List<Enclosure> all(FixedPointMap map, Interval value) {
        return new BranchAndBound(map, value).search(Integer.MAX_VALUE);
    }

    /** An endemic equilibrium at some value in a range of the control; empty only if there is none. */
    static Optional<Enclosure> any(FixedPointMap map, Interval range) {
        return new BranchAndBound(map, range).search(1).stream().findFirst();
    }

    private List<Enclosure> search(int enough) {
        while (!open.isEmpty() && found.size() < enough) {
            examine(open.pop());
        }
        return found;
    }

    private void examine(Box box) {
        Interval[] sides = box.sides().clone();
        double[] claims = new double[sides.length];
        Arrays.setAll(claims, j -> relativeWidth(sides[j]));
        if (map.moveTo(sides)) {
            if (!contractByValues(sides)) {
                return;
            }
            Interval[][] jacobian = Linearisation.jacobian(map, box.sides());
            if (jacobian != null && isFreeOfInfection(box.sides(), jacobian)) {
                return;
            }
            Linearisation form = jacobian == null ? null : Linearisation.of(map, sides, jacobian);
            if (form != null) {
                Interval[] before = oneValue == null ? form.slice(sides) : sides.clone();
                if (!form.contract(sides) || (holdsOneRoot(before, form.krawczyk(before)) && oneValue != null)) {
                    return;
                }
                claims = form.smear(sides);
            }
        }
        if (box.depth() > DEEPEST) {
            throw new BeyondReach(Obstacle.SINGULAR);
        }
        if (IntStream.range(0, sides.length)
                .anyMatch(j -> relativeWidth(sides[j]) < PROGRESS * relativeWidth(box.sides()[j])
                        && relativeWidth(sides[j]) > NARROWEST)) {
            open.push(new Box(sides, box.waiting(), box.depth() + 1));
        } else {
            split(new Box(sides, box.waiting(), box.depth() + 1), claims);
        }
    }

    /** A fixed point lies in the image of its box, and is an equilibrium only if no compartment is negative. */
    private boolean contractByValues(Interval[] sides) {
        for (int j = 0; j < size; j++) {
            Interval left = sides[j].meet(map.value(j));
            if (left == null) {
                return false;
            }
            sides[j] = left;
        }
        return Arrays.stream(driven).anyMatch(j -> !sides[j].isZero())
                && Arrays.stream(doubtful).allMatch(i -> map.state(i).upper() >= 0);
    }

    /**
     * Divides out the disease-free state. In a box that reaches from it to one side, the equations of the driven
     * unknowns are J z = 0 for some J within the bounds. If a weighted sum of the rows of every such J has the sign of
     * z in each place, z is 0. The weights are tried from the least and from the greatest J, which are the hardest
     * cases.
     */
    private boolean isFreeOfInfection(Interval[] sides, Interval[][] jacobian) {
        if (Arrays.stream(driven).anyMatch(j -> sides[j].lower() != 0 && sides[j].upper() != 0)) {
            return false;
        }
        Interval[][] signed = new Interval[driven.length][driven.length];
        for (int i = 0; i < driven.length; i++) {
            Interval[] row = jacobian[driven[i]];
            Arrays.setAll(
                    signed[i], j -> sides[driven[j]].lower() < 0 ? NUMBERS.negate(row[driven[j]]) : row[driven[j]]);
        }
        return Stream.<ToDoubleFunction<Interval>>of(Interval::upper, Interval::lower)
                .anyMatch(end -> {
                    double[] weights = new double[driven.length];
                    Arrays.fill(weights, 1);
                    Linearisation.factors(signed, end).solveTransposed(weights);
                    return Vectors.isFinite(weights)
                            && IntStream.range(0, driven.length)
                                    .allMatch(j -> sides[driven[j]].isZero()
                                            || Linearisation.combine(weights, i -> signed[i][j])
                                                    .isPositive());
                });
    }

    /** Whether a box at one value of the control is shown to hold no solution but one that is now known. */
    private boolean holdsOneRoot(Interval[] sides, Interval[] image) {
        for (int j = 0; j < size; j++) {
            if (image[j].meet(sides[j]) == null
                    || (image[j].width() > sides[j].width() / 2 && relativeWidth(sides[j]) > Math.sqrt(NARROWEST))) {
                return false;
            }
        }
        Interval[] start = sides.clone();
        start[size] = Objects.requireNonNullElse(oneValue, sides[size]);
        Root root = Root.around(map, start);
        if (root == null) {
            return false;
        }
        List<Root> near =
                roots.stream().filter(other -> !root.isApartFrom(other)).toList();
        return near.isEmpty() ? classify(root) : near.stream().anyMatch(root::isSameAs);
    }

    /** Lists a new root if it is an endemic equilibrium. False if the bounds do not tell. */
    private boolean classify(Root root) {
        Interval[] enclosure = root.withAbsentStrains(map);
        if (enclosure == null || !map.moveTo(enclosure)) {
            return false;
        }
        List<Interval> state =
                IntStream.range(0, map.compartments()).mapToObj(map::state).toList();
        boolean endemic = state.stream().allMatch(x -> x.lower() >= 0)
                && Arrays.stream(map.infected()).anyMatch(i -> state.get(i).isPositive());
        if (endemic) {
            found.add(new Enclosure(enclosure[size].middle(), state));
        } else if (state.stream().allMatch(x -> x.upper() >= 0)
                && !Arrays.stream(map.infected()).allMatch(i -> state.get(i).isZero())) {
            return false;
        }
        return roots.add(root);
    }

    private void split(Box box, double[] claims) {
        Interval[] sides = box.sides();
        int chosen = IntStream.range(0, sides.length)
                .filter(j -> relativeWidth(sides[j]) > NARROWEST)
                .boxed()
                .max(Comparator.comparingDouble(j -> claims[j] * Math.pow(IMPATIENCE, box.waiting()[j])))
                .orElseThrow(() -> new BeyondReach(Obstacle.SINGULAR));
        Interval side = sides[chosen];
        if (side.lower() > FARTHEST || side.upper() < -FARTHEST) {
            throw new BeyondReach(Obstacle.UNBOUNDED);
        }
        double cut = side.lower() >= 0 ? cut(side) : side.upper() <= 0 ? -cut(NUMBERS.negate(side)) : 0;
        int[] waiting = IntStream.range(0, sides.length)
                .map(j -> j == chosen ? 0 : box.waiting()[j] + 1)
                .toArray();
        for (Interval half : List.of(Interval.of(side.lower(), cut), Interval.of(cut, side.upper()))) {
            Interval[] part = sides.clone();
            part[chosen] = half;
            open.push(new Box(part, waiting, box.depth()));
        }
    }

    /** For a side that is not negative. */
    private static double cut(Interval side) {
        if (Double.isInfinite(side.upper())) {
            return Math.max(1, WIDE * WIDE * side.lower());
        }
        return side.upper() > WIDE * side.lower()
                ? Math.max(side.upper() / WIDE, Math.sqrt(side.lower() * side.upper()))
                : side.middle();
    }

    private static double relativeWidth(Interval side) {
        return Double.isInfinite(side.width()) ? 2 : side.width() / (side.magnitude() + Double.MIN_NORMAL);
    }
}
