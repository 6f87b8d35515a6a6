package org.epifold.analysis.age.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The JSON of {@code analyse} for the examples of both kinds, against values that other programs computed. */
class ReferenceValuesTest {
    @TestFactory
    Stream<DynamicTest> examplesGiveTheReferenceValues() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("/reference/analyse.json")) {
            return JsonParser.parseString(new String(file.readAllBytes(), UTF_8)).getAsJsonArray().asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .map(example -> DynamicTest.dynamicTest(example.get("name").getAsString(), () -> check(example)));
        }
    }

    private static void check(JsonObject example) throws IOException {
        Map<String, Double> settings = new HashMap<>();
        example.getAsJsonObject("set").asMap().forEach((name, value) -> settings.put(name, value.getAsDouble()));
        Path file = Path.of(
                System.getProperty("epifold.root"),
                "examples",
                example.get("model").getAsString());
        Scenario scenario = ModelReader.read(file, settings).scenario();
        if (example.has("control")) {
            scenario = scenario.withControl(example.get("control").getAsString());
        }
        Result result = ModelKind.of(scenario.model()).analyse(scenario, Detail.REPORT, Progress.NONE);
        assertTrue(result.complete());
        compare(example.get("expect"), result.data(), "");
    }

    private static void compare(JsonElement expected, Object actual, String path) {
        if (expected.isJsonNull()) {
            assertTrue(actual == null || actual.equals(Double.NaN), path);
        } else if (expected.isJsonObject()) {
            expected.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) -> compare(value, ((Map<?, ?>) actual).get(key), path + "." + key));
        } else if (expected.isJsonArray()) {
            List<?> items = (List<?>) actual;
            assertEquals(expected.getAsJsonArray().size(), items.size(), path);
            for (int k = 0; k < items.size(); k++) {
                compare(expected.getAsJsonArray().get(k), items.get(k), path + "[" + k + "]");
            }
        } else if (actual instanceof Number number) {
            assertEquals(expected.getAsDouble(), number.doubleValue(), 1e-8 * Math.abs(expected.getAsDouble()), path);
        } else {
            assertEquals(expected.getAsString(), String.valueOf(actual), path);
        }
    }
}
