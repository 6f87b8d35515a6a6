package org.epifold.ui.internal.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.api.Epifold;
import org.epifold.ui.internal.live.Failure;
import org.jspecify.annotations.Nullable;

/** Checks the models of a project that changed, so that files which are not open have markers too. */
public final class ModelBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.epifold.ui.builder";

    @Override
    protected IProject @Nullable [] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
            throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        List<IFile> models = new ArrayList<>();
        // Any model may read any table, so a changed table has them all checked.
        if (delta == null || changesTable(delta)) {
            getProject().accept(resource -> collect(resource, models));
        } else {
            delta.accept(change -> change.getKind() != IResourceDelta.REMOVED && collect(change.getResource(), models));
        }
        SubMonitor steps = SubMonitor.convert(monitor, "Checking models", models.size());
        for (IFile model : models) {
            IProgressMonitor step = steps.split(1);
            // Saving a file waits for the builder, so the builder must give way at once.
            Progress progress = () -> step.isCanceled() || isInterrupted();
            try {
                progress.check();
                if (!isBeingEdited(model)) {
                    check(model, progress);
                }
            } catch (CancellationException e) {
                forgetLastBuiltState();
                throw new OperationCanceledException();
            }
        }
        return null;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(ModelMarkers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    /** Gives a file the markers of its saved text. */
    public static void check(IFile file, Progress progress) throws CoreException {
        Path path = ModelProjects.path(file);
        if (path == null) {
            return;
        }
        List<Diagnostic> diagnostics;
        try {
            diagnostics = Epifold.load(path, Map.of(), List.of(), progress).diagnostics();
        } catch (IOException e) {
            diagnostics = List.of(
                    Diagnostic.error("unreadable", "The file cannot be read: " + FileFaults.cause(e) + ".", null));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | VirtualMachineError e) {
            diagnostics = List.of(
                    Diagnostic.error("unfinished", Failure.of("Checking", e).message(), null));
        }
        ModelMarkers.set(file, diagnostics);
    }

    /** Whether a change adds, removes or rewrites a table that a model might read. */
    public static boolean changesTable(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile file) {
            boolean content =
                    delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
            return content && file.getName().toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|txt)");
        }
        return Arrays.stream(delta.getAffectedChildren()).anyMatch(ModelBuilder::changesTable);
    }

    /** The editor keeps the markers of an unsaved text. */
    private static boolean isBeingEdited(IFile file) {
        ITextFileBuffer buffer =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
        return buffer != null && buffer.isDirty();
    }

    private static boolean collect(IResource resource, List<IFile> models) {
        if (resource instanceof IFile file && ModelProjects.isModel(file)) {
            models.add(file);
        }
        return true;
    }
}
