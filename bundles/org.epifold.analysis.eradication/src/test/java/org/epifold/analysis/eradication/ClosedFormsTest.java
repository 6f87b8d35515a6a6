package org.epifold.analysis.eradication;

import static org.epifold.analysis.eradication.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the analysis to the formulas of the papers, across parameter space. */
class ClosedFormsTest {
    private static final int DRAWS = 60;

    private final Random random = new Random(2006);
    private Scenario scenario;

    private double at(String name) {
        return Models.values(scenario).applyAsDouble(name);
    }

    private void across(Scenario base, double factor, Consumer<EradicationResult> check) {
        for (int draw = 0; draw < DRAWS; draw++) {
            scenario = Models.shaken(base, random, factor);
            EradicationResult result = Models.analyse(scenario);
            assertTrue(
                    result.complete(),
                    () -> scenario.settings() + " " + result.search().gaps());
            check.accept(result);
        }
    }

    private void assertR0(double expected, EradicationResult result) {
        assertClose(expected, result.r0(), scenario.settings());
    }

    private void assertBackward(boolean expected, EradicationResult result) {
        assertEquals(
                expected ? Direction.BACKWARD : Direction.FORWARD,
                result.threshold().direction(),
                scenario.settings().toString());
    }

    /** An example whose control may take any positive value. */
    private static Scenario unbounded(String name) {
        return ModelReader.scenario(Models.text(name).replaceAll(" in \\[0, (?!1])\\d+]", ""));
    }

