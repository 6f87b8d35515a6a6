package org.epifold.analysis.threshold;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

/** R0, the disease-free state and the direction of the bifurcation against closed forms. */
class NextGenerationTest {
    /** Safan, Heesterbeek and Dietz (2006): R0 = beta / (alpha + mu), and backward where r > 1 + mu / alpha. */
    private static final Scenario REINFECTION = ModelReader.scenario("""
            model Reinfection
            parameter beta = 2
            parameter r = 1
            parameter alpha = 1
            parameter mu = 1
            compartment S0 = 0.1
            infected compartment I = 0.2
            compartment S1 = 0.7
            flow -> S0 : mu
            infection S0 -> I : beta * S0 * I
            infection S1 -> I : r * beta * S1 * I
            flow I -> S1 : alpha * I
            flow S0 -> : mu * S0
            flow I -> : mu * I
            flow S1 -> : mu * S1
            """);

    private final Random random = new Random(1);

    /** Over four decades. */
    private double rate() {
        return Math.pow(10, random.nextDouble(-2, 2));
    }

    @Test
    void r0OfHostsAndVectorsIsAGeometricMeanAtAnyValues() {
        Scenario scenario = ModelReader.scenario("""
                model Ross
                parameter b = 1
                parameter c = 1
                parameter g = 1
                parameter m = 1
                parameter births = 1
                compartment S = 90
                infected compartment I = 10
                compartment U = 5
                infected compartment V = 1
                infection S -> I : b * S * V
                flow I -> S : g * I
                flow -> U : births
                infection U -> V : c * U * I
                flow U -> : m * U
                flow V -> : m * V
                """);
        NextGeneration next = new NextGeneration(scenario, Progress.NONE);
        String[] names = {"b", "c", "g", "m", "births"};
        for (int draw = 0; draw < 100; draw++) {
            double[] p = new double[names.length];
            for (int k = 0; k < p.length; k++) {
                p[k] = rate();
                next.system().set(scenario.parameter(names[k]), p[k]);
            }
            double vectors = p[4] / p[3];
            assertArrayEquals(new double[] {100, 0, vectors, 0}, next.diseaseFree(), 1e-12 * (100 + vectors));
            assertEquals(1, next.r0() / Math.sqrt(p[0] * 100 / p[3] * p[1] * vectors / p[2]), 1e-12);
        }
    }

    @Test
    void aCornerAtNoInfectionIsSeenFromTheFirstCases() {
        Scenario scenario = ModelReader.scenario("""
                compartment S = 0.9
                infected compartment I = 0.1
                infection S -> I : 0.5 * S * max(I, 0)
                flow I -> S : 0.2 * I
                """);
        assertEquals(0.3, new NextGeneration(scenario, Progress.NONE).jacobian()[1][1], 1e-15);
    }

    @Test
    void theDirectionIsDecidedAMillionthFromItsBoundary() {
        for (int draw = 0; draw < 100; draw++) {
            double alpha = rate();
            double mu = rate();
            boolean backward = random.nextBoolean();
            NextGeneration.Bifurcation found =
                    atThreshold(alpha, mu, (1 + mu / alpha) * (backward ? 1 + 1e-6 : 1 - 1e-6));
            assertTrue(found.decided() && found.b() > 0, found::toString);
            assertEquals(backward, found.a() > 0);
        }
    }

    @Test
    void onTheBoundaryItIsNot() {
        assertFalse(atThreshold(0.3, 0.1, 1 + 0.1 / 0.3).decided());
    }

    private static NextGeneration.Bifurcation atThreshold(double alpha, double mu, double r) {
        Scenario scenario =
                REINFECTION.with("alpha", alpha).with("mu", mu).with("r", r).with("beta", alpha + mu);
        return new NextGeneration(scenario, Progress.NONE).bifurcation(scenario.parameter("beta"));
    }
}
