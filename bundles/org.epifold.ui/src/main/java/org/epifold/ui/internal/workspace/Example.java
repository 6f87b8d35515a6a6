package org.epifold.ui.internal.workspace;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.osgi.framework.FrameworkUtil;

/**
 * A model that comes with Epifold.
 *
 * @param fileName such as {@code reinfection.epi}
 */
public record Example(String fileName, String text) {
    /** The one that a first start shows. */
    public static final String FIRST = "reinfection.epi";

    /** The project that holds the copies made at the first start. */
    public static final String PROJECT = "Examples";

    /** The plain models to start from, the simplest first. */
    public static List<Example> starters() {
        return Stream.of("empty", "SIR", "SEIR", "SIR-vaccination", "host-and-vector")
                .map(name -> read(Example.class.getResource("/starters/" + name + ".epi")))
                .toList();
    }

    /** The worked examples, by name. */
    public static List<Example> all() {
        return Collections.list(FrameworkUtil.getBundle(Example.class).findEntries("examples", "*.epi", false)).stream()
                .map(Example::read)
                .sorted(Comparator.comparing(Example::fileName))
                .toList();
    }

    private static Example read(URL url) {
        try (InputStream in = url.openStream()) {
            String name = url.getPath().substring(url.getPath().lastIndexOf('/') + 1);
            return new Example(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts a copy of each into the project "Examples", and keeps those that are there. */
    public static IProject install() throws CoreException {
        IProject project = ModelProjects.create(PROJECT, null);
        project.getWorkspace()
                .run(
                        monitor -> {
                            for (Example example : all()) {
                                IFile file = project.getFile(example.fileName);
                                if (!file.exists()) {
                                    file.create(
                                            new ByteArrayInputStream(example.text.getBytes(StandardCharsets.UTF_8)),
                                            false,
                                            null);
                                }
                            }
                        },
                        null);
        return project;
    }

    /** What it shows: the comment on its first line. */
    public String purpose() {
        return text.startsWith("//")
                ? text.lines().findFirst().orElseThrow().substring(2).strip()
                : "";
    }
}
