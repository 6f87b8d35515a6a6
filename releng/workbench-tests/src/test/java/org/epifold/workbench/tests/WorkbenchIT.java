package org.epifold.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starts the product under Xvfb as a user does, with the tour and the sample plug-in installed. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "It needs Xvfb.")
class WorkbenchIT {
    private static final Path ROOT = Path.of(System.getProperty("epifold.root"));

    @TestFactory
    Stream<DynamicTest> tour(@TempDir Path home) throws IOException, InterruptedException {
        return start(home, ROOT.resolve("examples/plugin/target/org.example.growth.jar"), "");
    }

    /** Each release's workspace is opened with the plug-in that was compiled against that release. */
    @TestFactory
    List<DynamicContainer> releasedWorkspaces(@TempDir Path folder) throws IOException, InterruptedException {
        List<DynamicContainer> releases = new ArrayList<>();
        try (DirectoryStream<Path> all =
                Files.newDirectoryStream(ROOT.resolve("releng/released"), Files::isDirectory)) {
            for (Path release : all) {
                Path home = Files.createDirectory(folder.resolve(release.getFileName()));
                Process tar = new ProcessBuilder(
                                "tar",
                                "-xzf",
                                release.resolve("workspace.tar.gz").toString())
                        .directory(home.toFile())
                        .start();
                assertEquals(0, tar.waitFor());
                Files.copy(release.resolve("workspace.txt"), home.resolve("inventory.txt"));
                releases.add(DynamicContainer.dynamicContainer(
                        release.getFileName().toString(),
                        start(home, release.resolve("plugin.jar"), " -D" + Tour.REOPEN + "=inventory.txt")));
            }
        }
        return releases;
    }

    private static Stream<DynamicTest> start(Path home, Path plugin, String options)
            throws IOException, InterruptedException {
        Path plugins = Files.createDirectory(home.resolve("plugins"));
        Files.copy(ROOT.resolve("releng/workbench-tests/target/tour.jar"), plugins.resolve("tour.jar"));
        Files.copy(plugin, plugins.resolve("growth.jar"));
        Path output = home.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        "xvfb-run",
                        "-a",
                        "-s",
                        "-screen 0 1280x800x24",
                        ROOT.resolve("epifold").toString(),
                        "workbench")
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("EPIFOLD_HOME", home.toString());
        builder.environment().put("EPIFOLD_OPTS", "-D" + Tour.OUTCOMES + "=outcomes.txt" + options);
        builder.environment().put("GDK_BACKEND", "x11");
        Process workbench = builder.start();
        if (!workbench.waitFor(15, TimeUnit.MINUTES)) {
            workbench.descendants().forEach(ProcessHandle::destroyForcibly);
            workbench.destroyForcibly().waitFor();
        }
        Path outcomes = home.resolve("outcomes.txt");
        assertTrue(Files.exists(outcomes), "The tour did not end: " + Files.readString(output));
        assertEquals(0, workbench.exitValue(), Files.readString(output));
        return Files.readAllLines(outcomes).stream()
                .map(line -> line.split("\t", -1))
                .map(step -> DynamicTest.dynamicTest(step[0], () -> assertEquals("", step[1], step[0])));
    }
}
