package org.epifold.analysis.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.symbolic.FormulasResult.Quantity;
import org.epifold.analysis.symbolic.internal.Commands;
import org.epifold.analysis.symbolic.internal.model.Radicals;
import org.epifold.language.ModelReader;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    private static final String SIS = """
            parameter beta = 2
            parameter gamma = 1
            parameter m = 2
            parameter mu = 0.1
            compartment S = 0.9
            infected compartment I = 0.1
            control beta
            flow I -> : mu * I
            flow S -> : mu * S
            """;

    private String model = "";
    private @Nullable FormulasResult derived;

    private FormulasResult result() {
        return Objects.requireNonNull(derived);
    }

    private static FormulasResult derive(String text, Options options) {
        return (FormulasResult) new Commands.Formulas().run(ModelReader.scenario(text), options, Progress.NONE);
    }

    private void load(String text) {
        model = text;
        derived = derive(text, Options.NONE);
        assertTrue(result().complete(), () -> result().missing().toString());
    }

    private String text(Quantity quantity) {
        return Objects.requireNonNull(
                        result().formulas().get(quantity), result().missing().toString())
                .text();
    }

    /** At seeded values below the present ones, so that shares stay below 1. */
    private void compare(Quantity quantity, String paper, boolean signOnly) {
        Scenario scenario = ModelReader.scenario(model);
        var formula = Examples.evaluate(model, result().formulas().get(quantity));
        var expected = Examples.evaluate(model, new Formula(paper, ""));
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            Map<String, Double> values = new HashMap<>();
            for (Parameter p : scenario.model().getParameters()) {
                values.put(p.getName(), scenario.value(p) * Math.exp(random.nextDouble(signOnly ? -4 : -1, 0)));
            }
            double want = expected.applyAsDouble(values);
            double got = formula.applyAsDouble(values);
            if (signOnly) {
                assertTrue(want * got > 0, values::toString);
            } else {
                assertEquals(want, got, 1e-9 * Math.abs(want), values::toString);
            }
        }
    }

    private void equal(Quantity quantity, String expected) {
        compare(quantity, expected, false);
    }

    private void sameSign(String expected) {
        compare(Quantity.BACKWARD_IF, expected, true);
    }

    @Test
    void reinfectionReadsAsInSafanEtAl() {
        load(Examples.text("reinfection"));
        assertEquals("beta / (alpha + mu)", text(Quantity.R0));
        assertEquals("alpha * (r - 1) > mu", text(Quantity.CRITERION));
        equal(Quantity.FOLD, "(sqrt(mu * (r - 1)) + sqrt(alpha))^2 / r");
        assertEquals(
                "\\frac{\\beta}{k_{1}}",
                Objects.requireNonNull(result().formulas().get(Quantity.R0)).latex());
        List<Formula> c = Objects.requireNonNull(result().endemic()).coefficients();
        double[] equation3 = {0.015 * (10.015 - 2), (7 * 0.015 - (7 * 2 - 10.015)) * 2, 7 * 4};
        for (int k = 0; k < 3; k++) {
            assertEquals(equation3[k], Examples.evaluate(model, c.get(k)).applyAsDouble(Map.of()), 1e-12);
        }
    }

    @Test
    void theVectorModelAgreesWithInaba() {
        load(Examples.text("chagas"));
        equal(Quantity.R0, "sqrt(alpha * beta * b2 * mu1 / (b1 * mu2^2 * (mu1 + gamma)))");
        sameSign("gamma * mu2 / (mu2 + beta) - mu1");
        List<Formula> c = Objects.requireNonNull(result().endemic()).coefficients();
        double ratio = Examples.evaluate(model, c.get(0)).applyAsDouble(Map.of())
                / Examples.evaluate(model, c.get(2)).applyAsDouble(Map.of());
        assertEquals(0.32 * 0.32 * 0.5 * (1 - 0.45) / (0.5 + 0.5), ratio, 1e-12);
    }

    @Test
    void tuberculosisHasGumelsR0AndRejectsHisPrintedCriterion() {
        load(Examples.text("tuberculosis"));
        equal(
                Quantity.R0,
                "beta * (alpha + mu * (1 - f)) * (rho + mu + eta_T * tau)"
                        + " / (mu * (rho + alpha + mu) * (tau + mu + delta) + alpha * rho * (mu + delta))");
        assertTrue(text(Quantity.R0).contains("(1 - f)"));
        Map<String, Double> counterexample = Map.of(
                "mu", 0.08, "alpha", 0.09, "rho", 5.0, "eta_T", 0.6, "f", 0.8, "tau", 0.01, "delta", 1.3, "eta_r", 0.5);
        var a = Examples.evaluate(model, result().formulas().get(Quantity.A));
        assertEquals(-5.530613025646e-06, a.applyAsDouble(counterexample), 1e-14);
        assertEquals(5.178420839432e-07, a.applyAsDouble(Map.of()), 1e-15);
        assertEquals(
                0.005483763054074,
                Examples.evaluate(model, result().formulas().get(Quantity.B)).applyAsDouble(Map.of()),
                1e-11);
        assertTrue(Examples.evaluate(model, result().formulas().get(Quantity.BACKWARD_IF))
                        .applyAsDouble(counterexample)
                < 0);
    }

    @Test
    void vaccinationAgreesWithGumelsTheorem3() {
        load(Examples.text("vaccination"));
        sameSign("sigma * omega_r / ((mu + sigma) * (mu + omega_r)) - (1 - mu * phi * psi / (mu + omega_v)"
                + " * (1 + mu * (1 - psi) / (mu + omega_v))) / (1 - mu * phi * psi / (omega_v + mu))");
    }

    @Test
    void dengueHasARootInItsThreshold() {
        load(Examples.text("dengue"));
        equal(
                Quantity.THRESHOLD,
                "sqrt(Pi_H * mu_V * (sigma_H + mu_H) * (tau_H + mu_H + delta_H) * (sigma_V + mu_V)"
                        + " * (mu_V + delta_V) / (Pi_V * mu_H * (eta_H * (tau_H + mu_H + delta_H) + sigma_H)"
                        + " * (eta_V * (mu_V + delta_V) + sigma_V)))");
        assertFalse(text(Quantity.BACKWARD_IF).contains("C"));
    }

    @Test
    void strainsGiveAMaximum() {
        load(Examples.text("two-strains"));
        equal(Quantity.R0, "max(beta1 / (b + gamma1), beta2 / (b + gamma2))");
        assertEquals(
                2, Objects.requireNonNull(result().endemic()).coefficients().size());
    }

    @Test
    void aClosedPopulationHasR0ButNoDirection() {
        load(Examples.text("sir"));
        assertEquals("beta / gamma", text(Quantity.R0));
        assertTrue(String.valueOf(result().missing().get(Quantity.A)).contains("degenerate"));
    }

    @Test
    void aFoldNeedsNoThreshold() {
        load(Examples.text("detached"));
        assertEquals("4 * gamma", text(Quantity.FOLD));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beta * exp(m * I) * S * I; m - 1",
                "beta * S * (1 - exp(-m * I)) / m; -m / 2 - 1",
                "beta * S * log(1 + m * I) / m; -m / 2 - 1",
                "beta * S * I * sqrt(1 + m * I); m / 2 - 1",
                "beta * S^m * tanh(I); -m",
                "beta * S * min(I, m); -1",
                "beta * S * I * (1 + asin(m * I)); m - 1",
                "beta * S * I * (1 + I)^(m + I); m - 1"
            })
    void ratesNeedOnlyRationalDerivatives(String incidence, String slope) {
        load(SIS + "flow -> S : mu\n flow I -> S : gamma * I\n infection S -> I : " + incidence);
        // With S = 1 - I, a is (gamma + mu) times the slope at I = 0 of the incidence per beta I.
        equal(Quantity.A, "(gamma + mu) * (" + slope + ")");
    }

    @Test
    void aQuadraticDiseaseFreeStateStaysOneSymbol() {
        load(SIS + "flow -> S : m + gamma * S * (1 - S)\n infection S -> I : beta * S * I");
        equal(Quantity.R0, "beta / mu * (gamma - mu + sqrt((gamma - mu)^2 + 4 * gamma * m)) / (2 * gamma)");
        assertTrue(Examples.words(result()).contains("R0 = beta * S_0 / mu"));
    }

    @Test
    void aCornerBecomesAStatedCondition() {
        load(SIS + "flow -> S : mu\n infection S -> I : beta * min(S, m) * I");
        assertEquals(List.of("m > 1"), result().assumptions());
    }

    @Test
    void fixedParametersBecomeNumbers() {
        derived = derive(Examples.text("reinfection"), Options.NONE.with("fix", "alpha,mu"));
        assertEquals(
                10.015,
                Examples.evaluate(SIS, result().formulas().get(Quantity.THRESHOLD))
                        .applyAsDouble(Map.of()),
                1e-12);
        assertThrows(AnalysisException.class, () -> derive(Examples.text("sir"), Options.NONE.with("fix", "bta")));
        assertThrows(AnalysisException.class, () -> derive(Examples.text("sir"), Options.NONE.with("budget", "0")));
    }

    @Test
    void threeGroupsGetTheMatrixWhoseRadiusIsR0() {
        load(Examples.text("multigroup"));
        assertEquals(3, result().nextGeneration().size());
        assertNull(result().data().get("r0"));
        assertTrue(Examples.words(result()).contains("R0 is the spectral radius"));
        // Van den Driessche and Watmough 2002, section 4.2: beta contact[1, 2] (S / N)[1] over the exit rate of group
        // 2.
        assertEquals(
                1.5 * 0.5 * (0.05 + 0.02 * 0.7) / 0.08 / 0.92,
                present(result().nextGeneration().get(0).get(1)),
                1e-14);
    }

    @Test
    void aSecondStrainIsASecondBlock() {
        load(Examples.text("multigroup")
                + "\ninfected compartment J = 0\ninfection S[1] -> J : 0.001 * S[1] * J\nflow J -> : J");
        List<Formula> row = result().nextGeneration().get(3);
        assertEquals(
                List.of("0", "0", "0"),
                row.subList(0, 3).stream().map(Formula::text).toList());
        assertEquals(0.001 * 400, present(row.get(3)), 1e-14);
    }

    private double present(Formula formula) {
        return Examples.evaluate(model, formula).applyAsDouble(Map.of());
    }

    private double[] positiveRoots() {
        double[] c = Objects.requireNonNull(result().endemic()).coefficients().stream()
                .mapToDouble(this::present)
                .toArray();
        return Arrays.stream(Radicals.realRoots(c)).filter(x -> x > 0).toArray();
    }

    @Test
    void westNileHasAQuarticInTheForceOnTheHosts() {
        load(Examples.text("west-nile"));
        assertEquals(
                5, Objects.requireNonNull(result().endemic()).coefficients().size());
        double[] roots = positiveRoots();
        assertTrue(roots.length > 0);
        for (double force : roots) {
            // Each compartment from its own equation of Gumel's model 5.
            double birds = 20 / (0.88 * force + 0.002);
            double sickBirds = 0.88 * force * birds / 0.152;
            double s = 0.05 / (0.88 * force + 0.00004);
            double e = 0.88 * force * s / 0.10004;
            double i = 0.1 * e / 0.08014;
            double h = 0.01 * i / 0.07054;
            double hosts = birds + sickBirds + s + e + i + h + 0.07 * (h + i) / 0.00004;
            double bites = 0.3 * 0.16 * sickBirds / hosts;
            assertEquals(0.3 * 1500 / 0.06 * bites / (bites + 0.06) / hosts, force, 1e-9 * force);
        }
    }

    @Test
    void twoGroupsWithPreferredMixingReduceToOneForce() {
        load(Examples.text("mixing"));
        int admissible = 0;
        for (double force : positiveRoots()) {
            double s1 = 10 / (force + 0.02);
            double i1 = force * s1 / 0.72;
            // The force on group 1 gives I2 / pool, and the pool is linear in I2, since N2 = 250 - 25 I2.
            double share = (force / 4.5 - 0.01 * i1 / (s1 + i1)) / 0.04;
            double i2 = share * (s1 + i1 + 625) / (1 + 62.5 * share);
            double s2 = 250 - 26 * i2;
            if (i2 > 0 && s2 > 0) {
                admissible++;
                assertEquals(0.52 * i2, 4.5 * s2 * (0.01 * i2 / (s2 + i2) + 4 * i1 * share / i2), 1e-6 * i2);
            }
        }
        assertEquals(
                ModelKind.of(ModelReader.scenario(model).model())
                        .analyse(ModelReader.scenario(model), Detail.EFFORT, Progress.NONE)
                        .equilibria()
                        .size(),
                admissible);
        assertTrue(admissible > 0);
    }

    @Test
    void cancellingKeepsWhatWasDerived() {
        Progress untilTheDirection = new Progress() {
            private volatile boolean cancelled;

            @Override
            public boolean isCancelled() {
                return cancelled;
            }

            @Override
            public void report(String task, double fraction) {
                cancelled |= task.contains("direction");
            }
        };
        derived = FormulasResult.of(Examples.scenario("reinfection", ""), List.of(), 60, untilTheDirection);
        assertFalse(result().complete());
        assertEquals("beta / (alpha + mu)", text(Quantity.R0));
        assertEquals("the work was cancelled", result().missing().get(Quantity.A));
    }

    @Test
    void aSpentBudgetIsNamed() {
        derived = derive(Examples.text("dengue"), Options.NONE.with("budget", "1e-9"));
        assertFalse(result().complete());
        assertTrue(Examples.words(result()).contains("ran out"));
    }
}
