package org.epifold.analysis.regions.internal;

import static org.epifold.analysis.regions.internal.Planes.axes;
import static org.epifold.analysis.regions.internal.Planes.example;
import static org.epifold.analysis.regions.internal.Planes.follows;
import static org.epifold.analysis.regions.internal.Planes.lies;
import static org.epifold.analysis.regions.internal.Planes.only;
import static org.epifold.analysis.regions.internal.Planes.regions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.BifurcationCurve.End;
import org.epifold.analysis.regions.BifurcationCurve.Kind;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.Span;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.plane.WindowChoice;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionsTest {
    /** Safan, Heesterbeek and Dietz (2006): β* and the change of direction at r = 1 + μ/α. */
    @Test
    void reinfectionAtRandomRates() {
        Random random = new Random(2);
        for (int trial = 0; trial < 3; trial++) {
            double alpha = trial == 0 ? 10 : 1 + 15 * random.nextDouble();
            double mu = trial == 0 ? 0.015 : Math.pow(10, -2 * random.nextDouble());
            RegionsResult result =
                    regions(example("reinfection").with("alpha", alpha).with("mu", mu), axes("beta", "r"));
            follows(only(result.curves(Kind.THRESHOLD)), r -> alpha + mu);
            follows(only(result.curves(Kind.FOLD)), r -> Math.pow(Math.sqrt(mu * (r - 1)) + Math.sqrt(alpha), 2) / r);
            lies(only(result.points()), alpha + mu, 1 + mu / alpha, 1e-8);
            assertEquals(2, result.curves().size());
        }
    }

    /** β (1 + k I²)(1 - I) = 1 turns where 3k I² - 2k I + 1 = 0, whose roots merge at k = 3, I = 1/3. */
    @Test
    void cuspOfAClosedPopulation() {
        RegionsResult result = regions(example("hysteresis"), axes("beta", "k"));
        lies(only(result.points(BifurcationPoint.Kind.CUSP)), 9.0 / 8, 3, 1e-8);
        for (Vertex point : only(result.curves(Kind.FOLD)).points()) {
            double root = Math.sqrt(Math.max(0, 1 - 3 / point.y()));
            double infected = (1 + Math.copySign(root, point.infected() - 1.0 / 3)) / 3;
            assertEquals(1, point.x() * (1 + point.y() * infected * infected) * (1 - infected), 1e-8);
        }
    }

    /** β I (N - I) = γ has a double root at β = 4γ/N², and the total N is a parameter of the start values. */
    @Test
    void aFoldThatNeverMeetsTheThresholdFollowsAConservedTotal() {
        Scenario scenario = ModelReader.scenario("""
                parameter beta = 6 in [0, 20]  parameter N = 1 in [0.2, 3]
                compartment S = 0.9 * N  infected compartment I = 0.1 * N
                infection S -> I : beta * I^2 * S  flow I -> S : I
                """);
        follows(only(regions(scenario, axes("beta", "N")).curves()), total -> 4 / (total * total));
    }

    /**
     * With S' = A - S - S I² and I' = S I² - m I, the trace at an equilibrium is m - 1 - I² and the determinant
     * m (I² - 1), while A = m (1 + I²)/I. So folds have A = 2m, Hopf points A = m²/√(m - 1), and both meet at m = 2.
     */
    @Test
    void hopfCurveEndsInABogdanovTakensPoint() {
        Scenario scenario = ModelReader.scenario("""
                parameter A = 6 in [0.5, 12]  parameter m = 2.5 in [1.1, 4]
                compartment S = 2  infected compartment I = 1  compartment R = 0
                flow -> S : A  flow S -> : S  infection S -> I : S * I^2
                flow I -> R : (m - 1) * I  flow I -> : I  flow R -> : R
                control A
                """);
        RegionsResult result = regions(scenario, axes("A", "m"));
        follows(only(result.curves(Kind.FOLD)), m -> 2 * m);
        BifurcationCurve hopf = only(result.curves(Kind.HOPF));
        follows(hopf, m -> m * m / Math.sqrt(m - 1));
        assertEquals(List.of(End.JUNCTION, End.EDGE), List.of(hopf.start(), hopf.end()));
        lies(only(result.points()), 4, 2, 1e-8);
    }

    @Test
    void aClosedCurveIsFoundOnce() {
        Scenario scenario = ModelReader.scenario("""
                parameter u = 1.5 in [0, 4]  parameter v = 1.5 in [0, 4]
                compartment S = 0.9  infected compartment I = 0.1
                infection S -> I : 2 / (1 + (u - 2)^2 + (v - 2)^2) * S * I  flow I -> S : I
                """);
        BifurcationCurve circle = only(regions(scenario, axes("u", "v")).curves());
        assertEquals(End.CLOSED, circle.end());
        circle.points().forEach(point -> assertEquals(1, Math.hypot(point.x() - 2, point.y() - 2), 1e-8));
    }

    /** Treatment saturates at I = beds, where β (A - (d + γ + k) beds)/d = d + γ + k. */
    @Test
    void aCornerThatTurnsTheBranchIsAFold() {
        RegionsResult result = regions(example("capacity"), axes("beta", "beds").with("y-range", "0.5,4"));
        List<BifurcationCurve> folds = result.curves(Kind.FOLD);
        assertEquals(2, folds.size());
        follows(
                folds.stream()
                        .max(Comparator.comparingDouble(c -> c.points().get(0).x()))
                        .orElseThrow(),
                beds -> 0.15 / (10 - 1.5 * beds));
    }

    @Test
    void aParameterFarBelowTheWidthOfItsRangeIsResolved() {
        Scenario scenario = ModelReader.scenario("""
                parameter beta = 2e-9 in [0, 1]  parameter gamma = 1 in [0.5, 2]
                compartment S = 1e9  infected compartment I = 0
                infection S -> I : beta * S * I  flow I -> S : gamma * I
                """);
        follows(only(regions(scenario, axes("beta", "gamma")).curves()), gamma -> gamma / 1e9);
    }

    @Test
    void aShareWithoutARangeStopsWhereRatesTurnNegative() {
        Scenario scenario = ModelReader.scenario("""
                parameter beta = 2 in [0, 9]  parameter p = 0.6
                compartment S = 0.9  infected compartment I = 0.1
                infection S -> I : (1 - p) * beta * S * I  flow I -> S : I
                """);
        assertEquals(
                1,
                WindowChoice.of(scenario, axes("beta", "p"), Progress.NONE).y().upper());
        Window wide = WindowChoice.of(scenario, axes("beta", "p").with("y-range", "0,2"), Progress.NONE);
        assertTrue(WindowChoice.caution(scenario, wide, Progress.NONE)
                .orElseThrow()
                .text()
                .contains("cannot be negative"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta | beta | 0,1 | two different",
                "beta | S0 | 0,1 | It is a compartment",
                "beta | r | 3,1 | the lower first",
                "beta | r | 1 | two numbers",
                "beta | r | 0,31 | outside the range of beta"
            })
    void wrongOptionsAreNamed(String x, String y, String range, String words) {
        AnalysisException fault = assertThrows(
                AnalysisException.class,
                () -> regions(example("reinfection"), axes(x, y).with("x-range", range)));
        assertEquals(AnalysisException.Kind.USAGE, fault.kind());
        assertTrue(fault.diagnostic().message().contains(words), fault::getMessage);
    }

    @Test
    void anUnfinishedSectionMakesTheResultIncomplete() {
        Scenario scenario = example("reinfection");
        Window window = WindowChoice.of(scenario, axes("beta", "r"), Progress.NONE);
        ModelKind failing = (ModelKind) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ModelKind.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("analyse")
                            && arguments[0] instanceof Scenario at
                            && at.value(at.parameter("r")) > 19) {
                        throw AnalysisException.unfinished("No convergence.");
                    }
                    return method.invoke(ModelKind.of(scenario.model()), arguments);
                });
        RegionsResult result = new CurveSearch(scenario, window, failing, Progress.NONE).run();
        assertFalse(result.complete());
        assertTrue(only(result.gaps()).contains("along beta at r = 19.8"));
    }

    /** The threshold beta = 2 + (u - 1)^2 turns at beta = 2, just inside the window. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-5, 1e-6, 1e-8, 1e-10})
    void aCurveThatTurnsJustInsideTheEdgeIsOneCurve(double gap) {
        Scenario scenario = ModelReader.scenario("""
         parameter beta = 2.5
         parameter u = 0.5
         compartment S = 0.9
         infected compartment I = 0.1
         infection S -> I : beta * S * I
         flow I -> S : (2 + (u - 1)^2) * I
         """);
        Options options = axes("beta", "u").with("x-range", (2 - gap) + ",4").with("y-range", "0.1,2");
        BifurcationCurve curve = only(regions(scenario, options).curves());
        follows(curve, u -> 2 + (u - 1) * (u - 1));
        assertEquals(
                1.9,
                Math.abs(curve.points().get(0).y()
                        - curve.points().get(curve.points().size() - 1).y()),
                1e-9);
    }

    @Test
    void canBeCancelled() {
        Scenario scenario = example("reinfection");
        assertThrows(
                CancellationException.class, () -> new RegionsAnalysis().run(scenario, axes("beta", "r"), () -> true));
    }

    @Test
    void aWindowThatAProgramMakesIsChecked() {
        Scenario scenario = example("reinfection");
        Window sound = Window.of(scenario, "beta", "r", Progress.NONE);
        for (Span side :
                List.of(sound.y(), new Span("beta", 2, 1, 1), new Span("beta", -1, 1, 1), new Span("I", 0, 1, 1))) {
            AnalysisException refusal = assertThrows(
                    AnalysisException.class,
                    () -> RegionsResult.of(scenario, new Window(side, sound.y()), Progress.NONE));
            assertEquals(AnalysisException.Kind.USAGE, refusal.kind());
        }
    }
}
