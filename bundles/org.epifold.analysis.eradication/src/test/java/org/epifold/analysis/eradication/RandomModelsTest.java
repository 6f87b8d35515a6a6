package org.epifold.analysis.eradication;

import static org.epifold.analysis.eradication.ExactPolynomial.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;
import org.epifold.model.Parameter;
import org.junit.jupiter.api.Test;

/** Random models whose endemic equilibria are the roots in I of one polynomial: none missed, none invented. */
class RandomModelsTest {
    private static final int DRAWS = Integer.getInteger("epifold.draws", 120);
    private static final double TINY = 1e-30;

    private final Random random = new Random(Long.getLong("epifold.seed", 5));

    private static final String NONLINEAR = """
            parameter beta = 1
            parameter gamma = 1
            parameter n0 = 1
            parameter n1 = 1
            parameter n3 = 1
            parameter d1 = 1
            parameter d2 = 1
            parameter c = 1
            parameter b = 1
            compartment S = 0.9
            infected compartment I = 0.1
            infection S -> I : beta * S * I * (n0 + n1 * I + n3 * I^3) / (1 + d1 * I + d2 * I^2)
            """;

    private static ExactPolynomial gain(ToDoubleFunction<String> p) {
        return of(p.applyAsDouble("n0"), p.applyAsDouble("n1"), 0, p.applyAsDouble("n3"))
                .times(p.applyAsDouble("beta"));
    }

    private static ExactPolynomial saturation(ToDoubleFunction<String> p) {
        return of(1, p.applyAsDouble("d1"), p.applyAsDouble("d2"));
    }

    /** The recovery per head, times 1 + b I. */
    private static ExactPolynomial recovery(ToDoubleFunction<String> p) {
        return of(1, p.applyAsDouble("b")).times(p.applyAsDouble("gamma")).plus(of(p.applyAsDouble("c")));
    }

    @Test
    void closedPopulationWithRationalIncidenceAndTreatment() {
        check(
                NONLINEAR + "flow I -> S : gamma * I + c * I / (1 + b * I)\n",
                Set.of("n0", "n1", "n3", "d1", "d2", "c"),
                p -> gain(p).times(of(1, -1))
                        .times(of(1, p.applyAsDouble("b")))
                        .minus(recovery(p).times(saturation(p))));
    }

    @Test
    void birthsDeathsAndWaningImmunity() {
        String text = NONLINEAR + """
                parameter mu = 0.1
                parameter delta = 0.1
                parameter omega = 1
                compartment R = 0
                flow -> S : mu
                flow I -> R : gamma * I + c * I / (1 + b * I)
                flow R -> S : omega * R
                flow S -> : mu * S
                flow I -> : (mu + delta) * I
                flow R -> : mu * R
                """;
        check(text, Set.of("n0", "n1", "n3", "d1", "d2", "c", "delta", "omega"), p -> {
            ExactPolynomial mu = of(p.applyAsDouble("mu"));
            ExactPolynomial death = mu.plus(of(p.applyAsDouble("delta")));
            ExactPolynomial leaving = mu.plus(of(p.applyAsDouble("omega")));
            ExactPolynomial crowd = of(1, p.applyAsDouble("b"));
            ExactPolynomial susceptible = mu.minus(death.times(of(0, 1)))
                    .times(leaving)
                    .times(crowd)
                    .minus(mu.times(recovery(p)).times(of(0, 1)));
            ExactPolynomial exit = recovery(p).plus(death.times(crowd));
            return gain(p).times(susceptible)
                    .minus(exit.times(saturation(p)).times(mu).times(leaving));
        });
    }

