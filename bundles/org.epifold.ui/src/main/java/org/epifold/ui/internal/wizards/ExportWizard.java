package org.epifold.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.epifold.analysis.Scenario;
import org.epifold.ui.internal.editor.ModelEditor;
import org.epifold.ui.internal.live.Snapshot;
import org.epifold.ui.internal.live.Trial;
import org.epifold.ui.internal.views.Offer;
import org.epifold.ui.internal.views.OptionsBar;
import org.jspecify.annotations.Nullable;

/** Writes the model of the active editor, as it is typed and tried, in another format or as a report. */
public final class ExportWizard extends FormWizard {
    private record Fields(Combo format, Label description, OptionsBar options, Text file) {}

    private final @Nullable ModelEditor editor =
            workbenchPage().getActiveEditor() instanceof ModelEditor active ? active : null;
    private final List<ExportFormat> formats = new ArrayList<>();
    private @Nullable Fields fields;

    public ExportWizard() {
        super(
                "Export or Report",
                "Write the model in the editor, with the values being tried, for a program or a co-author.");
    }

    private @Nullable Scenario scenario() {
        Snapshot snapshot = editor == null ? null : editor.live().snapshot();
        return snapshot == null ? null : snapshot.tried().usable();
    }

    @Override
    void createFields(Composite form) {
        Scenario scenario = scenario();
        if (scenario == null) {
            new Label(form, SWT.NONE).setText("First open a model that has no errors.");
            return;
        }
        formats.addAll(ExportFormat.all(scenario));
        new Label(form, SWT.NONE).setText("Format:");
        Combo format = new Combo(form, SWT.READ_ONLY);
        formats.forEach(each -> format.add(each.title()));
        format.select(0);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(format);
        Text file = field(form, "File:", "", () -> new FileDialog(getShell(), SWT.SAVE).open());
        Label description = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults().span(3, 1).hint(480, 48).indent(0, 8).applyTo(description);
        fields = new Fields(format, description, options(form), file);
        format.addListener(SWT.Selection, event -> choose());
        Path source = editor == null ? null : editor.file();
        file.setText((source == null ? Path.of(System.getProperty("user.home"), "model.epi") : source).toString());
        choose();
    }

    private void choose() {
        Fields filled = Objects.requireNonNull(fields);
        ExportFormat format = formats.get(filled.format.getSelectionIndex());
        filled.description.setText(LegacyActionTools.escapeMnemonics(format.description()));
        filled.options.reset(Offer.NONE, Map.of());
        filled.options.offer(format.offer());
        filled.file.setText(filled.file.getText().replaceFirst("\\.[^./\\\\]*$", "") + "." + format.extension());
    }

    @Override
    @Nullable
    String obstacle() {
        if (fields == null) {
            return "There is no model to export.";
        }
        try {
            Path file = Path.of(fields.file.getText().strip());
            if (!file.isAbsolute()
                    || file.getParent() == null
                    || !Files.isDirectory(file.getParent())
                    || Files.isDirectory(file)) {
                return "Give the whole path of a file in a folder that exists.";
            }
            return editor != null && file.normalize().equals(editor.file()) ? "This is the model's own file." : null;
        } catch (InvalidPathException e) {
            return "This cannot be the name of a file.";
        }
    }

    @Override
    boolean finish() {
        Fields filled = Objects.requireNonNull(fields);
        ModelEditor source = Objects.requireNonNull(editor);
        Path file = Path.of(filled.file.getText().strip());
        if (Files.exists(file)
                && !MessageDialog.openQuestion(getShell(), getWindowTitle(), file + " exists. Replace it?")) {
            return false;
        }
        ExportFormat format = formats.get(filled.format.getSelectionIndex());
        Map<String, String> given = filled.options.given();
        String text = source.text();
        Path location = source.file();
        Trial trial = source.live().trial();
        List<String> gaps = inBackground(
                progress -> format.write(Snapshot.read(text, location, trial, null, progress), given, file, progress));
        for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            Job.createSystem("Showing the new file", (ICoreRunnable)
                            monitor -> known.refreshLocal(IResource.DEPTH_ZERO, monitor))
                    .schedule();
        }
        if (!gaps.isEmpty()) {
            MessageDialog.openWarning(
                    getShell(),
                    getWindowTitle(),
                    "The report is written, but is not complete.\n\n" + String.join("\n", gaps));
        }
        source.getEditorSite().getActionBars().getStatusLineManager().setMessage("Wrote " + file);
        return true;
    }
}
