package org.epifold.figures.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.figures.internal.Examples;
import org.epifold.figures.output.Report;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final List<Analysis> ANALYSES = ServiceLoader.load(Analysis.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    @TempDir
    private Path folder;

    private String report(Scenario scenario, List<Diagnostic> diagnostics, String name) throws IOException {
        assertEquals(List.of(), Report.write(scenario, diagnostics, ANALYSES, folder.resolve(name), Progress.NONE));
        return Files.readString(folder.resolve(name));
    }

    @Test
    void thePageHasEveryPartAndRefersToNothingOutside() throws IOException {
        String page = report(Examples.load("reinfection").with("mu", 0.015), List.of(), "r.html");
        for (String part : List.of(
                "Backward bifurcation",
                "1.712",
                ">The model<",
                ">Formulas<",
                ">Causes<",
                "Figure 2. Flows",
                "mu = 0.015")) {
            assertTrue(page.contains(part), part);
        }
        assertFalse(Pattern.compile("<script|<link|(src|href)=\"(?!data:|#)")
                .matcher(page)
                .find());
        assertFalse(page.contains("<p class=\"formula\">"), "a formula was not typeset");
    }

    @Test
    void theModellersWordsStayText() throws IOException {
        Scenario scenario = ModelReader.scenario("""
                model M "<script>alert(1)</script>"
                parameter b = 2 "\\\\input{x} 5% & <b>"
                parameter `<i>_%` = 1
                compartment S = 1
                infected compartment I = 0.1
                infection S -> I : b * S * I
                flow I -> S : `<i>_%` * I
                """);
        assertFalse(Pattern.compile("<script|<b>|<i>")
                .matcher(report(scenario, List.of(), "r.html"))
                .find());
        String latex = report(scenario, List.of(), "r.tex");
        assertFalse(latex.contains("\\input"));
        assertFalse(Pattern.compile("(?m)(?<!\\\\|^)%.").matcher(latex).find());
        assertTrue(latex.contains("\\frac{\\mathrm{d}S}{\\mathrm{d}t} = ") && latex.contains("\\begin{pgfpicture}"));
    }

    @Test
    void aBrokenAssumptionLeavesTheModelAndTheReasonButNoVerdict() throws IOException {
        Diagnostic fault = Diagnostic.error("drains-empty", "I drains while empty.", null);
        String page = report(Examples.load("reinfection"), List.of(fault), "r.html");
        assertTrue(page.contains("Left out")
                && page.contains("I drains while empty.")
                && page.contains("Figure 1. Flows"));
        assertFalse(page.contains("class=\"verdict\""));
    }

    @Test
    void aCancelledReportKeepsTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("r.html"), "old");
        Scenario scenario = Examples.load("sir");
        assertThrows(CancellationException.class, () -> Report.write(scenario, List.of(), ANALYSES, file, () -> true));
        assertEquals("old", Files.readString(file));
    }
}
