package org.epifold.analysis.dynamics.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.dynamics.TypeNumber;
import org.jspecify.annotations.Nullable;

/** A {@link TypeNumber} in words and as JSON. */
public final class TypeText {
    private TypeText() {}

    public static List<Block> summary(TypeNumber type) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Verdict(verdict(type)));
        blocks.add(new Block.Table(
                List.of(),
                List.of(
                        List.of("Type number", Numerals.format(type.value())),
                        List.of("R0", Numerals.format(type.r0())),
                        List.of("R0 of the other types alone", Numerals.format(type.others())))));
        if (type.others() < 1) {
            blocks.add(new Block.Caution("R0 below 1 stops an invasion. With a backward bifurcation it does not end an"
                    + " infection that is established; analyse tells which holds."));
        }
        return blocks;
    }

    private static String verdict(TypeNumber type) {
        String names = Spelling.list(type.compartments());
        if (type.others() >= 1) {
            return "Targeting " + names
                    + " alone cannot bring R0 below 1: the other types sustain the infection by themselves.";
        }
        return "The type reproduction number of " + names + " is " + Numerals.format(type.value(), 4)
                + (type.share() > 0
                        ? ": preventing " + Numerals.format(100 * type.share()) + "% of the infections of this"
                                + " type brings R0 to 1."
                        : ": R0 is not above 1 as it is.");
    }

    public static Map<String, @Nullable Object> data(TypeNumber type) {
        return Json.object(
                "type",
                type.value(),
                "compartments",
                type.compartments(),
                "share",
                type.share(),
                "r0",
                type.r0(),
                "others",
                type.others(),
                "reason",
                type.others() >= 1 ? "reservoir" : null);
    }
}
