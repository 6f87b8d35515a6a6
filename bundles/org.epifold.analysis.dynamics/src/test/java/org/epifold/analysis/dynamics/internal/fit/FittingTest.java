package org.epifold.analysis.dynamics.internal.fit;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Estimate;
import org.epifold.analysis.dynamics.FitResult;
import org.epifold.analysis.dynamics.Observed;
import org.epifold.analysis.dynamics.command.FitAnalysis;
import org.epifold.analysis.dynamics.internal.Models;
import org.epifold.numerics.Roots;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fits, against closed forms and R. */
class FittingTest {
    private static final double CHI_SQUARED = 3.841458820694124;

    /** I decays at the rate gamma while beta is 0, and otherwise grows logistically. */
    private static final String SIS = """
parameter beta = 0 in [0, 50]
parameter gamma = 1 in [0.01, 10]
parameter a = 1
parameter b = 1
compartment S = 0.99
infected compartment I = 0.01
infection S -> I : beta * S * I
flow I -> S : gamma * I
control beta
""";

    private final Path file;

    FittingTest(@TempDir Path folder) {
        file = folder.resolve("data.csv");
    }

    private FitResult fit(Scenario scenario, String table, String options) throws IOException {
        Files.writeString(file, table);
        return new FitAnalysis().run(scenario, Models.options(options).with("data", file.toString()), Progress.NONE);
    }

    private static String table(int rows, DoubleUnaryOperator value) {
        return IntStream.rangeClosed(1, rows)
                .mapToObj(t -> t + "," + value.applyAsDouble(t))
                .collect(Collectors.joining("\n", "t,y\n", "\n"));
    }

    private static Estimate of(FitResult fit, String name) {
        return Objects.requireNonNull(fit.parameters().get(name));
    }

    private static void assertInterval(double value, double lower, double upper, @Nullable Estimate found) {
        Objects.requireNonNull(found);
        assertClose(value, found.value(), 1e-4);
        assertClose(lower, found.lower().value(), 1e-4);
        assertClose(upper, found.upper().value(), 1e-4);
    }

    /** At an end the sum of squares is exp(χ²/n) times the least. */
    @Test
    void aStraightLineHasTheIntervalOfRegression() throws IOException {
        FitResult fit = fit(
                Models.of(SIS), "t,y\n1,3.1\n2,4.8\n3,7.2\n4,8.8\n5,11.1\n", "--unknown a,b --level y=a+max(b,0)*t");
        double half = Math.sqrt(0.14 * Math.expm1(CHI_SQUARED / 5) / 10);
        assertInterval(2, 2 - half, 2 + half, of(fit, "b"));
        assertClose(-2.5 * (Math.log(2 * Math.PI * 0.14 / 5) + 1), fit.logLikelihood(), 1e-7);
    }

    /** A gap loses its own stretch of time only, so 20 events are seen in 5 units. */
    @Test
    void aCountIsTheIntegralSinceTheRowBefore() throws IOException {
        Estimate rate =
                of(fit(Models.of(SIS), "t,y\n7,11\n2,9\n4,NA\n", "--unknown a --count y=a --noise poisson"), "a");
        DoubleUnaryOperator excess = a -> 2 * (20 * Math.log(4 / a) - 20 + 5 * a) - CHI_SQUARED;
        assertInterval(4, Roots.between(excess, 1, 4, 1e-9), Roots.between(excess, 4, 9, 1e-9), rate);
    }

    /** From R's dnbinom, with optimize over the size and uniroot for the ends. */
    @Test
    void negativeBinomialNoise() throws IOException {
        double[] counts = {0, 12, 3, 25, 7, 1, 9, 40, 5, 2, 16, 0};
        FitResult fit = fit(
                Models.of(SIS),
                table(12, t -> counts[(int) t - 1]),
                "--unknown a --level y=a --noise" + " negative-binomial");
        assertInterval(10, 4.996110787, 24.042513443, of(fit, "a"));
        assertClose(-39.791928845, fit.logLikelihood(), 1e-7);
        assertTrue(fit(
                        Models.of(SIS),
                        table(12, t -> counts[(int) t - 1]),
                        "--unknown a --level y=a" + " --noise poisson")
                .cautions()
                .get(0)
                .contains("poor"));
    }

    /** The rate doubles at time 3, by an event or by a jump. Neither has variational equations. */
    @Test
    void aStartValueAndARateAcrossAJump() throws IOException {
        String table = table(8, t -> 0.4 * Math.exp(-0.3 * (t + Math.max(0, t - 3))));
        for (String model : List.of(
                SIS + "when t >= 3 { gamma =" + " 2 * gamma }",
                SIS.replace("gamma * I", "if(t < 3, 1, 2) * gamma * I"))) {
            FitResult fit = fit(Models.of(model), table, "--unknown I,gamma --level y=I");
            assertClose(0.4, of(fit, "I").value(), 1e-6);
            assertClose(0.3, of(fit, "gamma").value(), 1e-6);
        }
    }

    @Test
    void aProductIsNamedAndAnIdleUnknownIsOpen() throws IOException {
        FitResult fit = fit(Models.of(SIS), table(9, t -> 3 + Math.sin(5 * t)), "--unknown a,b,gamma --level y=a*b");
        assertEquals(List.of(List.of("a", "b"), List.of("gamma")), fit.unidentifiable());
        assertTrue(Double.isNaN(of(fit, "a").value()));
        assertEquals(Estimate.Kind.OPEN, of(fit, "gamma").lower().kind());
        assertEquals(Estimate.Kind.OPEN, of(fit, "gamma").upper().kind());
    }

