package org.epifold.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.dynamics.InferenceResult;
import org.epifold.analysis.dynamics.Influence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The typed questions, asked of an SIS model: R0 = beta / gamma, and the endemic I is 1 - 1 / R0. */
class StudyTest {
    private static final double SECONDS = 60;
    private static final Study SIS = Epifold.parse("""
        parameter beta = 2 in [0, 4]
        parameter gamma = 1 in [0.5, 3]
        compartment S = 0.9
        infected compartment I = 0.1
        infection S -> I : beta * S * I
        flow I -> S : gamma * I
        control beta
        """);

    @Test
    void aSimulationFollowsTheLogisticCurve() {
        assertEquals(
                0.5 / (1 + 4 * Math.exp(-2)), SIS.simulate(2, 3, Progress.NONE).series("I")[2], 1e-7);
    }

    @Test
    void anEpisodeGivesBetaSOverGammaCases() {
        assertEquals(
                2 * 0.9 / 2,
                SIS.with("gamma", 2)
                        .numbers(SIS.scenario().start(), 0, Progress.NONE)
                        .episode(),
                1e-12);
    }

    @Test
    void aSurveyGivesTheContactRate() {
        InferenceResult found =
                SIS.infer(Map.of("I", 0.6), List.of("beta"), InferenceResult.Resampling.NONE, Progress.NONE);
        assertEquals(
                2.5,
                Objects.requireNonNull(found.solutions().get(0).parameters().get("beta")),
                1e-8);
    }

    @Test
    void r0IsProportionalToBetaAndToOneOverGamma() {
        List<Influence> influences = SIS.sensitivity(Progress.NONE).elasticities();
        assertEquals(2, influences.size());
        influences.forEach(one -> assertEquals(one.parameter().equals("beta") ? 1 : -1, one.r0(), 1e-8));
    }

    @Test
    void thePlaneIsPartedWhereBetaIsGamma() {
        SIS.regions("beta", "gamma", Progress.NONE)
                .curves()
                .get(0)
                .points()
                .forEach(point -> assertEquals(point.x(), point.y(), 1e-7));
    }

    @Test
    void theSymbolicCommandsAreTyped() {
        assertEquals(List.of("I"), SIS.formulas(SECONDS, Progress.NONE).infected());
        assertEquals("beta", SIS.causes(SECONDS, Progress.NONE).control());
        assertEquals(0.5, SIS.with("beta", 0.5).prove(SECONDS, Progress.NONE).r0(), 1e-12);
    }

    @Test
    void aTypedQuestionIsHeldToTheAssumptions() {
        Study chronic = Epifold.parse("compartment S = 1  infected compartment I = 0.1  infection S -> I : S * I");
        assertEquals("never-leaves", chronic.check().errors().get(0).code());
        assertEquals(
                "never-leaves",
                assertThrows(AnalysisException.class, () -> chronic.sensitivity(Progress.NONE))
                        .diagnostic()
                        .code());
    }

    @Test
    void anExportIsImportedAsText(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("sis.xml"), SIS.export("sbml", Options.NONE, Progress.NONE));
        ImportResult imported = Epifold.load(file).with("beta", 3).imported(Progress.NONE);
        assertEquals(3, Epifold.parse(imported.text()).analyse().r0(), 1e-12);
        assertThrows(AnalysisException.class, () -> SIS.imported(Progress.NONE));
    }
}
