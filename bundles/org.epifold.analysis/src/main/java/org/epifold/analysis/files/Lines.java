package org.epifold.analysis.files;

import java.util.Arrays;
import org.epifold.model.SourceRange;
import org.epifold.numerics.linear.IntList;

/** Turns offsets into lines and columns. A line ends with LF, CR LF or CR. */
public final class Lines {
    private final int[] starts;

    public Lines(String text) {
        IntList found = new IntList();
        found.add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                found.add(i + 1);
            }
        }
        starts = found.toArray();
    }

    /** The line of an offset, counted from 0. */
    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** Where a line starts, counted from 0. */
    public int start(int line) {
        return starts[line];
    }

    public int count() {
        return starts.length;
    }

    public SourceRange range(int offset, int end) {
        int line = line(offset);
        return new SourceRange(offset, end - offset, line + 1, offset - starts[line] + 1);
    }

    /** The line end that a text uses. */
    public static String ending(String text) {
        if (text.contains("\r\n")) {
            return "\r\n";
        }
        return text.contains("\r") && !text.contains("\n") ? "\r" : "\n";
    }
}
