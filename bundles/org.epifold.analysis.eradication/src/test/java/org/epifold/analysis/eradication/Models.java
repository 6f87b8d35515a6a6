package org.epifold.analysis.eradication;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;
import org.epifold.model.Parameter;

/** The examples and other models, read and analysed for tests. */
final class Models {
    private Models() {}

    static String text(String example) {
        try {
            return Files.readString(Path.of(System.getProperty("epifold.root"), "examples", example + ".epi"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Scenario example(String name) {
        return ModelReader.scenario(text(name));
    }

    static EradicationResult analyse(Scenario scenario) {
        return ModelKind.of(scenario.model()).analyse(scenario, Detail.REPORT, Progress.NONE);
    }

    static EradicationResult analyse(String text) {
        return analyse(ModelReader.scenario(text));
    }

    /** Every parameter that is not structural, moved at random within its range by up to a factor. */
    static Scenario shaken(Scenario base, Random random, double factor) {
        Scenario scenario = base;
        for (Parameter parameter : base.model().getParameters()) {
            if (!parameter.isStructural()) {
                double value = base.value(parameter) * Math.pow(factor, random.nextDouble(-1, 1));
                double upper = base.range(parameter).upper();
                scenario =
                        scenario.with(parameter.getName(), value < upper ? value : upper * random.nextDouble(0.5, 1));
            }
        }
        return scenario;
    }

    static ToDoubleFunction<String> values(Scenario scenario) {
        return name -> scenario.value(scenario.parameter(name));
    }

    static void assertClose(double expected, double actual, Object where) {
        assertEquals(expected, actual, 1e-8 * Math.abs(expected), where::toString);
    }

    static String words(EradicationResult result) {
        return result.summary().toString();
    }
}
