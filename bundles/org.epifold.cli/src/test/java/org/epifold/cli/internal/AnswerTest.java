package org.epifold.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Result;
import org.junit.jupiter.api.Test;

class AnswerTest {
    private record Partial(List<Block> summary, Map<String, Object> data, boolean complete) implements Result {}

    @Test
    void anUnfinishedResultIsPrintedWithStatusThreeAndNoNaN() {
        Answer answer = new Answer(true);
        answer.show(new Partial(
                List.of(), Map.of("a", Double.NaN, "b", new double[] {1, Double.POSITIVE_INFINITY}), false));
        assertEquals(3, answer.status());
        assertEquals(
                JsonParser.parseString("{a: null, b: [1, null], complete: false, diagnostics: []}"),
                JsonParser.parseString(answer.output(0)));
    }

    @Test
    void decimalPointsStandUnderEachOther() {
        Block table =
                new Block.Table(List.of("name", "value"), List.of(List.of("β", "0.25"), List.of("births", "-120.5")));
        assertEquals("  name    value\n  β          0.25\n  births  -120.5\n", new PlainText(0).of(List.of(table)));
    }

    @Test
    void paragraphsFitTheScreenAndCannotSteerIt() {
        assertEquals(
                "one two\nthree\uFFFD[2J\n",
                new PlainText(11).of(List.of(new Block.Paragraph("one two three\033[2J"))));
    }

    @Test
    void progressIsWipedAtTheEnd() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        try (ProgressLine line =
                new ProgressLine(new PrintStream(screen, true, StandardCharsets.UTF_8), Duration.ofHours(1))) {
            line.report("Sampling", 0.25);
            line.draw();
        }
        assertTrue(screen.toString(StandardCharsets.UTF_8).matches("\rSampling 25% \\(\\d+ s\\)\r +\r"));
    }
}
