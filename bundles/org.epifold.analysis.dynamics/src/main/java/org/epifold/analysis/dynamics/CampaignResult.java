package org.epifold.analysis.dynamics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.plan.Campaign;
import org.epifold.analysis.dynamics.internal.text.CampaignText;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code campaign}.
 *
 * @param held the values of parameters during the campaign
 * @param duration the shortest that was found to end the infection for good; NaN if there is an obstacle
 * @param obstacle why there is no duration, or null
 * @param horizon the longest campaign that was tried, where none was enough; otherwise NaN
 * @param remaining the infected at the end of the campaign, as a share of those at its start; or NaN
 * @param r0 at the present values
 */
public record CampaignResult(
        Map<String, Double> held,
        double duration,
        @Nullable Obstacle obstacle,
        double horizon,
        double remaining,
        double r0)
        implements Result {
    /** Why there is no shortest campaign. */
    public enum Obstacle {
        /** R0 is not below 1 at the present values, so that the infection returns after any campaign. */
        REINVADES,
        /** There is no stable endemic state to start from. */
        NO_ENDEMIC_STATE,
        /** The infection returned after every duration that was tried. */
        TOO_WEAK
    }

    public CampaignResult {
        held = Collections.unmodifiableMap(new LinkedHashMap<>(held));
    }

    /**
     * For a campaign that starts at the stable endemic state of highest prevalence.
     *
     * @throws AnalysisException if a value is outside its range, or the fate of the infection could not be decided
     */
    public static CampaignResult of(Scenario scenario, Map<String, Double> held, Progress progress) {
        return new Campaign(scenario, progress).shortest(held);
    }

    @Override
    public List<Block> summary() {
        return CampaignText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return CampaignText.data(this);
    }
}
