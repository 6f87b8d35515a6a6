package org.epifold.figures.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Numerals;
import org.epifold.expression.text.Latex;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.drawing.Typesetter;
import org.epifold.figures.internal.formats.Pgf;

/** The report as one LaTeX file with its figures inside, which needs one run of pdfLaTeX. */
public final class LatexDocument {
    private static final double LINE_WIDTH = 42;
    /** A table whose rows have more characters gets paragraphs for its long columns. */
    private static final int ROW_LENGTH = 85;

    private static final String PREAMBLE = """
            \\documentclass[a4paper]{article}
            \\usepackage[margin=24mm]{geometry}
            \\usepackage{amsmath,array,booktabs,graphicx,iftex,longtable,pgf}
            \\ifPDFTeX\\usepackage[T1]{fontenc}
              \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{\\usepackage{mathptmx}}\\usepackage{helvet}\\fi
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{0.6em}
            \\setlength{\\LTleft}{0pt}
            \\setcounter{MaxMatrixCols}{100}
            \\setcounter{LTchunksize}{200}
            \\sloppy
            % Shrinks what is wider than the text.
            \\newsavebox{\\efBox}
            \\newcommand{\\efFit}[1]{\\sbox{\\efBox}{#1}%
              \\ifdim\\wd\\efBox>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox{\\efBox}}\\else\\usebox{\\efBox}\\fi}
            """;

    private final StringBuilder out = new StringBuilder();

    private final Map<String, String> symbols;

    private LatexDocument(Map<String, String> symbols) {
        this.symbols = symbols;
    }

    public static String write(Contents contents) {
        List<Section> sections = contents.sections();
        LatexDocument document = new LatexDocument(contents.symbols());
        document.out.append("\\begin{document}\n{\\LARGE\\bfseries " + Latex.text(contents.title())
                + "\\par}\n{\\large " + Latex.text(contents.subtitle()) + "\\par}\n");
        for (Section section : sections) {
            document.out.append("\n\\section{" + Latex.text(section.title()) + "}\n");
            section.walk(block -> document.out.append(document.block(block)).append("\n\n"), document::add);
        }
        return PREAMBLE + Pgf.PREAMBLE + Latex.substitutes(document.out.toString()) + document.out
                + "\\end{document}\n";
    }

    private String block(Block block) {
        if (block instanceof Block.Verdict verdict) {
            return "{\\bfseries\\boldmath " + Latex.text(verdict.text()) + "\\par}";
        } else if (block instanceof Block.Heading heading) {
            return "\\subsection*{" + Latex.text(heading.text()) + "}";
        } else if (block instanceof Block.Paragraph paragraph) {
            return Latex.text(paragraph.text());
        } else if (block instanceof Block.Caution caution) {
            return "\\textbf{Caution.} " + Latex.text(caution.text());
        } else if (block instanceof Block.Verbatim verbatim) {
            return typed(verbatim.text());
        } else if (block instanceof Block.Formula formula) {
            List<String> lines = Typesetter.lines(formula.latex(), LINE_WIDTH);
            return lines.isEmpty()
                    ? typed(formula.text())
                    : lines.stream()
                            .collect(Collectors.joining(
                                    "$}\\\\[2pt]\n\\efFit{\\qquad\\quad$\\displaystyle ",
                                    "\\efFit{\\quad$\\displaystyle ",
                                    "$}"));
        }
        return table((Block.Table) block);
    }

    private static String typed(String text) {
        return text.lines()
                .map(Latex::text)
                .collect(Collectors.joining("\\par\n", "{\\ttfamily\\raggedright ", "\\par}"));
    }

    private String table(Block.Table table) {
        List<List<String>> all =
                Stream.concat(Stream.of(table.header()), table.rows().stream()).toList();
        int[] lengths =
                new int[Math.max(1, all.stream().mapToInt(List::size).max().orElseThrow())];
        all.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> lengths[i] = Math.max(lengths[i], row.get(i).length())));
        // Short columns keep their width, and the long ones share what is left.
        double room = ROW_LENGTH - 2.5 * lengths.length;
        int cap = Arrays.stream(lengths).max().orElseThrow();
        while (cap > 6 && width(lengths, cap) > room) {
            cap--;
        }
        StringBuilder text = new StringBuilder("\\begin{longtable}{@{}");
        for (int length : lengths) {
            text.append(
                    length <= cap
                            ? "l"
                            : ">{\\raggedright\\arraybackslash}p{" + Numerals.format((double) cap / ROW_LENGTH, 2)
                                    + "\\linewidth}");
        }
        text.append("@{}}\n\\toprule\n" + (table.header().isEmpty() ? "" : row(table.header()) + "\\midrule\n"));
        table.rows().forEach(cells -> text.append(row(cells)));
        return text + "\\bottomrule\n\\end{longtable}";
    }

    private static int width(int[] lengths, int cap) {
        return Arrays.stream(lengths).map(length -> Math.min(length, cap)).sum();
    }

    /** The braces keep a star or a bracket at the start from being read as part of the line break before. */
    private String row(List<String> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> i == 0 && symbols.containsKey(cells.get(0))
                        ? "$" + symbols.get(cells.get(0)) + "$"
                        : Latex.text(cells.get(i)))
                .collect(Collectors.joining(" & ", "{}", " \\\\\n"));
    }

    /** In its place, not floating: it would drift into another section. */
    private void add(GraphicFigure figure) {
        out.append("\\begin{center}\\begin{minipage}{\\linewidth}\\centering\n\\efFit{"
                + Pgf.write(figure.draw().picture())
                + "}\\par\\smallskip\n\\refstepcounter{figure}\\small Figure \\thefigure. "
                + Latex.text((figure.caption() + " " + String.join(" ", figure.gaps())).strip())
                + "\n\\end{minipage}\\end{center}\n\n");
    }
}
