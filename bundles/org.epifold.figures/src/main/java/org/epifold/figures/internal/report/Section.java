package org.epifold.figures.internal.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.epifold.analysis.Block;
import org.epifold.figures.internal.GraphicFigure;

/** A part of the report. */
record Section(String title, List<Block> blocks, List<GraphicFigure> figures) {
    /** In the order of the page: the figures come before the first heading that follows some text. */
    void walk(Consumer<Block> block, Consumer<GraphicFigure> figure) {
        int lead = IntStream.range(1, blocks.size())
                .filter(i -> blocks.get(i) instanceof Block.Heading)
                .findFirst()
                .orElse(blocks.size());
        blocks.subList(0, lead).forEach(block);
        figures.forEach(figure);
        blocks.subList(lead, blocks.size()).forEach(block);
    }
}
