package org.epifold.figures.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.reading.Reading;
import org.epifold.expression.text.Latex;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.Overlay;
import org.epifold.figures.output.Figures;
import org.epifold.model.Symbol;

/** A report before it is given a format. A part that cannot be made is replaced by the reason. */
public final class Contents {
    private final Scenario scenario;
    private final List<Diagnostic> diagnostics;
    private final List<? extends Analysis> analyses;
    private final Progress progress;
    private final Set<String> gaps = new LinkedHashSet<>();

    private final List<Section> sections;

    /** Whether {@code analyse} has found a Hopf point. */
    private boolean oscillates;

    /** Runs the analyses, of which it picks its own by their ids, and computes the figures. */
    public Contents(
            Scenario scenario, List<Diagnostic> diagnostics, List<? extends Analysis> analyses, Progress progress) {
        this.scenario = scenario;
        this.diagnostics = diagnostics;
        this.analyses = analyses;
        this.progress = progress;
        sections = gather();
    }

    /** What could not be finished, in sentences. */
    public List<String> gaps() {
        return List.copyOf(gaps);
    }

    String title() {
        return scenario.model().getName();
    }

    String subtitle() {
        return Objects.requireNonNullElse(scenario.model().getTitle(), "");
    }

    List<Section> sections() {
        return sections;
    }

    /** The LaTeX of each compartment and parameter, for the rows of tables that they head. */
    Map<String, String> symbols() {
        Latex names = Latex.of(scenario.model());
        return Stream.concat(scenario.model().getCompartments().stream(), scenario.model().getParameters().stream())
                .map(Symbol::getName)
                .collect(Collectors.toMap(name -> name, names::symbol, (first, again) -> first));
    }

    private List<Section> gather() {
        List<Block> model = new ArrayList<>(ModelStatement.of(scenario));
        if (!diagnostics.isEmpty()) {
            model.add(new Block.Heading("Found when checking the model"));
            diagnostics.forEach(diagnostic -> model.add(remark(diagnostic)));
        }
        return Stream.of(
                        section("Eradication", run("analyse"), "bifurcation", "age"),
                        oscillates ? section("Cycles", run("cycles"), "cycles") : section("Cycles", List.of()),
                        scenarios(),
                        section("The model", model, "flows"),
                        section("Formulas", run("formulas")),
                        section("Causes", run("causes")),
                        section("Sensitivity", run("sensitivity"), "sensitivity"))
                .filter(section ->
                        !section.blocks().isEmpty() || !section.figures().isEmpty())
                .toList();
    }

    private <T extends Contribution> Optional<T> applying(String id, List<T> installed) {
        return installed.stream()
                .filter(one -> one.id().equals(id) && one.appliesTo(scenario.model()))
                .findFirst();
    }

    private static Block remark(Diagnostic diagnostic) {
        String text = "Line " + diagnostic.range().line() + ": " + diagnostic.message();
        return diagnostic.severity() == Diagnostic.Severity.INFO ? new Block.Paragraph(text) : new Block.Caution(text);
    }

    private List<Block> run(String id) {
        List<Block> blocks = new ArrayList<>();
        applying(id, analyses)
                .ifPresent(analysis -> attempt(analysis, blocks, () -> {
                    Result result = analysis.run(scenario, Options.NONE, progress);
                    blocks.addAll(result.summary());
                    oscillates |= result instanceof EradicationResult found
                            && found.hopf() != null
                            && !found.hopf().isEmpty();
                    result.diagnostics().stream()
                            .filter(d -> !diagnostics.contains(d))
                            .forEach(d -> blocks.add(remark(d)));
                    if (!result.complete()) {
                        gaps.add(analysis.title() + " did not finish; the report has what was found.");
                    }
                }));
        return blocks;
    }

    /** Values that were given would override those of the scenarios, so such a report is of one scenario alone. */
    private Section scenarios() {
        return scenario.model().getScenarios().isEmpty() || !scenario.settings().isEmpty()
                ? section("Scenarios", List.of())
                : section("Scenarios", run("compare"), Options.NONE.with(Overlay.OPTION.name(), ""), "bifurcation");
    }

    private Section section(String title, List<Block> blocks, String... plots) {
        return section(title, blocks, Options.NONE, plots);
    }

    private Section section(String title, List<Block> blocks, Options options, String... plots) {
        List<GraphicFigure> figures = new ArrayList<>();
        for (String id : plots) {
            applying(id, Figures.plots())
                    .ifPresent(plot -> attempt(plot, blocks, () -> {
                        GraphicFigure figure = GraphicFigure.of(plot.figure(scenario, options, progress));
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
                .filter(d -> Reading.stops(d, part::restsOn))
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
