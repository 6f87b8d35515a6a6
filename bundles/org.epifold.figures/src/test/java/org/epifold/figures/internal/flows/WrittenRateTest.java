package org.epifold.figures.internal.flows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.epifold.expression.text.Latex;
import org.epifold.figures.internal.drawing.Typesetter;
import org.epifold.figures.output.Theme;
import org.epifold.language.WrittenRate;
import org.epifold.model.Flow;
import org.epifold.model.ModelFactory;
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
            sum(j in 1..n, sqrt(I[j]))      | {\\textstyle\\sum_{j \\in 1 \\ldots n}} \\sqrt{I_{j}}
            if(0 < t <= 5, a, -b)           | \\mathrm{if}(0 < t \\wedge t \\leq 5, a, -b)
            hill(I, 2)                      | \\mathrm{hill}(I, 2)
            """)
    void keepsTheMeaningOfTheText(String text, String latex) {
        assertEquals(latex, latex(text));
    }

    @Test
    void aLongOrDeepRateIsCutShortAndStillTypeset() {
        for (String text : List.of("a * (b + ".repeat(30) + "c" + ")".repeat(30), "a + ".repeat(3000) + "a")) {
            String latex = latex(text);
            assertTrue(
                    latex.contains("\\cdots")
                            && Typesetter.formula(latex, 8, Theme.LIGHT).isPresent(),
                    latex);
        }
    }

    @Test
    void textThatDoesNotParseGivesNoFormula() {
        assertEquals(Optional.empty(), WrittenRate.of(flow("(".repeat(5000) + "a")));
        assertEquals(Optional.empty(), WrittenRate.of(flow("a +")));
    }

    private static String latex(String text) {
        return Latex.of(List.of()).abridged(WrittenRate.of(flow(text)).orElseThrow(), 64);
    }

    private static Flow flow(String text) {
        Flow flow = ModelFactory.eINSTANCE.createFlow();
        flow.setText(text);
        return flow;
    }
}
