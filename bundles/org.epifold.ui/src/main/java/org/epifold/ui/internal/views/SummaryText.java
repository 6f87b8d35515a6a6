package org.epifold.ui.internal.views;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.epifold.analysis.Block;

/** A result's summary as plain text for the clipboard. Cells are set apart by tabs, so that tables paste as tables. */
final class SummaryText {
    private SummaryText() {}

    static String plain(List<Block> blocks) {
        return blocks.stream().map(SummaryText::plain).collect(Collectors.joining("\n\n", "", "\n"));
    }

    /** The formulas alone, each as a display. */
    static String latex(List<Block> blocks) {
        StringBuilder latex = new StringBuilder();
        for (Block block : blocks) {
            if (block instanceof Block.Formula formula) {
                latex.append("\\[ ").append(formula.latex()).append(" \\]\n");
            }
        }
        return latex.toString();
    }

    static String plain(Block block) {
        if (block instanceof Block.Table table) {
            return Stream.concat(Stream.of(table.header()), table.rows().stream())
                    .filter(row -> !row.isEmpty())
                    .map(row -> row.stream().map(SummaryText::cell).collect(Collectors.joining("\t")))
                    .collect(Collectors.joining("\n"));
        } else if (block instanceof Block.Verdict verdict) {
            return verdict.text();
        } else if (block instanceof Block.Heading heading) {
            return heading.text();
        } else if (block instanceof Block.Paragraph paragraph) {
            return paragraph.text();
        } else if (block instanceof Block.Caution caution) {
            return caution.text();
        } else if (block instanceof Block.Formula formula) {
            return formula.text();
        }
        return ((Block.Verbatim) block).text();
    }

    /** A spreadsheet must not take a name for a formula. */
    private static String cell(String text) {
        String flat = text.replaceAll("[\\t\\r\\n]", " ");
        return flat.matches("[=+@-].+") && !flat.matches("[+-][\\d.]+(e-?\\d+)?%?") ? "'" + flat : flat;
    }

    static void copy(Display display, String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
