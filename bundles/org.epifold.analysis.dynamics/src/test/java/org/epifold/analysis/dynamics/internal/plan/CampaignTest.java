package org.epifold.analysis.dynamics.internal.plan;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.CampaignResult;
import org.epifold.analysis.dynamics.CampaignResult.Obstacle;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.internal.Models;
import org.epifold.numerics.Roots;
import org.junit.jupiter.api.Test;

class CampaignTest {
    private static final Scenario REINFECTION = Models.example("reinfection");

    private static CampaignResult campaign(Scenario scenario, double beta) {
        return CampaignResult.of(scenario, Map.of("beta", beta), Progress.NONE);
    }

    @Test
    void withoutTransmissionTheInfectedDecayToTheUnstableState() {
        // The endemic states are I = 0.2 and 0.8, and I' = -I during the campaign.
        Scenario allee = Models.of("""
    parameter beta = 6.25
    compartment S = 0.5
    infected compartment I = 0.5
    infection S -> I : beta * S * I^2
    flow I -> S : I
    """);
        CampaignResult result = campaign(allee, 0);
        assertClose(Math.log(4), result.duration(), 1e-7);
        assertClose(0.25, result.remaining(), 1e-7);
    }

    @Test
    void aLittleLongerDiesOutAndALittleShorterDoesNot() {
        double duration = campaign(REINFECTION, 1).duration();
        double[] endemic = Models.endemic(2, 7, 10, 0.015, 1);
        for (double share : new double[] {0.99, 1.01}) {
            Scenario timed = Models.of(
                            Models.text("reinfection") + "\nwhen t >= " + share * duration + " { beta =" + " 2 }\n")
                    .with("beta", 1);
            double last = TimeSeries.of(
                            timed,
                            new State(timed.start().names(), endemic),
                            new double[] {2000},
                            List.of("I"),
                            Progress.NONE)
                    .series("I")[0];
            assertEquals(share < 1 ? endemic[1] : 0, last, 1e-6);
        }
    }

    @Test
    void aTroughBelowTheRangeOfDoublesIsFollowed() {
        // Without cases S1 decays as exp(-mu t). With fast recovery the campaign ends when the growth that is left
        // afterwards
        // just makes up for the fall.
        Scenario fast = REINFECTION.with("alpha", 1000).with("beta", 200);
        DoubleUnaryOperator regain = time -> {
            double s1 = Math.exp(-0.015 * time);
            return (1200 * (s1 - 2 / 3.0) - 800 * Math.log(1.5 * s1)) / 0.015;
        };
        // All the infected recover at once, so S1 starts near 1. This limit errs by terms of the order of mu/alpha
        // times a
        // logarithm.
        double expected = Roots.between(time -> regain.applyAsDouble(time) - 1000 * time, 0, 25, 1e-9);
        assertClose(expected, campaign(fast, 0).duration(), 1e-2);
    }

    @Test
    void eachObstacleIsNamed() {
        assertEquals(Obstacle.TOO_WEAK, campaign(REINFECTION, 1.8).obstacle());
        assertEquals(
                Obstacle.REINVADES, campaign(REINFECTION.with("beta", 12), 1).obstacle());
        assertEquals(
                Obstacle.NO_ENDEMIC_STATE,
                campaign(REINFECTION.with("beta", 1), 0).obstacle());
        assertThrows(AnalysisException.class, () -> campaign(REINFECTION, -1));
    }
}
