package org.epifold.ui.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.Progress;
import org.epifold.language.editing.EpiDocument;
import org.epifold.language.editing.Highlight;
import org.epifold.language.editing.OutlineItem;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** All that the editor shows of a parsed text. It is made in the background, and needs no valid model. */
record Structure(EpiDocument document, List<Highlight> highlights, List<OutlineItem> outline, List<SourceRange> folds) {
    /** SWT lays a line out in a time that grows with its length times its colours, so a long line gets few. */
    private static final int LAST_COLOURED_COLUMN = 400;

    static Structure of(String text, @Nullable Path file, Progress progress) {
        EpiDocument document = EpiDocument.of(text, file, progress);
        return new Structure(
                document, nearLineStarts(document.highlights(), text), document.outline(), document.folding());
    }

    private static List<Highlight> nearLineStarts(List<Highlight> highlights, String text) {
        List<Highlight> kept = new ArrayList<>();
        int lineStart = 0;
        int at = 0;
        for (Highlight highlight : highlights) {
            for (; at < highlight.offset(); at++) {
                lineStart = text.charAt(at) == '\n' || text.charAt(at) == '\r' ? at + 1 : lineStart;
            }
            if (at - lineStart < LAST_COLOURED_COLUMN) {
                kept.add(highlight);
            }
        }
        return kept;
    }
}
