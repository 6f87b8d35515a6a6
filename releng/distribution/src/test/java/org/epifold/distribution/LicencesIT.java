package org.epifold.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Nothing is shipped whose licence the manual does not give. */
class LicencesIT {
    @Test
    void everyJarIsListed() throws IOException {
        List<String> listed = Pattern.compile("`([^`]+)`")
                .matcher(Files.readString(Ended.ROOT.resolve("docs/licences.md")))
                .results()
                .map(found -> found.group(1).replace(".", "\\.").replace("*", ".*") + "-\\d.*")
                .toList();
        Set<String> unlisted = new TreeSet<>();
        for (String module : List.of("command-line", "product")) {
            String jars = Files.readString(Ended.ROOT.resolve("releng/" + module + "/target/jars.txt"));
            for (String jar : jars.split(File.pathSeparator)) {
                String name = Path.of(jar).getFileName().toString();
                if (!name.startsWith("org.epifold.") && listed.stream().noneMatch(name::matches)) {
                    unlisted.add(name);
                }
            }
        }
        assertEquals(Set.of(), unlisted);
    }
}
