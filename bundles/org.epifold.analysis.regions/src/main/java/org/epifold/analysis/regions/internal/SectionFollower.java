package org.epifold.analysis.regions.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.regions.BifurcationCurve.End;
import org.epifold.analysis.regions.BifurcationCurve.Kind;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.numerics.Roots;
import org.jspecify.annotations.Nullable;

/**
 * Follows a curve from section to section: natural-parameter continuation that steps in either parameter, as the
 * direction demands. It needs nothing but {@code analyse}, so it serves corners, age structure and large models.
 * Levels are multiples of a power of two, so that curves share their sections.
 */
final class SectionFollower {
    private static final double LONGEST = 1.0 / 32;
    private static final double SHORTEST = 1.0 / (1 << 15);

    /** The favoured sections serve until the curve runs this many times faster along them than across. */
    private static final double GRAZING = 16;
    /** A change of direction is located to this, about the accuracy of the coefficient that shows it. */
    private static final double LOCATED = 1e-9;

    private final Sections sections;
    private final Window window;
    private final Kind kind;
    private final int favoured;
    private final Predicate<Vertex> known;
    private final Consumer<BifurcationPoint> specialPoints;
    private boolean undefined;

    /**
     * Follows curves of one kind, but not far along points that are already known.
     *
     * @param favoured the axis along which sections are cheaper
     */
    SectionFollower(
            Sections sections,
            Window window,
            Kind kind,
            int favoured,
            Predicate<Vertex> known,
            Consumer<BifurcationPoint> specialPoints) {
        this.sections = sections;
        this.window = window;
        this.kind = kind;
        this.favoured = favoured;
        this.known = known;
        this.specialPoints = specialPoints;
    }

    /** From a seed, towards higher (1) or lower (-1) levels of its section. */
    Arc follow(Crossing seed, int side) {
        double[] heading = new double[2];
        heading[1 - seed.axis()] = side;
        return follow(seed, heading, false);
    }

    /** From the end of an arc of two or more points, in the direction in which it was going. */
    Arc resume(Arc arc) {
        Vertex before = arc.points().get(0);
        for (Vertex point : arc.points()) {
            before = window.distance(point, arc.last()) > SHORTEST ? point : before;
        }
        return follow(new Crossing(kind, 0, arc.last(), null, Double.NaN), heading(before, arc.last()), true);
    }

    private Arc follow(Crossing seed, double[] first, boolean aimed) {
        List<Vertex> points = new ArrayList<>(List.of(seed.at()));
        Crossing at = seed;
        double[] heading = first;
        double step = aimed ? LONGEST / 4 : LONGEST / 8;
        double travelled = 0;
        double retraced = 0;
        int fresh = 1;
        while (step >= SHORTEST && !sections.isSpent()) {
            // The first step knows no direction yet, and a short one may turn a corner.
            boolean blind = (!aimed && points.size() == 1) || step < 8 * SHORTEST;
            Crossing next = next(at.at(), heading, step, blind);
            if (next == null) {
                step /= 2;
                continue;
            }
            if (at.bend() * next.bend() < 0) {
                locateDirectionChange(at, next);
            }
            double length = window.distance(at.at(), next.at());
            heading = heading(at.at(), next.at());
            travelled += length;
            retraced = known.test(next.at()) ? retraced + length : 0;
            points.add(next.at());
            fresh = retraced > 0 ? fresh : points.size();
            if (window.depth(next.at()) < SHORTEST / 2) {
                return new Arc(points, End.EDGE);
            } else if (travelled > 4 * length
                    && Proximity.toChord(window, seed.at(), at.at(), next.at()) < length / 8
                    && points.size() > 8) {
                points.set(points.size() - 1, seed.at());
                return new Arc(points, End.CLOSED);
            } else if (retraced > 2 * LONGEST) {
                return new Arc(points.subList(0, fresh + 1), End.JUNCTION);
            }
            step = length > step / 2 ? Math.min(LONGEST, 2 * step) : step;
            at = next;
        }
        return new Arc(points, undefined ? End.UNDEFINED : End.LOST);
    }

    private @Nullable Crossing next(Vertex from, double[] heading, double step, boolean blind) {
        int stepped = Math.abs(heading[favoured]) > GRAZING * Math.abs(heading[1 - favoured]) ? favoured : 1 - favoured;
        double slope = Math.abs(heading[1 - stepped] / heading[stepped]);
        double stride = slope > 2 ? Math.scalb(step, -Math.getExponent(slope)) : step;
        double across = fraction(from, 1 - stepped) + Math.signum(heading[1 - stepped]) * slope * stride;
        if (across < 0 || across > 1) {
            stepped = 1 - stepped;
            stride = step;
        }
        double level = fraction(from, stepped);
        double side = Math.signum(heading[stepped]);
        double target = Math.max(0, Math.min(1, side * stride * Math.floor(side * level / stride + 1.25)));
        double expected = fraction(from, 1 - stepped) + (target - level) * heading[1 - stepped] / heading[stepped];
        double reach = Math.hypot(target - level, expected - fraction(from, 1 - stepped));
        return nearest(1 - stepped, target, expected, blind ? Math.min(LONGEST, 200 * reach) : 0.3 * reach, from);
    }

    /** Of the crossings within reach, that whose equilibrium is most like the last one, and then the nearest. */
    private @Nullable Crossing nearest(int axis, double level, double expected, double reach, Vertex like) {
        List<Crossing> all =
                sections.crossings(new Sections.Cut(axis, level, kind == Kind.HOPF ? Detail.SECTION : Detail.EFFORT));
        undefined = all == null;
        ToDoubleFunction<Crossing> miss = crossing -> Math.abs(fraction(crossing.at(), axis) - expected);
        return all == null
                ? null
                : all.stream()
                        .filter(c -> c.kind() == kind
                                && miss.applyAsDouble(c) <= reach
                                && window.depth(c.at()) > -Proximity.ON_EDGE)
                        .min(Comparator.<Crossing>comparingDouble(c -> Math.abs(c.at().infected() - like.infected()))
                                .thenComparingDouble(miss))
                        .orElse(null);
    }

    private void locateDirectionChange(Crossing from, Crossing to) {
        int axis = to.axis();
        double first = fraction(from.at(), 1 - axis);
        double last = fraction(to.at(), 1 - axis);
        double slope = (fraction(to.at(), axis) - fraction(from.at(), axis)) / (last - first);
        DoubleFunction<@Nullable Crossing> at =
                level -> nearest(axis, level, fraction(from.at(), axis) + slope * (level - first), LONGEST, to.at());
        double root = Roots.between(
                level ->
                        Optional.ofNullable(at.apply(level)).map(Crossing::bend).orElse(Double.NaN),
                first,
                last,
                LOCATED);
        Crossing change = Double.isNaN(root) ? null : at.apply(root);
        if (change != null) {
            specialPoints.accept(new BifurcationPoint(
                    BifurcationPoint.Kind.DIRECTION_CHANGE,
                    change.at().x(),
                    change.at().y(),
                    false));
        }
    }

    private double[] heading(Vertex from, Vertex to) {
        return new double[] {fraction(to, 0) - fraction(from, 0), fraction(to, 1) - fraction(from, 1)};
    }

    private double fraction(Vertex point, int axis) {
        return window.side(axis).fraction(point.along(axis));
    }
}
