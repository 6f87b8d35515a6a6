package org.epifold.ui.internal.parameters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.epifold.analysis.Range;
import org.junit.jupiter.api.Test;

class SliderScaleTest {
    private static final Range OPEN = new Range(0, Double.POSITIVE_INFINITY);

    @Test
    void spreadsADeclaredRangeEvenly() {
        SliderScale scale = SliderScale.of(new Range(0, 30), 2, false);
        assertEquals(0, scale.value(0));
        assertEquals(15, scale.value(SliderScale.STEPS / 2));
        assertEquals(30, scale.value(SliderScale.STEPS));
    }

    @Test
    void spansTwoDecadesEachWayWithoutARange() {
        SliderScale scale = SliderScale.of(OPEN, 0.015, false);
        assertEquals(0.015, scale.value(SliderScale.STEPS / 2));
        assertEquals(0.15, scale.value(3 * SliderScale.STEPS / 4));
    }

    @Test
    void givesWholeNumbersForASize() {
        SliderScale scale = SliderScale.of(OPEN, 5, true);
        IntStream.rangeClosed(0, SliderScale.STEPS)
                .mapToDouble(scale::value)
                .forEach(v -> assertTrue(v >= 1 && v == Math.rint(v)));
    }

    @Test
    void risesWithinTheRangeAndFindsItsPositionsAgain() {
        Random random = new Random(4);
        for (int i = 0; i < 200; i++) {
            double value = (random.nextInt(3) - 1) * Math.pow(10, 24 * random.nextDouble() - 12);
            double lower = random.nextBoolean() ? Math.min(0, 3 * value) : Double.NEGATIVE_INFINITY;
            double upper = random.nextBoolean()
                    ? Math.abs(value) * Math.pow(10, 4 * random.nextDouble()) + 1e-9
                    : Double.POSITIVE_INFINITY;
            Range range = new Range(lower, upper);
            SliderScale scale = SliderScale.of(range, value, false);
            for (int position = 1; position <= SliderScale.STEPS; position += 37) {
                double at = scale.value(position);
                assertTrue(range.contains(at) && at >= scale.value(position - 1), scale + " at " + position);
                assertEquals(position, scale.position(at), 1, scale::toString);
            }
        }
    }
}
