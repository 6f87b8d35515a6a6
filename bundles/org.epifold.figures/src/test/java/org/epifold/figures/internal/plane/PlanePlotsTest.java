package org.epifold.figures.internal.plane;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.layers.Note;
import org.epifold.figures.internal.layers.Trace;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

class PlanePlotsTest {
    /** An SIS model whose transmission rises with prevalence: the fold is at β = 4k/(1 + k)² for k above 1. */
    private static final Scenario SCENARIO = ModelReader.scenario("""
            parameter beta = 0.8 in [0, 3]  parameter k = 2 in [0, 8]
            compartment S = 0.9  infected compartment I = 0.1
            infection S -> I : beta * (1 + k * I) * S * I  flow I -> S : I
            control beta
            """);

    private static final Options AXES = Options.NONE.with("x", "beta").with("y", "k");

    private static double critical(double k) {
        return k < 1 ? 1 : 4 * k / ((1 + k) * (1 + k));
    }

    private static Trace trace(GraphicFigure figure, String series) {
        assertTrue(figure.complete());
        List<Trace> traces = ((Chart) figure.graphic())
                .layers().stream()
                        .flatMap(layer -> layer.traces().stream())
                        .filter(trace -> trace.series().equals(series))
                        .toList();
        assertEquals(1, traces.size());
        return traces.get(0);
    }

    @Test
    void regionsAreLabelledByTheirCounts() {
        GraphicFigure figure = new RegionsPlot().figure(SCENARIO, AXES, Progress.NONE);
        List<Note> notes = ((Chart) figure.graphic())
                .layers().stream()
                        .filter(Note.class::isInstance)
                        .map(Note.class::cast)
                        .toList();
        assertEquals(3, notes.size());
        for (Note note : notes) {
            assertEquals(
                    note.x() > 1 ? "1" : note.x() > critical(note.y()) ? "2" : "0",
                    note.label().toString());
        }
        Trace fold = trace(figure, "fold");
        assertArrayEquals(Arrays.stream(fold.y()).map(PlanePlotsTest::critical).toArray(), fold.x(), 1e-8);
    }

    @Test
    void aContourOfTheEffortLiesAtThatMultipleOfTheCriticalValue() {
        Trace contour = trace(new EffortPlot().figure(SCENARIO, AXES, Progress.NONE), "effort = 2");
        assertTrue(contour.x().length > 50);
        for (int i = 0; i < contour.x().length - 1; i++) {
            assertEquals(2 * critical(contour.y()[i]), contour.x()[i], 2e-3);
        }
    }
}
