package org.epifold.analysis.eradication.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.epifold.analysis.eradication.internal.proof.reduction.FixedPointMap;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A fixed point that is proved to exist, for each value of the control in its box.
 *
 * @param region a box in which it is the only one
 * @param enclosure a narrow box that holds it
 */
record Root(Interval[] region, Interval[] enclosure) {
    private static final int INFLATIONS = 3;
    private static final int REFINEMENTS = 12;

    /** A side grows by this share of its width, so that a solution on the edge of a box comes to lie inside. */
    private static final double GROWTH = 0.25;

    /** It also grows by this share of its size, to rise above rounding. */
    private static final double ROUNDING = 1e-14;

    /** By Rump's inflation of a box, which the region then holds. Null if that does not show exactly one. */
    static @Nullable Root around(FixedPointMap map, Interval[] box) {
        Interval[] region = box.clone();
        for (int round = 0; round < INFLATIONS; round++) {
            for (int j = 0; j < map.size(); j++) {
                double margin =
                        GROWTH * region[j].width() + ROUNDING * region[j].magnitude() + Math.sqrt(Double.MIN_NORMAL);
                region[j] = Interval.of(region[j].lower() - margin, region[j].upper() + margin);
            }
            Interval[] image = krawczyk(map, region, new BitSet());
            if (image == null) {
                return null;
            }
            if (isInside(image, region, new BitSet())) {
                return new Root(region, refined(map, image, new BitSet()));
            }
            Arrays.setAll(region, j -> box[j].hull(image[j]));
        }
        return null;
    }

    /**
     * The enclosure, with exactly 0 for the unknowns of absent strains; null if that is not shown. Where they are 0
     * their equations hold, so a solution of the others there is the one solution in the region.
     */
    Interval @Nullable [] withAbsentStrains(FixedPointMap map) {
        BitSet absent = map.driven();
        map.driven().stream().filter(j -> !enclosure[j].contains(0)).forEach(absent::clear);
        if (absent.isEmpty()) {
            return enclosure;
        }
        Interval[] slice = region.clone();
        absent.stream().forEach(j -> slice[j] = Interval.ZERO);
        Interval[] image = map.isInvariant(absent) ? krawczyk(map, slice, absent) : null;
        return image != null && isInside(image, slice, absent) ? refined(map, image, absent) : null;
    }

    /** With the equations of some unknowns replaced by z = 0, which their sides of the box already are. */
    private static Interval @Nullable [] krawczyk(FixedPointMap map, Interval[] box, BitSet zero) {
        Interval[][] jacobian = map.moveTo(box) ? Linearisation.jacobian(map, box) : null;
        if (jacobian == null) {
            return null;
        }
        zero.stream().forEach(i -> Arrays.setAll(jacobian[i], j -> Interval.of(i == j ? -1 : 0)));
        zero.stream()
                .forEach(j -> IntStream.range(0, map.size())
                        .filter(i -> i != j)
                        .forEach(i -> jacobian[i][j] = Interval.ZERO));
        Linearisation form = Linearisation.of(map, box, jacobian);
        if (form == null) {
            return null;
        }
        Interval[] image = form.krawczyk(box);
        zero.stream().forEach(j -> image[j] = Interval.ZERO);
        return image;
    }

    private static Interval[] refined(FixedPointMap map, Interval[] first, BitSet zero) {
        Interval[] box = first.clone();
        for (int round = 0; round < REFINEMENTS; round++) {
            Interval[] image = krawczyk(map, box, zero);
            for (int j = 0; image != null && j < box.length; j++) {
                box[j] = Objects.requireNonNullElse(box[j].meet(image[j]), box[j]);
            }
        }
        return box;
    }

    private static boolean isInside(Interval[] inner, Interval[] outer, BitSet except) {
        return IntStream.range(0, inner.length - 1)
                .allMatch(j ->
                        except.get(j) || (outer[j].lower() < inner[j].lower() && inner[j].upper() < outer[j].upper()));
    }

    boolean isSameAs(Root other) {
        return isInside(enclosure, other.region, new BitSet()) || isInside(other.enclosure, region, new BitSet());
    }

    boolean isApartFrom(Root other) {
        return IntStream.range(0, enclosure.length).anyMatch(j -> enclosure[j].meet(other.enclosure[j]) == null);
    }
}
