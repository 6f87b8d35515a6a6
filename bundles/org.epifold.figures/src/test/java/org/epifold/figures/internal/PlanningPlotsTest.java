package org.epifold.figures.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.epifold.analysis.Options;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

class PlanningPlotsTest {
    @Test
    void theCheapestMixIsMarked() {
        Scenario scenario = ModelReader.scenario("""
    parameter a = 0 in [0, 0.9]
    parameter b = 0 in [0, 0.9]
    compartment S = 0.9
    infected compartment I = 0.1
    infection S -> I : 2 * (1 - a) * (1 - b) * S * I
    flow I -> S : I
    """);
        GraphicFigure figure = Examples.plot(
                "optimise", scenario, Options.NONE.with("vary", "a,b").with("cost", "a^2 + b^2"));
        List<Object> mark = Examples.rows(figure, "cheapest to eradicate").get(0);
        assertEquals(1 - Math.sqrt(0.5), (Double) mark.get(1), 1e-4);
        assertEquals(1 - Math.sqrt(0.5), (Double) mark.get(2), 1e-4);
    }

    @Test
    void onlyAStrengthBeyondTheFoldHasADuration() {
        // The endemic states are I = 0.2 and 0.8, and they meet at beta = 4, which is the strength 0.36.
        Scenario scenario = ModelReader.scenario("""
    parameter beta = 6.25
    compartment S = 0.5
    infected compartment I = 0.5
    infection S -> I : beta * S * I^2
    flow I -> S : I
    """);
        List<List<Object>> curve = Examples.rows(
                Examples.plot("campaign", scenario, Options.NONE.with("hold", "beta=0")), "shortest campaign");
        curve.forEach(row -> assertEquals((Double) row.get(1) > 0.36, Double.isFinite((Double) row.get(2))));
        assertEquals(Math.log(4), (Double) curve.get(curve.size() - 1).get(2), 1e-6);
    }
}
