package org.epifold.analysis.assumptions;

import static org.epifold.analysis.assumptions.Checked.DEMOGRAPHY;
import static org.epifold.analysis.assumptions.Checked.SIR;
import static org.epifold.analysis.assumptions.Checked.VALUES;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Compartment;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Evaluator;
import org.junit.jupiter.api.Test;

class GraphCompletionTest {
    @Test
    void factorsAreOpenedOnlyWhereATermHasACounterpart() {
        Checked checked = Checked.of(SIR + """
                let N = S + I + R
                S' = mu * N - (mu + beta * I / N) * S
                I' = (S + p * R) * I * beta / N - (gamma + mu) * I
                R' = gamma * I - R * (mu + p * beta * I / N)
                """);
        assertEquals(
                new TreeSet<>(Set.of(
                        "-> S : mu * N",
                        "S => I : S * I * beta / N",
                        "R => I : p * R * I * beta / N",
                        "I -> R : gamma * I",
                        "S -> : mu * S",
                        "I -> : mu * I",
                        "R -> : R * mu")),
                checked.flows());
    }

    @Test
    void sharesSplitAFlowAndCountersTakeNobody() {
        Checked checked = Checked.of(SIR + """
                compartment C  infected compartment E
                let force = beta * (I + p * E)
                C' = force * S
                S' = -force * S
                E' = (1 - p) * force * S - gamma * E
                I' = p * force * S + gamma * E - k * I
                R' = gamma * I
                """);
        assertEquals(
                new TreeSet<>(Set.of(
                        "-> C : force * S",
                        "S => E : (1 - p) * force * S",
                        "S => I : p * force * S",
                        "E -> I : gamma * E",
                        "I -> R : gamma * I",
                        "I -> : (k - gamma) * I")),
                checked.flows());
    }

    @Test
    void sheddingAndGrowthOfAPathogenAreNoInfections() {
        Checked checked = Checked.of(SIR + """
                infected compartment B
                S' = mu - beta * S * B / (K + B) - mu * S
                I' = beta * B * S / (B + K) - gamma * I
                B' = p * I + mu * B * (1 - B / K) - B
                """);
        assertTrue(
                checked.flows().containsAll(List.of("-> B : p * I", "-> B : mu * B * (1 - B / K)")),
                checked.flows()::toString);
        checked.has("inferred-infections", "beta * B * S / (B + K)", "this was taken: S -> I");
    }

    @Test
    void susceptiblesThatAreLeftImplicitStayInTheInfection() {
        Checked checked = Checked.of(VALUES + """
                infected compartment I = 0.1  compartment V
                I' = beta * (1 - I - V) * I - gamma * I
                V' = p * (1 - I - V) - mu * V
                """);
        assertTrue(checked.flows().contains("=> I : beta * (1 - I - V) * I"), checked.flows()::toString);
    }

    @Test
    void theFixMarksOnlyTheGainOfAFactoredEquation() {
        String text = SIR + "S' = mu - beta * S * I - mu * S\nI' = (beta * S - k) * I\n";
        Diagnostic inferred = Checked.of(text).has("inferred-infections", "beta * S", "S -> I (beta * S * I)");
        assertEquals(List.of("term", inferred.range().toString()), inferred.data());
        Checked marked = Checked.of(text.replace("(beta * S - k)", "(new(beta * S) - k)"));
        assertEquals(Checked.of(text).flows(), marked.flows());
        assertTrue(marked.model().getFlows().stream().noneMatch(Flow::isInferred));
    }

    @Test
    void plainFlowsAreInferredToo() {
        String flow = "flow S -> I : beta * S * I";
        Checked.of(DEMOGRAPHY + flow).has("inferred-infections", flow, "S -> I");
    }

    @Test
    void aLongChainOfLetsNeedsNoDeepStack() {
        Checked checked = Checked.of(SIR + """
                index G = 1..5000
                let f[i in G] = if(i > 1, f[max(1, i - 1)] * 1, beta * S * I)
                S' = mu - f[5000] - mu * S
                I' = f[5000] - gamma * I
                """);
        assertTrue(checked.flows().contains("S => I : f[5000]"), checked.flows()::toString);
    }

