package org.epifold.language.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.files.TextFile;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No input gives an exception, a stack overflow or a hang. */
class BadInputTest {
    static Stream<String> oversized() {
        int many = 5000;
        return Stream.of(
                "let x = " + "(".repeat(many) + "1" + ")".repeat(many),
                "let x = " + "-".repeat(many) + "1",
                "let x = " + "not ".repeat(many) + "1",
                "let x = " + "2^".repeat(many) + "1",
                "let x = " + "1/".repeat(many) + "1",
                "let x = " + "[".repeat(many),
                "when 1 {".repeat(many),
                "let x = sum(" + lines(many, i -> "i" + i + " in 1..1, ") + "1)",
                "let x = f0(1)" + lines(many, i -> " function f" + i + "(x) = f" + (i + 1) + "(x)")
                        + " function f5000(x) = x",
                "let x = " + "f(".repeat(40) + "1" + ")".repeat(40) + " function f(x) = x + x",
                "index A = 1..n0" + lines(many, i -> " parameter n" + i + " = n" + (i + 1)) + " parameter n5000 = 1",
                lines(many, i -> " index A" + i + " = A" + (i + 1)) + " index A5000 = 1..2",
                "index A = 1..9999 parameter c[A, A, A] = 1",
                "index A = 1..9999 for i in A, j in A, k in A { }",
                "index A = 1..1e300",
                "let " + "x".repeat(many) + " = 1",
                "function f(" + lines(many, i -> "a" + i + ", ") + "x) = x",
                "1 ".repeat(Limits.TOKENS + 1),
                " ".repeat(Limits.FILE_BYTES + 1));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("oversized")
    void pastALimitIsRefused(String text) {
        assertEquals(
                List.of("too-large"),
                Models.errors(text).stream().map(Diagnostic::code).toList());
    }

    @Test
    void upToTheLimitsIsRead() {
        int deep = Limits.NESTING - 1;
        assertEquals(deep + 1, Models.value("parameter x = " + "1 + 1 * (".repeat(deep) + "1" + ")".repeat(deep), "x"));
        assertEquals(20001, Models.value("parameter x = " + "1 - -1 * 1 - 1 + ".repeat(20000) + "1", "x"));
    }

    @Test
    void tenThousandCompartmentsPass() throws IOException {
        Path chain = Path.of(System.getProperty("epifold.root"), "examples", "chain.epi");
        Reading reading = ModelReader.read(chain, Map.of("m", 10000.0));
        assertEquals(10002, reading.scenario().model().getCompartments().size());
        assertTrue(reading.diagnostics().stream().allMatch(found -> found.severity() == Diagnostic.Severity.INFO));
    }

    @Test
    void readingCanBeCancelled() {
        assertThrows(CancellationException.class, () -> ModelReader.read(Models.SIR, null, Map.of(), () -> true));
    }

    @Test
    void randomBytesGiveErrors() {
        Random random = new Random(1);
        for (int run = 0; run < 200; run++) {
            byte[] bytes = new byte[20 + random.nextInt(300)];
            random.nextBytes(bytes);
            assertFalse(Models.errors(TextFile.decode(bytes).text()).isEmpty());
        }
    }
}
