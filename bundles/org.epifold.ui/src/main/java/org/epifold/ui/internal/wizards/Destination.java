package org.epifold.ui.internal.wizards;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.epifold.ui.internal.editor.ModelEditor;
import org.epifold.ui.internal.workspace.Example;
import org.epifold.ui.internal.workspace.ModelProjects;
import org.jspecify.annotations.Nullable;

/** The fields that say where a new model goes: a project, which is made if need be, and a file's name. */
final class Destination {
    private final Combo folder;
    private final Text name;
    private String proposed = "";

    Destination(FormWizard wizard, Composite form) {
        new Label(form, SWT.NONE).setText("Project:");
        folder = new Combo(form, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(folder);
        Stream.of(root().getProjects()).filter(IProject::isOpen).forEach(project -> folder.add(project.getName()));
        IContainer selected = wizard.selectedFolder();
        boolean own = selected != null
                && selected.getProject() != null
                && !selected.getProject().getName().equals(Example.PROJECT);
        folder.setText(
                selected != null && own ? selected.getFullPath().makeRelative().toString() : "Models");
        folder.addListener(SWT.Modify, event -> wizard.validate());
        name = wizard.field(form, "File name:", "", null);
    }

    /** Fills in a name that is free, unless the user has typed one. */
    void propose(String stem) {
        if (name.getText().equals(proposed)) {
            proposed = stem + ".epi";
            for (int n = 2; nameFault(proposed) == null && isTaken(file(proposed)); n++) {
                proposed = stem + "-" + n + ".epi";
            }
            name.setText(proposed);
        }
    }

    @Nullable
    String obstacle() {
        String fault = name.getText().isBlank() ? "Give the file a name." : nameFault(fileName());
        return fault == null && isTaken(file(fileName()))
                ? fileName() + " exists already. Choose another name."
                : fault;
    }

    /** Writes the file and opens it. */
    void create(String text) throws CoreException {
        IFile file = file(fileName());
        ModelProjects.create(file.getProject().getName(), null);
        file.write(text.getBytes(StandardCharsets.UTF_8), false, false, false, null);
        IWorkbenchPage page = FormWizard.workbenchPage();
        BasicNewResourceWizard.selectAndReveal(file, page.getWorkbenchWindow());
        IDE.openEditor(page, file, ModelEditor.ID);
    }

    private String fileName() {
        String typed = name.getText().strip();
        return typed.endsWith(".epi") ? typed : typed + ".epi";
    }

    private @Nullable String nameFault(String fileName) {
        if (folder.getText().isBlank()) {
            return "Name a project. It is made if it does not exist.";
        }
        IWorkspace workspace = root().getWorkspace();
        IStatus status = workspace.validateName(fileName, IResource.FILE);
        status = status.isOK()
                ? workspace.validatePath("/" + folder.getText().strip() + "/" + fileName, IResource.FILE)
                : status;
        return status.isOK() ? null : status.getMessage();
    }

    private IFile file(String fileName) {
        return root().getFile(IPath.fromOSString("/" + folder.getText().strip()).append(fileName));
    }

    private static boolean isTaken(IFile file) {
        Path path = ModelProjects.path(file);
        return file.exists() || (path != null && Files.exists(path));
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
