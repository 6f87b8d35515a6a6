package org.epifold.distribution;

import static org.epifold.distribution.Ended.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive as a user has it: unpacked outside the checkout, in a path with a space. */
@EnabledOnOs(OS.LINUX)
class ArchiveIT {
    private static final Path ARCHIVES = Ended.TARGET.resolve("archives");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path epifold;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my programs"));
        Ended.output(folder, "tar", "-xzf", Ended.find(ARCHIVES, "linux"), "-C", place);
        home = Ended.find(place, "epifold");
        epifold = home.resolve("epifold");
    }

    @Test
    void analyses() throws Exception {
        Ended ended = Ended.run(folder, Map.of(), epifold, "analyse", home.resolve("examples/reinfection.epi"));
        assertHolds("Backward bifurcation", ended.succeeded());
        assertHolds("1.712", ended.out());
        assertEquals("", ended.err());
    }

    @Test
    void sharesItsClassesAndLoadsNoneOfOtherCommands() throws Exception {
        Map<String, String> logged = Map.of("EPIFOLD_OPTS", "-Xlog:class+load");
        String log = Ended.run(folder, logged, epifold, "analyse", home.resolve("examples/reinfection.epi"))
                .succeeded();
        assertTrue(log.contains("org.epifold.api.Study source: shared objects file"));
        for (String foreign :
                List.of("org.sbml.", "cc.redberry.", "org.eclipse.elk.", "org.eclipse.lsp4j.", "java.awt.")) {
            assertFalse(log.contains("] " + foreign), foreign);
        }
    }

    @Test
    void takesGreekNamesInTheCLocale() throws Exception {
        Files.writeString(
                folder.resolve("greek.epi"),
                Files.readString(home.resolve("examples/sir.epi")).replace("beta", "β"));
        Path script =
                Files.writeString(folder.resolve("greek.sh"), "cp greek.epi β.epi && \"$1\" check β.epi --set β=1");
        assertHolds(
                "no errors",
                Ended.run(folder, Map.of("LC_ALL", "C"), "sh", script, epifold).succeeded());
    }

    @Test
    void servesTheJavaProgramOfTheExamples() throws Exception {
        String out = Ended.output(
                folder,
                Ended.JAVA,
                "-cp",
                home.resolve("lib/epifold.jar"),
                home.resolve("examples/Effort.java"),
                home.resolve("examples/reinfection.epi"));
        // Safan et al. give the critical contact rate 1.71248.
        assertHolds("beta = 3: effort 1.752", out);
    }

    @Test
    void runsTheSamplePluginFromAFolder() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("my plug-ins"));
        Files.copy(Ended.ROOT.resolve("examples/plugin/target/org.example.growth.jar"), plugins.resolve("growth.jar"));
        Files.writeString(plugins.resolve("damaged.jar"), "not a jar");
        Map<String, String> environment = Map.of("EPIFOLD_PLUGINS", plugins.toString());
        Path sir = home.resolve("examples/sir.epi");
        Ended growth = Ended.run(folder, environment, epifold, "growth", sir);
        // beta S / N - gamma = 0.5 * 0.99 - 0.2
        assertHolds("grows at the rate 0.295 per day", growth.succeeded());
        assertHolds("damaged.jar could not be loaded", growth.err());
        assertHolds(
                "\"S\" -> \"I\" [style=dashed]",
                Ended.run(folder, environment, epifold, "export", sir, "--to", "dot")
                        .succeeded());
        assertHolds("growth", Ended.run(folder, environment, epifold, "--help").succeeded());
    }

    @Test
    void startsTheWorkbench() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("the tour"));
        Files.copy(Ended.ROOT.resolve("releng/workbench-tests/target/tour.jar"), plugins.resolve("tour.jar"));
        Map<String, String> environment = Map.of(
                "EPIFOLD_PLUGINS",
                plugins.toString(),
                "EPIFOLD_OPTS",
                "-Depifold.tour.outcomes=outcomes.txt -Depifold.tour.only=first");
        Ended ended =
                Ended.run(folder, environment, "xvfb-run", "-a", "-s", "-screen 0 1280x800x24", epifold, "workbench");
        assertFalse((ended.succeeded() + ended.err()).contains("log4j"), ended.err());
        // A line is the name of a step, a tab, and its fault if it has one.
        String outcomes = Files.readString(folder.resolve("outcomes.txt"));
        assertTrue(outcomes.matches("([^\t\n]+\t\n)+"), outcomes);
    }

    @Test
    void saysThatTheWorkbenchNeedsADisplay() throws Exception {
        Ended ended = Ended.run(folder, Map.of("DISPLAY", "", "WAYLAND_DISPLAY", ""), epifold, "workbench");
        assertEquals(2, ended.status());
        assertHolds("needs a display", ended.err());
    }

    @Test
    void theOtherArchivesHaveTheirOwnLauncherAndToolkit() throws Exception {
        String macos = Ended.output(folder, "tar", "-tzf", Ended.find(ARCHIVES, "macos"));
        assertHolds("/epifold\n", macos);
        assertHolds("swt.cocoa.macosx.aarch64", macos);
        try (ZipFile zip = new ZipFile(Ended.find(ARCHIVES, "windows").toFile())) {
            String windows = zip.stream().map(ZipEntry::getName).collect(Collectors.joining("\n"));
            assertHolds("/epifold.cmd", windows);
            assertHolds("swt.win32", windows);
            assertFalse((windows + macos).contains("swt.gtk"));
        }
    }
}
