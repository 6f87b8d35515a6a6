package org.epifold.analysis.symbolic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;
import org.jspecify.annotations.Nullable;

/** The example models, and the value of a formula as the language itself reads it. */
final class Examples {
    private Examples() {}

    static String text(String name) {
        try {
            return Files.readString(Path.of(System.getProperty("epifold.root"), "examples", name + ".epi"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With settings such as {@code beta=4 r=0}. */
    static Scenario scenario(String name, String settings) {
        return with(ModelReader.scenario(text(name)), settings);
    }

    static Scenario with(Scenario scenario, String settings) {
        Scenario result = scenario;
        for (String setting : settings.isEmpty() ? new String[0] : settings.split(" ")) {
            result = result.with(setting.split("=")[0], Double.parseDouble(setting.split("=")[1]));
        }
        return result;
    }

    /** Declares the formula as one more parameter, so that it must be valid text in the parameters alone. */
    static ToDoubleFunction<Map<String, Double>> evaluate(String model, @Nullable Formula formula) {
        Scenario probe = ModelReader.scenario(
                model + "\nparameter probe = " + Objects.requireNonNull(formula).text());
        return values -> {
            Scenario at = probe;
            for (Map.Entry<String, Double> value : values.entrySet()) {
                at = at.with(value.getKey(), value.getValue());
            }
            return at.value(at.parameter("probe"));
        };
    }

    static String words(Result result) {
        return result.summary().toString();
    }
}
