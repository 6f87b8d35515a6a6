package org.epifold.analysis.assumptions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.epifold.analysis.Progress;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Net growth may be negative above a capacity, but not by a slip of its sign. */
class GrowthTest {
    private static String hosts(int start) {
        return "parameter r = 0.5  parameter K = 100  compartment S = " + start
                + "  infected compartment I = 5\nlet N = S + I\n";
    }

    private static final String INFECTION = "\ninfection S -> I : 0.004 * S * I  flow I -> : 0.3 * I\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r * S * (1 - S / K)",
                "r * S * (1 - N / K)",
                "r * N * (1 - N / K)",
                "r * S * (1 - S / K) * (S / 10 - 1)",
                "r * S * (1 - (S / K)^2.5)",
                "r * N * (1 - (N / K)^0.4)",
                "r * S * log(K / S)",
                "-r * S * log(N / K)",
                "r * N * log(K / N)",
                "S * (exp(r * (1 - S / K)) - 1)",
                "r * (K - S)"
            })
    void theHostsSettleAtTheirCapacity(String growth) {
        for (int start : new int[] {60, 100, 150, 5000}) {
            for (String form : List.of(
                    "flow -> S : " + growth + INFECTION,
                    "S' = " + growth + " - 0.004 * S * I\nI' = 0.004 * S * I - 0.3 * I")) {
                Checked checked = Checked.of(hosts(start) + form);
                assertEquals(List.of(), checked.faults(), checked::text);
                AutonomousSystem work = new AutonomousSystem(checked.reading().scenario(), Progress.NONE);
                assertEquals(100, work.diseaseFree().solve().state()[0], 1e-9, checked::text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow S -> : r * S * (S / K - 1)",
                "flow -> S : 80 - 0.1 * S + r * S * (1 - N / K)  flow -> I : r * I * (1 - N / K)",
                "compartment H = 10  flow -> H : 10 - H  flow -> S : r * S * (1 - S / (3 * H))",
                "flow -> S : K - S  infected compartment B = 900  flow -> B : I  "
                        + "flow -> B : r * B * (1 - B / K)  flow B -> : B"
            })
    void otherGrowthWithACapacityIsNoFault(String flows) {
        assertEquals(List.of(), Checked.of(hosts(60) + flows + INFECTION).faults());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow -> S : -r * S",
                "flow -> S : r * S * (S / K - 1)",
                "flow -> S : r * S * log(S / K)",
                "flow -> S : -r * S * (1 + S / K)",
                "flow -> S : r * S * (1 - S / K) * (1 - S / 10)",
                "flow S -> : -r * S",
                "flow I -> S : r * I * (1 - S / 10)",
                "infection -> I : r * I * (1 - S / 10)"
            })
    void aSlipOfTheSignIsAnError(String slip) {
        Checked.of(hosts(60) + slip + INFECTION).has("negative-rate", slip, "at the start");
    }
}
