package org.epifold.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the exports in the programs that they are for. A model is a file of releng/peers, or a random one's seed. */
class PeersTest {
    private static final Path MODELS = Path.of(System.getProperty("epifold.root", "../.."), "releng", "peers");
    private static final int SEEDS = Integer.parseInt(System.getenv().getOrDefault("EPIFOLD_SEEDS", "1"));
    private static final int POINTS = 11;

    @TempDir
    Path folder;

    static Stream<Arguments> simulations() {
        return Stream.concat(Stream.of("events.epi", "names.epi", "hard-to-follow.epi"), seeds())
                .flatMap(model -> Stream.of(Peer.PYTHON, Peer.R, Peer.XPP).map(peer -> Arguments.of(model, peer)));
    }

    static Stream<String> folds() {
        return Stream.concat(Stream.of("closed.epi", "functions.epi", "names.epi"), seeds());
    }

    static Stream<String> documents() {
        return Stream.concat(Stream.of("names.epi", "events.epi"), seeds());
    }

    static Stream<String> pages() {
        return Stream.concat(Stream.of("latex-non-latin.epi", "latex-wide.epi", "r-long-max.epi"), documents());
    }

    private static Stream<String> seeds() {
        return LongStream.rangeClosed(1, SEEDS).mapToObj(Long::toString);
    }

