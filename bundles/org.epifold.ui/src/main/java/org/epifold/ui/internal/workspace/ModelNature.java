package org.epifold.ui.internal.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Marks a project of models, and gives it the builder. */
public final class ModelNature implements IProjectNature {
    static final String ID = "org.epifold.ui.nature";

    private @Nullable IProject project;

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
    }

    private void setBuilder(boolean wanted) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
        commands.removeIf(command -> ModelBuilder.ID.equals(command.getBuilderName()));
        if (wanted) {
            ICommand command = description.newCommand();
            command.setBuilderName(ModelBuilder.ID);
            commands.add(command);
        }
        description.setBuildSpec(commands.toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
