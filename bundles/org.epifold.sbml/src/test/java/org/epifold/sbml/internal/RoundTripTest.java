package org.epifold.sbml.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.reading.Reading;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.language.EpiWriter;
import org.epifold.language.ModelReader;
import org.epifold.model.Compartment;
import org.epifold.model.Model;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is exported as SBML, read again, and written as text is still the same model. */
class RoundTripTest {
    static Stream<Path> examples() throws IOException {
        return Fixtures.files(Fixtures.ROOT.resolve("examples"), 1, ".epi").stream();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleKeepsItsResults(Path file) throws IOException {
        Scenario original =
                Objects.requireNonNull(ModelReader.read(file, Map.of()).scenario());
        assertEquals(original.model().getAgeStructure() == null, new SbmlExporter().appliesTo(original.model()));
        if (original.model().getAgeStructure() != null) {
            return;
        }
        for (Scenario copy : copies(original)) {
            assertSameModel(original, copy);
            if (!CompiledSystem.of(original).isTimeDependent()) {
                assertArrayEquals(figures(original), figures(copy), 1e-9);
            }
        }
    }

    @Test
    void namesTextRangesAndSettingsSurvive() throws IOException {
        Scenario original = ModelReader.scenario("""
                        model `a <b>` "</model> & \\"quotes\\" ]]>"
                        time unit fortnight
                        parameter β = 2 in [top / 100, top] "<script>alert('x')</script>"
                        parameter beta = 3e-9
                        parameter top = 50
                        parameter `time` = 1 / beta
                        parameter pi = 4
                        parameter armed = 2 * pi
                        index G = {a, b}
                        compartment S[G] = top
                        compartment S_a = 1
                        infected compartment I = 1
                        let share = (I > 2) * I / top + if(I, 1, 2)
                        infection S[a] -> I : β * S[a] * I "a & b"
                        infection I -> I : beta * I^2
                        flow I -> S[b] : armed * I * (1 + share) * beta * `time`
                        when t >= 1 { pi = 2 }
                        when I < 0.5 and t > 1 { I = I + 1 }
                        disease-free S_a = top / 50
                        control β
                        """).with("top", 5).withControl("top");
        for (Scenario copy : copies(original)) {
            assertSameModel(original, copy);
            assertEquals("a <b>", copy.model().getName());
            assertEquals("</model> & \"quotes\" ]]>", copy.model().getTitle());
            assertEquals("fortnight", copy.model().getTimeUnit());
            assertEquals("<script>alert('x')</script>", copy.parameter("β").getDescription());
            assertEquals(new Range(0.07, 7), copy.with("top", 7).range(copy.parameter("β")));
            assertNotNull(copy.model().getCompartments().get(2).getDiseaseFree());
        }
    }

    @Test
    void aParameterFollowsItsFormulaUntilAnEventAssignsIt() throws IOException {
        Scenario original = ModelReader.scenario("""
                parameter a = 1
                parameter b = 2 * a
                compartment S = 1
                when t >= 1 { a = 2 }
                when t >= 2 { b = b + 1 }
                when t >= 3 { a = 9 }
                """);
        for (Scenario copy : copies(original)) {
            double[] times = {0.5, 1.5, 2.5, 3.5};
            assertArrayEquals(
                    new double[] {2, 4, 5, 5},
                    Fixtures.simulate(copy, times, List.of("b")).series("b"));
        }
    }

    @Test
    void theSizeOfAnExportedModelCannotBeSet() throws IOException {
        Path chain = Fixtures.ROOT.resolve("examples/chain.epi");
        Scenario copy = copies(
                        Objects.requireNonNull(ModelReader.read(chain, Map.of()).scenario()))
                .get(0);
        assertThrows(AnalysisException.class, () -> copy.with("m", 20));
    }

    private static List<Scenario> copies(Scenario original) throws IOException {
        Reading read = Fixtures.read(new SbmlExporter().export(original, Options.NONE, Progress.NONE));
        return List.of(Fixtures.scenario(read), ModelReader.scenario(EpiWriter.write(read)));
    }

    private static void assertSameModel(Scenario original, Scenario copy) {
        assertEquals(outline(original), outline(copy));
        List<String> names = original.start().names();
        double[] times = {0, 0.5, 3};
        var expected = Fixtures.simulate(original, times, names);
        var got = Fixtures.simulate(copy, times, names);
        for (String name : names) {
            assertArrayEquals(
                    expected.series(name),
                    got.series(name),
                    1e-8 * Arrays.stream(expected.series(name)).max().orElseThrow(),
                    name);
        }
    }

    private static List<Object> outline(Scenario scenario) {
        Model model = scenario.model();
        return List.of(
                scenario.start(),
                Fixtures.infected(model),
                model.getFlows().stream()
                        .map(flow -> flow.isInfection() + name(flow.getFrom()) + name(flow.getTo()))
                        .toList(),
                model.getParameters().stream()
                        .map(one -> List.of(one.getName(), scenario.value(one), scenario.range(one)))
                        .toList(),
                scenario.control().map(Symbol::getName));
    }

    private static String name(@Nullable Compartment compartment) {
        return compartment == null ? " -" : " " + compartment.getName();
    }

    private static double[] figures(Scenario scenario) {
        EradicationResult result = ModelKind.of(scenario.model()).analyse(scenario, Detail.EFFORT, Progress.NONE);
        return new double[] {
            result.r0(),
            result.eradication().critical(),
            result.eradication().effort(),
            result.equilibria().size()
        };
    }
}
