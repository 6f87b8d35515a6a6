package org.epifold.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guards of {@link ReleaseTest} tell a break from an addition. A row without a third cell is no break. */
class ReleaseGuardsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface T { void a(); } | interface T { } | T#a()
            interface T { void a(); } | interface T { void a(); void b(); } | demands an implementation of b()
            interface T { void a(); } | interface T extends Runnable { void a(); } | implementation of run()
            interface T { default void a() {} } | interface T { void a(); } | implementation of a()
            interface T { void a(); } | interface T { default void a() {} default void b() {} } |
            interface T { void a(); } | interface T extends U {} interface U { void a(); } |
            interface T { List<Double> a(); } | interface T { List<Number> a(); } | List<Double>
            interface T { void a(); } | interface T { void a() throws Exception; } | T#a(): void
            interface T { void a(int... x); } | interface T { void a(int[] x); } | int...
            interface T { String a(); } | interface T { @Nullable String a(); } | a check for null
            interface T { void a(@Nullable T t); } | interface T { void a(T t); } | takes null
            interface T { int N = 1; } | interface T { int N = 2; } | int = 1
            record T(int a) {} | record T(int a, int b) {} | new(int)
            record T(int a) {} | record T(int a, @Nullable T b) { public T(int a) { this(a, null); } } |
            sealed interface T { enum A implements T {} } | sealed interface T { enum B implements T {} } | T$B
            enum T { A } | enum T { A, B } | a case for B
            class T { } | final class T { } | can be extended
            class T { } | abstract class T { } | a subclass
            class T { public void a() {} } | class T { public final void a() {} } | not to be overridden
            class T { public static void a() {} } | class T { public void a() {} } | static void
            class T<X> { } | class T<X extends Number> { } | X extends Object
            """)
    void aChangeOfAJavaType(String before, String after, String breach) throws Exception {
        assertFound(
                breach,
                contract("after", after).breaches(contract("before", before).lines()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {r0: 2} | {R0: 2} | /r0 is gone
            {r0: 2} | {r0: 2.00000001, more: 1} |
            {r0: 2} | {r0: 2.0000001} | /r0 was
            {r0: 2} | {r0: "2"} | /r0 was
            {r0: null} | {r0: 0} | /r0 was
            {move: lower} | {move: down} | /move was
            {folds: [1]} | {folds: [1, 2]} | /folds was
            {notes: [one], residual: 1e-9} | {notes: [two, three], residual: 0} |
            {notes: [one]} | {notes: one} | /notes was
            {diagnostics: [{code: a, message: x}]} | {diagnostics: [{severity: info}, {code: a, message: y}]} |
            {diagnostics: [{code: a}]} | {diagnostics: [{severity: info, code: b}]} | lacks
            {diagnostics: []} | {diagnostics: [{severity: error}]} | has gained
            """)
    void aChangeOfAnAnswer(String stored, String given, String difference) {
        assertFound(
                difference,
                AnswerComparison.differences(JsonParser.parseString(stored), JsonParser.parseString(given), 1e-8));
    }

    private static void assertFound(@Nullable String expected, List<String> found) {
        if (expected == null) {
            assertEquals(List.of(), found);
        } else {
            assertTrue(found.toString().contains(expected), found::toString);
        }
    }

    private Contract contract(String version, String type) throws Exception {
        Path classes = Files.createDirectory(folder.resolve(version));
        String head = "package org.epifold.sample; import java.util.List; import org.jspecify.annotations.Nullable; ";
        String source = Files.writeString(classes.resolve("T.java"), head + "public " + type)
                .toString();
        String path = Path.of(Nullable.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", path, "-d", classes.toString(), source));
        Contract contract = new Contract();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            JavaContract.list(contract, loader.loadClass("org.epifold.sample.T"));
        }
        return contract;
    }
}
