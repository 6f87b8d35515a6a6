package org.epifold.figures.internal.flows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.epifold.expression.text.Latex;
import org.epifold.figures.internal.drawing.Theme;
import org.epifold.figures.internal.drawing.Typesetter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenRateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beta * S / N * I                | \\frac{\\beta \\, S}{N} \\, I
            a / b / c                       | \\frac{\\frac{a}{b}}{c}
            (a + b) / (c - d)               | \\frac{a + b}{c - d}
            (a + b) * c / d                 | \\frac{(a + b) \\, c}{d}
            a * -b                          | a \\, (-b)
            x^-2 * y^z^2                    | x^{-2} \\, y^{z^{2}}
            β · S₀ ⋅ I² /* c */             | \\beta \\, S_{0} \\, I^{2}
            2 * 3e-9 * I_h[k + 1]           | 2 \\cdot 3 \\times 10^{-9} \\, I_{h,k + 1}
            sum(j in G, c[i, j] + I[j])     | {\\textstyle\\sum_{j}} (c_{i, j} + I_{j})
            sum(j in G, I[j])^2             | ({\\textstyle\\sum_{j}} I_{j})^{2}
            hill(I, 2)                      | \\mathrm{hill}(I, 2)
            """)
    void keepsTheMeaningOfTheText(String text, String latex) {
        assertEquals(latex, WrittenRate.latex(text, Latex.of(List.of())));
    }

    @Test
    void aLongOrDeepRateIsCutShortAndStillTypeset() {
        for (String text : List.of("a * (b + ".repeat(3000) + "c" + ")".repeat(3000), "(".repeat(5000) + "a")) {
            String latex = WrittenRate.latex(text, Latex.of(List.of()));
            assertTrue(
                    latex.contains("\\cdots")
                            && Typesetter.formula(latex, 8, Theme.LIGHT).isPresent(),
                    latex);
        }
    }
}
