package org.epifold.ui.internal.wizards;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.ILog;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.analysis.files.WholeFile;
import org.epifold.analysis.reading.Reading;
import org.epifold.api.Epifold;
import org.epifold.figures.output.Report;
import org.epifold.ui.internal.live.Snapshot;
import org.epifold.ui.internal.views.Offer;
import org.jspecify.annotations.Nullable;

/**
 * One entry in the export wizard's list: the report, or an exporter. What it says of itself is asked once, here.
 *
 * @param exporter null for the report
 */
record ExportFormat(
        String title,
        String description,
        String extension,
        Offer offer,
        @Nullable Exporter exporter) {
    private static final String REPORT =
            "For a co-author: the verdict, equations, diagrams, formulas, causes and sensitivities.";

    /** Those that serve the model. A plug-in that throws does not take the others with it. */
    static List<ExportFormat> all(Scenario scenario) {
        List<ExportFormat> formats = new ArrayList<>(List.of(
                new ExportFormat("Report as one HTML page", REPORT, "html", Offer.NONE, null),
                new ExportFormat("Report as LaTeX", REPORT, "tex", Offer.NONE, null)));
        for (Exporter exporter : Epifold.exporters()) {
            try {
                if (exporter.appliesTo(scenario.model())) {
                    formats.add(new ExportFormat(
                            exporter.title().strip(),
                            exporter.description().strip(),
                            exporter.extension().strip(),
                            Offer.of(exporter, scenario),
                            exporter));
                }
            } catch (RuntimeException | LinkageError e) {
                ILog.of(ExportFormat.class)
                        .error("The exporter " + exporter.getClass().getName() + " failed", e);
            }
        }
        return formats;
    }

    /** Writes the file whole or not at all, and returns what could not be finished, in sentences. */
    List<String> write(Snapshot snapshot, Map<String, String> given, Path file, Progress progress) {
        try {
            if (exporter == null) {
                Reading model = snapshot.tried();
                return Report.write(
                        model.scenario(assumption -> false), model.diagnostics(), Epifold.analyses(), file, progress);
            }
            String text = exporter.export(snapshot.tried().scenario(exporter::restsOn), offer.resolve(given), progress);
            progress.check();
            WholeFile.write(file, text.getBytes(StandardCharsets.UTF_8));
            return List.of();
        } catch (IOException e) {
            throw AnalysisException.usage(file + " cannot be written: " + FileFaults.cause(e) + ".");
        }
    }
}
