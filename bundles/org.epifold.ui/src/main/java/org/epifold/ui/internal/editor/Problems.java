package org.epifold.ui.internal.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.ui.internal.live.InOrder;
import org.epifold.ui.internal.workspace.ModelBuilder;
import org.epifold.ui.internal.workspace.ModelMarkers;
import org.jspecify.annotations.Nullable;

/** Shows the diagnostics of the text as it is typed: underlined in the editor, and as markers for other views. */
final class Problems {

    private final IAnnotationModel annotations;
    private final @Nullable IFile resource;
    private final @Nullable Path file;
    private Annotation[] shown = {};
    private @Nullable List<Diagnostic> marked;

    /** @param resource null for a file outside the workspace */
    Problems(IAnnotationModel annotations, @Nullable IFile resource, @Nullable Path file) {
        this.annotations = annotations;
        this.resource = resource;
        this.file = file;
    }

    void show(List<Diagnostic> diagnostics, int textLength) {
        Map<Annotation, Position> next = new HashMap<>();
        for (Diagnostic diagnostic : ModelMarkers.first(diagnostics)) {
            // An empty range, such as the end of the text, could not be seen.
            int start = Math.max(0, Math.min(diagnostic.range().offset(), textLength - 1));
            int length = Math.min(Math.max(1, diagnostic.range().length()), textLength - start);
            next.put(
                    new Annotation(
                            "org.eclipse.ui.workbench.texteditor." + diagnostic.severity(),
                            false,
                            diagnostic.message()),
                    new Position(start, length));
        }
        replace(next);
        if (!diagnostics.equals(marked)) {
            marked = diagnostics;
            InOrder.run("Marking problems", Problems.class, () -> {
                if (resource != null) {
                    ModelMarkers.set(resource, diagnostics);
                } else if (file != null) {
                    ModelMarkers.set(file, diagnostics);
                }
            });
        }
    }

    /** Leaves the markers of the saved file behind, not those of a text that was thrown away. */
    void close(boolean unsaved) {
        replace(Map.of());
        InOrder.run("Marking problems", Problems.class, () -> {
            if (resource == null && file != null) {
                ModelMarkers.set(file, List.of());
            } else if (resource != null && unsaved && resource.isAccessible()) {
                ModelBuilder.check(resource, Progress.NONE);
            }
        });
    }

    /** The place of a selected marker of this file outside the workspace, to which the Problems view cannot lead. */
    static Optional<IRegion> placeOf(@Nullable ISelection selection, @Nullable Path file) {
        IMarker marker = selection instanceof IStructuredSelection chosen
                ? Adapters.adapt(chosen.getFirstElement(), IMarker.class)
                : null;
        if (marker == null || file == null || !file.toString().equals(marker.getAttribute(ModelMarkers.OUTSIDE, ""))) {
            return Optional.empty();
        }
        int start = marker.getAttribute(IMarker.CHAR_START, 0);
        return Optional.of(new Region(start, marker.getAttribute(IMarker.CHAR_END, start) - start));
    }

    private void replace(Map<Annotation, Position> next) {
        ((IAnnotationModelExtension) annotations).replaceAnnotations(shown, next);
        shown = next.keySet().toArray(Annotation[]::new);
    }
}
