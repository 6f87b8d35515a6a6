package org.epifold.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that was run to its end. */
record Ended(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("epifold.root"));
    static final Path TARGET = ROOT.resolve("releng/distribution/target");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Runs it in the folder, which also takes the place of the user's own folder of Epifold. */
    static Ended run(Path folder, Map<String, String> environment, Object... words)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", null);
        Path err = Files.createTempFile(folder, "err", null);
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(words).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("EPIFOLD_"));
        builder.environment().put("EPIFOLD_HOME", folder.resolve("home").toString());
        builder.environment().putAll(environment);
        Process process = builder.start();
        if (!process.waitFor(10, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError(builder.command() + " hangs:\n" + Files.readString(err));
        }
        return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** The standard output of a program that must succeed. */
    static String output(Path folder, Object... words) throws IOException, InterruptedException {
        return run(folder, Map.of(), words).succeeded();
    }

    String succeeded() {
        assertEquals(0, status, out + err);
        return out;
    }

    /** The one file in the folder whose name holds the word. */
    static Path find(Path folder, String word) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.filter(
                            file -> file.getFileName().toString().contains(word))
                    .toList();
            assertEquals(1, found.size(), word + " in " + folder + ": " + found);
            return found.get(0);
        }
    }

    static void assertHolds(String part, String text) {
        assertTrue(text.contains(part), () -> "\"" + part + "\" is not in:\n" + text);
    }
}
