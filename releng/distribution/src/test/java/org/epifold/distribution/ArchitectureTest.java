package org.epifold.distribution;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bundles depend on each other only as docs/contributing.md says. */
class ArchitectureTest {
    /** What each bundle may use, besides all that those may use. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            entry("model", List.of()),
            entry("numerics", List.of()),
            entry("expression", List.of("model", "numerics")),
            entry("analysis", List.of("expression")),
            entry("analysis.threshold", List.of("analysis")),
            entry("analysis.assumptions", List.of("analysis.threshold")),
            entry("analysis.eradication", List.of("analysis.assumptions")),
            entry("analysis.regions", List.of("analysis.eradication")),
            entry("analysis.dynamics", List.of("analysis.eradication", "language")),
            entry("analysis.symbolic", List.of("analysis.eradication")),
            entry("analysis.age", List.of("analysis.dynamics")),
            entry("analysis.periodic", List.of("analysis.eradication")),
            entry("language", List.of("analysis")),
            entry("language.ide", List.of("language")),
            entry("sbml", List.of("analysis.assumptions")),
            entry("exchange", List.of("analysis.eradication")),
            entry("figures", List.of("analysis.age", "analysis.regions", "analysis.symbolic", "language")),
            entry(
                    "api",
                    List.of(
                            "language",
                            "sbml",
                            "exchange",
                            "analysis.age",
                            "analysis.periodic",
                            "analysis.regions",
                            "analysis.symbolic")),
            entry("cli", List.of("api", "figures", "language.ide")),
            entry("ui", List.of("api", "figures")));

    private static final String PREFIX = "org.epifold.";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(MAY_USE.keySet().stream()
                    .map(name -> Ended.ROOT.resolve("bundles/" + PREFIX + name + "/target/classes"))
                    .toList());

    @Test
    void everyBundleHasItsPlace() throws IOException {
        try (Stream<Path> folders = Files.list(Ended.ROOT.resolve("bundles"))) {
            assertEquals(
                    MAY_USE.keySet(),
                    folders.map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void dataGoesOneWay() {
        assertEquals(Set.of(), uses(CLASSES, (type, target) -> !mayUse(bundleOf(type), bundleOf(target))));
    }

    @Test
    void numericsKnowNothingOfEclipse() {
        noClasses()
                .that()
                .resideInAPackage("org.epifold.numerics..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse..")
                .check(CLASSES);
    }

    @Test
    void onlyTheWorkbenchKnowsItsToolkit() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.epifold.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..", "org.eclipse.core.resources..")
                .check(CLASSES);
    }

    @Test
    void onlyTheLanguageSeesTheSyntaxTree() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.epifold.language..", "org.epifold.cli..", "org.epifold.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.xtext..")
                .check(CLASSES);
    }

    @Test
    void noBundleUsesTheInternalsOfAnother() {
        assertEquals(
                Set.of(),
                uses(
                        CLASSES,
                        (type, target) -> target.getName().contains(".internal.")
                                && !bundleOf(type).equals(bundleOf(target))));
    }

    @Test
    void theApiShowsNoOtherType() throws IOException {
        Predicate<JavaClass> hidden = outsideTheApi();
        Set<String> faults = new TreeSet<>();
        for (JavaClass type : CLASSES) {
            if (hidden.test(type) || !isPublic(type)) {
                continue;
            }
            for (JavaMember member : type.getMembers()) {
                if (member.getModifiers().contains(JavaModifier.PUBLIC)
                        && member.getAllInvolvedRawTypes().stream().anyMatch(hidden)) {
                    faults.add(member.getFullName());
                }
            }
        }
        assertEquals(Set.of(), faults);
    }

    @Test
    void theSamplePluginNeedsOnlyTheApi() throws IOException {
        Predicate<JavaClass> hidden = outsideTheApi();
        JavaClasses plugin = new ClassFileImporter().importPath(Ended.ROOT.resolve("examples/plugin/target/classes"));
        assertFalse(plugin.isEmpty());
        assertEquals(Set.of(), uses(plugin, (type, target) -> hidden.test(target)));
    }

    @Test
    void bothFrontEndsGetTheSameContributions() throws IOException {
        for (String name : MAY_USE.keySet()) {
            Path resources = Ended.ROOT.resolve("bundles/" + PREFIX + name + "/src/main/resources");
            for (String kind : List.of("analysis.Analysis", "analysis.Exporter", "analysis.Importer", "figures.Plot")) {
                String element =
                        "<" + kind.substring(kind.indexOf('.') + 1).toLowerCase(Locale.ROOT) + "\\s+class=\"([^\"]+)";
                assertEquals(
                        matches("(?m)^(\\w\\S+)", resources.resolve("META-INF/services/" + PREFIX + kind)),
                        matches(element, resources.resolve("plugin.xml")),
                        name);
            }
        }
    }

    private static Set<String> matches(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.exists(file) ? Files.readString(file) : "")
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    /** The forbidden uses that these classes make of ours. */
    private static Set<String> uses(JavaClasses classes, BiPredicate<JavaClass, JavaClass> forbidden) {
        Set<String> faults = new TreeSet<>();
        for (JavaClass type : classes) {
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                if (target.getName().startsWith(PREFIX) && forbidden.test(type, target)) {
                    faults.add(type.getName() + " uses " + target.getName());
                }
            }
        }
        return faults;
    }

    /** Our types whose package the manifests do not export to all. */
    private static Predicate<JavaClass> outsideTheApi() throws IOException {
        Properties manifests = new Properties();
        manifests.load(new StringReader(Files.readString(Ended.ROOT.resolve("releng/config/bundle.bnd"))));
        List<String> api = List.of(manifests.getProperty("api").split("[;\\s]+"));
        return type -> type.getName().startsWith(PREFIX) && !api.contains(type.getPackageName());
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
    }

    private static boolean mayUse(String user, String used) {
        return user.equals(used) || MAY_USE.get(user).stream().anyMatch(next -> mayUse(next, used));
    }

    private static String bundleOf(JavaClass type) {
        return MAY_USE.keySet().stream()
                .filter(name -> type.getName().startsWith(PREFIX + name + "."))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
    }
}
