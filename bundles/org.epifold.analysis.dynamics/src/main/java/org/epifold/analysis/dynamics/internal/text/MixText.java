package org.epifold.analysis.dynamics.internal.text;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.dynamics.MixResult;
import org.epifold.analysis.dynamics.MixResult.Mix;
import org.epifold.analysis.eradication.Evidence;
import org.jspecify.annotations.Nullable;

/** A {@link MixResult} in words and as JSON. */
public final class MixText {
    private MixText() {}

    public static List<Block> summary(MixResult result) {
        Mix best = result.best();
        Mix naive = result.naive();
        String values = CampaignText.settings(best.parameters());
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Verdict(
                best.eradicates()
                        ? "The cheapest mix found to eradicate the infection is " + values + ", at a cost of "
                                + Numerals.format(best.cost()) + "."
                        : "No mix in the ranges was found to eradicate the infection. The nearest is " + values
                                + ", where transmission is still " + Numerals.format(best.transmission(), 4)
                                + " times too high."));
        List<List<String>> rows =
                new ArrayList<>(List.of(row(best.eradicates() ? "Cheapest to eradicate" : "Nearest", best)));
        if (naive != null) {
            rows.add(row("Cheapest to R0 = 1", naive));
        }
        blocks.add(new Block.Table(
                Stream.of(List.of(""), best.parameters().keySet(), List.of("Cost", "R0", "Eradicates"))
                        .flatMap(Collection::stream)
                        .toList(),
                rows));
        blocks.add(new Block.Paragraph(switch (result.limit()) {
                    case THRESHOLD -> "The threshold R0 = 1 sets the limit.";
                    case FOLD -> "A fold sets the limit: with any less, an endemic state exists although R0 < 1.";
                    case NONE -> "The cheapest of all mixes eradicates as it is.";
                    case UNREACHABLE -> "Widen the ranges, or vary another parameter.";
                }
                + (!best.eradicates()
                        ? ""
                        : " The values are rounded to the safe side. That no endemic equilibrium exists there is "
                                + (result.evidence() == Evidence.CERTIFIED ? "proved" : "found numerically")
                                + "; that no mix is cheaper rests on a search from several starts.")));
        if (result.unanalysed() > 0) {
            blocks.add(new Block.Caution("The model could not be analysed at " + result.unanalysed()
                    + " of the mixes that were tried, so a better one may have been missed."));
        }
        return blocks;
    }

    private static List<String> row(String name, Mix mix) {
        List<String> row = new ArrayList<>(List.of(name));
        mix.parameters().values().forEach(value -> row.add(Numerals.format(value)));
        row.addAll(List.of(
                Numerals.format(mix.cost()),
                Numerals.format(mix.r0(), 6, RoundingMode.DOWN),
                Double.isNaN(mix.transmission()) ? "not known" : mix.eradicates() ? "yes" : "no"));
        return row;
    }

    public static Map<String, @Nullable Object> data(MixResult result) {
        Mix best = result.best();
        Mix naive = result.naive();
        boolean found = best.eradicates();
        return Json.object(
                "parameters",
                found ? best.parameters() : null,
                "cost",
                found ? best.cost() : null,
                "r0",
                found ? best.r0() : null,
                "limitedBy",
                found && result.limit() != MixResult.Limit.NONE
                        ? result.limit().name().toLowerCase(Locale.ROOT)
                        : null,
                "reason",
                !found ? "unreachable" : result.limit() == MixResult.Limit.NONE ? "already-eradicated" : null,
                "evidence",
                result.evidence().name().toLowerCase(Locale.ROOT),
                "naive",
                naive == null ? null : data(naive),
                "nearest",
                found ? null : data(best),
                "unanalysed",
                result.unanalysed());
    }

    private static Object data(Mix mix) {
        return Json.object(
                "parameters",
                mix.parameters(),
                "cost",
                mix.cost(),
                "r0",
                mix.r0(),
                "eradicates",
                Double.isNaN(mix.transmission()) ? null : mix.eradicates());
    }
}
