package org.epifold.figures.internal.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epifold.analysis.Block;
import org.epifold.analysis.Numerals;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.drawing.Picture;
import org.epifold.figures.internal.drawing.Typesetter;
import org.epifold.figures.internal.formats.Svg;
import org.epifold.figures.output.Theme;

/** The report as one page with no script and nothing to fetch: figures and formulas are SVG inside it. */
public final class HtmlPage {
    private static final double FORMULA_SIZE = 13;
    private static final double LINE_WIDTH = 42;
    private static final double FIGURE_SCALE = 1.35;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <style>
            body { font: 16px/1.5 system-ui, Arial, sans-serif; color: #1a1a1a; background: #fff;
              max-width: 50rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
            h1 { margin: 0; }
            h2 { margin-top: 2.4rem; border-bottom: 1px solid #ccc; break-after: avoid; }
            h3 { font-size: 1.05rem; margin: 1.5rem 0 .4rem; break-after: avoid; }
            nav a { margin-right: 1.2rem; color: #0b4f8a; }
            header p, figcaption, footer { color: #555; }
            figcaption, footer { font-size: .9rem; }
            footer { margin-top: 3rem; }
            .verdict, .caution { padding: .5rem .9rem; border-left: 4px solid; }
            .verdict { font-weight: 600; background: #edf2f7; border-color: #0b4f8a; }
            .caution { background: #fdf3e1; border-color: #d55e00; }
            .wide, .formula, pre { overflow-x: auto; }
            .formula { margin: .5rem 0 .5rem 1rem; break-inside: avoid; }
            .formula img { display: block; }
            .formula img + img { margin-left: 2.5rem; }
            figure { margin: 1.5rem 0; text-align: center; break-inside: avoid; }
            figure img { max-width: 100%; }
            table { border-collapse: collapse; margin: 1rem 0; border-block: 1.5px solid #333;
              font-variant-numeric: tabular-nums; }
            td img { vertical-align: middle; }
            th { border-bottom: 1px solid #333; }
            th, td { text-align: left; vertical-align: top; padding: .15rem 1.2rem .15rem .2rem; }
            @media print { nav { display: none; } .formula img { max-width: 100%; } }
            </style>
            """;

    private final StringBuilder out = new StringBuilder(HEAD);
    private final Map<String, String> symbols;
    private int figures;

    private HtmlPage(Map<String, String> symbols) {
        this.symbols = symbols;
    }

    public static String write(Contents contents) {
        List<Section> sections = contents.sections();
        HtmlPage page = new HtmlPage(contents.symbols());
        page.out.append(element("title", contents.title()) + "</head>\n<body>\n<header>\n"
                + element("h1", contents.title()) + element("p", contents.subtitle()) + "<nav>\n");
        for (int i = 0; i < sections.size(); i++) {
            page.out.append(element("a href=\"#part" + i + "\"", sections.get(i).title()));
        }
        page.out.append("</nav>\n</header>\n");
        for (int i = 0; i < sections.size(); i++) {
            page.out.append(element("h2 id=\"part" + i + "\"", sections.get(i).title()));
            sections.get(i).walk(page::add, page::add);
        }
        return page.out + element("footer", "Made by Epifold.") + "</body>\n</html>\n";
    }

    private void add(Block block) {
        if (block instanceof Block.Verdict verdict) {
            out.append(element("p class=\"verdict\"", verdict.text()));
        } else if (block instanceof Block.Heading heading) {
            out.append(element("h3", heading.text()));
        } else if (block instanceof Block.Paragraph paragraph) {
            out.append(element("p", paragraph.text()));
        } else if (block instanceof Block.Caution caution) {
            out.append(element("p class=\"caution\"", caution.text()));
        } else if (block instanceof Block.Verbatim verbatim) {
            out.append(element("pre", verbatim.text()));
        } else if (block instanceof Block.Formula formula) {
            add(formula);
        } else if (block instanceof Block.Table table) {
            out.append("<div class=\"wide\"><table>\n" + row("th", table.header()));
            table.rows().forEach(cells -> out.append(row("td", cells)));
            out.append("</table></div>\n");
        }
    }

    private void add(Block.Formula formula) {
        List<Optional<Picture>> lines = Typesetter.lines(formula.latex(), LINE_WIDTH).stream()
                .map(line -> Typesetter.formula(line, FORMULA_SIZE, Theme.LIGHT))
                .toList();
        if (lines.isEmpty() || lines.contains(Optional.<Picture>empty())) {
            out.append(element("p class=\"formula\"", formula.text()));
            return;
        }
        out.append("<div class=\"formula\" title=\"" + Svg.escape(formula.latex()) + "\">\n");
        for (int i = 0; i < lines.size(); i++) {
            out.append(image(lines.get(i).orElseThrow(), i == 0 ? formula.text() : "", 1));
        }
        out.append("</div>\n");
    }

    private void add(GraphicFigure figure) {
        figures++;
        out.append("<figure>\n" + image(figure.draw().picture(), figure.caption(), FIGURE_SCALE)
                + element(
                        "figcaption",
                        ("Figure " + figures + ". " + figure.caption() + " " + String.join(" ", figure.gaps())).strip())
                + "</figure>\n");
    }

    private static String image(Picture picture, String words, double scale) {
        byte[] svg = Svg.write(picture, words).getBytes(StandardCharsets.UTF_8);
        return "<img alt=\"" + Svg.escape(words) + "\" style=\"width: " + Numerals.format(scale * picture.width())
                + "pt\" src=\"data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg) + "\">\n";
    }

    private String row(String tag, List<String> cells) {
        StringBuilder row = new StringBuilder();
        for (String cell : cells) {
            Optional<Picture> symbol = Optional.ofNullable(row.isEmpty() ? symbols.get(cell) : null)
                    .flatMap(latex -> Typesetter.formula(latex, FORMULA_SIZE, Theme.LIGHT));
            row.append(symbol.map(s -> "<" + tag + ">" + image(s, cell, 1) + "</" + tag + ">")
                    .orElseGet(() -> element(tag, cell).strip()));
        }
        return cells.isEmpty() ? "" : "<tr>" + row + "</tr>\n";
    }

    private static String element(String opening, String text) {
        return "<" + opening + ">" + Svg.escape(text) + "</" + opening.split(" ")[0] + ">\n";
    }
}
