package org.epifold.analysis.extension;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Importer;
import org.epifold.analysis.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The contributions that are installed. Inside Equinox they come from the extension registry, elsewhere from
 * {@link ServiceLoader}; the built-in ones come first. One that fails to load is named in {@link #faults}, and the
 * others still work. Each kind is loaded when it is first asked for.
 */
public final class Contributions {
    private static final Pattern ID = Pattern.compile("\\p{L}[\\p{L}\\p{N}._-]*");

    /** A class path so broken that the loader fails without advancing must not hang the search. */
    private static final int MOST_FAULTS = 100;

    private static @Nullable Contributions installed;

    private final List<String> faults = new ArrayList<>();

    /** Null inside Equinox. */
    private final @Nullable ClassLoader loader;

    private final Map<Class<?>, List<?>> known = new HashMap<>();

    private Contributions() {
        loader = insideOsgi() ? null : loader(PluginFolders.jars(faults));
    }

    /** Those on the class path and in these jars. */
    public Contributions(List<Path> jars) {
        loader = loader(jars);
    }

    public static synchronized Contributions get() {
        if (installed == null) {
            installed = new Contributions();
        }
        return installed;
    }

    public List<Analysis> analyses() {
        return of(Analysis.class, "org.epifold.analysis.analyses");
    }

    public List<Exporter> exporters() {
        return of(Exporter.class, "org.epifold.analysis.exporters");
    }

    public List<Importer> importers() {
        return of(Importer.class, "org.epifold.analysis.importers");
    }

    /**
     * All of some contributions that have this id.
     *
     * @throws AnalysisException if there is none
     */
    public static <T extends Contribution> List<T> named(String id, List<T> contributions) {
        List<T> named =
                contributions.stream().filter(one -> one.id().equals(id)).toList();
        if (named.isEmpty()) {
            List<String> others = contributions.stream()
                    .map(Contribution::id)
                    .distinct()
                    .sorted()
                    .toList();
            throw AnalysisException.usage(
                    id + " is not one of " + String.join(", ", others) + "." + Spelling.suggestion(id, others));
        }
        return named;
    }

    /** Those of one interface, which Equinox knows by this extension point. */
    public synchronized <T extends Contribution> List<T> of(Class<T> type, String extensionPoint) {
        if (!known.containsKey(type)) {
            known.put(type, find(type, extensionPoint));
        }
        return known.getOrDefault(type, List.of()).stream().map(type::cast).toList();
    }

    /** A sentence on each plug-in that could not be loaded so far. */
    public synchronized List<String> faults() {
        return List.copyOf(faults);
    }

    private <T extends Contribution> List<T> find(Class<T> type, String extensionPoint) {
        List<T> builtIn = new ArrayList<>();
        List<T> added = new ArrayList<>();
        for (T found : loader == null ? ExtensionPoints.load(type, extensionPoint, faults) : services(type)) {
            String name = found.getClass().getName();
            try {
                if (ID.matcher(found.id()).matches()) {
                    (name.startsWith("org.epifold.") ? builtIn : added).add(found);
                } else {
                    faults.add("The plug-in " + name + " is left out: its id \"" + found.id() + "\" is not one word.");
                }
            } catch (RuntimeException | LinkageError e) {
                faults.add(fault(name, e));
            }
        }
        builtIn.addAll(added);
        return List.copyOf(builtIn);
    }

    private <T> List<T> services(Class<T> type) {
        List<T> found = new ArrayList<>();
        Iterator<T> providers = ServiceLoader.load(type, loader).iterator();
        while (faults.size() < MOST_FAULTS) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                found.add(providers.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                faults.add(fault("for " + type.getSimpleName(), e));
            }
        }
        return found;
    }

    static String fault(String plugin, Throwable e) {
        String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
        return "The plug-in " + plugin + " could not be loaded: " + (e instanceof LinkageError ? e : e.getMessage())
                + cause;
    }

    private ClassLoader loader(List<Path> jars) {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            try {
                // A class loader passes over a damaged jar in silence.
                new JarFile(jar.toFile()).close();
                urls.add(jar.toUri().toURL());
            } catch (IOException e) {
                faults.add("The plug-in " + jar + " could not be loaded: " + FileFaults.cause(e) + ".");
            }
        }
        ClassLoader own = Contributions.class.getClassLoader();
        return urls.isEmpty() ? own : new URLClassLoader(urls.toArray(URL[]::new), own);
    }

    private static boolean insideOsgi() {
        try {
            return Class.forName("org.osgi.framework.BundleReference").isInstance(Contributions.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
