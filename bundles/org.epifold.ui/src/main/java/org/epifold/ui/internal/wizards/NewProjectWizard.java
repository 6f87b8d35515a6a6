package org.epifold.ui.internal.wizards;

import java.util.Objects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.epifold.analysis.AnalysisException;
import org.epifold.ui.internal.workspace.ModelProjects;
import org.jspecify.annotations.Nullable;

/** Makes a project: an empty one, or one of a folder that holds models already. */
public final class NewProjectWizard extends FormWizard {
    private record Fields(Text name, Text folder) {}

    private @Nullable Fields fields;

    public NewProjectWizard() {
        super("New Project", "A project is a folder of models and their tables. All its models are checked.");
    }

    @Override
    void createFields(Composite form) {
        fields = new Fields(
                field(form, "Name:", "", null),
                field(form, "Folder:", "", () -> new DirectoryDialog(getShell()).open()));
        fields.folder.setMessage("Optional: a folder of your own, which may hold models already");
    }

    private String name() {
        return Objects.requireNonNull(fields).name.getText().strip();
    }

    private @Nullable IPath folder() {
        String text = Objects.requireNonNull(fields).folder.getText().strip();
        return text.isEmpty() ? null : IPath.fromOSString(text);
    }

    @Override
    @Nullable
    String obstacle() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IStatus status = name().isEmpty()
                ? Status.error("Give the project a name.")
                : workspace.validateName(name(), IResource.PROJECT);
        if (!status.isOK()) {
            return status.getMessage();
        }
        IProject project = workspace.getRoot().getProject(name());
        IPath folder = folder();
        if (project.exists()) {
            return "There is a project of this name already.";
        } else if (folder != null && !folder.isAbsolute()) {
            return "Give the folder's whole path.";
        }
        status = workspace.validateProjectLocation(project, folder);
        return status.isOK() ? null : status.getMessage();
    }

    @Override
    boolean finish() {
        String name = name();
        IPath folder = folder();
        IProject project = inBackground(progress -> {
            try {
                return ModelProjects.create(
                        name, folder == null ? null : folder.toFile().toURI());
            } catch (CoreException e) {
                throw AnalysisException.usage(e.getStatus().getMessage());
            }
        });
        BasicNewResourceWizard.selectAndReveal(project, workbenchPage().getWorkbenchWindow());
        return true;
    }
}
