package org.epifold.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** The download for one system: the workbench, the command line, the examples and the manual. */
enum Archive {
    LINUX("gtk"),
    WINDOWS("win32"),
    MACOS("cocoa");

    private static final int EXECUTABLE = 0100755;

    private final String windowSystem;

    Archive(String windowSystem) {
        this.windowSystem = windowSystem;
    }

    void write(Build build, List<Bundle> all, Path folder) throws IOException {
        List<Bundle> bundles = all.stream().filter(this::runs).toList();
        Map<String, Path> files = new TreeMap<>();
        for (String name : List.of(this == WINDOWS ? "epifold.cmd" : "epifold", "README.md", "LICENSE")) {
            files.put(name, build.root().resolve(name));
        }
        for (String name : List.of("docs", "examples", "releng/command-line/target/lib")) {
            Path source = build.root().resolve(name);
            Folders.files(source).forEach((path, file) -> files.put(source.getFileName() + "/" + path, file));
        }
        files.keySet().removeIf(path -> path.contains("/target/"));
        bundles.forEach(bundle -> files.put("plugins/" + bundle.fileName(), bundle.jar()));
        Path configuration = build.target().resolve(windowSystem + ".ini");
        Files.writeString(configuration, Equinox.configuration(Product.settings(build), bundles));
        files.put("configuration/config.ini", configuration);

        String top = "epifold-" + build.version();
        String name = top + "-" + name().toLowerCase(Locale.ROOT) + (this == WINDOWS ? ".zip" : ".tar.gz");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            if (this == WINDOWS) {
                zip(files, top, out);
            } else {
                tar(files, top, out);
            }
        }
    }

    private boolean runs(Bundle bundle) {
        return bundle.windowSystem().map(windowSystem::equals).orElse(true);
    }

    private static void zip(Map<String, Path> files, String top, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Path> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(top + "/" + file.getKey()));
                Files.copy(file.getValue(), zip);
            }
        }
    }

    private static void tar(Map<String, Path> files, String top, OutputStream out) throws IOException {
        GzipParameters quick = new GzipParameters();
        quick.setCompressionLevel(Deflater.BEST_SPEED);
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(new GzipCompressorOutputStream(out, quick), "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, Path> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(top + "/" + file.getKey());
                entry.setSize(Files.size(file.getValue()));
                if (file.getKey().equals("epifold")) {
                    entry.setMode(EXECUTABLE);
                }
                tar.putArchiveEntry(entry);
                Files.copy(file.getValue(), tar);
                tar.closeArchiveEntry();
            }
        }
    }
}
