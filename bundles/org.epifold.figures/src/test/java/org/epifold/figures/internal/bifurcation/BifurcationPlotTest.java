package org.epifold.figures.internal.bifurcation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Scenario;
import org.epifold.figures.internal.Examples;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.Pictures;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.chart.Panels;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Area;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Line;
import org.epifold.figures.output.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BifurcationPlotTest {
    private static final Options OVER_R0 = Options.NONE.with("x", "r0");

    private static GraphicFigure plot(Scenario scenario, Options options) {
        return Examples.plot("bifurcation", scenario, options);
    }

    private static List<Area> bands(GraphicFigure figure) {
        return ((Chart) figure.graphic())
                .layers().stream()
                        .filter(Area.class::isInstance)
                        .map(Area.class::cast)
                        .filter(area -> area.key().legend().toString().equals("bistable"))
                        .toList();
    }

    /** Safan, Heesterbeek and Dietz: the fold of the reinfection model. */
    private static double fold(double r, double alpha, double mu) {
        return Math.pow(Math.sqrt(mu * (r - 1)) + Math.sqrt(alpha), 2) / r;
    }

    @Test
    void shadesFromTheFoldToTheThresholdOnEitherAxis() {
        Random random = new Random(4);
        Scenario model = Examples.load("reinfection");
        for (int trial = 0; trial < 5; trial++) {
            double r = 2 + 10 * random.nextDouble();
            double alpha = 1 + 15 * random.nextDouble();
            Scenario scenario = model.with("r", r).with("alpha", alpha);
            double threshold = alpha + 0.015;
            List<Area> bands = bands(plot(scenario, Options.NONE));
            assertEquals(1, bands.size());
            assertEquals(fold(r, alpha, 0.015), bands.get(0).x()[0], 1e-7);
            assertEquals(threshold, bands.get(0).x()[1], 1e-7);
            Area overR0 = bands(plot(scenario, OVER_R0)).get(0);
            assertEquals(fold(r, alpha, 0.015) / threshold, overR0.x()[0], 1e-7);
            assertEquals(1, overR0.x()[1], 1e-7);
        }
        assertEquals(List.of(), bands(plot(model.with("r", 0.5), Options.NONE)));
    }

    @Test
    void theUpperBranchIsSolidAndTheLowerDashed() {
        GraphicFigure figure = plot(Examples.load("reinfection"), Options.NONE);
        double atFold = (double) Examples.rows(figure, "fold").get(0).get(4);
        for (Layer layer : ((Chart) figure.graphic()).layers()) {
            if (layer instanceof Line line && line.key().series().matches("(un)?stable")) {
                boolean upper = line.y()[line.y().length / 2] > atFold;
                assertEquals(
                        upper ? Pen.Dash.SOLID : Pen.Dash.DASHED, line.pen().dash());
            }
        }
        assertTrue(Pictures.texts(figure)
                .containsAll(List.of(
                        "stable",
                        "unstable",
                        "bistable",
                        "fold",
                        "contact rate, β",
                        "critical value, β* = 1.712",
                        "present value, β = 2")));
    }

    @Test
    void thePointsAreEquilibriaInsideTheRange() {
        List<List<Object>> rows = Examples.rows(plot(Examples.load("reinfection"), Options.NONE), "endemic");
        assertTrue(rows.size() > 40);
        for (List<Object> row : rows) {
            double beta = (double) row.get(2);
            double infected = (double) row.get(4);
            double never = 0.015 / (0.015 + beta * infected);
            assertTrue(beta <= 30);
            assertEquals(beta / 10.015, (double) row.get(3), 1e-9);
            assertEquals(10.015, beta * (never + 7 * (1 - never - infected)), 1e-6, row::toString);
        }
    }

    @Test
    void anUnstableStretchBesideTheFoldIsNotCalledBistable() {
        GraphicFigure figure = plot(Examples.load("oscillation"), Options.NONE);
        assertEquals(
                (double) Examples.rows(figure, "hopf").get(0).get(2),
                bands(figure).get(0).x()[0],
                1e-12);
    }

    @Test
    void saysWhereTheAxisLeavesWhatWasSearched() {
        String words = "outside the range of β: not searched";
        assertTrue(Pictures.texts(plot(Examples.load("reinfection"), Options.NONE.with("to", "100")))
                .contains(words));
        assertFalse(
                Pictures.texts(plot(Examples.load("reinfection"), Options.NONE)).contains(words));
    }

    @Test
    void aRangeTooNarrowToSeeGetsItsOwnPanel() {
        GraphicFigure figure = plot(Examples.load("mixing").with("beta", 6), Options.NONE);
        Axis detail = ((Panels) figure.graphic()).charts().get(1).x();
        assertTrue(detail.lower() < 4.497 && detail.upper() > 4.505 && detail.upper() - detail.lower() < 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sir", "two-strains", "dengue", "detached", "capacity", "treatment"})
    void isLegibleInPrintAndInASmallView(String example) {
        for (Options options :
                List.of(Options.NONE, Options.NONE.with("log", "").with("log-x", ""))) {
            GraphicFigure figure = plot(Examples.load(example), options);
            Pictures.assertLegible(figure.draw().picture());
            Pictures.assertLegible(figure.draw(260, 170, Theme.DARK).picture());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "r,x,r0,does not change with r",
        "beta,x,mu,--control",
        "beta,from,40,runs from 0 to 30",
        "beta,to,abc,--to"
    })
    void aWrongRequestSaysWhy(String control, String option, String value, String words) {
        Scenario scenario = Examples.load("reinfection").withControl(control);
        AnalysisException refusal =
                assertThrows(AnalysisException.class, () -> plot(scenario, Options.NONE.with(option, value)));
        assertEquals(AnalysisException.Kind.USAGE, refusal.kind());
        assertTrue(refusal.getMessage().contains(words), refusal::getMessage);
    }
}