    @Test
    void formulasNestedToTheLimitNeedNoDeepStackEither() {
        StringBuilder text = new StringBuilder(SIR + "let g0 = S * I\nfunction f(x) = ");
        text.append("p * (1 + ".repeat(48)).append("x").append(")".repeat(48)).append('\n');
        for (int k = 1; k <= 20; k++) {
            text.append("let g%d = f(f(f(f(g%d))))\n".formatted(k, k - 1));
        }
        Checked checked = Checked.of(text + "S' = mu - S * g20\nI' = S * g20 - I + I * f(f(f(f(R))))");
        assertTrue(checked.flows().contains("S => I : S * g20"));
    }

    @Test
    void theArrowsOfRandomNetworksAreRecovered() {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            StringBuilder text = new StringBuilder();
            Set<String> arrows = new TreeSet<>();
            for (int i = 0; i < 5; i++) {
                text.append("compartment x%d = 1\n".formatted(i));
            }
            List<List<String>> gains = Stream.<List<String>>generate(() -> new ArrayList<>(List.of("0")))
                    .limit(5)
                    .toList();
            List<List<String>> exits = Stream.<List<String>>generate(() -> new ArrayList<>(List.of("0")))
                    .limit(5)
                    .toList();
            for (int f = 0; f < 9; f++) {
                int from = random.nextInt(5);
                int to = (from + 1 + random.nextInt(5)) % 5;
                String perHead =
                        "c" + f + List.of("", "", " * x3", " * x4 / (x0 + x1)").get(random.nextInt(4));
                text.append("parameter c%d = %s\n".formatted(f, 2 + random.nextDouble()));
                exits.get(from).add(perHead);
                if (to != from) {
                    gains.get(to).add(random.nextBoolean() ? perHead + " * x" + from : "x" + from + " * " + perHead);
                }
                arrows.add(("x" + from + " -> " + (to == from ? "" : "x" + to)).strip());
            }
            for (int i = 0; i < 5; i++) {
                text.append("x%d' = %s - (%s) * x%d\n"
                        .formatted(i, String.join(" + ", gains.get(i)), String.join(" + ", exits.get(i)), i));
            }
            Set<String> found = new TreeSet<>();
            Checked.of(text.toString()).model().getFlows().forEach(flow -> found.add(Checked.arrow(flow)));
            assertEquals(arrows, found, text::toString);
        }
    }

    @Test
    void recoveredFlowsSumToAnyEquationsAtAnyValues() {
        Random random = new Random(5);
        for (int trial = 0; trial < 150; trial++) {
            String shared = expression(random, 2, "S");
            String text = SIR + "let L = " + shared + "\nS' = " + expression(random, 4, "L") + " - L\nI' = p * L + "
                    + expression(random, 4, "L") + "\nR' = " + expression(random, 3, "(" + shared + ")");
            Model model = Checked.of(text).model();
            Scenario scenario =
                    Scenario.of(model).with("p", 3 * random.nextDouble()).with("k", random.nextDouble());
            CompiledSystem system = CompiledSystem.of(scenario);
            double[] state = random.doubles(3, 0.1, 2).toArray();
            Evaluator written = system.values(model.getCompartments().stream()
                    .map(Compartment::getEquation)
                    .toList());
            written.setVariables(state);
            double[] expected = written.evaluate().outputs();
            assertArrayEquals(
                    expected,
                    scenario.rates(new State(system.names(), state), 0).toArray(),
                    1e-11 * (1 + Vectors.maxAbs(expected)),
                    text);
        }
    }

    private static String expression(Random random, int depth, String name) {
        if (depth == 0) {
            return List.of("S", "I", "R", "S", "I", name, "p", "k", "gamma", "1", "2", "(1 - p)")
                    .get(random.nextInt(12));
        }
        String a = expression(random, depth - 1, name);
        String b = expression(random, random.nextInt(depth), name);
        return List.of("(%s + %s)", "(%s - %s)", "%s * %s", "%s * %s", "(-%s) * %s", "%s / (K + (%s)^2)")
                .get(random.nextInt(6))
                .formatted(a, b);
    }
}
