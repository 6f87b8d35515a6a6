package org.epifold.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Point;
import org.epifold.analysis.Block;
import org.epifold.ui.internal.Appearance;
import org.jspecify.annotations.Nullable;

/** Lays a summary out for a styled text of some width: its characters, styles, tab stops, links and formulas. */
final class SummaryLayout {
    /** Stands in the text where a typeset formula is drawn. */
    static final String OBJECT = "\uFFFC";

    private static final int MOST_ROWS = 200;
    private static final int LONGEST_TEXT = 20_000;
    private static final int GAP = 16;
    private static final int NARROWEST_LAST_COLUMN = 130;

    /** The tab stops of one line; its last cell wraps under itself. */
    record Row(int offset, int[] stops) {}

    /** Where a block begins in the text. */
    record Start(int offset, Block block) {}

    final StringBuilder text = new StringBuilder();
    final List<StyleRange> styles = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    final List<Start> starts = new ArrayList<>();

    /** The offsets of the lines that have room above them. */
    final List<Integer> spaced = new ArrayList<>();

    private final GC measure;
    private final int width;
    private final boolean old;

    SummaryLayout(GC measure, int width, boolean old) {
        this.measure = measure;
        this.width = width;
        this.old = old;
    }

    /** @param size that of the typeset formula, or null for a block that is shown as text */
    void add(Block block, @Nullable Point size) {
        if (!text.isEmpty()) {
            text.append('\n');
            spaced.add(text.length());
        }
        starts.add(new Start(text.length(), block));
        if (block instanceof Block.Table table) {
            table(table);
        } else if (size != null) {
            StyleRange style = append(OBJECT, Appearance.Ink.TEXT);
            style.metrics = new GlyphMetrics(size.y, 0, size.x);
            style.data = block;
        } else {
            String plain = SummaryText.plain(block).stripTrailing();
            String shown = plain.length() > LONGEST_TEXT
                    ? plain.substring(0, LONGEST_TEXT) + "… (Copy All has the rest)"
                    : plain;
            StyleRange style =
                    append(shown, block instanceof Block.Caution ? Appearance.Ink.CAUTION : Appearance.Ink.TEXT);
            if (block instanceof Block.Verdict || block instanceof Block.Heading) {
                style.fontStyle = SWT.BOLD;
            } else if (block instanceof Block.Verbatim || block instanceof Block.Formula) {
                style.font = JFaceResources.getTextFont();
            }
        }
    }

    private void table(Block.Table table) {
        List<List<String>> shown = table.rows().subList(0, Math.min(table.rows().size(), MOST_ROWS));
        int[] stops = stops(table.header(), shown);
        boolean aligned = stops != null;
        int begin = text.length();
        if (stops != null && !table.header().isEmpty()) {
            rows.add(new Row(text.length(), stops));
            append(String.join("\t", table.header()), Appearance.Ink.FAINT);
        }
        for (int i = 0; i < shown.size(); i++) {
            if (text.length() > begin) {
                text.append('\n');
            }
            rows.add(new Row(text.length(), stops != null ? stops : new int[] {GAP}));
            List<String> cells = shown.get(i);
            for (int c = 0; c < cells.size() && text.length() < begin + 5 * LONGEST_TEXT; c++) {
                text.append(c == 0 ? "" : aligned ? "\t" : "   ");
                if (!aligned
                        && c < table.header().size()
                        && !table.header().get(c).isEmpty()) {
                    append(table.header().get(c) + "\u00a0", Appearance.Ink.FAINT);
                }
                boolean link = c == 0 && i < table.places().size();
                StyleRange style = append(
                        cells.get(c).replaceAll("[\\t\\r\\n]", " "), link ? Appearance.Ink.LINK : Appearance.Ink.TEXT);
                if (link) {
                    style.underline = true;
                    style.data = table.places().get(i);
                }
            }
        }
        if (shown.size() < table.rows().size()) {
            append(
                    "\n… and " + (table.rows().size() - shown.size()) + " more rows (Copy All has them)",
                    Appearance.Ink.FAINT);
        }
    }

    /** Where each column but the first begins; null if they do not fit, so that each row runs on as a paragraph. */
    private int @Nullable [] stops(List<String> header, List<List<String>> shown) {
        List<List<String>> all = new ArrayList<>(shown);
        all.add(header);
        int columns = all.stream().mapToInt(List::size).max().orElse(0);
        int[] stops = new int[Math.max(0, columns - 1)];
        int left = 0;
        for (int c = 0; c < columns; c++) {
            int widest = 0;
            for (List<String> row : all) {
                widest = c < row.size() ? Math.max(widest, measure.stringExtent(row.get(c)).x) : widest;
            }
            if (c > 0 && left + Math.min(widest, NARROWEST_LAST_COLUMN) > width) {
                return null;
            }
            left += widest + GAP;
            if (c < stops.length) {
                stops[c] = left;
            }
        }
        return stops;
    }

    private StyleRange append(String piece, Appearance.Ink ink) {
        StyleRange style =
                new StyleRange(text.length(), piece.length(), (old ? Appearance.Ink.FAINT : ink).color(), null);
        text.append(piece);
        if (!piece.isEmpty()) {
            styles.add(style);
        }
        return style;
    }
}
