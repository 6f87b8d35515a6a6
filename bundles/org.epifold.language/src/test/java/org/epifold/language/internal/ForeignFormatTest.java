package org.epifold.language.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.files.TextFile;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is no model is named in one error, and a model with slips is not taken for anything else. */
class ForeignFormatTest {
    private static List<Diagnostic> errors(String text, String file) {
        return ModelReader.read(text, Path.of(file), Map.of(), Progress.NONE).diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
    }

    private static void assertNamed(String what, String text, String file) {
        List<Diagnostic> found = errors(text, file);
        assertEquals(
                List.of("foreign-format"), found.stream().map(Diagnostic::code).toList(), found.toString());
        assertTrue(found.get(0).message().startsWith("This is " + what), found.toString());
    }

    private static void assertOurs(String text, String file) {
        assertFalse(errors(text, file).stream().anyMatch(found -> found.code().equals("foreign-format")), text);
    }

    /** A line break is written as a tilde. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            an R script | m.epi | sis <- function(t, y, p) {~  list(c(-p * y[1]))~}
            an R script | m.epi | model Pasted~deriv(S) <- -beta * S * I~initial(S) <- 1
            an R script | m.epi | parameter b = 1~library(deSolve)~f <- function(t, y, p) {~list(c(-y))~}
            a Python script | m.epi | def sis(y, t):~    S, I = y~    return [-S * I, S * I]
            a MATLAB script | m.epi | % SIS~function dy = sis(t, y)~dy(1) = -y(1) * y(2);~end
            a MATLAB script | rates.m | beta = 0.5;~gamma = 0.1;
            a Julia script | m.epi | function sis!(du, u, p, t)~  du[1] = -u[1] * u[2]~end
            a Julia script | wrong.m | using OrdinaryDiffEq~solve(ODEProblem(f, u0, span))
            an XPPAUT file | m.epi | par b=2~s'=-b*s*i~i'=b*s*i-i~init s=1~done
            LaTeX | m.epi | \\frac{dS}{dt} &= -\\beta S I
            a Jupyter notebook | m.epi | {~ "cells": []~}
            an HTML page | m.epi | <!DOCTYPE html>~<pre>~parameter beta = 2~</pre>
            a picture | m.epi | <?xml version="1.0"?>~<!-- drawn -->~<svg>
            XML | m.epi | <?xml version="1.0"?>~<sbml>
            a table | m.epi | Day;Bed~1;3,0~2;8,0
            a table | flows.csv | from,to~S,I
            a PDF document | m.epi | %PDF-1.4~1 0 obj
            a word processor | m.epi | {\\rtf1\\ansi~parameter beta = 2}
            """)
    void textsAreNamed(String what, String file, String text) {
        assertNamed(what, text.replace('~', '\n'), file);
    }

    @ParameterizedTest
    @CsvSource({
        "a spreadsheet, 504b03041400000008e0786c2f776f726b",
        "an Excel or Word file, d0cf11e0a1b11ae100000000",
        "a compressed file, 1f8b08000000000000ff",
        "a picture, 89504e470d0a1a0a0000000d",
        "not a text file, 7f454c460201010000"
    })
    void binaryFilesAreNamed(String what, String bytes) {
        assertNamed(what, TextFile.decode(HexFormat.of().parseHex(bytes)).text(), "m.epi");
    }

    @Test
    void aModelIsOursUnderAnyNameAndWithAnyComment() {
        String quoting = "/*\n" + "library(deSolve)\n".repeat(99) + "*/\n" + Models.SIR;
        assertEquals(List.of(), errors(quoting, "m.R"));
        assertOurs(quoting + "\nlet x = 2 beta", "m.R");
        assertOurs("# A first try\nbeta <- 2\ngamma <- 1\nS' = -beta S I\nI' = beta S I - gamma I", "m.epi");
        assertOurs("beta = 2\nS' = -beta * np.exp(-t) * S", "m.epi");
    }

    @Test
    void slipsFromOtherLanguagesLeaveTheExamplesOurs() throws IOException {
        String[][] slips = {
            {"//", "#"},
            {"//", "%"},
            {" = ", " <- "},
            {" * ", " "},
            {"\n", ";\n"},
            {"parameter ", ""},
            {"parameter ", "par "},
            {"}", "end"},
            {"exp(", "np.exp("},
            {".", ","},
            {"let ", "def "}
        };
        Random random = new Random(13);
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("epifold.root"), "examples"))) {
            for (Path file : files.filter(any -> any.toString().endsWith(".epi"))
                    .sorted()
                    .toList()) {
                for (int run = 0; run < 5; run++) {
                    String text = Files.readString(file) + "\nend";
                    for (int count = 0; count < 3; count++) {
                        String[] slip = slips[random.nextInt(slips.length)];
                        text = text.replace(slip[0], slip[1]);
                    }
                    assertOurs(text, "m.epi");
                }
            }
        }
    }
}
