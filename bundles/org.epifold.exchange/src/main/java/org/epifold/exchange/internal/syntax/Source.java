package org.epifold.exchange.internal.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** The text of a file, with its lines and the comments that end them. */
public final class Source {
    final String text;
    final Map<Integer, String> comments = new HashMap<>();
    private final int[] starts;

    public Source(String text) {
        this.text = text.replace('\uFEFF', ' ').replace("\r\n", " \n").replace('\r', '\n');
        starts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || this.text.charAt(i - 1) == '\n')
                .toArray();
    }

    SourceRange range(int from, int to) {
        int found = Arrays.binarySearch(starts, from);
        int line = found >= 0 ? found : -found - 2;
        return new SourceRange(from, to - from, line + 1, from - starts[line] + 1);
    }

    public @Nullable String comment(int line) {
        return comments.get(line);
    }

    public static AnalysisException unsupported(String what, SourceRange at) {
        return AnalysisException.model("unsupported", "The model cannot be read for certain: " + what + ".", at);
    }
}
