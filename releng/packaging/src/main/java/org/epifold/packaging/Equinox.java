package org.epifold.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the {@code config.ini} that starts a set of bundles. */
final class Equinox {
    private static final Map<String, String> STARTS = Map.of(
            "org.eclipse.equinox.common", "@2:start",
            "org.apache.felix.scr", "@2:start",
            "org.eclipse.equinox.event", "@2:start",
            "org.eclipse.core.runtime", "@4:start");
    private static final Set<String> BELOW_THE_BUNDLES =
            Set.of("org.eclipse.osgi", "org.eclipse.osgi.compatibility.state", "org.eclipse.equinox.launcher");

    private Equinox() {}

    /** The settings, followed by the list of bundles, which must lie in {@code plugins}. */
    static String configuration(String settings, List<Bundle> bundles) {
        return bundles.stream()
                .filter(bundle -> !BELOW_THE_BUNDLES.contains(bundle.name()))
                .map(bundle -> "reference:file:" + bundle.fileName() + STARTS.getOrDefault(bundle.name(), ""))
                .sorted()
                .collect(Collectors.joining(",\\\n  ", settings + "osgi.bundles=\\\n  ", "\n"));
    }

    static void configure(Path installation, String settings, List<Bundle> bundles) throws IOException {
        Path folder = Files.createDirectories(installation.resolve("configuration"));
        Files.writeString(folder.resolve("config.ini"), configuration(settings, bundles));
    }
}
