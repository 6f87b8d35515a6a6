package org.epifold.figures.internal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.WholeFile;
import org.epifold.figures.internal.Figure;
import org.epifold.figures.internal.FigureFiles;
import org.epifold.figures.internal.Plots;

/** What a user would send to a co-author: the verdict, the model, the formulas, the causes and the sensitivities. */
public final class Report {
    /** The endings, without the dot. */
    public static final List<String> FORMATS = List.of("html", "htm", "tex");

    private final Scenario scenario;
    private final List<Diagnostic> diagnostics;
    private final List<? extends Analysis> analyses;
    private final Progress progress;
    private final Set<String> gaps = new LinkedHashSet<>();

    private Report(
            Scenario scenario, List<Diagnostic> diagnostics, List<? extends Analysis> analyses, Progress progress) {
        this.scenario = scenario;
        this.diagnostics = diagnostics;
        this.analyses = analyses;
        this.progress = progress;
    }

    /**
     * The format of a file.
     *
     * @throws AnalysisException if it is none of {@link #FORMATS}
     */
    public static String format(Path file) {
        return FigureFiles.ending(file, FORMATS);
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
        Report report = new Report(scenario, diagnostics, analyses, progress);
        Contents contents = Contents.of(scenario.model(), report.sections());
        String text = latex ? LatexDocument.write(contents) : HtmlPage.write(contents);
        progress.check();
        WholeFile.write(file, text.getBytes(StandardCharsets.UTF_8));
        return List.copyOf(report.gaps);
    }

    private List<Section> sections() {
        List<Block> model = new ArrayList<>(ModelStatement.of(scenario));
        if (!diagnostics.isEmpty()) {
            model.add(new Block.Heading("Found when checking the model"));
            diagnostics.forEach(diagnostic -> model.add(remark(diagnostic)));
        }
        return Stream.of(
                        section("Eradication", run("analyse"), "bifurcation", "age"),
                        section("The model", model, "flows"),
                        section("Formulas", run("formulas")),
                        section("Causes", run("causes")),
                        section("Sensitivity", run("sensitivity"), "sensitivity"))
                .filter(section ->
                        !section.blocks().isEmpty() || !section.figures().isEmpty())
                .toList();
    }

    private static Block remark(Diagnostic diagnostic) {
        String text = "Line " + diagnostic.range().line() + ": " + diagnostic.message();
        return diagnostic.severity() == Diagnostic.Severity.INFO ? new Block.Paragraph(text) : new Block.Caution(text);
    }

    private List<Block> run(String id) {
        List<Block> blocks = new ArrayList<>();
        analyses.stream()
                .filter(a -> a.id().equals(id) && a.appliesTo(scenario.model()))
                .findFirst()
                .ifPresent(analysis -> attempt(analysis, blocks, () -> {
                    Result result = analysis.run(scenario, Options.NONE, progress);
                    blocks.addAll(result.summary());
                    result.diagnostics().stream()
                            .filter(d -> !diagnostics.contains(d))
                            .forEach(d -> blocks.add(remark(d)));
                    if (!result.complete()) {
                        gaps.add(analysis.title() + " did not finish; the report has what was found.");
                    }
                }));
        return blocks;
    }

    private Section section(String title, List<Block> blocks, String... plots) {
        List<Figure> figures = new ArrayList<>();
        for (String id : plots) {
            Plots.find(id, scenario.model())
                    .ifPresent(plot -> attempt(plot, blocks, () -> {
                        Figure figure = plot.figure(scenario, Options.NONE, progress);
                        figures.add(figure);
                        gaps.addAll(figure.gaps());
                    }));
        }
        return new Section(title, blocks, figures);
    }

    /** Does the work unless it rests on a broken assumption. If it is not done, the blocks get the reason, once. */
    private void attempt(Contribution part, List<Block> blocks, Runnable work) {
        progress.check();
        progress.report(part.title(), Double.NaN);
        String reason = diagnostics.stream()
                .filter(d -> (d.isError() || d.code().equals("time-dependent")) && part.restsOn(d.code()))
                .map(Diagnostic::message)
                .findFirst()
                .orElse(null);
        if (reason == null) {
            try {
                work.run();
                return;
            } catch (AnalysisException e) {
                reason = e.diagnostic().message();
                if (e.kind() == AnalysisException.Kind.UNFINISHED) {
                    gaps.add(part.title() + ": " + reason);
                }
            }
        }
        String cause = reason;
        if (blocks.stream()
                .noneMatch(b -> b instanceof Block.Caution told
                        && told.text().startsWith("Left out")
                        && told.text().endsWith(cause))) {
            blocks.add(new Block.Caution("Left out: " + part.title() + ". " + cause));
        }
    }
}
