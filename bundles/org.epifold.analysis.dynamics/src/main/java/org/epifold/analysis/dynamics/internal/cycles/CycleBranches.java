package org.epifold.analysis.dynamics.internal.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.epifold.analysis.dynamics.CyclesResult.Bifurcation;
import org.epifold.analysis.dynamics.CyclesResult.Cycle;
import org.epifold.analysis.dynamics.CyclesResult.Kind;
import org.epifold.analysis.dynamics.internal.cycles.Shooting.Start;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.Continuation;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;
import org.epifold.numerics.solve.Newton;
import org.jspecify.annotations.Nullable;

/** Follows branches of cycles over the control, and keeps what lies on them. */
final class CycleBranches {
    private static final double LONGEST_STEP = 0.6;
    private static final int MOST_STEPS = 600;

    /** The nodes are laid anew when the cycle has changed by this share of its swing. */
    private static final double MOVED = 0.4;

    /** A multiplier this near the unit circle decides nothing. */
    private static final double NEUTRAL = 1e-9;

    /** Beside a multiplier of this size, rounding hides those near the unit circle. */
    private static final double OVERWHELMING = 1e8;

    /** The control has reached its limit when it moves by this share of its scale for a factor e in the period. */
    private static final double SETTLED = 1e-8;

    /** A cycle passes an equilibrium if its {@link Shooting#slowest} speed is below this. */
    private static final double AT_REST = 0.02;

    /** Values of the control, and periods, that agree to this share are the same. */
    static final double SAME = 1e-6;

    /** A branch has met a known point if the periods agree to this share. */
    private static final double MEETS = 0.02;

    /** The logarithm of the least trough that is followed, a little above where the integrator takes it as 0. */
    private static final double DEEPEST = Math.log(1e-200);

    final List<List<Cycle>> branches = new ArrayList<>();
    final List<Bifurcation> bifurcations = new ArrayList<>();

    /** The values of the control at which a branch was lost, or a point on it could not be computed. */
    final List<Double> lost = new ArrayList<>();

    private final ControlAxis axis;
    private final List<HopfPoint> hopf;
    private final Set<Bifurcation> reached = new HashSet<>();

    /** The values at which each branch gets a cycle, by which it is known when it is found again. */
    private final Set<Double> marks = new HashSet<>();

    /** Follows the branch from each Hopf point. */
    CycleBranches(ControlAxis axis, List<HopfPoint> hopf) {
        this.axis = axis;
        this.hopf = hopf;
        marks.addAll(List.of(axis.lower(), axis.present(), axis.upper()));
        for (HopfPoint point : hopf) {
            bifurcations.add(point.bifurcation());
            Start first = point.first();
            if (first == null) {
                lost.add(point.rest().value());
            } else if (reached.add(point.bifurcation())) {
                follow(first, new ArrayList<>(List.of(point.rest())));
            }
        }
    }

    List<Cycle> at(double value) {
        List<Cycle> cycles = new ArrayList<>();
        branches.stream()
                .flatMap(List::stream)
                .filter(cycle -> axis.near(value, cycle.value(), Newton.NOISE)
                        && cycle.infected().lower() < cycle.infected().upper())
                .forEach(cycle -> {
                    if (cycles.stream().noneMatch(other -> isSame(cycle, other))) {
                        cycles.add(cycle);
                    }
                });
        cycles.sort(Comparator.comparingDouble(Cycle::period));
        return cycles;
    }

    private boolean isSame(Cycle a, Cycle b) {
        double[] top = a.max().toArray();
        double[] other = b.max().toArray();
        return axis.near(a.value(), b.value(), SAME)
                && Math.abs(a.period() / b.period() - 1) < SAME
                && IntStream.range(0, top.length).noneMatch(i -> Math.abs(top[i] - other[i]) > SAME * top[i]);
    }

    private boolean isKnown(Cycle cycle) {
        return branches.stream().flatMap(List::stream).anyMatch(other -> isSame(cycle, other));
    }

