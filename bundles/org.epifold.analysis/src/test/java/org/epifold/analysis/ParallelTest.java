package org.epifold.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void resultsKeepTheirOrder() {
        assertEquals(
                IntStream.range(0, 500).map(k -> k * k).boxed().toList(),
                Parallel.map(500, "Squaring", Progress.NONE, k -> k * k));
    }

    @Test
    void aFailureOrCancellingEndsAll() {
        assertThrows(ArithmeticException.class, () -> Parallel.map(500, "Dividing", Progress.NONE, k -> 1 / (k - 250)));
        assertThrows(CancellationException.class, () -> Parallel.map(500, "Waiting", () -> true, k -> k));
    }
}
