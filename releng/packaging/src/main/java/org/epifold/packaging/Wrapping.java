package org.epifold.packaging;

import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes bundles of plain jars. A recipe is a bnd file named for its bundle, in which {@code jars} is a pattern for the
 * artifacts that go into it. A plain jar without a recipe becomes a bundle by itself.
 */
final class Wrapping {
    private static final Pattern FILE_NAME = Pattern.compile("(.+?)-(\\d+(?:\\.\\d+){0,2}).*\\.jar");

    private Wrapping() {}

    /** Puts each jar into the folder, as it is if it is a bundle and no recipe asks for it. */
    static List<Bundle> install(List<Path> jars, Path recipes, Path plugins) throws Exception {
        List<Bundle> bundles = new ArrayList<>();
        List<Path> rest = new ArrayList<>(jars);
        for (Map.Entry<String, Path> file : Folders.files(recipes).entrySet()) {
            Properties recipe = new Properties();
            try (Reader reader = Files.newBufferedReader(file.getValue())) {
                recipe.load(reader);
            }
            List<Path> parts = rest.stream()
                    .filter(jar -> nameOf(jar).group(1).matches(recipe.getProperty("jars")))
                    .toList();
            if (parts.isEmpty()) {
                throw new IOException("No jar of the product matches " + file.getValue());
            }
            rest.removeAll(parts);
            bundles.add(wrap(file.getKey().replace(".bnd", ""), parts, recipe, plugins));
        }
        for (Path jar : rest) {
            Optional<Bundle> bundle = Bundle.of(jar);
            bundles.add(
                    bundle.isPresent()
                            ? bundle.get().copyInto(plugins)
                            : wrap(
                                    "org.epifold.wrapped." + nameOf(jar).group(1),
                                    List.of(jar),
                                    new Properties(),
                                    plugins));
        }
        return bundles;
    }

    private static Matcher nameOf(Path jar) {
        Matcher name = FILE_NAME.matcher(jar.getFileName().toString());
        if (!name.matches()) {
            throw new IllegalArgumentException("There is no version in the name of " + jar);
        }
        return name;
    }

    private static Bundle wrap(String name, List<Path> parts, Properties recipe, Path plugins) throws Exception {
        try (Analyzer analyzer = new Analyzer();
                Jar merged = new Jar(name)) {
            for (Path part : parts) {
                Jar jar = new Jar(part.toFile());
                analyzer.addClose(jar);
                for (String path : jar.getResources().keySet()) {
                    // Each part keeps its licence, which bears the same name in all.
                    boolean notice = parts.size() > 1 && path.matches("(?i)(META-INF/)?(LICEN[CS]E|NOTICE)[^/]*");
                    if (!path.equals(JarFile.MANIFEST_NAME) && !path.endsWith("module-info.class")) {
                        merged.putResource(
                                notice ? path + "." + nameOf(part).group(1) : path, jar.getResource(path), false);
                    }
                }
            }
            analyzer.setJar(merged);
            analyzer.setProperty("Bundle-SymbolicName", name);
            analyzer.setProperty("Bundle-Version", nameOf(parts.get(0)).group(2));
            analyzer.setProperty("Export-Package", "!META-INF.*, *;-noimport:=true");
            analyzer.setProperty("Import-Package", "!java.*, *;resolution:=optional");
            analyzer.setProperty("-nouses", "true");
            analyzer.setProperty("-noextraheaders", "true");
            recipe.stringPropertyNames().forEach(key -> analyzer.setProperty(key, recipe.getProperty(key)));
            merged.setManifest(analyzer.calcManifest());
            Path jar = plugins.resolve(name + "_" + merged.getVersion() + ".jar");
            merged.write(jar.toFile());
            return Bundle.of(jar).orElseThrow();
        }
    }
}
