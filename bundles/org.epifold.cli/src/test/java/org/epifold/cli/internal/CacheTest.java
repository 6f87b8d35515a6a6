package org.epifold.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    private static final String WORKBENCH = "workbench-0a1b2c3d-0000-3000-8000-0123456789ab";

    @TempDir
    Path cache;

    /** Makes files, and the folders that they name, as old as this. */
    private void make(int days, String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(cache.resolve(name).getParent());
            Files.writeString(cache.resolve(name), "");
            age(cache.resolve(name.split("/")[0]), days);
        }
    }

    private static void age(Path file, int days) throws IOException {
        Files.getFileAttributeView(file, BasicFileAttributeView.class, LinkOption.NOFOLLOW_LINKS)
                .setTimes(FileTime.from(Instant.now().minus(Duration.ofDays(days))), null, null);
    }

    private List<String> left() throws IOException {
        try (Stream<Path> files = Files.list(cache)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void whatNoStartHasUsedForAMonthGoes() throws IOException {
        make(31, "classes-9001.jsa", "classes-9001.jsa.used", "classes-9001/epifold.jar", WORKBENCH + "/a/b");
        make(31, "classes-9002.jsa.77.list", "classes-9002.jsa.77.lib/epifold.jar", "classes-9003.old/gson.jar");
        make(31, "classes-1800-17.03.20251200.jsa", "classes-1800-17.03.20251200.jsa.list");
        Cache.prune(cache);
        assertEquals(List.of(), left());
    }

    @Test
    void anOldEntryThatIsStillUsedStaysWhole() throws IOException {
        make(400, "classes-9001.jsa", "classes-9001/epifold.jar", "classes-90011.jsa");
        make(29, "classes-9001.jsa.used", WORKBENCH + "/config.ini");
        Cache.prune(cache);
        assertEquals(List.of("classes-9001", "classes-9001.jsa", "classes-9001.jsa.used", WORKBENCH), left());
    }

    @Test
    void inACheckoutWhatIsOlderThanTheBuildGoes() throws IOException {
        make(3, "classes-9001.jsa");
        make(2, "epifold.jar");
        make(1, "classes-9002.jsa");
        Cache.main(new String[] {cache.toString(), cache.resolve("epifold.jar").toString()});
        assertEquals(List.of("classes-9002.jsa", "epifold.jar"), left());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void otherFilesStayAndLinksAreNotFollowed() throws IOException {
        make(400, "classes-of-hosts.csv", "workbench-notes/mine.epi");
        age(Files.createSymbolicLink(cache.resolve("classes-9001"), cache.resolve("workbench-notes")), 400);
        Cache.prune(cache);
        assertEquals(List.of("classes-of-hosts.csv", "workbench-notes"), left());
        assertTrue(Files.exists(cache.resolve("workbench-notes/mine.epi")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theJarsOfARunningProcessStay() throws Exception {
        make(400, "classes-9004/epifold.jar");
        Process server = new ProcessBuilder("sh", "-c", "echo; read line", cache + "/classes-9004/epifold.jar").start();
        try {
            assertEquals('\n', server.getInputStream().read());
            Cache.prune(cache);
            assertEquals(List.of("classes-9004"), left());
        } finally {
            server.destroyForcibly().waitFor();
        }
        Cache.prune(cache);
        assertEquals(List.of(), left());
    }
}
