package org.epifold.distribution;

import static org.epifold.distribution.Ended.assertHolds;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The p2 director installs from the repository. */
@EnabledOnOs(OS.LINUX)
class DirectorIT {
    @TempDir
    Path folder;

    private Path install(String unit) throws IOException, InterruptedException {
        Path destination = folder.resolve("installed");
        List<Object> words = new ArrayList<>(List.of(Ended.JAVA, "-XX:TieredStopAtLevel=1", "-jar"));
        words.add(Ended.find(Ended.TARGET.resolve("p2/plugins"), "equinox.launcher_"));
        words.addAll(List.of("-application", "org.eclipse.equinox.p2.director", "-consoleLog", "-profile", "Epifold"));
        words.addAll(List.of("-repository", Ended.TARGET.resolve("repository").toUri(), "-installIU", unit));
        words.addAll(
                List.of("-destination", destination, "-profileProperties", "org.eclipse.update.install.features=true"));
        words.addAll(List.of("-p2.os", "linux", "-p2.ws", "gtk", "-p2.arch", "x86_64"));
        Ended.output(folder, words.toArray());
        return destination;
    }

    @Test
    void theFeatureBringsEveryBundleButTheCommandLine() throws Exception {
        Path installed = install("org.epifold.workbench.feature.group");
        assertTrue(Files.exists(
                Ended.find(installed.resolve("features"), "org.epifold.core_").resolve("feature.xml")));
        try (Stream<Path> bundles = Files.list(Ended.ROOT.resolve("bundles"))) {
            for (Path bundle :
                    bundles.filter(path -> !path.endsWith("org.epifold.cli")).toList()) {
                assertTrue(Files.size(Ended.find(installed.resolve("plugins"), bundle.getFileName() + "_")) > 0);
            }
        }
    }

    @Test
    void theProductIsConfiguredForItsSystem() throws Exception {
        Path configuration = install("org.epifold.product").resolve("configuration");
        assertHolds("eclipse.product=org.epifold.ui.product", Files.readString(configuration.resolve("config.ini")));
        String bundles = Files.readString(configuration.resolve("org.eclipse.equinox.simpleconfigurator/bundles.info"));
        assertHolds("org.epifold.ui,", bundles);
        assertHolds("org.eclipse.swt.gtk.linux.x86_64,", bundles);
        assertFalse(bundles.contains("cocoa"));
    }
}
