package org.epifold.figures.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.figures.Plot;
import org.epifold.figures.output.Figures;
import org.epifold.language.ModelReader;
import org.epifold.model.Model;

/** The models in the checkout's examples folder. */
public final class Examples {
    private Examples() {}

    public static Scenario load(String name) {
        try {
            return ModelReader.read(Path.of(System.getProperty("epifold.root"), "examples", name + ".epi"), Map.of())
                    .scenario();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Optional<Plot> find(String id, Model model) {
        return Figures.plots().stream()
                .filter(plot -> plot.id().equals(id) && plot.appliesTo(model))
                .findFirst();
    }

    public static GraphicFigure plot(String id, Scenario scenario, Options options) {
        return GraphicFigure.of(find(id, scenario.model()).orElseThrow().figure(scenario, options, Progress.NONE));
    }

    /** The rows of a figure's CSV that start with this cell. */
    public static List<List<Object>> rows(GraphicFigure figure, String first) {
        return figure.graphic().points().rows().stream()
                .filter(row -> row.get(0).equals(first))
                .toList();
    }
}