    @Test
    void criticalContactRateOfSafanHeesterbeekAndDietz() {
        across(unbounded("reinfection").with("r", 1.5).with("mu", 0.3), 30, result -> {
            boolean backward = at("r") > 1 + at("mu") / at("alpha");
            double fold = Math.pow(Math.sqrt(at("mu") * (at("r") - 1)) + Math.sqrt(at("alpha")), 2) / at("r");
            double critical = backward ? fold : at("alpha") + at("mu");
            assertBackward(backward, result);
            assertClose(critical, result.eradication().critical(), scenario.settings());
            assertClose(at("beta") / critical, result.eradication().effort(), scenario.settings());
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6, -1e-6})
    void directionNextToWhereItChanges(double margin) {
        scenario = Models.example("reinfection").with("r", 1.0015 + margin);
        EradicationResult result = Models.analyse(scenario);
        assertBackward(margin > 0, result);
        assertEquals(margin > 0 ? 1 : 0, result.folds().size());
    }

    @Test
    void criterionAndQuadraticOfInaba() {
        across(unbounded("chagas").with("gamma", 0.1), 4, result -> {
            double exit = at("mu1") + at("gamma");
            double pressure = at("alpha") * at("beta") * at("b2") / (at("mu2") * at("b1"));
            double r0 = pressure * at("mu1") / (at("mu2") * exit);
            assertR0(Math.sqrt(r0), result);
            assertBackward(at("mu1") - at("gamma") * at("mu2") / (at("mu2") + at("beta")) < 0, result);
            // His eq. 3.6 for the force of infection on the hosts, times mu2.
            double a = at("mu2") * (at("mu2") + at("beta"));
            double b = exit * (at("mu2") * (2 * at("mu2") + at("beta")) - at("mu2") * pressure);
            double c = exit * exit * at("mu2") * at("mu2") * (1 - r0);
            double root = Math.sqrt(b * b - 4 * a * c);
            double[] forces = DoubleStream.of((-b - root) / (2 * a), (-b + root) / (2 * a))
                    .filter(force -> force > 0)
                    .toArray();
            assertEquals(
                    forces.length,
                    result.equilibria().size(),
                    scenario.settings().toString());
            for (int k = 0; k < forces.length; k++) {
                assertClose(
                        at("b1") / (at("mu1") + forces[k]),
                        result.equilibria().get(k).state().get("S"),
                        scenario.settings());
            }
        });
    }

    @Test
    void tuberculosisOfGumel() {
        across(unbounded("tuberculosis"), 5, result -> {
            double mu = at("mu");
            double gain = at("beta") * (at("alpha") + mu * (1 - at("f"))) * (at("rho") + mu + at("eta_T") * at("tau"));
            double loss = mu * (at("rho") + at("alpha") + mu) * (at("tau") + mu + at("delta"))
                    + at("alpha") * at("rho") * (mu + at("delta"));
            assertR0(gain / loss, result);
        });
    }

    @Test
    void vaccinationTheorems3And4OfGumel() {
        across(unbounded("vaccination").with("omega_v", 0.01).with("omega_r", 0.3), 20, result -> {
            double mu = at("mu");
            double protectedShare = mu * at("phi") * at("psi") / (mu + at("omega_v"));
            assertR0(at("beta") / (at("sigma") + mu) * (1 - protectedShare), result);
            double basic = 1 / (1 - protectedShare);
            double failure = (1 - at("psi")) / (mu + at("omega_v"));
            double returning = at("sigma") * at("omega_r") / ((mu + at("sigma")) * (mu + at("omega_r")));
            assertBackward(returning > basic * (1 - protectedShare * (1 + mu * failure)), result);
            assertBackward(false, Models.analyse(scenario.with("psi", 1).with("phi", 0.9)));
            assertBackward(false, Models.analyse(scenario.with("omega_v", 1.5 * at("omega_r"))));
        });
    }

    @Test
    void dengueOfGumel() {
        across(unbounded("dengue"), 4, result -> {
            double q2 = at("tau_H") + at("mu_H") + at("delta_H");
            double q4 = at("mu_V") + at("delta_V");
            double gain =
                    at("Pi_V") * at("mu_H") * (at("eta_H") * q2 + at("sigma_H")) * (at("eta_V") * q4 + at("sigma_V"));
            double loss =
                    at("Pi_H") * at("mu_V") * (at("sigma_H") + at("mu_H")) * q2 * (at("sigma_V") + at("mu_V")) * q4;
            assertR0(at("C") * Math.sqrt(gain / loss), result);
        });
    }

    @Test
    void westNileVirusOfGumel() {
        across(unbounded("west-nile"), 4, result -> {
            double birds = at("lambda_B") / (at("mu_B") + at("delta_B"));
            double exits = at("mu_M") * (at("mu_B") + at("delta_B") + at("d_B"));
            double gain = at("beta_1") * at("beta_2") * at("lambda_M") / at("mu_M") * birds;
            assertR0(at("b") * Math.sqrt(gain / exits) / (birds + at("lambda_H") / at("mu_H")), result);
        });
    }

    @Test
    void riskGroupsTheorem8OfGumel() {
        across(unbounded("risk-groups"), 6, result -> {
            double mu = at("mu");
            double high = (at("f") * mu + at("psi_l")) / (mu + at("psi_l") + at("psi_h"));
            double low = 1 - high;
            double w4 = at("sigma") / (at("gamma") + mu + at("delta"));
            double beta = (at("sigma") + mu) / (w4 * (low + at("theta") * high));
            assertR0(at("beta") / beta, result);
            double lowLoss = beta * w4 * low;
            double highLoss = beta * w4 * at("theta") * high;
            double determinant = mu * (mu + at("psi_l") + at("psi_h"));
            double w1 = -(lowLoss * (at("psi_h") + mu) + at("psi_h") * highLoss) / determinant;
            double w2 = -(highLoss * (at("psi_l") + mu) + at("psi_l") * lowLoss) / determinant;
            assertBackward(((w1 + 1 + w4) * high - w2 * low) * at("theta") < w1 * high - (w2 + 1 + w4) * low, result);
        });
    }

    @Test
    void treatmentModelAndTable1OfVanDenDriesscheAndWatmough() {
        String text = Models.text("treatment");
        String failureInfects = text.replace("flow I -> E", "infection I -> E");
        String progressionToo = failureInfects.replace("flow E -> I", "infection E -> I");
        across(Models.example("treatment"), 3, result -> {
            double exits = (at("d") + at("nu") + at("r1")) * (at("d") + at("r2"));
            double failure = (1 - at("q")) * at("r2");
            assertR0(at("beta1") * at("nu") / (exits - at("nu") * failure), result);
            double other = (at("beta1") + failure) * at("nu") / exits;
            assertR0(other, Models.analyse(sameValues(failureInfects)));
            assertR0(Math.sqrt(other), Models.analyse(sameValues(progressionToo)));
        });
    }

    private Scenario sameValues(String text) {
        Scenario other = ModelReader.scenario(text);
        for (Map.Entry<String, Double> setting : scenario.settings().entrySet()) {
            other = other.with(setting.getKey(), setting.getValue());
        }
        return other;
    }

    @Test
    void stagedProgressionOfVanDenDriesscheAndWatmough() {
        across(Models.example("staged-progression"), 4, result -> {
            double reaching = 1;
            double r0 = 0;
            for (int stage = 1; stage <= 4; stage++) {
                double exit = at("nu[" + stage + "]") + at("d[" + stage + "]");
                r0 += reaching * at("beta") * at("infectivity[" + stage + "]") / exit;
                reaching *= at("nu[" + stage + "]") / exit;
            }
            assertR0(r0, result);
        });
    }

    @Test
    void vectorAndHostOfVanDenDriesscheAndWatmough() {
        across(
                Models.example("vector-host"),
                5,
                result ->
                        assertR0(Math.sqrt(at("beta_s") * at("beta_m") / (at("c") * (at("b") + at("gamma")))), result));
    }

    @Test
    void twoStrainsOfVanDenDriesscheAndWatmough() {
        across(Models.example("two-strains"), 3, result -> {
            double first = at("beta1") / (at("b") + at("gamma1"));
            double second = at("beta2") / (at("b") + at("gamma2"));
            assertR0(Math.max(first, second), result);
            assertClose(first, result.strains().get(0).r0(), scenario.settings());
            double firstInvades = (at("beta1") / second + at("nu") * (1 - 1 / second)) / (at("b") + at("gamma1"));
            double secondInvades = at("beta2") / first / (at("b") + at("gamma2") + at("nu") * (1 - 1 / first));
            List<Strain.Invasion> invasions = result.strains().get(0).invasions();
            assertEquals(second > 1 ? 1 : 0, invasions.size());
            invasions.forEach(invasion -> assertClose(firstInvades, invasion.value(), scenario.settings()));
            result.strains()
                    .get(1)
                    .invasions()
                    .forEach(invasion -> assertClose(secondInvades, invasion.value(), scenario.settings()));
            // At coexistence both growth rates per head vanish, which is linear in S, I1 and I2 = 1 - S - I1.
            double s = (at("nu") + at("gamma2") - at("gamma1")) / (at("nu") + at("beta2") - at("beta1"));
            boolean coexist =
                    s > 0 && at("beta2") * s > at("b") + at("gamma2") && at("beta1") * s < at("b") + at("gamma1");
            assertEquals(
                    (first > 1 ? 1 : 0) + (second > 1 ? 1 : 0) + (coexist ? 1 : 0),
                    result.equilibria().size(),
                    scenario.settings().toString());
        });
    }
}
