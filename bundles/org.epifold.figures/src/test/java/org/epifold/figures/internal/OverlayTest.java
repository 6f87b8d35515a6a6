package org.epifold.figures.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Options;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

/** An SIS model: the endemic level is 1 - gamma / beta, and the course is logistic. */
class OverlayTest {
    private static final Options COMPARE =
            Options.NONE.with("compare", "").with("until", "2").with("points", "5");
    private static final Map<String, Double> GAMMA = Map.of("baseline", 1.0, "clinics", 2.0);
    private static final String SIS = """
        parameter beta = 3 in [0, 10]
        parameter gamma = 1 in [0, 5]
        compartment S = 0.9
        infected compartment I = 0.1
        infection S -> I : beta * S * I
        flow I -> S : gamma * I
        control beta
        scenario clinics { gamma = 2 }
        """;

    @Test
    void eachScenarioHasItsOwnBranch() {
        GraphicFigure figure = Examples.plot("bifurcation", ModelReader.scenario(SIS), COMPARE);
        GAMMA.forEach((name, gamma) -> {
            List<List<Object>> branch = Examples.rows(figure, name).stream()
                    .filter(row -> row.get(1).equals("endemic"))
                    .toList();
            assertTrue(branch.size() > 10);
            branch.forEach(row -> assertEquals(1 - gamma / (double) row.get(3), (double) row.get(5), 1e-7));
        });
        assertTrue(Pictures.texts(figure).containsAll(List.of("baseline", "clinics", "stable", "threshold")));
    }

    @Test
    void eachScenarioHasItsOwnCourse() {
        GraphicFigure figure = Examples.plot("time", ModelReader.scenario(SIS), COMPARE);
        GAMMA.forEach((name, gamma) -> {
            double level = 1 - gamma / 3;
            assertEquals(
                    level / (1 + (level / 0.1 - 1) * Math.exp(-2 * (3 - gamma))),
                    (double) Examples.rows(figure, name).get(4).get(2),
                    1e-7);
        });
    }

    @Test
    void aScenarioWithAnErrorIsNamedAndNotDrawn() {
        Scenario scenario = ModelReader.scenario(SIS + "scenario wild { gamma = 9 }");
        for (String plot : List.of("bifurcation", "time")) {
            GraphicFigure figure = Examples.plot(plot, scenario, COMPARE);
            assertTrue(figure.gaps().get(0).startsWith("In the scenario wild"));
            assertEquals(List.of(), Examples.rows(figure, "wild"));
        }
    }
}
