package org.epifold.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A command line that was run in this process. */
record Run(int status, String out, String err) {
    static Run of(Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), out, new PrintStream(err, true, StandardCharsets.UTF_8), 0, false);
        int status = Main.run(Stream.of(words).map(Object::toString).toList(), terminal);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Splits at spaces; {@code @sir} and {@code examples/sir.epi} stand for that example. */
    static Run line(String line) {
        return of(Stream.of(line.split(" +"))
                .map(word -> word.startsWith("@") ? example(word.substring(1)) : word)
                .toArray());
    }

    static Path example(String name) {
        return Path.of(System.getProperty("epifold.root"), "examples", name + ".epi");
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    Run expect(int expected, String part) {
        assertEquals(expected, status, out + err);
        assertTrue((out + err).contains(part), out + err);
        assertFalse(err.contains("\tat "), err);
        return this;
    }
}
