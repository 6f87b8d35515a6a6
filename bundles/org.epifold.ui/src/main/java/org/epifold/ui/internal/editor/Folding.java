package org.epifold.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.epifold.model.SourceRange;

/** Keeps the editor's folds in step with the text. A fold that is still there stays as it is, open or closed. */
final class Folding {
    private static final int MOST = 2000;

    private Folding() {}

    static void update(ProjectionAnnotationModel model, IDocument document, List<SourceRange> folds)
            throws BadLocationException {
        Set<Position> wanted = new HashSet<>();
        for (SourceRange fold : folds.subList(0, Math.min(MOST, folds.size()))) {
            int first = document.getLineOfOffset(fold.offset());
            int last = document.getLineOfOffset(fold.end());
            int start = document.getLineOffset(first);
            if (last > first) {
                wanted.add(new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start));
            }
        }
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!gone.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }
}
