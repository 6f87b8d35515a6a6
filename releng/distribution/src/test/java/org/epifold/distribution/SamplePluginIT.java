package org.epifold.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample plug-in, built outside the checkout by its own pom, as docs/extending.md says. */
class SamplePluginIT {
    private static final String VERSION = System.getProperty("epifold.version");
    private static final double ALPHA = 10;
    private static final double MU = 0.015;

    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws Exception {
        Path sample = Ended.ROOT.resolve("examples/plugin");
        Files.copy(sample.resolve("pom.xml"), folder.resolve("pom.xml"));
        try (Stream<Path> sources = Files.walk(sample.resolve("src"))) {
            for (Path source : sources.toList()) {
                Files.copy(source, folder.resolve(sample.relativize(source)));
            }
        }
        Path maven = Path.of(System.getProperty("maven.home"), "bin", "mvn");
        Ended.output(folder, maven, "-B", "--no-transfer-progress", "-Dmaven.repo.local=" + repository(), "package");
    }

    /** Links to the user's repository, with what {@code mvn install} would add; a test must not install there. */
    private static Path repository() throws IOException {
        Path users = Path.of(System.getProperty("epifold.repository"));
        Path repository = folder.resolve("repository");
        link(users, repository, "org");
        link(users.resolve("org"), repository.resolve("org"), "epifold");
        install(repository, "epifold-platform", Ended.ROOT.resolve("releng/platform"));
        install(repository, "epifold", Ended.ROOT);
        try (Stream<Path> bundles = Files.list(Ended.ROOT.resolve("bundles"))) {
            for (Path bundle : bundles.toList()) {
                install(repository, bundle.getFileName().toString(), bundle);
            }
        }
        return repository;
    }

    /** JUnit would warn of each link that it deletes. */
    @AfterAll
    static void unlink() throws IOException {
        try (Stream<Path> entries = Files.walk(folder.resolve("repository"), 2)) {
            for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private static void link(Path from, Path to, String except) throws IOException {
        Files.createDirectory(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(one -> !one.endsWith(except)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }

    private static void install(Path repository, String artifact, Path module) throws IOException {
        Path place = Files.createDirectories(repository.resolve(Path.of("org", "epifold", artifact, VERSION)));
        String name = artifact + "-" + VERSION;
        Files.copy(module.resolve("pom.xml"), place.resolve(name + ".pom"));
        Path jar = module.resolve("target").resolve(name + ".jar");
        if (Files.exists(jar)) {
            Files.copy(jar, place.resolve(name + ".jar"));
        }
    }

    private static Path plot(String file, String r) throws Exception {
        Ended.run(
                        folder,
                        Map.of("EPIFOLD_PLUGINS", folder.resolve("target").toString()),
                        Ended.JAVA,
                        "-jar",
                        Ended.ROOT.resolve("releng/command-line/target/lib/epifold.jar"),
                        "plot",
                        "branch",
                        Ended.ROOT.resolve("examples/reinfection.epi"),
                        "--set",
                        "beta=20",
                        "--set",
                        "r=" + r,
                        "--vary",
                        "beta",
                        "--force",
                        "-o",
                        file)
                .succeeded();
        return folder.resolve(file);
    }

    private static List<Double> folds(Path csv) throws IOException {
        return Files.readAllLines(csv).stream()
                .filter(row -> row.startsWith("fold,"))
                .map(row -> Double.valueOf(row.split(",", -1)[1]))
                .toList();
    }

    /** Safan et al. (2006), eq. 5. */
    @ParameterizedTest
    @ValueSource(doubles = {1.5, 7})
    void findsTheFoldOfTheClosedForm(double r) throws Exception {
        double expected = Math.pow(Math.sqrt(MU * (r - 1)) + Math.sqrt(ALPHA), 2) / r;
        List<Double> folds = folds(plot("branch.csv", Double.toString(r)));
        assertEquals(1, folds.size());
        assertEquals(expected, folds.get(0), 1e-8 * expected);
    }

    @Test
    void findsNoFoldWhereTheBifurcationIsForward() throws Exception {
        assertEquals(List.of(), folds(plot("branch.csv", "0.5")));
    }

    @Test
    void drawsTheFold() throws Exception {
        assertTrue(Files.readString(plot("branch.svg", "7")).contains(">fold</text>"));
    }
}