    @Test
    void reinfectionAndVaccination() {
        String text = """
                parameter beta = 3
                parameter r = 2
                parameter s = 0.3
                parameter alpha = 1
                parameter mu = 0.05
                parameter v = 0.05
                compartment S = 0.9
                compartment V = 0
                compartment R = 0
                infected compartment I = 0.1
                flow -> S : mu
                flow -> V : v
                infection S -> I : beta * S * I
                infection V -> I : s * beta * V * I
                infection R -> I : r * beta * R * I
                flow I -> R : alpha * I
                flow S -> : mu * S
                flow V -> : mu * V
                flow R -> : mu * R
                flow I -> : mu * I
                """;
        check(text, Set.of("r", "s", "v"), p -> {
            ExactPolynomial mu = of(p.applyAsDouble("mu"));
            ExactPolynomial force = of(0, p.applyAsDouble("beta"));
            ExactPolynomial first = mu.plus(force);
            ExactPolynomial second = mu.plus(force.times(p.applyAsDouble("s")));
            ExactPolynomial third = mu.plus(force.times(p.applyAsDouble("r")));
            return mu.times(second)
                    .times(third)
                    .plus(first.times(third).times(p.applyAsDouble("s")).times(p.applyAsDouble("v")))
                    .plus(first.times(second)
                            .times(of(0, p.applyAsDouble("alpha")))
                            .times(p.applyAsDouble("r")))
                    .times(p.applyAsDouble("beta"))
                    .minus(first.times(second).times(third).times(mu.plus(of(p.applyAsDouble("alpha")))));
        });
    }

    private void check(
            String text, Set<String> optional, Function<ToDoubleFunction<String>, ExactPolynomial> equation) {
        Scenario base = ModelReader.scenario(text);
        List<Parameter> parameters = base.model().getParameters();
        int several = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            Scenario scenario = base.withControl(
                    random.nextBoolean()
                            ? "beta"
                            : parameters.get(random.nextInt(parameters.size())).getName());
            for (Parameter parameter : parameters) {
                String name = parameter.getName();
                double value = base.value(parameter)
                        * Math.pow(10, random.nextDouble(-1, name.matches("b|[nd][123]") ? 2.5 : 1));
                boolean dropped = optional.contains(name) && random.nextInt(4) == 0;
                scenario = scenario.with(name, dropped ? 0 : rounded(value, 3));
            }
            several += checkOne(scenario, equation) > 1 ? 1 : 0;
        }
        assertTrue(several > 0, "some draws have several equilibria");
    }

    private static double rounded(double value, int digits) {
        return Double.parseDouble(Numerals.format(value, digits));
    }

    private int checkOne(Scenario scenario, Function<ToDoubleFunction<String>, ExactPolynomial> equation) {
        String control = scenario.control().orElseThrow().getName();
        String where = control + " of " + scenario.settings();
        EradicationResult result = ModelKind.of(scenario.model()).analyse(scenario, Detail.EFFORT, Progress.NONE);
        assertEquals(List.of(), result.search().gaps(), where);
        ExactPolynomial present = equation.apply(Models.values(scenario));
        assertEquals(present.rootsBetween(TINY, 1e9), result.equilibria().size(), where);
        for (Equilibrium equilibrium : result.equilibria()) {
            double infected = equilibrium.state().get("I");
            assertEquals(1, present.rootsBetween(infected * (1 - 1e-8), infected * (1 + 1e-8)), where);
        }
        ToIntFunction<Double> roots = value ->
                equation.apply(Models.values(scenario.with(control, value))).rootsBetween(TINY, 1e9);
        for (SpecialPoint fold : result.folds()) {
            double step = 1e-8 * fold.value();
            assertNotEquals(roots.applyAsInt(fold.value() - step), roots.applyAsInt(fold.value() + step), where);
        }
        double unit = result.control().value() > 0 ? result.control().value() : 1;
        for (int probe = 0; probe < 6; probe++) {
            double value = rounded(unit * Math.pow(10, random.nextDouble(-2, 2)), 6);
            assertEquals(roots.applyAsInt(value), crossings(result, value), "at " + value + " for " + where);
        }
        Eradication eradication = result.eradication();
        if (!Double.isNaN(eradication.critical())) {
            assertEquals(
                    0, roots.applyAsInt(eradication.critical() * (eradication.raise() ? 1 + 1e-8 : 1 - 1e-8)), where);
        }
        return result.equilibria().size();
    }

    private static long crossings(EradicationResult result, double value) {
        return result.branches().stream()
                .map(Branch::points)
                .mapToLong(points -> IntStream.range(1, points.size())
                        .filter(k -> points.get(k - 1).value() < value
                                != points.get(k).value() < value)
                        .count())
                .sum();
    }
}
