package org.epifold.analysis.dynamics.internal.simulation;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.internal.Models;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.system.CompiledSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the critical value, which continuation finds, to what simulation does on either side of it. */
class CriticalValueTest {
    private static final double MARGIN = 0.005;

    static Stream<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Models.EXAMPLES)) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".epi"))
                    .map(name -> name.replace(".epi", ""))
                    .filter(name -> hasEquilibria(Models.example(name)))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theInfectionDiesOutJustPastItAndPersistsJustShortOfIt(String example) {
        Scenario scenario = Models.example(example);

        EradicationResult present = analyse(scenario);
        Eradication found = present.eradication();
        if (Double.isNaN(found.critical())) {
            assertNotNull(found.reason());
            return;
        }
        String control = scenario.control().orElseThrow().getName();
        double step = (found.raise() ? 1 : -1) * MARGIN * found.critical();
        Scenario past = scenario.with(control, found.critical() + step);
        Scenario shortOf = scenario.with(control, found.critical() - step);
        List<Equilibrium> near = stable(analyse(shortOf));
        for (Equilibrium equilibrium : near) {
            Models.assertClose(equilibrium.infected(), infectedAtLast(shortOf, equilibrium, 1.0001), 1e-3);
        }
        for (Equilibrium equilibrium :
                Stream.concat(stable(present).stream(), near.stream()).toList()) {
            assertTrue(infectedAtLast(past, equilibrium, 1) < 1e-9 * equilibrium.infected());
        }
    }

    private static boolean hasEquilibria(Scenario scenario) {
        ModelKind kind = ModelKind.of(scenario.model());
        return kind.appliesTo(scenario.model())
                && kind.hasEquilibriumEquations()
                && !CompiledSystem.of(scenario).isTimeDependent();
    }

    private static EradicationResult analyse(Scenario scenario) {
        return ModelKind.of(scenario.model()).analyse(scenario, Detail.REPORT, Progress.NONE);
    }

    private static List<Equilibrium> stable(EradicationResult result) {
        return result.equilibria().stream()
                .filter(one -> one.stability() == Stability.STABLE)
                .toList();
    }

    private static double infectedAtLast(Scenario scenario, Equilibrium from, double push) {
        CompiledSystem system = CompiledSystem.of(scenario);
        double[] start = from.state().toArray();
        Arrays.setAll(start, i -> Double.isNaN(start[i]) ? 0 : start[i] * (system.isInfected(i) ? push : 1));
        TimeSeries course = Simulation.simulate(scenario, start, new double[] {0, 1e8}, system.names(), Progress.NONE);
        return Arrays.stream(system.infected())
                .mapToDouble(i -> SimulationTest.last(course, system.names().get(i)))
                .sum();
    }
}
