package org.epifold.figures.internal.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Latex;
import org.epifold.figures.output.Theme;
import org.epifold.model.Expression;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypesetterTest {
    @Test
    void setsEveryOperatorOfTheGraph() {
        for (Operator operator : Operator.values()) {
            Expression third =
                    Expressions.operation(Operator.DIVIDE, Expressions.constant(1), Expressions.constant(3e-9));
            String latex = Latex.of(List.of())
                    .expression(Expressions.operation(
                            operator, third, ModelFactory.eINSTANCE.createTime(), Expressions.constant(Math.PI)));
            assertTrue(Typesetter.formula(latex, 10, Theme.LIGHT).isPresent(), latex);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta_h", "Λ", "décès", "λοίμωξη", "больные", "感染", "a b", "50%", "x^2", "\\alpha", "a}{", "_x", "$"
            })
    void everyNameLeavesInk(String name) {
        Lettering lettering = Typesetter.set(Label.name(name));
        assertFalse(lettering.glyphs().isEmpty());
        assertTrue(lettering.width() > 0.3 && lettering.width() < 1.2 * name.length(), () -> "" + lettering.width());
    }

    @Test
    void brokenMathematicsFallsBackOnItsText() {
        assertTrue(Typesetter.formula("\\nosuchcommand", 10, Theme.LIGHT).isEmpty());
        assertEquals(
                Typesetter.set(Label.text("abc")).width(),
                Typesetter.set(Label.maths("abc", "\\nosuchcommand")).width());
    }

    @Test
    void aLongFormulaBreaksOnlyOutsideGroupsAndLosesNothing() {
        String latex =
                "x = " + String.join(" - ", Collections.nCopies(12, "\\frac{a + b}{c} \\left(d^{-1} + e\\right)"));
        List<String> lines = Typesetter.lines(latex, 20);
        assertTrue(lines.size() > 2);
        assertEquals(latex, String.join("", lines).replace("{}", ""));
        lines.forEach(line -> assertTrue(
                Typesetter.formula(line, 1, Theme.LIGHT).orElseThrow().width() < 21, line));
    }

    @Test
    void aFractionWiderThanALineBecomesAQuotientOfBrackets() {
        String sum = String.join(" + ", Collections.nCopies(12, "a \\, b"));
        List<String> lines = Typesetter.lines("x = \\frac{" + sum + "}{\\sqrt{" + sum + "}} \\, y", 20);
        assertEquals(
                "x = ([" + sum + "]/[[" + sum + "]^{1/2}]) \\, y",
                String.join("", lines).replaceAll("\\{}|\\\\Big[lr]?", ""));
        lines.forEach(line -> assertTrue(
                Typesetter.formula(line, 1, Theme.LIGHT).orElseThrow().width() < 21, line));
    }

    @Test
    void textStandsOutFromEveryFillAndFillsDifferInGrey() {
        for (Theme theme : Theme.values()) {
            for (int level = 0; level <= 5; level++) {
                assertTrue(contrast(theme, Ink.TEXT, Ink.shade(level)) > 4, theme + " " + level);
                assertTrue(
                        level == 0 || contrast(theme, Ink.shade(level - 1), Ink.shade(level)) > 1.1,
                        theme + " " + level);
            }
        }
    }

    /** The contrast ratio of WCAG 2, with a plain gamma. */
    private static double contrast(Theme theme, Ink first, Ink second) {
        double[] luminance = Stream.of(first, second)
                .map(ink -> ink.in(theme).getRGBColorComponents(null))
                .mapToDouble(c -> 0.05
                        + 0.2126 * Math.pow(c[0], 2.2)
                        + 0.7152 * Math.pow(c[1], 2.2)
                        + 0.0722 * Math.pow(c[2], 2.2))
                .sorted()
                .toArray();
        return luminance[1] / luminance[0];
    }
}
