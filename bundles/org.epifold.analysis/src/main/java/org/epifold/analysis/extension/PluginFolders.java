package org.epifold.analysis.extension;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The folders into which users put the jars of plug-ins, for the command line and the workbench alike. */
public final class PluginFolders {
    private PluginFolders() {}

    /** The user's own folder, for plug-ins, the workspace and caches: {@code EPIFOLD_HOME}, or {@code ~/.epifold}. */
    public static Path userFolder() {
        String named = System.getenv("EPIFOLD_HOME");
        return named == null || named.isEmpty() ? Path.of(System.getProperty("user.home"), ".epifold") : Path.of(named);
    }

    /**
     * The jars in the folders that {@code EPIFOLD_PLUGINS} lists, and in {@code plugins} of the user's folder.
     *
     * @param faults is told of each folder that cannot be read
     */
    public static List<Path> jars(List<String> faults) {
        List<Path> folders = new ArrayList<>();
        for (String named : System.getenv().getOrDefault("EPIFOLD_PLUGINS", "").split(File.pathSeparator)) {
            if (!named.isEmpty()) {
                folders.add(Path.of(named));
            }
        }
        Path own = userFolder().resolve("plugins");
        if (Files.exists(own)) {
            folders.add(own);
        }
        Set<Path> jars = new TreeSet<>();
        for (Path folder : folders) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "*.jar")) {
                entries.forEach(jar -> jars.add(jar.toAbsolutePath().normalize()));
            } catch (IOException e) {
                faults.add("The plug-ins folder " + folder + " cannot be read: " + FileFaults.cause(e) + ".");
            }
        }
        return List.copyOf(jars);
    }
}
