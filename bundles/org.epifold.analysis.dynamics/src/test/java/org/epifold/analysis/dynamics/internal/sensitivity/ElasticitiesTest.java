package org.epifold.analysis.dynamics.internal.sensitivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Influence;
import org.epifold.analysis.dynamics.internal.Models;
import org.epifold.analysis.dynamics.internal.Sample;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElasticitiesTest {
    private static Elasticities of(Scenario scenario) {
        return Elasticities.of(
                scenario,
                ModelKind.of(scenario.model()),
                ModelKind.of(scenario.model()).analyse(scenario, Detail.EFFORT, Progress.NONE),
                Progress.NONE);
    }

    private static Influence of(Elasticities all, String name) {
        return all.ranked().stream()
                .filter(one -> one.parameter().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void followTheClosedFormsOfSafan() {
        Scenario model = Models.example("reinfection");
        Random random = new Random(5);
        for (int trial = 0; trial < 20; trial++) {
            double r = trial % 4 == 0 ? random.nextDouble() : 1.5 + 15 * random.nextDouble();
            double alpha = 1 + 10 * random.nextDouble();
            double mu = 0.01 + 0.2 * random.nextDouble();
            Elasticities all = of(model.with("r", r).with("alpha", alpha).with("mu", mu));
            double share = r < 1 ? mu / (alpha + mu) : 1 / (1 + Math.sqrt(alpha / (mu * (r - 1))));
            assertTrue(all.exact());
            assertEquals(-alpha / (alpha + mu), of(all, "alpha").r0(), 1e-10);
            assertEquals(1, of(all, "beta").effort(), 1e-10);
            assertEquals(share, of(all, "mu").critical(), 1e-8);
            assertEquals(share - 1, of(all, "alpha").effort(), 1e-8);
            assertEquals(r < 1 ? 0 : 1 - share * r / (r - 1), of(all, "r").effort(), 1e-8);
        }
    }

    @Test
    void areRankedByTheirEffectOnTheEffort() {
        assertEquals(
                List.of("beta", "alpha", "r", "mu"),
                of(Models.example("reinfection")).ranked().stream()
                        .map(Influence::parameter)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "capacity",
                "chagas",
                "dengue",
                "detached",
                "hysteresis",
                "multigroup",
                "oscillation",
                "sir",
                "tuberculosis",
                "two-strains",
                "vaccination",
                "vector-host",
                "west-nile"
            })
    void agreeWithDifferencesOfWholeAnalyses(String example) {
        Scenario scenario = Models.example(example);
        Elasticities all = of(scenario);
        assertTrue(all.exact());
        for (Influence one : all.ranked().stream()
                .filter(lever -> lever.value() != 0)
                .limit(6)
                .toList()) {
            Sample above = Sample.of(
                    ModelKind.of(scenario.model()),
                    scenario.with(one.parameter(), one.value() * Math.exp(1e-4)),
                    Progress.NONE);
            Sample below = Sample.of(
                    ModelKind.of(scenario.model()),
                    scenario.with(one.parameter(), one.value() * Math.exp(-1e-4)),
                    Progress.NONE);
            double[] ratios = {
                above.r0() / below.r0(), above.critical() / below.critical(), above.effort() / below.effort()
            };
            for (int k = 0; k < 3; k++) {
                double expected = Math.log(ratios[k]) / 2e-4;
                assertEquals(
                        expected,
                        one.figures().get(k),
                        Double.isNaN(expected) ? 0 : 1e-5 * (1 + Math.abs(expected)),
                        one::toString);
            }
        }
    }

    @Test
    void followDefinitionsAndTheSizeOfAClosedPopulation() {
        Elasticities all = of(Models.of("""
                parameter N = 1000
                parameter days = 5
                parameter gamma = 1 / days
                parameter c = 0.03
                parameter beta = c^2
                compartment S = N - 10
                infected compartment I = 10
                compartment R
                infection S -> I : beta * S * I
                flow I -> R : gamma * I
                control beta
                """));
        Map.of("N", 1, "days", 1, "gamma", -1, "c", 2, "beta", 1).forEach((name, expected) -> {
            assertEquals(expected, of(all, name).r0(), 1e-9, name);
            assertEquals(expected, of(all, name).effort(), 1e-9, name);
        });
    }

    @Test
    void thereAreNoneWhereTwoStrainsTie() {
        Elasticities all = of(Models.of("""
                parameter a = 2
                parameter b = 2
                compartment S = 1
                infected compartment A
                infected compartment B
                infection S -> A : a * S * A
                infection S -> B : b * S * B
                flow A -> S : A
                flow B -> S : B
                """));
        assertTrue(Double.isNaN(of(all, "a").r0()));
    }
}
