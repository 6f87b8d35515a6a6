package org.epifold.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Importer;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.api.Epifold;
import org.epifold.api.Study;
import org.epifold.ui.internal.views.Offer;
import org.epifold.ui.internal.views.OptionsBar;
import org.jspecify.annotations.Nullable;

/** Turns a file of another format into a model that can be edited. */
public final class ImportWizard extends FormWizard {
    private record Fields(Text file, Text infected, Destination destination, OptionsBar options) {}

    private final String preset;
    private @Nullable Fields fields;

    public ImportWizard() {
        this(Path.of(""));
    }

    public ImportWizard(Path file) {
        super("Import", "Read " + formats() + ", and write it as a model that you can edit.");
        preset = file.toString();
    }

    /** The names of the files that can be imported, as a file dialog takes them. */
    public static String patterns() {
        return Epifold.importers().stream()
                .flatMap(importer -> importer.extensions().stream())
                .map(extension -> "*." + extension)
                .collect(Collectors.joining(";"));
    }

    /** Empty also for what is no file that can be read. */
    public static Optional<Importer> importer(String file) {
        try {
            return Files.isRegularFile(Path.of(file)) ? Epifold.importer(Path.of(file)) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static String formats() {
        return Epifold.importers().stream().map(Importer::title).distinct().collect(Collectors.joining(" or "));
    }

    /** The options of the file's importer, but for the infected, who have a field of their own. */
    private static Offer offer(Text file) {
        List<Option> options = importer(file.getText().strip()).stream()
                .flatMap(importer -> importer.options().stream())
                .filter(option -> !option.equals(Importer.INFECTED))
                .toList();
        return new Offer(options, Map.of(), Map.of());
    }

    @Override
    void createFields(Composite form) {
        Text file = field(form, "File:", preset, () -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setFilterExtensions(new String[] {patterns(), "*"});
            return dialog.open();
        });
        Text infected = field(form, "Infected:", "", null);
        infected.setMessage("Optional: names such as E, I. Otherwise they are inferred.");
        Destination destination = new Destination(this, form);
        OptionsBar options = options(form);
        fields = new Fields(file, infected, destination, options);
        Runnable propose = () -> {
            String stem = new java.io.File(file.getText().strip()).getName().replaceFirst("\\.[^.]*$", "");
            destination.propose(stem.isEmpty() ? "imported" : stem);
            options.offer(offer(file));
        };
        file.addListener(SWT.Modify, event -> propose.run());
        propose.run();
    }

    @Override
    @Nullable
    String obstacle() {
        Fields filled = Objects.requireNonNull(fields);
        return importer(filled.file.getText().strip()).isPresent()
                ? filled.destination.obstacle()
                : "Choose an " + formats() + " file that exists.";
    }

    @Override
    boolean finish() throws CoreException {
        Fields filled = Objects.requireNonNull(fields);
        Path file = Path.of(filled.file.getText().strip());
        Options options = offer(filled.file)
                .resolve(filled.options.given())
                .with(Importer.INFECTED.name(), filled.infected.getText().replaceAll("\\s+", ","));
        filled.destination.create(inBackground(progress -> text(file, options, progress)));
        return true;
    }

    private static String text(Path file, Options options, Progress progress) {
        Study study;
        try {
            study = Epifold.load(file, Map.of(), options, progress);
        } catch (IOException e) {
            throw AnalysisException.usage(file + " cannot be read: " + FileFaults.cause(e) + ".");
        }
        try {
            study.scenario();
        } catch (AnalysisException noGraph) {
            throw AnalysisException.usage(study.check().errors().stream()
                    .limit(2)
                    .map(fault -> "Line " + fault.range().line() + ": " + fault.message())
                    .collect(Collectors.joining("\n")));
        }
        return study.imported(progress).text();
    }
}
