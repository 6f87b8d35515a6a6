package org.epifold.distribution;

import static org.epifold.distribution.Ended.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher in a checkout of one source file, with a Maven that only counts its builds. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo chatter
            echo built >>builds
            if [ -e broken ]; then echo '[ERROR] Some.java: no such symbol'; exit 1; fi
            sleep 1
            touch releng/command-line/target/built
            """;

    @TempDir
    Path folder;

    private Path checkout;
    private Path source;
    private Path cache;
    private Map<String, String> environment;

    @BeforeEach
    void layOut() throws IOException {
        checkout = folder.resolve("a checkout");
        source = Files.createDirectories(checkout.resolve("bundles/one/src/main"))
                .resolve("Some.java");
        Files.writeString(source, "");
        Files.copy(Ended.ROOT.resolve("epifold"), checkout.resolve("epifold"), StandardCopyOption.COPY_ATTRIBUTES);
        Path target = Files.createDirectories(checkout.resolve("releng/command-line/target"));
        Files.createSymbolicLink(target.resolve("lib"), Ended.ROOT.resolve("releng/command-line/target/lib"));
        // A file in the place of the cache: the launcher has to do without one.
        cache = Files.writeString(target.resolve("cache"), "");
        Path bin = Files.createDirectory(folder.resolve("bin"));
        assertTrue(Files.writeString(bin.resolve("mvn"), MAVEN).toFile().setExecutable(true));
        Files.createSymbolicLink(bin.resolve("linked"), Path.of("../a checkout/epifold"));
        environment = Map.of("PATH", bin + ":" + System.getenv("PATH"));
    }

    private Ended launch() throws IOException, InterruptedException {
        return Ended.run(folder, environment, folder.resolve("bin/linked"), "--version");
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    @Test
    void buildsQuietlyAndOnlyWhenASourceChangesOrGoes() throws Exception {
        assertTrue(launch().succeeded().matches("Epifold \\d\\S+\n"));
        assertEquals("", launch().err());
        assertEquals(1, builds());
        Files.writeString(source, "changed");
        launch().succeeded();
        assertEquals(2, builds());
        Files.delete(source);
        launch().succeeded();
        assertEquals(3, builds());
    }

    @Test
    void twoStartsAtOnceShareOneBuild() throws Exception {
        String out = Ended.run(folder, environment, "sh", "-c", "linked --version & linked --version; wait")
                .succeeded();
        assertEquals(2, out.lines().count());
        assertEquals(1, builds());
    }

    @Test
    void aFailedBuildIsShownAndNothingOldIsRun() throws Exception {
        Files.writeString(checkout.resolve("broken"), "");
        assertFails(environment, "The build failed");
        assertHolds("no such symbol", launch().err());
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Map<String, String> none = Map.of("JAVA_HOME", folder.toString());
        assertFails(none, "JAVA_HOME");
        assertEquals(
                "",
                Ended.run(folder, none, checkout.resolve("epifold"), "check", "--", "--json")
                        .out());
    }

    @ParameterizedTest
    @CsvSource({
        "1.8.0_412, older than Java 17",
        "11.0.2, older than Java 17",
        "16, older than Java 17",
        "21, It says: libjvm.so is damaged"
    })
    void aJavaThatDoesNotStartIsNamed(String version, String message) throws Exception {
        Path home = folder.resolve("a \"quoted\" \\ java\t");
        String java = """
                #!/bin/sh
                if [ "$1" = -version ]; then echo 'openjdk version "%s"' >&2; exit; fi
                printf 'libjvm.so is damaged\\n"\\033\\\\\\n'
                exit 1
                """.formatted(version);
        Path file = Files.createDirectories(home.resolve("bin")).resolve("java");
        assertTrue(Files.writeString(file, java).toFile().setExecutable(true));
        assertFails(with("JAVA_HOME", home.toString()), message);
    }

    @Test
    void optionsThatJavaRefusesAreNamedThoughItHasRunBefore() throws Exception {
        Files.delete(cache);
        launch().succeeded();
        assertFails(with("EPIFOLD_OPTS", "-Xmx8gb"), "Invalid maximum heap size");
        assertFails(with("EPIFOLD_OPTS", "8g"), "EPIFOLD_OPTS=8g");
        assertFails(with("JAVA_TOOL_OPTIONS", "-XX:+NoSuchOption"), "NoSuchOption");
    }

    @Test
    void aNewArchivePrunesThoseOfOlderBuildsAndEachStartMarksItsOwn() throws Exception {
        Files.delete(cache);
        FileTime longAgo = FileTime.fromMillis(0);
        Path copy = Files.createDirectories(cache.resolve("classes-9001"));
        Files.writeString(copy.resolve("epifold.jar"), "");
        Files.setLastModifiedTime(copy, longAgo);
        Files.setLastModifiedTime(Files.writeString(cache.resolve("classes-9001.jsa"), ""), longAgo);
        launch().succeeded();
        Path mark = Files.setLastModifiedTime(Ended.find(cache, ".used"), longAgo);
        try (Stream<Path> left = Files.list(cache)) {
            assertEquals(Set.of(mark, Path.of(mark.toString().replace(".used", ""))), left.collect(Collectors.toSet()));
        }
        launch().succeeded();
        assertTrue(Files.getLastModifiedTime(mark).compareTo(longAgo) > 0);
    }

    private Map<String, String> with(String variable, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value);
        return more;
    }

    /** The failure is told to a person on standard error, and with --json in one object on standard output. */
    private void assertFails(Map<String, String> variables, String message) throws Exception {
        Ended plain = Ended.run(folder, variables, checkout.resolve("epifold"), "--version");
        assertEquals(2, plain.status());
        assertEquals("", plain.out());
        assertHolds(message, plain.err());
        Ended ended = Ended.run(folder, variables, checkout.resolve("epifold"), "--version", "--json");
        assertEquals(2, ended.status());
        JsonObject told = new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .create()
                .fromJson(ended.out(), JsonObject.class)
                .getAsJsonArray("diagnostics")
                .get(0)
                .getAsJsonObject();
        assertHolds(message, told.remove("message").getAsString());
        assertEquals(
                JsonParser.parseString("{severity: error, code: launcher, file: null, line: null, column: null}"),
                told);
    }
}
