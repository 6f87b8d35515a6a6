package org.epifold.analysis.eradication;

import static org.epifold.analysis.eradication.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The figures do not depend on the order of the compartments, or on the units of counts and of time. */
class InvarianceTest {
    private static final Pattern FLOW =
            Pattern.compile("(?m)^((?:flow|infection) [^:\\n]*: )([^\"\\n/]*(?:/(?!/)[^\"\\n/]*)*)");
    private static final Pattern COMPARTMENT = Pattern.compile("(?m)^(?:infected )?compartment (\\w+) = ([\\d.]+).*$");

    static Stream<String> examples() {
        return Stream.of(
                "reinfection",
                "chagas",
                "tuberculosis",
                "dengue",
                "risk-groups",
                "treatment",
                "hysteresis",
                "oscillation",
                "capacity",
                "detached",
                "two-strains",
                "sir");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void orderOfCompartments(String name) {
        String text = Models.text(name);
        Deque<String> lines = new ArrayDeque<>();
        COMPARTMENT.matcher(text).results().forEach(line -> lines.push(line.group()));
        assertSame(name, COMPARTMENT.matcher(text).replaceAll(line -> Matcher.quoteReplacement(lines.pop())), 1);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void ratesPerDayInsteadOfPerYear(String name) {
        assertSame(name, FLOW.matcher(Models.text(name)).replaceAll("$1($2) / 365 "), 1);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void countsScaledByABillion(String name) {
        String text = Models.text(name);
        String names =
                COMPARTMENT.matcher(text).results().map(line -> line.group(1)).collect(Collectors.joining("|"));
        String share = "\\b(" + names + ")\\b";
        String scaled = FLOW.matcher(text)
                .replaceAll(flow -> flow.group(1) + "1e9 * (" + flow.group(2).replaceAll(share, "($1 / 1e9)") + ") ");
        scaled = Pattern.compile("(?m)^let [^\"\\n]*")
                .matcher(scaled)
                .replaceAll(let -> let.group().replaceAll(share, "($1 / 1e9)"));
        assertSame(name, scaled.replaceAll("(compartment \\w+ = [\\d.]+)", "$1 * 1e9"), 1e9);
    }

    private static void assertSame(String name, String changed, double scale) {
        assertNotEquals(Models.text(name), changed);
        EradicationResult expected = Models.analyse(Models.example(name));
        EradicationResult actual = Models.analyse(changed);
        assertArrayEquals(figures(expected), figures(actual), 1e-8);
        for (int k = 0; k < expected.equilibria().size(); k++) {
            Equilibrium equilibrium = actual.equilibria().get(k);
            assertEquals(expected.equilibria().get(k).stability(), equilibrium.stability());
            expected.equilibria()
                    .get(k)
                    .state()
                    .asMap()
                    .forEach((compartment, value) ->
                            assertClose(scale * value, equilibrium.state().get(compartment), compartment));
        }
    }

    /** As logarithms, so that one tolerance is relative for all. */
    private static double[] figures(EradicationResult result) {
        DoubleStream.Builder figures = DoubleStream.builder()
                .add(result.r0())
                .add(result.eradication().effort())
                .add(result.equilibria().size());
        if (result.threshold() != null) {
            figures.add(result.threshold().value())
                    .add(result.threshold().direction().ordinal());
        }
        Stream.concat(result.folds().stream(), result.hopf().stream()).forEach(point -> figures.add(point.value()));
        return figures.build().map(Math::log).toArray();
    }
}
