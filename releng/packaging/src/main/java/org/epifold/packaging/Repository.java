package org.epifold.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Publishes {@code target/repository} with p2's own applications, which it installs in {@code target/p2}. */
final class Repository {
    private static final String SETTINGS = """
            osgi.bundles.defaultStartLevel=4
            osgi.framework.extensions=org.eclipse.osgi.compatibility.state
            osgi.instance.area=@none
            """;

    private final Path launcher;
    private final Path repository;
    private final Path log;

    private Repository(Build build, List<Bundle> tools) throws IOException {
        Path p2 = Folders.empty(build.target().resolve("p2"));
        Path plugins = Files.createDirectory(p2.resolve("plugins"));
        for (Bundle tool : tools) {
            tool.copyInto(plugins);
        }
        Equinox.configure(p2, SETTINGS, tools);
        launcher = plugins.resolve(named("org.eclipse.equinox.launcher", tools).fileName());
        repository = Folders.empty(build.target().resolve("repository"));
        log = p2.resolve("publisher.log");
    }

    static void publish(Build build, List<Bundle> tools, List<Bundle> bundles)
            throws IOException, InterruptedException {
        Path source = Folders.empty(build.target().resolve("site"));
        Path plugins = Files.createDirectory(source.resolve("plugins"));
        for (Bundle bundle : bundles) {
            bundle.copyInto(plugins);
        }
        String version = named("org.epifold.ui", bundles).version();
        Features.pack(
                build.root().resolve("features"), bundles, version, Files.createDirectory(source.resolve("features")));
        Path definitions = build.module().resolve("src/main");
        Path product = Files.writeString(
                source.resolve("epifold.product"),
                Files.readString(definitions.resolve("epifold.product")).replace("0.0.0", version));

        Repository p2 = new Repository(build, tools);
        p2.run("FeaturesAndBundlesPublisher", "-source", source.toString(), "-publishArtifacts");
        p2.run("ProductPublisher", "-productFile", product.toString(), "-flavor", "tooling", "-configs", "ANY.ANY.ANY");
        p2.run(
                "CategoryPublisher",
                "-categoryDefinition",
                definitions.resolve("category.xml").toUri().toString());
    }

    private static Bundle named(String name, List<Bundle> bundles) {
        return bundles.stream()
                .filter(bundle -> bundle.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void run(String publisher, String... arguments) throws IOException, InterruptedException {
        String location = repository.toUri().toString();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-jar", launcher.toString(), "-consoleLog"));
        command.addAll(List.of("-application", "org.eclipse.equinox.p2.publisher." + publisher, "-append"));
        command.addAll(List.of("-metadataRepository", location, "-metadataRepositoryName", "Epifold"));
        command.addAll(List.of("-artifactRepository", location, "-artifactRepositoryName", "Epifold"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(publisher + " failed:\n" + Files.readString(log));
        }
    }
}