    /** Follows the branch of a cycle both ways, unless it is known. Returns whether it is new. */
    boolean offer(Start found) {
        Cycle cycle = examine(found.curve(), found.point()).cycle();
        if (isKnown(cycle)) {
            return false;
        }
        marks.add(cycle.value());
        Start spaced = Objects.requireNonNullElse(found.curve().respaced(found.point()), found);
        List<Cycle> branch = new ArrayList<>();
        follow(spaced, branch);
        if (branch.size() == 1 || !isSame(cycle, branch.get(branch.size() - 1))) {
            follow(new Start(spaced.curve(), spaced.point().reversed()), new ArrayList<>());
        }
        return true;
    }

    /** @param moduli of the multipliers, from the largest down; NaN if they are not known */
    private record Examined(Cycle cycle, double[] moduli) {
        int unstable() {
            return (int) Arrays.stream(moduli).filter(modulus -> modulus > 1).count();
        }
    }

    private static Examined examine(Shooting curve, CurvePoint point) {
        double[] moduli = moduli(curve.multipliers(point));
        Stability stability = moduli[0] < 1 - NEUTRAL
                ? Stability.STABLE
                : moduli[0] > 1 + NEUTRAL ? Stability.UNSTABLE : Stability.UNKNOWN;
        return new Examined(curve.cycle(point, stability), moduli);
    }

    private static double[] moduli(@Nullable Spectrum multipliers) {
        return multipliers == null
                ? new double[] {Double.NaN}
                : IntStream.range(0, multipliers.real().length)
                        .mapToDouble(k ->
                                -Math.hypot(multipliers.real()[k], multipliers.imaginary()[k]))
                        .sorted()
                        .map(modulus -> -modulus)
                        .toArray();
    }

    private void follow(Start first, List<Cycle> branch) {
        branches.add(branch);
        Examined before = examine(first.curve(), first.point());
        branch.add(before.cycle());
        if (!axis.contains(before.cycle().value())) {
            return;
        }
        int steps = 0;
        for (Start start = first; start != null && steps < MOST_STEPS; ) {
            Shooting curve = start.curve();
            CurvePoint point = start.point();
            boolean moved = false;
            for (Continuation path = new Continuation(curve, point, from -> LONGEST_STEP);
                    (!moved || curve.distance(point) < MOVED) && steps++ < MOST_STEPS && path.hasNext(); ) {
                Segment step = path.next();
                point = step.to();
                moved = true;
                Examined after = examine(curve, point);
                if (!cross(curve, step, before, after, branch)
                        || ends(curve, step, before.cycle(), after.cycle(), branch)) {
                    return;
                }
                before = after;
            }
            start = moved ? curve.respaced(point) : null;
        }
        double value = before.cycle().value();
        if (!axis.near(axis.lower(), value, SAME) && !axis.near(axis.upper(), value, SAME)) {
            lost.add(value);
        }
    }

    /** Adds what lies on a step, in order. False if the branch ends on it. */
    private boolean cross(Shooting curve, Segment step, Examined before, Examined after, List<Cycle> branch) {
        int change = Math.abs(after.unstable() - before.unstable());
        boolean turns = step.from().drift() * step.to().drift() < 0
                && (change > 0 || Math.abs(step.from().drift() - step.to().drift()) > SAME);
        CurvePoint special = null;
        Kind kind = Kind.CYCLE_FOLD;
        if (turns) {
            // A branch of doubled cycles turns back on itself where it was born.
            if (bifurcations.stream()
                    .anyMatch(known -> known.kind() == Kind.PERIOD_DOUBLING
                            && isBirthplace(known, step, before.cycle(), after.cycle()))) {
                return false;
            }
            special = step.locate(CurvePoint::drift);
        } else if (change > 0 && Math.max(before.moduli()[0], after.moduli()[0]) < OVERWHELMING) {
            int rank = Math.min(before.unstable(), after.unstable());
            special = step.locate(point -> {
                double[] moduli = moduli(curve.multipliers(point));
                return moduli[Math.min(rank, moduli.length - 1)] - 1;
            });
            kind = special == null ? kind : crossing(Objects.requireNonNull(curve.multipliers(special)));
        } else {
            return advance(curve, step, after.cycle(), branch);
        }
        if (special == null) {
            lost.add(step.to().parameter());
            return advance(curve, step, after.cycle(), branch);
        }
        Cycle cycle = curve.cycle(special, Stability.UNKNOWN);
        if (!advance(curve, new Segment(curve, step.from(), special), cycle, branch)) {
            return false;
        }
        bifurcations.add(new Bifurcation(kind, cycle.value(), cycle.period()));
        return advance(curve, new Segment(curve, special, step.to()), after.cycle(), branch);
    }

