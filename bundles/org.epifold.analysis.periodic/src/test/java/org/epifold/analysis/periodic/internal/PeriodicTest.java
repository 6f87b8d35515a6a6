package org.epifold.analysis.periodic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Direction;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Periodicity;
import org.epifold.analysis.eradication.Stability;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicTest {
    private static final double CLOSE = 1e-8;

    private static final String SIS = """
            parameter beta = 3 in [0, 4]
            parameter gamma = 2
            compartment S = 0.9
            infected compartment I = 0.1
            control beta
            """;

    private static final String PLAIN = SIS + "infection S -> I : beta * S * I\nflow I -> S : gamma * I\n";

    private static final String REINFECTION = """
            parameter beta = 2 in [0, 3.5]
            parameter amplitude = 0
            parameter r = 4
            compartment S = 0.1
            infected compartment I = 0.4
            compartment R = 0.5
            let force = beta * %s * I
            flow -> S : 0.5
            infection S -> I : force * S
            infection R -> I : r * force * R
            flow I -> R : 2.5 * I
            flow S -> : 0.5 * S
            flow I -> : 0.5 * I
            flow R -> : 0.5 * R
            control beta
            """;

    private static final String SEASONAL = REINFECTION.formatted("(1 + amplitude * cos(2 * pi * t))");

    private static final String ROUNDS = """
            parameter p = 0.2 in [0, 1]
            parameter T = 1 in [0.1, 2]
            parameter mu = 0.5
            compartment S = 0.9
            infected compartment I = 0.1
            compartment R = 0
            flow -> S : mu
            infection S -> I : 6 * S * I
            flow I -> R : 2 * I
            flow S -> : mu * S
            flow I -> : mu * I
            flow R -> : mu * R
            every T { R = R + p * S; S = (1 - p) * S }
            control p
            """;

    private static EradicationResult analyse(Scenario scenario) {
        return ModelKind.of(scenario.model()).analyse(scenario, Detail.REPORT, Progress.NONE);
    }

    private static Scenario read(String text) {
        return ModelReader.scenario(text);
    }

    private static double last(Scenario scenario, double until, String name) {
        return TimeSeries.of(scenario, scenario.start(), new double[] {until}, List.of(name), Progress.NONE)
                .series(name)[0];
    }

    private static List<String> codes(String text) {
        return ModelReader.read(text, null, Map.of(), Progress.NONE).diagnostics().stream()
                .map(Diagnostic::code)
                .toList();
    }

    @Test
    void amplitudeZeroGivesTheConstantModel() {
        double r = new SplittableRandom(1).nextDouble(3, 6);
        EradicationResult constant = analyse(read(REINFECTION.formatted("1")).with("r", r));
        EradicationResult periodic = analyse(read(SEASONAL).with("r", r));
        assertEquals(constant.r0(), periodic.r0(), CLOSE);
        assertEquals(
                Direction.BACKWARD, Objects.requireNonNull(periodic.threshold()).direction());
        assertEquals(constant.folds().get(0).value(), periodic.eradication().critical(), CLOSE);
        assertEquals(
                List.of(Stability.UNSTABLE, Stability.STABLE),
                periodic.equilibria().stream().map(Equilibrium::stability).toList());
        assertEquals(
                constant.equilibria().get(1).infected(),
                periodic.equilibria().get(1).infected(),
                CLOSE);
    }

    /** The growth rate of one infected compartment is a number, so only its mean counts. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 0.9 * sin(t / 2 + 1)                    |          | 12.566370614359172 | 1",
                "1 + cos(pi * t) * sin(2 * pi * t / 3)       |          | 6 | 1",
                "if(t - floor(t) < 0.3, 3, 0.5)              | period 1 | 1 | 1.25",
                "1 + 100 * exp(-4e4 * (t - floor(t) - 0.37)^2) | period 1 | 1 | 1.886226925452758"
            })
    void oneInfectedCompartmentHasTheAveragedR0(String season, String declared, double period, double mean) {
        EradicationResult result = analyse(read(SIS
                + "infection S -> I : beta * (" + season + ") * S * I\nflow I -> S"
                + " : gamma * I\n" + Objects.toString(declared, "")));
        Periodicity periodicity = result.periodicity().orElseThrow();
        assertEquals(period, periodicity.period(), CLOSE);
        assertEquals(1.5 * mean, result.r0(), CLOSE);
        assertEquals(1.5 * mean, periodicity.r0Averaged(), CLOSE);
        assertEquals(2 / mean, result.eradication().critical(), CLOSE);
    }

    /** The mean of I'/I = beta (1 - I) - gamma(t) over a period is 0. */
    @Test
    void followsSolutionsThroughDeepTroughs() {
        EradicationResult result = analyse(
                read(SIS + "infection S -> I : beta * S * I\nflow I -> S :" + " gamma * (1 + sin(t / 60)) * I"));
        assertEquals(1 / 3.0, result.equilibria().get(0).infected(), CLOSE);
        assertEquals(Stability.STABLE, result.equilibria().get(0).stability());
        assertTrue(result.periodicity().orElseThrow().envelopes().get(0).lower() < 1e-30);
        assertEquals(2, result.eradication().critical(), CLOSE);
    }

    /** Shulgin, Stone and Agur (1998): R0 is that without rounds, times the mean of the susceptible. */
    private static double shulgin(double p, double interval, double mu) {
        double kept = Math.exp(-mu * interval);
        return 6 / (2 + mu) * (1 - p * (1 - kept) / (mu * interval * (1 - (1 - p) * kept)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"p", "T"})
    void pulseVaccinationHasItsClosedForm(String control) {
        SplittableRandom random = new SplittableRandom(control.hashCode());
        double p = random.nextDouble(0.15, 0.3);
        double mu = random.nextDouble(0.3, 0.6);
        Scenario scenario = read(ROUNDS).with("p", p).with("mu", mu).withControl(control);
        EradicationResult result = analyse(scenario);
        double critical = result.eradication().critical();
        assertEquals(shulgin(p, 1, mu), result.r0(), CLOSE);
        assertEquals(1, control.equals("p") ? shulgin(critical, 1, mu) : shulgin(p, critical, mu), CLOSE);
        assertEquals(
                Direction.FORWARD, Objects.requireNonNull(result.threshold()).direction());
        assertEquals(result.equilibria().get(0).state().get("I"), last(scenario, 200, "I"), CLOSE);
    }

    /** Between them the simulation alternates, and outside it repeats. */
    @Test
    void findsBothEndsOfANarrowWindowOfPeriodDoubling() {
        Scenario scenario = read(ROUNDS.replace("6 * S", "50 * S")
                        .replace("2 * I", "10 * I")
                        .replace("T = 1 in" + " [0.1, 2]", "T = 3 in [1, 6]"))
                .with("mu", 0.03)
                .withControl("T");
        List<Periodicity.Crossing> crossings =
                analyse(scenario).periodicity().orElseThrow().crossings();
        assertEquals(
                List.of(true, true),
                crossings.stream().map(Periodicity.Crossing::doubling).toList());
        for (double share : new double[] {0.95, 1.05}) {
            double interval = share * crossings.get(0).point().value();
            double[] cases = TimeSeries.of(
                            scenario.with("T", interval),
                            crossings.get(0).point().state(),
                            new double[] {200 * interval, 201 * interval},
                            List.of("I"),
                            Progress.NONE)
                    .series("I");
            assertEquals(share > 1, Math.abs(Math.log(cases[0] / cases[1])) > 1e-2);
        }
    }

    /** A pulse that cures the share q acts as a further rate -log(1 - q) / T, whatever the seasons. */
    @Test
    void aPulseActsOnTheInfectedByItsJacobian() {
        EradicationResult result = analyse(read(PLAIN.replace("beta * S", "beta * (1 + cos(2 * pi * t)) * S")
                + "every 1.5 { S = S + 0.4 * I; I = 0.6 * I }"));
        assertEquals(3, result.periodicity().orElseThrow().period(), CLOSE);
        assertEquals(3 / (2 - Math.log(0.6) / 1.5), result.r0(), CLOSE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void simulationsOnEitherSideEndAsTheVerdictSays(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String text = SEASONAL + "every 1 { R = R + %s * I; I = (1 - %<s) * I }".formatted(random.nextDouble(0.1));
        Scenario scenario = read(text).with("amplitude", random.nextDouble()).with("r", random.nextDouble(3, 6));
        EradicationResult result = analyse(scenario);
        double critical = result.eradication().critical();
        assertTrue(last(scenario.with("beta", 1.01 * critical), 150, "I") > 1e-2);
        assertTrue(last(scenario.with("beta", 0.99 * critical), 150, "I") < 1e-9);
        Scenario rare = read(text.replace("S = 0.1", "S = 1")
                        .replace("I = 0.4", "I = 1e-9")
                        .replace("R = 0.5", "R = 0"))
                .with("amplitude", scenario.settings().getOrDefault("amplitude", 0.0));
        double threshold = Objects.requireNonNull(result.threshold()).value();
        assertTrue(last(rare.with("beta", 1.001 * threshold), 50, "I") > 1e-9);
        assertTrue(last(rare.with("beta", 0.999 * threshold), 50, "I") < 1e-9);
    }

    @Test
    void aSimulationShowsTheStateAfterAPulseAtItsTime() {
        Scenario doubling = read("compartment X = 1\ncompartment Y = 0\nflow -> Y : 1\nevery 0.1 { X"
                + " = 2 * X }\nevery 0.3 { X = X + 1 }");
        assertEquals(4, last(doubling, 0.299, "X"));
        assertEquals(9, last(doubling, 0.3, "X"));
        assertEquals(146, last(doubling, 0.7, "X"));
        assertEquals(0.7, last(doubling, 0.7, "Y"), CLOSE);
    }

    @Test
    void theNewWordsRemainNames() {
        Scenario scenario = read("parameter period = 2\nparameter k = period\ncompartment every = 0\nevery'"
                + " = 0 * period\nevery period { every = every + 1 }\nwhen t > 1 { k = period }");
        assertEquals(2, last(scenario, 5, "every"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cos(2 * pi * t)                       |                       | periodic",
                "cos(2 * pi * t)                       | period 2              | periodic",
                "cos(2 * pi * t)                       | period 0.5            | wrong-period",
                "cos(2 * pi * t)                       | period 0              | wrong-period",
                "cos(2 * pi * t) * if(t > 500, 0.5, 1) | period 1              | wrong-period",
                "cos(2 * pi * t) * if(t > 500, 0.5, 1) |                       | time-dependent",
                "cos(t * t)                            |                       | time-dependent",
                "cos(t) * cos(pi * t)                  |                       | time-dependent",
                "cos(t)                                | every 1 { S = S }     | time-dependent",
                "0                                     | every 0 { S = S }     | out-of-range",
                "0                                     | every S { S = S }     | wrong-shape",
                "0                                     | every 1 { gamma = 1 } | wrong-shape"
            })
    void saysWhetherAllRepeats(String season, String statement, String code) {
        assertEquals(
                List.of(code),
                codes(PLAIN.replace("beta * S", "beta *" + " (1 + " + season + ") * S")
                        + Objects.toString(statement, "")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "every 1 { I = I + 0.01 }                             | brings cases",
                "every 1 { S = if(I > 0.1, S / 2, S) }                | jump",
                "every 1 { S = S } every beta / 3 { S = S }           | cannot be the control",
                "every 1 { S = 1.1 * S + 1 }                          | not found to settle"
            })
    void refusesWhatThePeriodMapCannotServe(String statement, String words) {
        AnalysisException refusal = assertThrows(AnalysisException.class, () -> analyse(read(PLAIN + statement)));
        assertTrue(
                refusal.diagnostic().message().contains(words),
                refusal.diagnostic().message());
    }

    /** At the threshold of susceptibles, a trace of infection changes nothing that rounding would show. */
    @Test
    void takesNoOutbreakThatPassesForASolution() {
        EradicationResult result =
                analyse(read(SIS + "infection S -> I : beta * (1 + cos(t)) * S * I\nflow I -> : gamma * I"));
        assertEquals(1.5, result.r0(), CLOSE);
        assertEquals(List.of(), result.equilibria());
        assertTrue(result.eradication().is(Eradication.Reason.UNFINISHED));
    }

    /** The first cases would grow by e^1000 in a period, which no double holds. */
    @Test
    void survivesAGrowthBeyondAllMeasure() {
        EradicationResult result = analyse(read(PLAIN + "every 1000 { S = S }"));
        assertEquals(1.5, result.r0(), CLOSE);
        assertEquals(1 / 3.0, result.equilibria().get(0).infected(), CLOSE);
    }

    @Test
    void givesNoEffortForSeveralStrains() {
        EradicationResult result = analyse(read(PLAIN + "infected compartment J = 0\ninfection S -> J : 2 *"
                + " beta * (1 + cos(t)) * S * J\nflow J -> S : gamma * J"));
        assertEquals(3, result.r0(), CLOSE);
        assertTrue(result.eradication().is(Eradication.Reason.UNFINISHED));
    }
}
