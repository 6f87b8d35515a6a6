package org.epifold.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.epifold.analysis.extension.FileFaults;
import org.epifold.analysis.extension.PluginFolders;
import org.epifold.analysis.files.WholeFile;
import org.jspecify.annotations.Nullable;

/**
 * The workbench with a user's plug-ins. Equinox keeps its caches in the user's folder, so that the product may be read
 * only, and under a name that changes with any jar, since it does not notice a rebuilt one.
 */
record Installation(Path product, Path launcher, Path configuration) {
    /** Prepares the configuration, and tells {@code faults} of each plug-in that is left out. */
    static Installation of(Path product, List<Path> plugins, List<String> faults) throws IOException {
        Path home = product.toRealPath();
        Properties settings = new Properties();
        try (Reader reader = Files.newBufferedReader(home.resolve("configuration/config.ini"))) {
            settings.load(reader);
        }
        Set<Path> jars = new TreeSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(home.resolve("plugins"))) {
            entries.forEach(jars::add);
        }
        Path launcher = jars.stream()
                .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow(() -> new IOException("the Equinox launcher is not in " + home.resolve("plugins")));
        for (Path plugin : plugins) {
            String obstacle = obstacle(plugin);
            if (obstacle == null) {
                jars.add(plugin);
                settings.setProperty(
                        "osgi.bundles", settings.getProperty("osgi.bundles") + ",reference:file:" + plugin);
            } else {
                faults.add("The workbench leaves out the plug-in " + plugin + ": " + obstacle + ".");
            }
        }
        StringBuilder identity = new StringBuilder();
        for (Path jar : jars) {
            identity.append(jar).append(Files.size(jar)).append(Files.getLastModifiedTime(jar));
        }
        Path cache = PluginFolders.userFolder().toAbsolutePath().resolve("cache");
        Path configuration = Files.createDirectories(cache.resolve(
                "workbench-" + UUID.nameUUIDFromBytes(identity.toString().getBytes(StandardCharsets.UTF_8))));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        settings.store(text, null);
        WholeFile.write(configuration.resolve("config.ini"), text.toByteArray());
        Cache.prune(cache);
        return new Installation(home, launcher, configuration);
    }

    private static @Nullable String obstacle(Path plugin) {
        try (JarFile jar = new JarFile(plugin.toFile())) {
            Manifest manifest = jar.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue("Bundle-SymbolicName") == null) {
                return "it is not an OSGi bundle";
            }
            return plugin.toString().matches(".*[,@].*") ? "Equinox cannot take a path with a comma or an @" : null;
        } catch (IOException e) {
            return FileFaults.cause(e);
        }
    }

    /** The command line that starts it; arguments for the application may follow. */
    List<String> command() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                List.of("-Djava.awt.headless=true", "-Dfile.encoding=UTF-8", "-Dosgi.configuration.cascaded=false"));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Epifold"));
        }
        Stream.of(System.getenv().getOrDefault("EPIFOLD_OPTS", "").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .forEach(command::add);
        command.addAll(List.of("-jar", launcher.toString(), "-configuration", configuration.toString()));
        return command;
    }
}
