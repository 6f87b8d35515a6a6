package org.epifold.exchange.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.language.ModelReader;
import org.epifold.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;

/** What EMF loads from an export is the graph that was exported. */
class XmiExporterTest {
    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("epifold.root", "../.."), "examples"))) {
            return files.filter(file -> file.toString().endsWith(".epi"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleKeepsItsGraphAndItsResults(Path file) throws IOException {
        Scenario original =
                Objects.requireNonNull(ModelReader.read(file, Map.of()).scenario());
        Model loaded = roundTrip(original);
        assertTrue(EcoreUtil.equals(original.model(), loaded));
        if (loaded.getAgeStructure() == null && !CompiledSystem.of(loaded).isTimeDependent()) {
            EradicationResult expected = ModelKind.of(original.model()).analyse(original, Detail.EFFORT, Progress.NONE);
            EradicationResult got = ModelKind.of(loaded).analyse(Scenario.of(loaded), Detail.EFFORT, Progress.NONE);
            assertEquals(expected.r0(), got.r0());
            assertEquals(expected.eradication(), got.eradication());
        }
    }

    @Test
    void settingsTheControlAndTextAreKept() throws IOException {
        Scenario original = ModelReader.scenario("""
                parameter β = 2 "<a href=\\"x\\">&amp;"
                parameter γ = β / 4
                compartment S = 1
                infected compartment I
                infection S -> I : β * S * I
                flow I -> S : γ * I
                """);
        Scenario loaded = Scenario.of(roundTrip(original.with("β", 8).withControl("γ")));
        assertEquals(2, loaded.value(loaded.control().orElseThrow()));
        assertEquals("<a href=\"x\">&amp;", loaded.parameter("β").getDescription());
        assertEquals(2, original.value(original.parameter("β")));
    }

    private static Model roundTrip(Scenario scenario) throws IOException {
        XMLResource resource = new XMIResourceImpl(URI.createURI("elsewhere.xmi"));
        resource.load(
                new InputSource(new StringReader(new XmiExporter().export(scenario, Options.NONE, Progress.NONE))),
                Map.of());
        return (Model) resource.getContents().get(0);
    }
}
