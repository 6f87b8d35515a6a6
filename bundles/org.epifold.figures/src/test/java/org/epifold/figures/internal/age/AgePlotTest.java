package org.epifold.figures.internal.age;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.epifold.analysis.Options;
import org.epifold.figures.internal.Examples;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.Pictures;
import org.epifold.figures.internal.chart.Panels;
import org.epifold.figures.output.Figures;
import org.epifold.model.Model;
import org.junit.jupiter.api.Test;

class AgePlotTest {
    @Test
    void withoutInfectionTheSusceptiblesAreTheSurvivors() {
        GraphicFigure figure = Examples.plot("age", Examples.load("hiv-age"), Options.NONE);
        List<List<Object>> rows = Examples.rows(figure, "disease-free");
        assertEquals(50, ((Panels) figure.graphic()).charts().get(0).x().upper(), 1e-9);
        assertTrue(rows.size() > 100);
        for (List<Object> row : rows) {
            double age = (double) row.get(2);
            assertEquals(1000 * Math.exp(-0.02 * age - 0.0002 * age * age), (double) row.get(3), 0.05);
        }
        Pictures.assertLegible(figure.draw().picture());
    }

    @Test
    void eachKindOfModelHasOneBifurcationPlot() {
        for (String example : List.of("hiv-age", "sir")) {
            Model model = Examples.load(example).model();
            assertEquals(
                    1,
                    Figures.plots().stream()
                            .filter(p -> p.id().equals("bifurcation") && p.appliesTo(model))
                            .count());
            assertNotEquals(
                    Examples.find("age", model).isPresent(),
                    Examples.find("flows", model).isPresent());
        }
    }
}
