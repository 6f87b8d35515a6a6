package org.epifold.expression.text;

import static org.epifold.expression.Expressions.constant;
import static org.epifold.expression.Expressions.operation;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.epifold.expression.Expressions;
import org.epifold.model.Expression;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beta      | \\beta
            µ         | \\mu
            S0        | S_{0}
            beta_h    | \\beta_{h}
            betaH     | \\beta_{H}
            cMax      | c_{\\mathrm{Max}}
            birth_rate | \\textit{birth\\_rate}
            HIV       | \\mathit{HIV}
            c[1,2]    | c_{1,2}
            I1_v[old] | I_{1,v,\\mathrm{old}}
            a%b       | \\textit{a\\%b}
            """)
    void writesNamesAsAPaperWould(String name, String latex) {
        assertEquals(latex, Latex.name(name));
    }

    @Test
    void neverGivesTwoNamesOneSymbol() {
        List<String> all =
                List.of("S1", "S_1", "S[1]", "beta", "β", "betaH", "beta_H", "β_H", "x_1[2]", "x1[2]", "x[1,2]");
        Latex names = Latex.of(all);
        assertEquals(all.size(), all.stream().map(names::symbol).distinct().count());
    }

    @Test
    void textCarriesNoCommand() {
        assertEquals("$\\backslash$input\\{x\\} 5\\% \\& \\$ $\\beta$ a-{}-b", Latex.text("\\input{x}\n5% & $ β a--b"));
    }

    @Test
    void bracketsWhatWouldChangeItsMeaning() {
        assertEquals(
                "a - (b + c)",
                write(operation(
                        Operator.SUM, x("a"), operation(Operator.NEGATE, operation(Operator.SUM, x("b"), x("c"))))));
        assertEquals("(-2)^{a}", write(operation(Operator.POWER, constant(-2), x("a"))));
        assertEquals(
                "(a^{2})^{3}",
                write(operation(Operator.POWER, operation(Operator.POWER, x("a"), constant(2)), constant(3))));
        assertEquals("a \\, (-b)", write(operation(Operator.PRODUCT, x("a"), operation(Operator.NEGATE, x("b")))));
        assertEquals(
                "2 \\cdot \\frac{1}{3}",
                write(operation(Operator.PRODUCT, constant(2), operation(Operator.DIVIDE, constant(1), constant(3)))));
        assertEquals("(2.5 \\times 10^{-9})^{2}", write(operation(Operator.POWER, constant(2.5e-9), constant(2))));
    }

    private static Expression x(String name) {
        Parameter parameter = ModelFactory.eINSTANCE.createParameter();
        parameter.setName(name);
        return Expressions.reference(parameter);
    }

    private static String write(Expression expression) {
        return Latex.of(List.of()).expression(expression);
    }
}
