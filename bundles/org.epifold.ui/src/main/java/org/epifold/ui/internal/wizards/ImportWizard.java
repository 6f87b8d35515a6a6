package org.epifold.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.api.internal.ImportedText;
import org.epifold.sbml.internal.SbmlImport;
import org.epifold.sbml.internal.SbmlReader;
import org.jspecify.annotations.Nullable;

/** Turns an SBML file into a model that can be edited. */
public final class ImportWizard extends FormWizard {
    private record Fields(Text file, Text infected, Destination destination) {}

    private final String preset;
    private @Nullable Fields fields;

    public ImportWizard() {
        this(Path.of(""));
    }

    public ImportWizard(Path file) {
        super("Import SBML", "Read SBML of level 2 or 3, and write it as a model that you can edit.");
        preset = file.toString();
    }

    @Override
    void createFields(Composite form) {
        Text file = field(form, "SBML file:", preset, () -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setFilterExtensions(new String[] {"*.xml;*.sbml", "*"});
            return dialog.open();
        });
        Text infected = field(form, "Infected:", "", null);
        infected.setMessage("Optional: species such as E, I. Otherwise they are inferred.");
        Destination destination = new Destination(this, form);
        fields = new Fields(file, infected, destination);
        Runnable propose = () -> {
            String stem = new java.io.File(file.getText().strip()).getName().replaceFirst("\\.[^.]*$", "");
            destination.propose(stem.isEmpty() ? "imported" : stem);
        };
        file.addListener(SWT.Modify, event -> propose.run());
        propose.run();
    }

    @Override
    @Nullable
    String obstacle() {
        Fields filled = Objects.requireNonNull(fields);
        return new java.io.File(filled.file.getText().strip()).isFile()
                ? filled.destination.obstacle()
                : "Choose an SBML file that exists.";
    }

    @Override
    boolean finish() throws CoreException {
        Fields filled = Objects.requireNonNull(fields);
        Path file = Path.of(filled.file.getText().strip());
        List<String> infected = Stream.of(filled.infected.getText().split("[,\\s]+"))
                .filter(name -> !name.isEmpty())
                .toList();
        filled.destination.create(inBackground(progress -> text(file, infected, progress)));
        return true;
    }

    private static String text(Path file, List<String> infected, Progress progress) {
        try {
            SbmlImport read = SbmlReader.read(file, infected, Map.of(), progress);
            String text = ImportedText.of(read, progress);
            if (text == null) {
                throw AnalysisException.usage(read.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .limit(2)
                        .map(fault -> "Line " + fault.range().line() + ": " + fault.message())
                        .collect(Collectors.joining("\n")));
            }
            return text;
        } catch (IOException e) {
            throw AnalysisException.usage(file + " cannot be read: " + FileFaults.cause(e) + ".");
        }
    }
}
