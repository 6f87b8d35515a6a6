package org.epifold.analysis.age.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.assumptions.Assumptions;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.AgeStructure;
import org.epifold.model.AgeVariable;
import org.epifold.model.Expression;
import org.epifold.numerics.tape.Evaluator;

/** The entries of an age structure, on a grid over their arguments: finite, not negative, and some transmission. */
final class AgeChecks {
    /** Steps over the age range; a finer grid follows only where the kernel seems to be 0. */
    private static final int STEPS = 20;

    private static final int FINE_STEPS = 160;

    /** A difference that should be 0 may be negative by this share of the largest value. */
    private static final double ROUNDING = 1e-14;

    private static final int DIGITS = 4;

    private final CompiledSystem system;
    private final AgeStructure age;
    private final List<Diagnostic> findings = new ArrayList<>();
    private final Progress progress;
    private double span;

    AgeChecks(Scenario scenario, Progress progress) {
        this.progress = progress;
        system = CompiledSystem.of(scenario);
        age = scenario.model().getAgeStructure();
    }

    List<Diagnostic> run() {
        if (Stream.of(
                        age.getMaximumAge(),
                        age.getBirths(),
                        age.getMortality(),
                        age.getRemoval(),
                        age.getTransmission(),
                        age.getContacts())
                .anyMatch(Objects::isNull)) {
            return findings;
        }
        span = positive(age.getMaximumAge(), "The age limit");
        double births = positive(age.getBirths(), "births");
        if (hasErrors()) {
            return findings;
        }
        Entry mortality = new Entry(age.getMortality(), "mortality", "a");
        Entry removal = new Entry(age.getRemoval(), "removal", "tau", "a");
        Entry contacts = new Entry(age.getContacts(), "contacts", "P");
        double population = 0;
        double hazard = 0;
        for (int i = 0; i < STEPS * STEPS; i++) {
            double step = span / (STEPS * STEPS);
            double rate = mortality.at((i + 0.5) * step);
            population += births * step * Math.exp(-hazard - rate * step / 2);
            hazard += rate * step;
        }
        for (double[] pair : triangle(4 * STEPS)) {
            removal.at(pair[1], pair[0]);
        }
        // The infection only shrinks the population, so larger ones never occur.
        for (int k = 1; k <= STEPS && !hasErrors() && population > 0; k++) {
            contacts.at(population * (k - 0.5) / STEPS);
        }
        Entry transmission = new Entry(age.getTransmission(), "transmission", "a", "b", "tau");
        for (int steps = STEPS; steps <= FINE_STEPS && transmission.idle && !hasErrors(); steps *= 8) {
            scan(transmission, steps);
        }
        for (Entry entry : List.of(transmission, contacts)) {
            if (entry.idle && !hasErrors()) {
                error(
                        entry.expression,
                        "no-infection",
                        entry.name + " is 0 wherever it was tried, so"
                                + " nobody is ever infected. Make it positive somewhere up to the age "
                                + Numerals.format(span, DIGITS) + ".");
            }
        }
        return findings;
    }

    private boolean hasErrors() {
        return findings.stream().anyMatch(Diagnostic::isError);
    }

    private void error(Expression place, String code, String message) {
        report(Diagnostic.error(code, message, place.getSource()));
    }

    /** Entries that share a faulty let give one error. */
    private void report(Diagnostic error) {
        if (findings.stream()
                .noneMatch(known -> known.isError() && known.range().equals(error.range()))) {
            findings.add(error);
        }
    }

    private void scan(Entry transmission, int steps) {
        for (double[] pair : triangle(steps)) {
            progress.check();
            for (int i = 0; i < steps; i++) {
                transmission.at(span * (i + 0.5) / steps, pair[0] + pair[1], pair[1]);
            }
        }
    }

    /** Pairs of an age at infection and a time since then, which together stay below the age limit. */
    private List<double[]> triangle(int steps) {
        List<double[]> pairs = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            for (int j = 0; i + j < steps; j++) {
                pairs.add(new double[] {span * (i + 0.25) / steps, span * (j + 0.25) / steps});
            }
        }
        return pairs;
    }

    private double positive(Expression expression, String name) {
        double value = new Entry(expression, name).at();
        if (value == 0) {
            error(expression, "out-of-range", name + " is 0, so there is no population. Make it positive.");
        }
        return value;
    }

    /** One entry, which reports the first point at which it is negative or has no value. */
    private final class Entry {
        private final Expression expression;
        private final String name;
        private final String[] arguments;
        private final int[] inputs;
        private final Evaluator evaluator;
        private boolean idle = true;
        private boolean faulty;
        private double largest;

        Entry(Expression expression, String name, String... arguments) {
            this.expression = expression;
            this.name = name;
            this.arguments = arguments;
            inputs = Arrays.stream(arguments)
                    .mapToInt(argument -> variable(argument).getValue())
                    .toArray();
            evaluator = system.values(List.of(expression));
            if (evaluator.tape().uses(system.timeInput())) {
                findings.add(Assumptions.timeDependent(name, expression.getSource()));
            }
        }

        private static AgeVariable variable(String argument) {
            return switch (argument) {
                case "a" -> AgeVariable.AGE;
                case "b" -> AgeVariable.PARTNER_AGE;
                case "tau" -> AgeVariable.DURATION;
                default -> AgeVariable.POPULATION;
            };
        }

        double at(double... point) {
            for (int k = 0; k < point.length; k++) {
                evaluator.set(inputs[k], point[k]);
            }
            double value = evaluator.evaluate().output(0);
            idle &= value == 0;
            largest = Math.max(largest, value);
            if (!faulty && (!Double.isFinite(value) || value < -ROUNDING * largest)) {
                faulty = true;
                refuse(value, point);
            }
            return value;
        }

        private void refuse(double value, double[] point) {
            String where = point.length == 0
                    ? ""
                    : " at "
                            + Spelling.list(IntStream.range(0, point.length)
                                    .mapToObj(k -> arguments[k] + " = " + Numerals.format(point[k], DIGITS))
                                    .toList());
            if (Double.isFinite(value)) {
                String code = expression.equals(age.getMaximumAge()) ? "out-of-range" : "negative-rate";
                error(
                        expression,
                        code,
                        name + " is " + Numerals.format(value, DIGITS) + where
                                + ", but cannot be negative. Check its signs and values"
                                + (point.length == 0 ? "." : ", or cut it off with max(0, ...)."));
            } else {
                report(Assumptions.undefined(name + " has no value" + where, expression, system, evaluator.inputs()));
            }
        }
    }
}
