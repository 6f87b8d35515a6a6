package org.epifold.distribution;

import static org.epifold.distribution.Ended.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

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
        Files.writeString(target.resolve("cache"), "");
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
        Ended ended = launch();
        assertEquals(2, ended.status());
        assertEquals("", ended.out());
        assertHolds("no such symbol", ended.err());
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Ended ended = Ended.run(folder, Map.of("JAVA_HOME", folder.toString()), checkout.resolve("epifold"));
        assertEquals(2, ended.status());
        assertHolds("JAVA_HOME", ended.err());
    }
}
