package org.epifold.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs the features of {@code features/}, with the versions of the bundles that were built. */
final class Features {
    private static final Pattern PLUGIN = Pattern.compile("<plugin id=\"([^\"]+)\" version=\"0.0.0\"/>");

    /** Stands for the bundles whose names match, so that no list of libraries has to be kept beside the poms. */
    private static final Pattern MATCHING = Pattern.compile("<\\?plugins (\\S+) \\?>");

    private Features() {}

    static void pack(Path sources, List<Bundle> bundles, String version, Path folder) throws IOException {
        for (Map.Entry<String, Path> source : Folders.files(sources).entrySet()) {
            if (source.getKey().endsWith("/feature.xml")) {
                Path jar = folder.resolve(source.getKey().replace("/feature.xml", "_" + version + ".jar"));
                try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
                    zip.putNextEntry(new ZipEntry("feature.xml"));
                    zip.write(fill(Files.readString(source.getValue()), bundles, version)
                            .getBytes(StandardCharsets.UTF_8));
                }
            }
        }
    }

    private static String fill(String feature, List<Bundle> bundles, String version) {
        String named = PLUGIN.matcher(feature).replaceAll(found -> entries(Pattern.quote(found.group(1)), bundles));
        return MATCHING.matcher(named)
                .replaceAll(found -> entries(found.group(1), bundles))
                .replace("version=\"0.0.0\"", "version=\"" + version + "\"");
    }

    private static String entries(String names, List<Bundle> bundles) {
        List<String> entries = new ArrayList<>();
        for (Bundle bundle : bundles) {
            if (bundle.name().matches(names)) {
                String filter =
                        bundle.windowSystem().map(ws -> " ws=\"" + ws + "\"").orElse("");
                if (bundle.isNativeSwt()) {
                    filter += " arch=\"" + bundle.name().substring(bundle.name().lastIndexOf('.') + 1) + "\"";
                }
                entries.add("<plugin id=\"" + bundle.name() + "\" version=\"" + bundle.version() + "\"" + filter
                        + " unpack=\"false\"/>");
            }
        }
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("A feature names " + names + ", which is not in the product");
        }
        return String.join("\n  ", entries);
    }
}
