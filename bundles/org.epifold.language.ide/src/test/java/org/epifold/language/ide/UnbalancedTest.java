package org.epifold.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.language.ModelReader;
import org.epifold.language.editing.EpiDocument;
import org.epifold.language.editing.Fix;
import org.epifold.language.editing.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The warning {@code unbalanced} and its fixes, on sound models and on the same with one slip each. */
class UnbalancedTest {
    private static final Pattern TERM = Pattern.compile("«([^»]*)»");
    private static final Pattern FACTOR = Pattern.compile("( [*/] )?([A-Za-z]\\w*)(\\[[^]]*])?");

    static List<String> models() throws IOException {
        try (InputStream in = UnbalancedTest.class.getResourceAsStream("/sound-equations.txt")) {
            String all = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Pattern.compile("(?m)^(?=model )").splitAsStream(all).skip(1).toList();
        }
    }

    private static String plain(String marked) {
        return marked.replaceAll("[«»]", "");
    }

    private static List<Diagnostic> warnings(EpiDocument document) {
        return document.diagnostics().stream()
                .filter(found -> found.code().equals("unbalanced"))
                .toList();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("models")
    void soundModelsRaiseNoAlarm(String model) {
        assertTrue(ModelReader.scenario(plain(model)).model().getFlows().size() > 2);
        assertEquals(List.of(), warnings(EpiDocument.of(plain(model), null)), model);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Closed; I' = sigma * E; I' = gamma * E;"
                        + " Change gamma to sigma in the equation of I;"
                        + " Change sigma to gamma in the equation of E",
                "Closed; R' = gamma * I; R' = gamma * E;"
                        + " Change E to I in the equation of R;"
                        + " Change I to E in the equation of I",
                "Seirs; E' = beta * S * I / N; E' = beta * S * I;"
                        + " Divide by N in the equation of E;"
                        + " Leave out N in the equation of S",
                "Shares; + (1 - e) * lambda; + lambda;"
                        + " Multiply by (1 - e) in the equation of E;"
                        + " Leave out (1 - e) in the equation of V",
                "TwoStrains; I2' = l2; I2' = l1;"
                        + " Change l1 to l2 in the equation of I2;"
                        + " Change l2 to l1 in the equation of S",
                "Groups; R[i]' = gamma[i]; R[i]' = sigma[i];"
                        + " Change sigma[i] to gamma[i] in the equation of R;"
                        + " Change gamma[i] to sigma[i] in the equation of I",
                "Stages; T[j]' = tau[j] * I[j]; T[j]' = tau[j] * T[j]; Change T[j] to I[j] in the equation of T; ",
                "Stages; = nu[k - 1]; = nu[k]; Change nu[k] to nu[k - 1] in the equation of I; "
            })
    void eachSideHasAFix(String name, String right, String wrong, String onGain, String onLoss) throws IOException {
        String sound = plain(models().stream()
                .filter(model -> model.startsWith("model " + name))
                .findFirst()
                .orElseThrow());
        String faulty = sound.replace(right, wrong);
        EpiDocument document = EpiDocument.of(faulty, null);
        assertEquals(1, warnings(document).size(), document.diagnostics()::toString);
        List<Fix> fixes = document.fixes(warnings(document).get(0));
        assertEquals(
                onLoss == null ? List.of(onGain) : List.of(onGain, onLoss),
                fixes.stream().map(Fix::label).toList());
        assertTrue(hasSameRates(sound, TextEdit.apply(faulty, fixes.get(0).edits())));
    }

    @Test
    void mostPlantedSlipsAreFoundAndAFixUndoesThem() throws IOException {
        List<String> marked =
                models().stream().filter(model -> model.contains("«")).toList();
        Random random = new Random(11);
        int slips = 400;
        int warned = 0;
        int undone = 0;
        for (int trial = 0; trial < slips; trial++) {
            String model = marked.get(trial % marked.size());
            String faulty = plant(model, random);
            EpiDocument document = EpiDocument.of(faulty, null);
            List<Diagnostic> warnings = warnings(document);
            warned += warnings.isEmpty() ? 0 : 1;
            boolean mended = warnings.stream()
                    .flatMap(warning -> document.fixes(warning).stream())
                    .anyMatch(fix -> hasSameRates(plain(model), TextEdit.apply(faulty, fix.edits())));
            undone += mended ? 1 : 0;
        }
        String counts = warned + " warned of and " + undone + " undone, of " + slips;
        assertTrue(warned >= 0.85 * slips && undone >= 0.95 * warned, counts);
    }

    /** Leaves out one factor of a marked term, or writes another name of the same kind and shape in its place. */
    private static String plant(String model, Random random) {
        while (true) {
            MatchResult term = pick(TERM.matcher(model).results().toList(), random);
            MatchResult factor = pick(
                    FACTOR.matcher(model)
                            .region(term.start(), term.end())
                            .results()
                            .toList(),
                    random);
            List<String> others = new ArrayList<>();
            for (String kind : List.of("parameter", "compartment", "let")) {
                List<String> names = Pattern.compile(
                                kind + " (\\w++)" + (factor.group(3) == null ? "(?!\\[)" : "\\[[^],]*]"))
                        .matcher(model)
                        .results()
                        .map(found -> found.group(1))
                        .toList();
                names.stream()
                        .filter(name -> names.contains(factor.group(2)) && !name.equals(factor.group(2)))
                        .forEach(others::add);
            }
            if (factor.group(1) != null && random.nextInt(4) == 0) {
                return plain(model.substring(0, factor.start()) + model.substring(factor.end()));
            } else if (!others.isEmpty()) {
                return plain(
                        model.substring(0, factor.start(2)) + pick(others, random) + model.substring(factor.end(2)));
            }
        }
    }

    private static <T> T pick(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }

    private static boolean hasSameRates(String sound, String mended) {
        if (ModelReader.read(mended, null, Map.of(), Progress.NONE).model() == null) {
            return false;
        }
        double[] expected = rates(ModelReader.scenario(sound));
        double[] actual = rates(ModelReader.scenario(mended));
        Arrays.setAll(actual, i -> Math.abs(actual[i] / expected[i] - 1));
        return Arrays.stream(actual).allMatch(error -> error < 1e-10);
    }

    private static double[] rates(Scenario scenario) {
        List<String> names = scenario.start().names();
        return scenario.rates(
                        new State(names, new Random(1).doubles(names.size()).toArray()), 0)
                .toArray();
    }
}
