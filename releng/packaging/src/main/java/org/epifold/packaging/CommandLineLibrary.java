package org.epifold.packaging;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;

/** Lays out {@code lib}: the jars of the command line, and {@code epifold.jar}, whose manifest names them all. */
public final class CommandLineLibrary {
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

    private CommandLineLibrary() {}

    public static void main(String[] arguments) throws IOException {
        Build build = Build.of(arguments);
        Path lib = build.begin("lib");
        Folders.empty(build.target().resolve("cache"));
        List<String> names = new ArrayList<>();
        for (Path jar : build.jars()) {
            names.add(jar.getFileName().toString());
            unsign(Files.copy(jar, lib.resolve(jar.getFileName())));
        }
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.MAIN_CLASS, "org.epifold.cli.internal.Main");
        main.put(Attributes.Name.CLASS_PATH, String.join(" ", names));
        new JarOutputStream(Files.newOutputStream(lib.resolve("epifold.jar")), manifest).close();
        build.stamp();
    }

    /** Class-data sharing skips signed jars. The digests go too, since reading them slows every start. */
    private static void unsign(Path jar) throws IOException {
        List<String> signatures;
        Manifest manifest;
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            signatures = file.stream()
                    .map(ZipEntry::getName)
                    .filter(SIGNATURE.asMatchPredicate())
                    .toList();
            manifest = file.getManifest();
        }
        if (signatures.isEmpty()) {
            return;
        }
        manifest.getEntries().clear();
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (String signature : signatures) {
                Files.delete(zip.getPath(signature));
            }
            try (OutputStream out = Files.newOutputStream(zip.getPath(JarFile.MANIFEST_NAME))) {
                manifest.write(out);
            }
        }
    }
}
