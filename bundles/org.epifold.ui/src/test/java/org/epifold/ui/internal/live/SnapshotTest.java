package org.epifold.ui.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.epifold.analysis.Progress;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    private static final String TEXT = """
            parameter m = 2
            index G = 1..m
            parameter beta = 2 in [0, 9]
            parameter gamma[G] = 1
            compartment S = 1
            infected compartment I
            infection S -> I : beta * S * I
            flow I -> S : sum(g in G, gamma[g]) * I
            control beta
            """;

    private static Snapshot read(String text, Trial trial, @Nullable Snapshot previous) {
        return Snapshot.read(text, null, trial, previous, Progress.NONE);
    }

    @Test
    void aTrialOutOfRangeIsNoFaultOfTheText() {
        Snapshot snapshot = read(TEXT, Trial.NONE.with("beta", 10), null);
        assertEquals(List.of(), snapshot.written().diagnostics());
        assertEquals("out-of-range", snapshot.tried().diagnostics().get(0).code());
    }

    @Test
    void aValueTypedIntoTheTextEndsItsTrialEvenAcrossErrors() {
        Trial trial = Trial.NONE.with("beta", 5).with("gamma[1]", 3);
        Snapshot broken = read(TEXT.replace("beta = 2", "beta ="), trial, read(TEXT, trial, null));
        assertEquals(trial, broken.trial());
        assertEquals(
                trial.without("beta"),
                read(TEXT.replace("beta = 2", "beta = 4"), trial, broken).trial());
    }

    @Test
    void elementsComeAndGoWithTheSize() {
        Trial trial = Trial.NONE.with("m", 3).with("gamma[3]", 7).withControl("gamma[3]");
        Snapshot larger = read(TEXT, trial, null);
        assertEquals(7, Trial.values(larger.tried().scenario()).get("gamma[3]"));
        assertEquals(Trial.NONE, read(TEXT, trial.without("m"), larger).trial());
    }
}
