package org.epifold.sbml.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.reading.Reading;
import org.junit.jupiter.api.Test;

/** Files whose reactions let a population grow up to a capacity. */
class PopulationTest {
    private static void assertR0(double expected, String... reactions) throws IOException {
        Reading read = Fixtures.read(Fixtures.document(Fixtures.reactions(reactions)));
        assertEquals(
                List.of(),
                read.diagnostics().stream().filter(Diagnostic::isError).toList());
        assertEquals(List.of("I"), Fixtures.infected(Fixtures.scenario(read).model()));
        assertEquals(expected, Fixtures.r0(Fixtures.scenario(read)), 1e-9);
    }

    @Test
    void birthsThatAreCrowdedByTheWholePopulationDrainNobody() throws IOException {
        assertR0(2 * 0.5 / 0.25, " -> S : (S + I) * (1 - (S + I) / 0.5)", "S -> I : 2 * S * I", "I -> : 0.25 * I");
    }
}
