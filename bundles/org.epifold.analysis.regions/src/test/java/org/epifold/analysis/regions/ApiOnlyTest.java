package org.epifold.analysis.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** This bundle could be an outside plug-in: it compiles with no package of ours in sight but those of the API. */
class ApiOnlyTest {
    private static final Path ROOT = Path.of(System.getProperty("epifold.root"));
    private static final String BUNDLE = "org.epifold.analysis.regions";

    @Test
    void theSourcesCompileAgainstTheApiAlone(@TempDir Path classes) throws IOException {
        assertEquals("", faults(ROOT.resolve("bundles/" + BUNDLE + "/src/main/java"), classes));
    }

    @Test
    void aDoorIsOutOfSight(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("User.java"), "class User { org.epifold.analysis.system.CompiledSystem s; }");
        assertNotEquals("", faults(folder, folder));
    }

    private static String faults(Path sources, Path classes) throws IOException {
        Properties bnd = new Properties();
        bnd.load(new StringReader(Files.readString(ROOT.resolve("releng/config/bundle.bnd"))));
        List<String> api = List.of(bnd.getProperty("api").split("[;\\s]+"));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager all = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
                Stream<Path> files = Files.walk(sources)) {
            JavaFileManager visible = new ForwardingJavaFileManager<>(all) {
                @Override
                public Iterable<JavaFileObject> list(
                        Location place, String name, Set<JavaFileObject.Kind> kinds, boolean deep) throws IOException {
                    boolean hidden = name.startsWith("org.epifold") && (name.equals(BUNDLE) || !api.contains(name));
                    return hidden ? List.of() : super.list(place, name, kinds, deep);
                }
            };
            StringWriter log = new StringWriter();
            List<String> options =
                    List.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
            var units = all.getJavaFileObjectsFromPaths(
                    files.filter(file -> file.toString().endsWith(".java")).toList());
            return compiler.getTask(log, visible, null, options, null, units).call() ? "" : "Refused: " + log;
        }
    }
}
