package org.epifold.ui.internal.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.figures.output.Figures;
import org.epifold.figures.output.Theme;

/** A result's blocks, with the formulas typeset. Making one is work for the background. */
record Summary(List<Block> blocks, Map<Block, Pixels> formulas) {
    static final Summary EMPTY = new Summary(List.of(), Map.of());

    private static final double TYPE_SIZE = 17;

    /** Longer formulas are of no use on a screen and are shown as text. */
    private static final int LONGEST_LATEX = 6000;

    static Summary of(Result result, Theme theme, int zoom, Progress progress) {
        List<Block> blocks = new ArrayList<>(result.summary());
        if (!result.complete() && blocks.stream().noneMatch(Block.Caution.class::isInstance)) {
            blocks.add(0, new Block.Caution("The analysis did not finish: this is only what it found until then."));
        }
        for (Diagnostic diagnostic : result.diagnostics()) {
            boolean info = diagnostic.severity() == Diagnostic.Severity.INFO;
            blocks.add(info ? new Block.Paragraph(diagnostic.message()) : new Block.Caution(diagnostic.message()));
        }
        Map<Block, Pixels> formulas = new HashMap<>();
        for (Block block : blocks) {
            progress.check();
            if (block instanceof Block.Formula formula && formula.latex().length() <= LONGEST_LATEX) {
                Figures.formula(formula.latex(), TYPE_SIZE, theme, zoom / 100.0)
                        .ifPresent(image -> formulas.put(block, Pixels.of(image, true, zoom)));
            }
        }
        return new Summary(List.copyOf(blocks), formulas);
    }
}
