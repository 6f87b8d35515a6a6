package org.epifold.language.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.ModelReader;

/** Texts to test with, and short ways to read them. */
final class Models {
    /** A sound model, to which a test adds its lines. */
    static final String SIR = load("sound.epi");

    /** Uses every kind of statement that the examples lack. */
    static final String RARITIES = load("rarities.epi");

    private Models() {}

    static Reading read(String text) {
        return ModelReader.read(text, null, Map.of(), Progress.NONE);
    }

    static List<Diagnostic> errors(String text) {
        return read(text).diagnostics().stream().filter(Diagnostic::isError).toList();
    }

    /** The value of a parameter in a text. */
    static double value(String text, String parameter) {
        Scenario scenario = ModelReader.scenario(text);
        return scenario.value(scenario.parameter(parameter));
    }

    private static String load(String name) {
        try (InputStream in = Models.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
