package org.epifold.analysis.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.symbolic.CausesResult.Cure;
import org.epifold.analysis.symbolic.FormulasResult.Quantity;
import org.epifold.analysis.symbolic.ProofResult.Condition;
import org.epifold.analysis.symbolic.ProofResult.Status;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

/** Random models, against the independent solution in {@link RandomModel}. */
class SoundnessTest {
    private static final double PATIENT = 600;

    @Test
    void nothingIsProvedWhereAnEndemicEquilibriumExists() {
        Random random = new Random(2012);
        int proved = 0;
        int hidden = 0;
        for (int trial = 0; trial < 60; trial++) {
            RandomModel model = new RandomModel(random);
            double critical = model.criticalBeta();
            ProofResult above = prove(model.text(critical * 1.001));
            assertEquals(Status.REFUTED, above.status(), model.text(critical * 1.001));
            hidden += above.r0() < 1 ? 1 : 0;
            ProofResult below = prove(model.text(RandomModel.round(critical * random.nextDouble(0.1, 0.99))));
            assertNotEquals(Status.REFUTED, below.status(), model.text(critical));
            proved += below.status().equals(Status.PROVED) ? 1 : 0;
            for (ProofResult result : List.of(above, below)) {
                Condition condition = result.condition();
                assertTrue(condition == null
                        || (condition.value() < 1) == result.status().equals(Status.PROVED));
            }
        }
        assertTrue(proved >= 20 && hidden >= 5, proved + " proved, " + hidden + " endemic below R0 = 1");
    }

    private static ProofResult prove(String text) {
        return ProofResult.of(ModelReader.scenario(text), PATIENT, Progress.NONE);
    }

    @Test
    void noProvedCureLeavesAPositive() {
        Random random = new Random(2006);
        int proved = 0;
        for (int trial = 0; trial < 12; trial++) {
            RandomModel model = new RandomModel(random);
            CausesResult result = CausesResult.of(ModelReader.scenario(model.text(1)), PATIENT, Progress.NONE);
            List<Cure> cures = Stream.concat(Stream.ofNullable(result.always()), result.cures().stream())
                    .filter(Cure::proved)
                    .toList();
            proved += cures.size();
            for (Cure cure : cures) {
                for (int k = 0; k < 200; k++) {
                    Map<String, Double> at = draw(model, random);
                    cure.values()
                            .forEach((name, value) ->
                                    at.put(name, at.containsKey(value) ? at.get(value) : Double.valueOf(value)));
                    assertTrue(model.slope(at) < 1e-9, () -> model.text(1) + cure + at);
                }
            }
        }
        assertTrue(proved >= 15, proved + " proved");
    }

    @Test
    void theCriterionHasTheSignOfTheSlope() {
        Random random = new Random(2002);
        int backward = 0;
        for (int trial = 0; trial < 8; trial++) {
            RandomModel model = new RandomModel(random);
            String text = model.text(1);
            FormulasResult result = FormulasResult.of(ModelReader.scenario(text), List.of(), PATIENT, Progress.NONE);
            assertTrue(result.complete(), text + result.missing());
            var criterion = Examples.evaluate(text, result.formulas().get(Quantity.BACKWARD_IF));
            for (int k = 0; k < 50; k++) {
                Map<String, Double> at = draw(model, random);
                double slope = model.slope(at);
                assertTrue(Math.abs(slope) < 1e-9 || slope * criterion.applyAsDouble(at) > 0, () -> text + at);
                backward += slope > 0 ? 1 : 0;
            }
        }
        assertTrue(backward >= 10, backward + " backward");
    }

    private static Map<String, Double> draw(RandomModel model, Random random) {
        Map<String, Double> at = new LinkedHashMap<>(model.values);
        at.replaceAll((name, value) -> Math.exp(random.nextDouble(-3, 3)));
        return at;
    }
}
