package org.epifold.analysis.dynamics.internal.text;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.dynamics.CampaignResult;
import org.epifold.analysis.dynamics.CampaignResult.Obstacle;
import org.jspecify.annotations.Nullable;

/** A {@link CampaignResult} in words and as JSON. */
public final class CampaignText {
    /** Below this share of the infected, hardly a population has a case left. */
    private static final double NOBODY = 1e-6;

    private CampaignText() {}

    public static List<Block> summary(CampaignResult result) {
        String held = settings(result.held());
        Obstacle obstacle = result.obstacle();
        if (obstacle != null) {
            return List.of(new Block.Verdict(
                    switch (obstacle) {
                        case REINVADES ->
                            "No temporary effort ends the infection for good: R0 is " + Numerals.format(result.r0(), 4)
                                    + " at the present values, so any case that is left brings it back.";
                        case NO_ENDEMIC_STATE ->
                            "There is no stable endemic state at the present values for a"
                                    + " campaign to start from, and R0 is " + Numerals.format(result.r0(), 4) + ".";
                        case TOO_WEAK ->
                            "Holding " + held + " is not enough: the infection returned after every"
                                    + " duration that was tried, up to " + Numerals.format(result.horizon(), 3) + ".";
                    }));
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Verdict(
                "Hold " + held + " for a time of " + Numerals.format(result.duration(), 6, RoundingMode.UP)
                        + ", and the infection dies out after the present values return."));
        blocks.add(new Block.Paragraph(
                "The campaign starts at the stable endemic state of highest prevalence, and ends with "
                        + (result.remaining() > 0 ? Numerals.format(result.remaining(), 3) : "less than 1e-300")
                        + " times as many infected. The endemic state still exists afterwards, so"
                        + " enough imported cases can bring it back."));
        if (result.remaining() < NOBODY) {
            blocks.add(new Block.Caution("The equations let the infection return from any fraction of a case. In a"
                    + " finite population, chance may end it sooner."));
        }
        return blocks;
    }

    static String settings(Map<String, Double> values) {
        return Spelling.list(values.entrySet().stream()
                .map(value -> Numerals.setting(value.getKey(), value.getValue()))
                .toList());
    }

    public static Map<String, @Nullable Object> data(CampaignResult result) {
        Obstacle obstacle = result.obstacle();
        return Json.object(
                "duration",
                result.duration(),
                "reason",
                obstacle == null
                        ? null
                        : obstacle.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                "held",
                result.held(),
                "remaining",
                result.remaining(),
                "horizon",
                result.horizon(),
                "r0",
                result.r0());
    }
}
