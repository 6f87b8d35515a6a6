package org.epifold.ui.internal.workspace;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdapterFactory;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Scenario;
import org.epifold.api.Epifold;
import org.epifold.model.Model;
import org.jspecify.annotations.Nullable;

/** Adapts a model's file to its graph and its scenario. The file is read on the caller's thread. */
public final class ModelAdapters implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
        Path path = adaptable instanceof IFile file && ModelProjects.isModel(file) ? ModelProjects.path(file) : null;
        if (path == null) {
            return null;
        }
        try {
            return adapt(Epifold.load(path).scenario(), type);
        } catch (IOException | AnalysisException e) {
            return null;
        }
    }

    /** The scenario or its graph, whichever is of this type. */
    public static <T> @Nullable T adapt(@Nullable Scenario scenario, Class<T> type) {
        if (scenario == null) {
            return null;
        }
        Object adapter = type == Model.class ? scenario.model() : scenario;
        return type.isInstance(adapter) ? type.cast(adapter) : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {Model.class, Scenario.class};
    }
}
