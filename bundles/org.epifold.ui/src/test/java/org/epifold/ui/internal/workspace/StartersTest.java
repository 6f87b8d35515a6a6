package org.epifold.ui.internal.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.epifold.api.Epifold;
import org.epifold.api.Study;
import org.junit.jupiter.api.Test;

class StartersTest {
    @Test
    void eachIsSoundAndHasTheTextbookR0() {
        double mu = 1.0 / (70 * 365);
        double sir = 0.3 / (0.1 + mu);
        double[] r0 = {
            sir, sir * 0.2 / (0.2 + mu), sir * (1 - 0.6 * 0.9), Math.sqrt(2 * 0.3 * 0.3 * 0.2 * 0.5 / (0.05 * 0.1))
        };
        for (int k = 0; k < r0.length; k++) {
            Study study = Epifold.parse(Example.starters().get(k + 1).text());
            assertEquals(List.of(), study.diagnostics());
            assertEquals(r0[k], study.analyse().r0(), 1e-9);
        }
    }
}
