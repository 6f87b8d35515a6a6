package org.epifold.analysis.assumptions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Draft;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.reading.ModelCheck;
import org.epifold.analysis.reading.Reading;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.ParsedText;
import org.epifold.model.Flow;
import org.epifold.model.Model;

/** A model's text with what reading it found. */
record Checked(String text, Reading reading) {
    /** Declarations that the small models of these tests share. */
    static final String VALUES = """
            parameter beta = 0.5  parameter gamma = 0.2  parameter mu = 0.01
            parameter p = 0.3  parameter K = 1  parameter k = gamma + mu
            """;

    static final String SIR = VALUES + "compartment S = 0.9  infected compartment I = 0.1  compartment R = 0\n";

    /** Everything of an open SIR model but its infection. */
    static final String DEMOGRAPHY = SIR + """
            flow -> S : mu  flow S -> : mu * S  flow I -> : mu * I  flow R -> : mu * R  flow I -> R : gamma * I
            """;

    static final String SOUND = DEMOGRAPHY + "infection S -> I : beta * S * I\n";

    static Checked of(String text) {
        return of(text, Map.of());
    }

    static Checked of(String text, Map<String, Double> settings) {
        Draft draft = ParsedText.of(text, null, Progress.NONE).draft(settings, Progress.NONE);
        return new Checked(text, Reading.of(draft, settings, List.of(new Compartments()), Progress.NONE));
    }

    /** The kinds of model, through which a reader comes here, are in a bundle above this one. */
    private static final class Compartments extends BuiltIn implements ModelCheck {
        Compartments() {
            super("compartments", "", "", List.of());
        }

        @Override
        public List<Diagnostic> complete(Model model, Progress progress) {
            return Assumptions.complete(model, progress);
        }

        @Override
        public List<Diagnostic> check(Scenario scenario, Progress progress) {
            return Assumptions.check(scenario, progress);
        }
    }

    /** The errors and warnings, but for the shared declarations that a model leaves unused. */
    List<Diagnostic> faults() {
        return reading.diagnostics().stream()
                .filter(found -> found.severity() != Diagnostic.Severity.INFO
                        && !found.code().equals("unused"))
                .toList();
    }

    /** Asserts that there is exactly one fault, and what it covers and says. */
    Diagnostic hasOnly(String code, String covered, String... words) {
        assertEquals(List.of(code), faults().stream().map(Diagnostic::code).toList(), faults()::toString);
        return has(code, covered, words);
    }

    Diagnostic has(String code, String covered, String... words) {
        List<Diagnostic> found = reading.diagnostics().stream()
                .filter(d -> d.code().equals(code))
                .toList();
        assertEquals(1, found.size(), reading.diagnostics()::toString);
        Diagnostic only = found.get(0);
        assertEquals(covered, text.substring(only.range().offset(), only.range().end()));
        for (String word : words) {
            assertTrue(only.message().contains(word), only::message);
        }
        return only;
    }

    Model model() {
        return Objects.requireNonNull(reading.model(), reading.diagnostics()::toString);
    }

    /** Each flow as "S -> I : rate", with "=>" for an infection. */
    Set<String> flows() {
        return model().getFlows().stream()
                .map(flow -> (arrow(flow) + " : " + Names.write(flow.getRate())).strip())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static String arrow(Flow flow) {
        return ((flow.getFrom() == null ? "" : flow.getFrom().getName())
                        + (flow.isInfection() ? " => " : " -> ")
                        + (flow.getTo() == null ? "" : flow.getTo().getName()))
                .strip();
    }
}
