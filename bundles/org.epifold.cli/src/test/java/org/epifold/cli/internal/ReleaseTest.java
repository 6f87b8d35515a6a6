package org.epifold.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This build keeps the promises of each release. docs/contributing.md says what to do when it does not. */
class ReleaseTest {
    private static final Path ROOT = Path.of(System.getProperty("epifold.root"));

    static List<Release> releases() throws IOException {
        return Release.all(ROOT);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsContractHolds(Release release) throws IOException {
        assertNone(release, Release.contractOf(ROOT).breaches(release.contract()));
    }

    @TestFactory
    List<DynamicTest> itsAnswersAreStillGiven(@TempDir Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Release release : releases()) {
            Path scratch = folder.resolve(release.toString());
            Files.createDirectories(scratch.resolve("written"));
            Interview interview = new Interview(release, scratch);
            JsonObject stored = release.answers();
            assertEquals(release.questions(), List.copyOf(stored.keySet()), "Each question has its answer");
            for (String question : release.questions()) {
                tests.add(DynamicTest.dynamicTest(
                        question,
                        () -> assertNone(
                                release + ", " + question,
                                AnswerComparison.differences(
                                        stored.get(question), interview.ask(question), Interview.accuracy(question)))));
            }
        }
        return tests;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void eachOfItsCommandsWasAsked(Release release) throws IOException {
        List<String> questions = release.questions();
        assertNone(
                release,
                release.contract().stream()
                        .filter(line -> line.matches("epifold .*: exists"))
                        .map(line -> line.replaceAll("^epifold |: exists$", ""))
                        .filter(command -> questions.stream().noneMatch(asked -> asked.startsWith(command + " ")))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsClientStillCompiles(Release release, @TempDir Path classes) {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        String source = release.file("Client.java").toString();
        String path = System.getProperty("java.class.path");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, said, said, "-proc:none", "-cp", path, "-d", classes.toString(), source);
        assertEquals(0, status, said::toString);
    }

    private static void assertNone(Object subject, List<String> faults) {
        assertTrue(faults.isEmpty(), () -> "Release " + subject + ":\n" + String.join("\n", faults));
    }
}
