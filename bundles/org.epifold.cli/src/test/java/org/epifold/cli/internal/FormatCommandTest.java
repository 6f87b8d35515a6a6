package org.epifold.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
    @TempDir
    Path folder;

    private static int run(String... words) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return Main.run(
                List.of(words),
                new Terminal(InputStream.nullInputStream(), nowhere, new PrintStream(nowhere), 0, false));
    }

    @Test
    void checksThenFormatsInTheSameEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("a.epi"), "\uFEFFlet β=1\r\n", StandardCharsets.UTF_16LE);
        assertEquals(1, run("format", "--check", file.toString()));
        assertEquals("\uFEFFlet β=1\r\n", Files.readString(file, StandardCharsets.UTF_16LE));
        assertEquals(0, run("format", file.toString()));
        assertEquals("\uFEFFlet β = 1\r\n", Files.readString(file, StandardCharsets.UTF_16LE));
        assertEquals(0, run("format", "--check", file.toString()));
    }

    @Test
    void leavesAloneWhatItCouldHarmAndGoesOn() throws IOException {
        Path faulty = Files.writeString(folder.resolve("a.epi"), "let x=(");
        Path sound = Files.writeString(folder.resolve("b.epi"), "let x=1");
        Path odd = Files.writeString(folder.resolve("c.epi"), "let x=1 // \u0081", StandardCharsets.ISO_8859_1);
        assertEquals(1, run("format", faulty.toString(), sound.toString()));
        assertEquals("let x=(", Files.readString(faulty));
        assertEquals("let x = 1\n", Files.readString(sound));
        assertEquals(2, run("format", odd.toString()));
        assertEquals("let x=1 // \u0081", Files.readString(odd, StandardCharsets.ISO_8859_1));
        assertEquals(2, run("format", folder.resolve("none.epi").toString()));
    }
}
