package org.epifold.ui.internal.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.epifold.analysis.files.TextFile;
import org.epifold.ui.internal.editor.ModelEditor;
import org.epifold.ui.internal.wizards.ImportWizard;

/** Opens a file from anywhere: a model in the editor, and another format in the import wizard. */
final class OpenModel {
    private OpenModel() {}

    static void ask(IWorkbenchPage page) {
        FileDialog dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN);
        dialog.setText("Open Model");
        dialog.setFilterNames(new String[] {"Models", "All files"});
        dialog.setFilterExtensions(new String[] {"*.epi;" + ImportWizard.patterns(), "*"});
        String chosen = dialog.open();
        if (chosen != null) {
            open(page, Path.of(chosen));
        }
    }

    static void open(IWorkbenchPage page, Path file) {
        Shell shell = page.getWorkbenchWindow().getShell();
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            MessageDialog.openError(shell, "Open Model", file + " is not a file that can be read.");
        } else if (!name.endsWith(".epi")
                && ImportWizard.importer(file.toString()).isPresent()) {
            new ImportWizard(file).open(page.getWorkbenchWindow());
        } else if (file.toFile().length() > TextFile.MOST_BYTES) {
            MessageDialog.openError(
                    shell,
                    "Open Model",
                    file + " is larger than the limit of " + TextFile.MOST_BYTES / 1_000_000 + " MB.");
        } else {
            boolean table = name.endsWith(".csv") || name.endsWith(".tsv") || name.endsWith(".txt");
            try {
                IDE.openEditor(page, file.toUri(), table ? EditorsUI.DEFAULT_TEXT_EDITOR_ID : ModelEditor.ID, true);
            } catch (PartInitException e) {
                StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            }
        }
    }
}
