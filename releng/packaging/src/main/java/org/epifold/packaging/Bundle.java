package org.epifold.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A jar with an OSGi manifest. */
record Bundle(Path jar, String name, String version) {
    /** Empty for a plain jar. */
    static Optional<Bundle> of(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Attributes main = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new)
                    .getMainAttributes();
            return Optional.ofNullable(main.getValue("Bundle-SymbolicName"))
                    .map(name -> new Bundle(jar, name.split(";")[0].strip(), main.getValue("Bundle-Version")));
        }
    }

    static List<Bundle> among(Iterable<Path> jars) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            of(jar).ifPresent(bundles::add);
        }
        return bundles;
    }

    /** The name by which Equinox and p2 look for it. */
    String fileName() {
        return name + "_" + version + ".jar";
    }

    Bundle copyInto(Path folder) throws IOException {
        return new Bundle(Files.copy(jar, folder.resolve(fileName())), name, version);
    }

    /** The one window system that it is for; empty if it runs on all. */
    Optional<String> windowSystem() {
        return Stream.of("gtk", "win32", "cocoa")
                .filter(system -> name.contains(".swt." + system))
                .findFirst();
    }

    /** Whether it is the part of SWT for one system and processor. */
    boolean isNativeSwt() {
        return name.startsWith("org.eclipse.swt.") && windowSystem().isPresent();
    }
}
