package org.epifold.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import org.epifold.analysis.Progress;
import org.epifold.language.ide.internal.EpiDocument;
import org.epifold.language.ide.internal.Highlight;
import org.epifold.language.ide.internal.OutlineItem;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** All that the editor shows of a parsed text. It is made in the background, and needs no valid model. */
record Structure(EpiDocument document, List<Highlight> highlights, List<OutlineItem> outline, List<SourceRange> folds) {
    static Structure of(String text, @Nullable Path file, Progress progress) {
        EpiDocument document = EpiDocument.of(text, file, progress);
        return new Structure(document, document.highlights(), document.outline(), document.folding());
    }
}
