package org.epifold.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.epifold.analysis.Progress;
import org.epifold.analysis.dynamics.FitResult;
import org.epifold.analysis.dynamics.Noise;
import org.epifold.analysis.dynamics.Observed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitTest {
    /** Halving I once in each unit of time adds log 2 to gamma, so the critical beta is gamma + log 2. */
    @Test
    void aPulsedModelHasTheIntervalsOfItsClosedForm(@TempDir Path folder) throws IOException {
        Study study = Epifold.parse("""
parameter beta = 3 in [0.5, 4]
parameter gamma = 2 in [0.1, 3]
compartment S = 0.99
infected compartment I = 0.01
infection S -> I : beta * S * I
flow I -> S : gamma * I
every 1 { S = S + I / 2; I = I / 2 }
control beta
""");
        Path data = Files.writeString(folder.resolve("data.csv"), "t,y\n1,0.9\n2,1.1\n3,0.9\n4,1.1\n");
        FitResult fit = study.fit(
                data, List.of(new Observed("y", "gamma", false)), List.of("gamma"), Noise.NORMAL, Progress.NONE);
        double half = 0.1 * Math.sqrt(Math.expm1(3.841459 / 4));
        assertEquals(
                1 + Math.log(2) - half,
                Objects.requireNonNull(fit.critical()).lower().value(),
                1e-4);
        assertEquals(
                3 / (1 + Math.log(2) + half),
                Objects.requireNonNull(fit.effort()).lower().value(),
                1e-4);
    }
}
