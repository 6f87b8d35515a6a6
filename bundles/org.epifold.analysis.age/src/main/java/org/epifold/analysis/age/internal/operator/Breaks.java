package org.epifold.analysis.age.internal.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleToLongFunction;
import java.util.stream.DoubleStream;

/** The ages at which the rates jump or bend, found from the comparisons in their expressions. */
final class Breaks {
    /** Breaks closer than this share of the life span are one. */
    private static final double SAME = 1e-9;
    /** Samples keep this share of the stretch from its ends, where a rate may be on either piece. */
    private static final double INSIDE = 1e-12;
    /** The search goes on this share of the stretch past a break, clear of its rounding. */
    private static final double PAST = 1e-11;

    private static final int SAMPLES = 8;
    private static final int MOST = 100;
    private static final double[] PROBES = {0.0031, 0.0113, 0.2719, 0.4937, 0.7243, 0.9871, 0.9969};

    private final double span;
    private final NavigableSet<Double> ages = new TreeSet<>();
    private final NavigableSet<Double> currentAges = new TreeSet<>();
    private final NavigableSet<Double> durations = new TreeSet<>();
    private boolean slanted;

    Breaks(AgeRates rates) {
        span = rates.maximumAge();
        List<Double> ofSusceptible = new ArrayList<>();
        List<Double> ofInfective = new ArrayList<>();
        List<Double> sinceInfection = new ArrayList<>();
        List<Double> atInfection = new ArrayList<>();
        List<double[]> found = new ArrayList<>();
        for (int k = 0; k < PROBES.length; k++) {
            double x = PROBES[k] * span;
            double other = PROBES[(3 * k + 2) % PROBES.length] * span;
            ofSusceptible.addAll(along(a -> rates.transmissionPiece(a, x, x * other / span), 0, span));
            atInfection.addAll(along(c -> rates.hazardPiece(x, c) + rates.transmissionPiece(other, x, x - c), 0, x));
            for (double b : along(b -> rates.hazardPiece(b, x) + rates.transmissionPiece(other, b, b - x), x, span)) {
                ofInfective.add(b);
                sinceInfection.add(b - x);
                found.add(new double[] {b, b - x});
            }
        }
        addRepeated(ofInfective, currentAges);
        addRepeated(sinceInfection, durations);
        for (double[] place : found) {
            slanted |= !has(currentAges, place[0]) && !has(durations, place[1]);
        }
        addRepeated(ofSusceptible, ages);
        addRepeated(atInfection, ages);
        currentAges.forEach(this::addAge);
        // What an infection transmits over its whole course bends where a break by duration meets one by age.
        for (double duration : durations) {
            addAge(span - duration);
            if (currentAges.size() * durations.size() <= 12) {
                currentAges.forEach(age -> addAge(age - duration));
            }
        }
    }

    /** 0, the ages at which a panel must end, and the maximum age. */
    double[] edges() {
        return DoubleStream.concat(DoubleStream.of(0, span), ages.stream().mapToDouble(age -> age))
                .sorted()
                .toArray();
    }

    /** Whether a break follows neither an age nor a duration, as that of abs(a - b) does. */
    boolean isSlanted() {
        return slanted;
    }

    /** The breaks in the life of someone infected at an age, that are not slanted. */
    NavigableSet<Double> after(double ageAtInfection) {
        NavigableSet<Double> all = new TreeSet<>(currentAges);
        durations.forEach(duration -> all.add(ageAtInfection + duration));
        return all;
    }

    private void addAge(double age) {
        if (age > SAME * span && age < (1 - SAME) * span && !has(ages, age)) {
            ages.add(age);
        }
    }

    private boolean has(NavigableSet<Double> set, double x) {
        return !set.subSet(x - SAME * span, x + SAME * span).isEmpty();
    }

    private void addRepeated(List<Double> places, NavigableSet<Double> into) {
        Collections.sort(places);
        for (int k = 1; k < places.size(); k++) {
            double place = places.get(k);
            boolean inside = place > SAME * span && place < (1 - SAME) * span;
            if (inside && place - places.get(k - 1) < SAME * span && !has(into, place)) {
                into.add(place);
            }
        }
    }

    /** Where a piece number changes between two ends. */
    static List<Double> along(DoubleToLongFunction piece, double from, double to) {
        List<Double> found = new ArrayList<>();
        double low = from + INSIDE * (to - from);
        long before = piece.applyAsLong(low);
        for (int k = 1; k <= SAMPLES; k++) {
            double high = from + (to - from) * Math.min(1 - INSIDE, (k + 0.013) / SAMPLES);
            long after = piece.applyAsLong(high);
            while (before != after && found.size() < MOST) {
                double beyond = high;
                for (int halving = 0; halving < 44; halving++) {
                    double middle = (low + beyond) / 2;
                    if (piece.applyAsLong(middle) == before) {
                        low = middle;
                    } else {
                        beyond = middle;
                    }
                }
                found.add(beyond);
                low = Math.min(high, beyond + PAST * (to - from));
                before = piece.applyAsLong(low);
            }
            low = high;
        }
        return found;
    }
}
