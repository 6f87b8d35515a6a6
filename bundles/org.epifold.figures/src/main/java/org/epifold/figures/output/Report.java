package org.epifold.figures.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.WholeFile;
import org.epifold.figures.internal.report.Contents;
import org.epifold.figures.internal.report.HtmlPage;
import org.epifold.figures.internal.report.LatexDocument;

/** What a user would send to a co-author: the verdict, the model, the formulas, the causes and the sensitivities. */
public final class Report {
    private static final List<String> FORMATS = List.of("html", "htm", "tex");

    private Report() {}

    /**
     * The format of a file.
     *
     * @throws AnalysisException if it is none of html, htm and tex
     */
    public static String format(Path file) {
        return Figures.ending(file, FORMATS);
    }

    /**
     * Writes the file whole or not at all. A part that cannot be made is replaced by the reason.
     *
     * @param diagnostics what checking the model found
     * @param analyses all that are installed; the report picks its own by their ids
     * @return what could not be finished, in sentences; empty for a complete report
     */
    public static List<String> write(
            Scenario scenario,
            List<Diagnostic> diagnostics,
            List<? extends Analysis> analyses,
            Path file,
            Progress progress)
            throws IOException {
        boolean latex = format(file).equals("tex");
        Contents contents = new Contents(scenario, diagnostics, analyses, progress);
        String text = latex ? LatexDocument.write(contents) : HtmlPage.write(contents);
        progress.check();
        WholeFile.write(file, text.getBytes(StandardCharsets.UTF_8));
        return contents.gaps();
    }
}
