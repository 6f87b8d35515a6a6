package org.epifold.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Runs the commands inside Equinox, on the product's bundles. A package that a manifest fails to import, or a resource
 * that a wrapped library cannot see, shows only there.
 */
class BundlesIT {
    @TempDir
    static Path folder;

    private static Framework equinox;
    private static Bundle cli;

    @BeforeAll
    static void start() throws Exception {
        System.setProperty("java.awt.headless", "true");
        equinox = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        folder.resolve("equinox").toString(),
                        "osgi.instance.area",
                        "@none"));
        equinox.start();
        try (Stream<Path> jars = Files.list(Ended.ROOT.resolve("releng/product/target/product/plugins"))) {
            for (Path jar : jars.filter(jar -> !jar.toString().contains("org.eclipse.osgi_"))
                    .toList()) {
                install(jar);
            }
        }
        Path lib = Ended.ROOT.resolve("releng/command-line/target/lib");
        install(Ended.ROOT.resolve("examples/plugin/target/org.example.growth.jar"));
        install(Ended.find(lib, "picocli"));
        cli = install(Ended.find(lib, "org.epifold.cli"));
        equinox.adapt(FrameworkWiring.class).resolveBundles(null);
        for (Bundle bundle : equinox.getBundleContext().getBundles()) {
            if (bundle.getSymbolicName().matches("org.eclipse.equinox.(common|registry)")) {
                bundle.start();
            }
        }
    }

    private static Bundle install(Path jar) throws Exception {
        return equinox.getBundleContext().installBundle("reference:file:" + jar);
    }

    @AfterAll
    static void stop() throws Exception {
        equinox.stop();
        equinox.waitForStop(0);
    }

    @Test
    void everyBundleResolves() throws Exception {
        for (Bundle bundle : equinox.getBundleContext().getBundles()) {
            if (bundle.getState() == Bundle.INSTALLED) {
                // Only the attempt to start it tells why.
                bundle.start();
            }
            assertNotEquals(Bundle.INSTALLED, bundle.getState(), bundle.getSymbolicName());
        }
    }

    /** ReleaseTest sees only the sources. This looks at what the manifests make of them. */
    @Test
    void theReleasedBundlesStillExportTheirPackagesToAll() throws Exception {
        Set<String> offered = new HashSet<>();
        for (Bundle bundle : equinox.getBundleContext().getBundles()) {
            String subject = "bundle " + bundle.getSymbolicName() + ": ";
            offered.add(subject + "exists");
            for (BundleCapability export :
                    bundle.adapt(BundleRevision.class).getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)) {
                if (Collections.disjoint(export.getDirectives().keySet(), List.of("x-friends", "x-internal"))) {
                    offered.add(subject + "exports " + export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE));
                }
            }
        }
        try (Stream<Path> releases = Files.list(Ended.ROOT.resolve("releng/released"))) {
            for (Path release : releases.filter(Files::isDirectory).toList()) {
                List<String> lost = Files.readAllLines(release.resolve("contract.txt")).stream()
                        .filter(line -> line.startsWith("bundle ") && !offered.contains(line))
                        .toList();
                assertEquals(List.of(), lost, release.toString());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyse @reinfection",
                "analyse @hiv-age",
                "regions @reinfection --x beta --y r",
                "simulate @sir --until 10",
                "sensitivity @reinfection --samples 20",
                "formulas @reinfection",
                "causes @reinfection",
                "prove @sir",
                "growth @sir",
                "plot branch @reinfection --vary beta -o >a.svg",
                "plot flows @vaccination -o >a.pdf",
                "plot bifurcation @reinfection -o >a.png",
                "report @reinfection -o >a.html",
                "export @sir --to xmi",
                "export @sir --to python",
                "export @sir --to dot",
                "export @sir --to sbml -o >a.xml; import >a.xml -o >a.epi; format >a.epi"
            })
    void runs(String lines) throws Exception {
        for (String line : lines.split("; ")) {
            List<String> words = Stream.of((line + " --debug").split(" "))
                    .map(word -> switch (word.charAt(0)) {
                        case '@' ->
                            Ended.ROOT
                                    .resolve("examples/" + word.substring(1) + ".epi")
                                    .toString();
                        case '>' -> folder.resolve(word.substring(1)).toString();
                        default -> word;
                    })
                    .toList();
            ByteArrayOutputStream said = new ByteArrayOutputStream();
            Class<?> type = cli.loadClass("org.epifold.cli.internal.Terminal");
            Constructor<?> terminal = type.getDeclaredConstructors()[0];
            Method run = cli.loadClass("org.epifold.cli.internal.Main").getDeclaredMethod("run", List.class, type);
            terminal.setAccessible(true);
            run.setAccessible(true);
            Object status = run.invoke(
                    null,
                    words,
                    terminal.newInstance(InputStream.nullInputStream(), said, new PrintStream(said), 0, false));
            assertEquals(0, status, said::toString);
            assertFalse(said.toString().contains("[plug-in]"), said::toString);
        }
    }
}
