package org.epifold.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * What Maven tells each step.
 *
 * @param module the folder of the module that takes the step
 * @param version Maven's, such as {@code 1.0.0-SNAPSHOT}
 */
record Build(Path module, String version, Instant began) {
    static Build of(String[] arguments) {
        return new Build(Path.of(arguments[0]), arguments[1], Instant.parse(arguments[2]));
    }

    Path root() {
        return module.resolve("../..").normalize();
    }

    Path target() {
        return module.resolve("target");
    }

    /** What the module needs at run time, in the order of its class path. */
    List<Path> jars() throws IOException {
        return Stream.of(Files.readString(target().resolve("jars.txt")).strip().split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    /** Marks the module as built, for the launcher. A source that changed since the build began counts as newer. */
    void stamp() throws IOException {
        Files.setLastModifiedTime(Files.writeString(target().resolve("built"), ""), FileTime.from(began));
    }

    /** An empty folder in {@code target}. Until {@link #stamp}, the module counts as not built. */
    Path begin(String folder) throws IOException {
        Files.deleteIfExists(target().resolve("built"));
        return Folders.empty(target().resolve(folder));
    }
}