    private boolean isBirthplace(Bifurcation doubling, Segment step, Cycle from, Cycle to) {
        double reach = LONGEST_STEP
                * Math.max(Math.abs(step.from().drift()), Math.abs(step.to().drift()));
        return axis.near(doubling.value(), from.value(), reach)
                && Math.abs(doubling.period() * 2 / from.period() - 1)
                        < MEETS + Math.abs(to.period() / from.period() - 1);
    }

    /** By the multiplier that is nearest to the unit circle. */
    private static Kind crossing(Spectrum multipliers) {
        int k = IntStream.range(0, multipliers.real().length)
                .boxed()
                .min(Comparator.comparingDouble(i ->
                        Math.abs(Math.hypot(multipliers.real()[i], multipliers.imaginary()[i]) - 1)))
                .orElseThrow();
        return Math.abs(multipliers.imaginary()[k]) > SAME
                ? Kind.TORUS
                : multipliers.real()[k] < 0 ? Kind.PERIOD_DOUBLING : Kind.BRANCHING;
    }

    /**
     * Adds the cycles at the marks of a step without a fold, and its end. False at the range's end or a known cycle.
     */
    private boolean advance(Shooting curve, Segment step, Cycle end, List<Cycle> branch) {
        double from = step.from().parameter();
        for (double mark : marks.stream()
                .filter(value -> (value - from) * (end.value() - value) > 0 && !axis.near(value, from, Newton.NOISE))
                .sorted(Comparator.comparingDouble(value -> Math.abs(value - from)))
                .toList()) {
            CurvePoint point = step.atParameter(mark);
            if (point == null) {
                lost.add(mark);
                continue;
            }
            Cycle cycle = examine(curve, point).cycle();
            boolean known = isKnown(cycle);
            branch.add(cycle);
            if (known) {
                return false;
            }
        }
        return axis.contains(end.value()) && branch.add(end);
    }

    private boolean ends(Shooting curve, Segment step, Cycle from, Cycle to, List<Cycle> branch) {
        double[][] nodes = curve.nodes(step.to().y());
        double swing = Vectors.maxAbs(Shooting.swings(nodes));
        if (swing < Vectors.maxAbs(Shooting.swings(curve.nodes(step.from().y())))) {
            Optional<HopfPoint> nearest = hopf.stream()
                    .filter(point -> Math.abs(point.rest().period() / to.period() - 1) < MEETS)
                    .min(Comparator.comparingDouble(
                            point -> Math.abs(point.rest().value() - to.value())))
                    .filter(point -> swing < point.swing());
            if (nearest.isPresent()) {
                reached.add(nearest.get().bifurcation());
                return branch.add(nearest.get().rest());
            }
        }
        if (axis.near(from.value(), to.value(), SETTLED * Math.log(to.period() / from.period()))
                && curve.slowest(step.to()) < AT_REST) {
            return bifurcations.add(new Bifurcation(Kind.HOMOCLINIC, to.value(), Double.POSITIVE_INFINITY));
        }
        return Arrays.stream(nodes).flatMapToDouble(Arrays::stream).anyMatch(u -> u < DEEPEST)
                && bifurcations.add(new Bifurcation(Kind.DEEP_TROUGH, to.value(), to.period()));
    }
}
