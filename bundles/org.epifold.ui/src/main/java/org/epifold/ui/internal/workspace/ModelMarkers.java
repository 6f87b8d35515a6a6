package org.epifold.ui.internal.workspace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.epifold.analysis.Diagnostic;

/** Diagnostics as markers, for the Problems view and the explorer. */
public final class ModelMarkers {
    public static final String TYPE = "org.epifold.ui.problem";

    /** The attribute with the diagnostic's code. */
    public static final String CODE = "code";

    /** The attribute with the path of a file outside the workspace, whose markers are on the workspace's root. */
    public static final String OUTSIDE = "outside";

    private static final int MOST = 500;

    /** The workspace refuses an attribute of more than 65,535 bytes. */
    private static final int LONGEST_MESSAGE = 4000;

    private ModelMarkers() {}

    /** Replaces a file's markers. */
    public static void set(IFile file, List<Diagnostic> diagnostics) throws CoreException {
        file.getWorkspace()
                .run(
                        monitor -> {
                            if (file.isAccessible()) {
                                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                                for (Diagnostic diagnostic : first(diagnostics)) {
                                    file.createMarker(TYPE, attributes(diagnostic));
                                }
                            }
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }

    /** Replaces the markers of a file outside the workspace. They are not kept for the next start. */
    public static void set(Path outside, List<Diagnostic> diagnostics) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        root.getWorkspace()
                .run(
                        monitor -> {
                            for (IMarker marker : root.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
                                if (outside.toString().equals(marker.getAttribute(OUTSIDE))) {
                                    marker.delete();
                                }
                            }
                            for (Diagnostic diagnostic : first(diagnostics)) {
                                Map<String, Object> attributes = attributes(diagnostic);
                                attributes.put(OUTSIDE, outside.toString());
                                attributes.put(IMarker.TRANSIENT, true);
                                attributes.put(
                                        IMarker.LOCATION,
                                        outside.getFileName() + ", line "
                                                + diagnostic.range().line());
                                root.createMarker(TYPE, attributes);
                            }
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }

    /** As many as can be shown, errors first. */
    public static List<Diagnostic> first(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .limit(MOST)
                .toList();
    }

    private static Map<String, Object> attributes(Diagnostic diagnostic) {
        String message = diagnostic.message();
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
        attributes.put(
                IMarker.SEVERITY,
                switch (diagnostic.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case INFO -> IMarker.SEVERITY_INFO;
                });
        attributes.put(IMarker.LINE_NUMBER, diagnostic.range().line());
        attributes.put(IMarker.CHAR_START, diagnostic.range().offset());
        attributes.put(IMarker.CHAR_END, diagnostic.range().end());
        attributes.put(CODE, diagnostic.code());
        return attributes;
    }
}
