package org.epifold.ui.internal.workspace;

import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.jspecify.annotations.Nullable;

/** Makes projects of models, and tells models from other files. */
public final class ModelProjects {
    private ModelProjects() {}

    /**
     * Creates and opens a project with the builder, or opens the one of that name.
     *
     * @param folder where its files are, which may hold models already; null for a new folder in the workspace
     */
    public static IProject create(String name, @Nullable URI folder) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IProject project = workspace.getRoot().getProject(name);
        if (!project.exists()) {
            IProjectDescription description = workspace.newProjectDescription(name);
            description.setLocationURI(folder);
            project.create(description, null);
        }
        project.open(null);
        if (!project.hasNature(ModelNature.ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(ModelNature.ID), Stream.of(description.getNatureIds()))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
        return project;
    }

    public static boolean isModel(IFile file) {
        return "epi".equalsIgnoreCase(file.getFileExtension());
    }

    /** Null for a file that is not on a local disk. */
    public static @Nullable Path path(IResource resource) {
        IPath location = resource.getLocation();
        return location == null ? null : location.toPath();
    }
}
