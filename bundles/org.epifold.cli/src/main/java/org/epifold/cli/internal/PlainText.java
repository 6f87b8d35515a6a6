package org.epifold.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.epifold.analysis.Block;

/** Lays out a summary for a terminal. */
final class PlainText {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\d+(\\.\\d+)?(e[-+]?\\d+)?%?");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");
    private static final String INDENT = "  ";
    private static final int WIDEST_PARAGRAPH = 110;

    private final int columns;
    private final StringBuilder text = new StringBuilder();

    /** With 0 columns, no line is broken. */
    PlainText(int columns) {
        this.columns = columns == 0 ? Integer.MAX_VALUE : Math.min(columns - 1, WIDEST_PARAGRAPH);
    }

    /** Without the control characters by which a description in a model could steer the terminal. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("\uFFFD");
    }

    String of(List<Block> blocks) {
        Block before = null;
        for (Block block : blocks) {
            if (before != null && !continues(before, block)) {
                text.append('\n');
            }
            append(block);
            before = block;
        }
        return text.toString();
    }

    private static boolean continues(Block before, Block block) {
        return (before instanceof Block.Heading && !(block instanceof Block.Heading))
                || (before instanceof Block.Verdict && block instanceof Block.Verdict)
                || (block instanceof Block.Formula
                        && !(before instanceof Block.Verdict || before instanceof Block.Table));
    }

    private void append(Block block) {
        if (block instanceof Block.Verdict verdict) {
            wrap(verdict.text());
        } else if (block instanceof Block.Heading heading) {
            wrap(heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            wrap(paragraph.text());
        } else if (block instanceof Block.Caution caution) {
            wrap("Caution: " + caution.text());
        } else if (block instanceof Block.Formula formula) {
            formula.text().lines().forEach(line -> line(INDENT + line));
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Verbatim verbatim) {
            text.append(verbatim.text()).append(verbatim.text().endsWith("\n") ? "" : "\n");
        }
    }

    private void line(String line) {
        text.append(printable(line.stripTrailing())).append('\n');
    }

    private void wrap(String paragraph) {
        for (String given : paragraph.split("\\R")) {
            String rest = given;
            while (rest.length() > columns) {
                int space = rest.lastIndexOf(' ', columns);
                space = space > 0 ? space : rest.indexOf(' ', columns);
                if (space < 0) {
                    break;
                }
                line(rest.substring(0, space));
                rest = rest.substring(space + 1);
            }
            line(rest);
        }
    }

    private void table(Block.Table table) {
        List<List<String>> rows = new ArrayList<>();
        int count = table.header().size();
        for (List<String> row : table.rows()) {
            rows.add(new ArrayList<>(row));
            count = Math.max(count, row.size());
        }
        for (int column = 0; column < count; column++) {
            alignPoints(rows, column);
        }
        if (!table.header().isEmpty()) {
            rows.add(0, table.header());
        }
        int[] widths = new int[count];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column).replace('\n', ' ').replace('\t', ' ');
                line.append(INDENT).append(cell).append(" ".repeat(widths[column] - width(cell)));
            }
            line(line.toString());
        }
    }

    /** Puts the decimal points of a column under each other, if it is one of numbers rather than of words. */
    private static void alignPoints(List<List<String>> rows, int column) {
        int longest = 0;
        List<List<String>> numbers = new ArrayList<>();
        for (List<String> row : rows) {
            String cell = column < row.size() ? row.get(column) : "";
            if (NUMBER.matcher(cell).matches()) {
                numbers.add(row);
                longest = Math.max(longest, wholePart(cell));
            } else if (cell.length() > 1) {
                return;
            }
        }
        for (List<String> row : numbers) {
            row.set(column, " ".repeat(longest - wholePart(row.get(column))) + row.get(column));
        }
    }

    private static int wholePart(String number) {
        int end = 1;
        while (end < number.length() && Character.isDigit(number.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Cells on a screen: none for a combining mark, two for an East Asian letter. */
    private static int width(String cell) {
        int width = 0;
        for (int i = 0; i < cell.length(); i += Character.charCount(cell.codePointAt(i))) {
            int c = cell.codePointAt(i);
            boolean wide = Character.isIdeographic(c) || (c >= 0x3040 && c <= 0x30FF) || (c >= 0xAC00 && c <= 0xD7A3);
            width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
        }
        return width;
    }
}
