package org.epifold.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Prunes a cache folder. The launchers keep class archives and copies of the jars there, and the workbench keeps its
 * configurations. Each start touches one file of the entry that it uses.
 */
public final class Cache {
    private static final Duration KEPT = Duration.ofDays(30);
    private static final String DISCARDED = ".old";

    /** The first group is the entry to which a file belongs. Files with other names are not ours. */
    private static final Pattern NAME =
            Pattern.compile("(classes-\\d+(?:-.*?)?|workbench-[0-9a-f-]{36})(\\.jsa.*|\\.old)?");

    private Cache() {}

    /** For the launchers: the folder, and in a checkout the jar, since a new build makes all older entries useless. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        if (arguments.length > 1) {
            prune(folder, Files.getLastModifiedTime(Path.of(arguments[1])).toInstant());
        } else {
            prune(folder);
        }
    }

    static void prune(Path folder) {
        prune(folder, Instant.now().minus(KEPT));
    }

    /** Removes the entries that no start has used since then, and that no running process names. */
    private static void prune(Path folder, Instant since) {
        List<Path> files = new ArrayList<>();
        Set<String> used = new HashSet<>();
        try (DirectoryStream<Path> all =
                Files.newDirectoryStream(folder, file -> !entry(file).isEmpty())) {
            for (Path file : all) {
                files.add(file);
                if (!Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS)
                        .toInstant()
                        .isBefore(since)) {
                    used.add(entry(file));
                }
            }
        } catch (IOException e) {
            // Without all the times, nothing is known to be unused.
            return;
        }
        files.removeIf(file -> used.contains(entry(file)));
        if (!files.isEmpty()) {
            // A language server may run for months, and opens a jar only when it needs it.
            ProcessHandle.allProcesses()
                    .flatMap(process -> process.info().commandLine().stream())
                    .forEach(line -> files.removeIf(file -> line.contains(entry(file))));
            files.forEach(Cache::remove);
        }
    }

    private static String entry(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        return name.matches() ? name.group(1) : "";
    }

    private static void remove(Path file) {
        // It is renamed first, so that no start can find half a folder.
        Path discarded = file.toString().endsWith(DISCARDED) ? file : Path.of(file + DISCARDED);
        try (Stream<Path> tree = Files.walk(Files.move(file, discarded, StandardCopyOption.ATOMIC_MOVE))) {
            for (Path part : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(part);
            }
        } catch (IOException | UncheckedIOException e) {
            // What is locked, or is being removed by another start, is left to the next pruning.
        }
    }
}