    @Test
    void aFitOnABoundSaysSoFirst() throws IOException {
        FitResult fit =
                fit(Models.of(SIS), table(12, t -> 11 + 2 * Math.sin(5 * t)), "--unknown gamma --level y=gamma");
        assertEquals(10, of(fit, "gamma").value(), 1e-9);
        assertEquals(Estimate.Kind.OPEN, of(fit, "gamma").upper().kind());
        assertTrue(assertInstanceOf(Block.Caution.class, fit.summary().get(0))
                .text()
                .contains("on a bound"));
    }

    /**
     * With r observed directly, the effort is a known rising function of it, and the direction turns at 1 + mu/alpha.
     */
    @Test
    void theEffortAndTheDirectionFollowTheClosedForm() throws IOException {
        Scenario scenario = Models.example("reinfection");
        DoubleUnaryOperator critical = r -> Models.criticalBeta(r, 10, 0.015);
        double beta = scenario.value(scenario.parameter("beta"));
        for (double centre : new double[] {0.5, 1.05, 4}) {
            FitResult fit =
                    fit(scenario, table(10, t -> centre + 0.2 * Math.cos(Math.PI * t)), "--unknown r --level y=r");
            double half = 0.2 * Math.sqrt(Math.expm1(CHI_SQUARED / 10));
            assertInterval(
                    critical.applyAsDouble(centre),
                    critical.applyAsDouble(centre + half),
                    critical.applyAsDouble(centre - half),
                    fit.critical());
            assertInterval(
                    beta / critical.applyAsDouble(centre),
                    beta / critical.applyAsDouble(centre - half),
                    beta / critical.applyAsDouble(centre + half),
                    fit.effort());
            assertEquals(
                    centre < 1
                            ? FitResult.Backward.NO
                            : centre < 2 ? FitResult.Backward.UNDECIDED : FitResult.Backward.YES,
                    fit.backward());
        }
    }

    /** From deSolve and optim in R. */
    @Test
    void theBoardingSchool() throws IOException {
        String table = Files.readString(Models.EXAMPLES.resolve("school.csv"));
        FitResult fit = fit(Models.example("school"), table, "--unknown beta,gamma --level bed=I");
        assertInterval(3.76418, 3.53464, 4.00683, fit.r0());
        assertEquals(fit, fit(Models.example("school"), table, "--unknown beta,gamma --level bed=I"));

        // A factor of beta leaves R0 as it is, and takes the critical value to the end of beta's range.
        Scenario mixed =
                Models.of(Models.text("school").replace(": beta", ": m * beta") + "parameter m = 1 in [0.1, 10]");
        FitResult loose = fit(mixed, table, "--unknown beta,m,gamma --level bed=I");
        assertInterval(3.76418, 3.53464, 4.00683, loose.r0());
        assertEquals(
                Estimate.Kind.OPEN,
                Objects.requireNonNull(loose.critical()).lower().kind());
    }

    /** The seeded study; the property epifold.fits makes it larger. It may miss 95% by three standard errors. */
    @Test
    void theIntervalsCoverTheTruth() throws IOException {
        int fits = Integer.getInteger("epifold.fits", 20);
        Scenario scenario = Models.of(SIS.replace("beta = 0", "beta = 2"));
        Random random = new Random(1);
        int[] covered = new int[2];
        for (int k = 0; k < fits; k++) {
            FitResult fit = fit(
                    scenario,
                    table(60, t -> 0.6 / (1 + 59 * Math.exp(-0.3 * t)) + 0.03 * random.nextGaussian()),
                    "--unknown beta,gamma --level y=I");
            for (int j = 0; j < 2; j++) {
                Estimate figure = Objects.requireNonNull(j == 0 ? fit.r0() : fit.effort());
                covered[j] +=
                        figure.lower().value() < 2.5 && 2.5 < figure.upper().value() ? 1 : 0;
            }
        }
        for (int count : covered) {
            assertEquals(0.95, (double) count / fits, 3 * Math.sqrt(0.95 * 0.05 / fits));
        }
    }

    /** I decays, and is halved at each whole time. */
    @Test
    void pulsesActOnTheCourse() throws IOException {
        Scenario scenario = Models.of(SIS + "every 1 { S = S + I / 2; I = I / 2 }");
        Unknowns unknowns = new Unknowns(scenario, List.of("gamma"));
        double[][][] rows = new Course(unknowns, List.of(new Observed("y", "I", false)), Progress.NONE)
                .at(unknowns.present, new double[] {2, 2.5}, true);
        double[] last = Objects.requireNonNull(rows)[1][0];
        assertClose(0.01 * Math.exp(-2) / 4, rows[0][0][0], 1e-7);
        assertClose(0.01 * Math.exp(-2.5) / 4, last[0], 1e-7);
        assertClose(-2.5 * last[0] * unknowns.slope(0, unknowns.present[0]), last[1], 1e-5);
    }

    @Test
    void ratesThatChangeWithoutAPeriodGiveNoR0() throws IOException {
        assertNull(fit(
                        Models.of(SIS.replace("gamma * I", "gamma * (1 + t) * I")),
                        table(5, t -> 3 + Math.sin(5 * t)),
                        "--unknown a --level y=a")
                .r0());
    }

    @Test
    void badRequestsNameTheCause() {
        Map.of(
                        "--level y=I --noise poisson",
                        "2.5 for y on line 3",
                        "--level z=I",
                        "no column z. Line 1" + " has t and y",
                        "--level y=J",
                        "formula for y",
                        "--count y=I",
                        "same time as" + " on line 3",
                        "--level y",
                        "a column and a formula")
                .forEach((options, words) -> {
                    String message = String.valueOf(assertThrows(
                                    AnalysisException.class,
                                    () -> fit(Models.of(SIS), "t,y\n1,2\n2,2.5\n2,3\n", "--unknown a " + options))
                            .getMessage());
                    assertTrue(message.contains(words), message);
                });
    }
}
