package org.epifold.figures.internal.flows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Scenario;
import org.epifold.figures.internal.Examples;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.LaidOutFigure;
import org.epifold.figures.internal.Pictures;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Mark;
import org.epifold.figures.output.Theme;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowsPlotTest {
    private static GraphicFigure plot(Scenario scenario) {
        return Examples.plot("flows", scenario, Options.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reinfection",
                "tuberculosis",
                "west-nile",
                "vaccination",
                "multigroup",
                "patches",
                "chain",
                "treatment",
                "risk-groups"
            })
    void noLabelIsCoveredAndNoArrowCrossesABoxOrARate(String example) {
        GraphicFigure figure = plot(Examples.load(example));
        Pictures.assertLegible(figure.draw().picture());
        FlowDiagram diagram = (FlowDiagram) figure.graphic();
        List<Rectangle2D> obstacles = Stream.concat(
                        diagram.boxes().stream().map(FlowDiagram.PlacedBox::bounds),
                        diagram.arrows().stream().map(FlowDiagram.PlacedArrow::labelBounds))
                .map(b -> Anchor.CENTRE.box(b.getCenterX(), b.getCenterY(), b.getWidth() - 1, b.getHeight() - 1, 0))
                .toList();
        for (FlowDiagram.PlacedArrow arrow : diagram.arrows()) {
            for (int i = 1; i < arrow.route().size(); i++) {
                Line2D piece = new Line2D.Double(
                        arrow.route().get(i - 1), arrow.route().get(i));
                assertTrue(
                        obstacles.stream().noneMatch(piece::intersects),
                        arrow.arrow().rate());
            }
        }
    }

    @Test
    void drawsAnIndexOnceWhateverItsSize() throws IOException {
        String text = Files.readString(Path.of(System.getProperty("epifold.root"), "examples", "chain.epi"));
        Scenario large = ModelReader.scenario(text.replace("m = 10", "m = 500"));
        GraphicFigure figure = plot(large);
        assertEquals(plot(Examples.load("chain")).csv(), figure.csv());
        assertTrue(figure.csv().contains("I[Stage],I[Stage],flow,m * alpha * I[k]\n"));
        assertTrue(Pictures.texts(figure).contains("Stage: 1, 2, …, 500"));
        Options expand = Options.NONE.with("expand", "");
        assertTrue(assertThrows(AnalysisException.class, () -> Examples.plot("flows", large, expand))
                .getMessage()
                .contains("502"));
    }

    @Test
    void aClickFindsTheLineAlsoAfterAZoom() {
        GraphicFigure figure = plot(ModelReader.scenario("""
                parameter b = 2
                compartment S = 1
                infected compartment I = 0.1
                infection S -> I : b * S * I
                flow I -> S : I
                flow I -> : 0.1 * I
                """));
        for (int zoom = 0; zoom < 2; zoom++) {
            LaidOutFigure drawing = figure.draw(600, 400, Theme.LIGHT);
            List<Integer> lines = new ArrayList<>();
            for (Mark.Text text : Pictures.marks(drawing.picture(), Mark.Text.class)) {
                Rectangle2D box = Pictures.bounds(text);
                drawing.at(box.getCenterX(), box.getCenterY())
                        .ifPresent(probe -> lines.add(probe.source().line()));
            }
            assertEquals(List.of(2, 3, 4, 5, 6), lines);
            figure = drawing.zoom(100, 100, 1.5);
        }
    }

    @Test
    void laysOutATangleOfManyCompartments() {
        StringBuilder text = new StringBuilder("infected compartment I = 1\n");
        for (int i = 0; i < 60; i++) {
            text.append("compartment S%1$d = 1\nflow S%1$d -> S%2$d : S%1$d\nflow S%1$d -> S%3$d : S%1$d\n"
                    .formatted(i, (i + 1) % 60, (7 * i + 3) % 60));
        }
        assertEquals(
                120,
                plot(ModelReader.scenario(text.toString()))
                        .graphic()
                        .points()
                        .rows()
                        .size());
    }

    @Test
    void canBeCancelled() {
        Scenario scenario = Examples.load("sir");
        assertThrows(CancellationException.class, () -> new FlowsPlot().figure(scenario, Options.NONE, () -> true));
    }
}