    @ParameterizedTest
    @MethodSource("simulations")
    void aPeerFollowsTheSameCourse(String model, Peer peer) throws Exception {
        Study study = study(model);
        double[][] rows = rows(peer, study, 10);
        Result ours = study.run("simulate", span(10), Progress.NONE);
        assertTrue(ours.complete());
        Map<?, ?> all = (Map<?, ?>) ours.data().get("series");
        List<String> names = study.scenario().start().names();
        for (int column = 1; column < rows[0].length; column++) {
            double[] series = (double[]) all.get(names.get(column - 1));
            double peak = Arrays.stream(series).map(Math::abs).max().orElseThrow();
            // XPPAUT writes its first row before the events that fire at the start.
            for (int row = peer == Peer.XPP ? 1 : 0; row < POINTS; row++) {
                assertEquals(series[row], rows[row][column], tolerance(peer) * peak, names.get(column - 1));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            export-short-campaign.epi,       PYTHON, 3650, 0.6053,  5e-5
            export-short-campaign.epi,       R,      3650, 0.6053,  5e-5
            export-short-campaign.epi,       XPP,    1100, 0.6053,  1e-4
            python-integer-power.epi,        PYTHON, 10,   0.41748, 5e-6
            r-long-max.epi,                  R,      10,   0.51750, 5e-6
            xpp-asinh.epi,                   XPP,    10,   0.49969, 5e-6
            sbml-piecewise-no-otherwise.xml, XPP,    10,   0.04076, 5e-6
            """)
    void theFirstCompartmentEndsAsReported(String model, Peer peer, double until, double last, double rounding)
            throws Exception {
        assertEquals(last, rows(peer, study(model), until)[POINTS - 1][1], rounding);
    }

    /** Each lasts a ten-thousandth of the span, and the area under it is given. */
    @ParameterizedTest
    @EnumSource(names = {"PYTHON", "R"})
    void noCampaignIsSteppedOver(Peer peer) throws Exception {
        List<Map.Entry<String, Double>> areas = List.of(
                Map.entry("if(exp(-(t - 1234)^2) > exp(-0.25), 1, 0)", 1.0),
                Map.entry("if(t * t - 4691 * t + 2345 * 2346 < 0, 1, 0)", 1.0),
                Map.entry("max(0, 1 - 2 * abs(t - 3456))", 0.5),
                Map.entry("max(0, (t - 4567) * (4568 - t))", 1 / 6.0),
                Map.entry("if(t - 3000 * floor(t / 3000) > 2999, 1, 0)", 3.0),
                Map.entry("if(sin(2 * pi * t / 3000) > cos(pi / 3000), 1, 0)", 4.0),
                Map.entry("floor(t / 7000) - floor((t - 1) / 7000)", 2.0),
                Map.entry("exp(-(t - 5678)^2)", Math.sqrt(Math.PI)));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < areas.size(); i++) {
            text.append("compartment X%d = 0\nX%<d' = %s\n"
                    .formatted(i, areas.get(i).getKey()));
        }
        double[] last = rows(peer, Epifold.parse(text.toString()), 10_000)[POINTS - 1];
        for (int i = 0; i < areas.size(); i++) {
            assertEquals(
                    areas.get(i).getValue(), last[i + 1], 1e-6, areas.get(i).getKey());
        }
    }

    /** X rises to 1 and is held there, so that what enters from then on goes to Y. */
    @ParameterizedTest
    @EnumSource(names = {"PYTHON", "R", "XPP"})
    void aSolutionSlidesAlongAJump(Peer peer) throws Exception {
        Study study = Epifold.parse("compartment X\ncompartment Y\nflow -> X : 1\nflow X -> Y : if(X > 1, 3, 0)");
        double[] last = rows(peer, study, 1.1)[POINTS - 1];
        assertEquals(1, last[1], 1e-4);
        assertEquals(0.1, last[2], 1e-4);
        assertEquals(peer != Peer.XPP, Peer.read(folder.resolve("errors")).contains("slides"));
    }

    @Test
    void xppautIsNotGivenACampaignThatItWouldMiss() {
        Study study = Epifold.parse("compartment X = 1\nflow X -> : if(1000 < t < 1000.0001, 5000, 0) * X");
        AnalysisException refusal =
                assertThrows(AnalysisException.class, () -> study.export("xpp", span(3650), Progress.NONE));
        assertEquals("too-large", refusal.diagnostic().code());
    }

    @ParameterizedTest
    @MethodSource("folds")
    void autoFindsTheSameFold(String model) throws Exception {
        Study study = isSeed(model) ? Epifold.parse(new RandomModels(Long.parseLong(model)).withAFold()) : study(model);
        double[] theirs = runAuto(study)
                .lines()
                .filter(line -> line.startsWith("fold "))
                .mapToDouble(line -> Double.parseDouble(line.substring("fold ".length())))
                .toArray();
        assertEquals(1, theirs.length);
        assertEquals(theirs[0], study.analyse().folds().get(0).value(), 1e-8 * theirs[0]);
    }

    @ParameterizedTest
    @CsvSource({"auto-gaussian-kernel.epi", "auto-alternating-sign.epi"})
    void autoTakesConstantParts(String model) throws Exception {
        assertFalse(runAuto(study(model)).contains("fold "));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void libsbmlFindsNoError(String model) throws Exception {
        assertEquals("", Peer.SBML.run(study(model), Options.NONE, folder));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void nothingRunsOffThePage(String model) throws Exception {
        assertFits(study(model));
    }

    @Test
    void aSumOf700TermsFitsThePage() throws Exception {
        assertFits(study("latex-long-sum.epi").with("m", 700));
    }

    private void assertFits(Study study) throws Exception {
        String log = Peer.LATEX.run(study, Options.NONE, folder);
        assertEquals(
                List.of(),
                log.lines().filter(line -> line.startsWith("Overfull")).toList());
    }

    private String runAuto(Study study) throws Exception {
        String log = Peer.AUTO.run(study, Options.NONE, folder);
        try (Stream<Path> files = Files.walk(folder)) {
            assertTrue(files.anyMatch(file -> file.endsWith("b.model")), log + Peer.read(folder.resolve("errors")));
        }
        return log;
    }

    /** XPPAUT takes equal steps, and so is only of the first order at a jump. */
    private static double tolerance(Peer peer) {
        return peer == Peer.XPP ? 1e-3 : 1e-6;
    }

    private double[][] rows(Peer peer, Study study, double until) throws Exception {
        String printed = peer.run(study, span(until), folder);
        Path table = folder.resolve("output.dat");
        Stream<String> lines =
                Files.exists(table) ? Peer.read(table).lines() : printed.lines().skip(1);
        List<String> rows = lines.toList();
        assertEquals(POINTS, rows.size(), printed);
        return rows.stream()
                .map(line -> Arrays.stream(line.strip().split("[ ,]+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Options span(double until) {
        return Options.NONE.with("until", Double.toString(until)).with("points", Integer.toString(POINTS));
    }

    private static boolean isSeed(String model) {
        return model.matches("\\d+");
    }

    private static Study study(String model) throws IOException {
        return isSeed(model)
                ? Epifold.parse(new RandomModels(Long.parseLong(model)).withCampaignsAndEvents())
                : Epifold.load(
                        MODELS.resolve(model),
                        Map.of(),
                        model.endsWith(".xml") ? List.of("I") : List.of(),
                        Progress.NONE);
    }
}
