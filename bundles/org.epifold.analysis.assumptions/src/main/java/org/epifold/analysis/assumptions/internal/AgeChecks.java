package org.epifold.analysis.assumptions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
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

    private final CompiledSystem system;
    private final AgeStructure age;
    private final Findings findings;
    private final Progress progress;
    private double span;

    AgeChecks(Scenario scenario, Findings findings, Progress progress) {

        this.findings = findings;
        this.progress = progress;
        system = CompiledSystem.of(scenario);
        age = scenario.model().getAgeStructure();
    }

    void run() {
        if (Stream.of(
                        age.getMaximumAge(),
                        age.getBirths(),
                        age.getMortality(),
                        age.getRemoval(),
                        age.getTransmission(),
                        age.getContacts())
                .anyMatch(Objects::isNull)) {
            return;
        }
        span = positive(age.getMaximumAge(), "The age limit");
        double births = positive(age.getBirths(), "births");
        if (findings.hasErrors()) {
            return;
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
        for (int k = 1; k <= STEPS && !findings.hasErrors() && population > 0; k++) {
            contacts.at(population * (k - 0.5) / STEPS);
        }
        Entry transmission = new Entry(age.getTransmission(), "transmission", "a", "b", "tau");
        for (int steps = STEPS; steps <= FINE_STEPS && transmission.idle && !findings.hasErrors(); steps *= 8) {
            scan(transmission, steps);
        }
        for (Entry entry : List.of(transmission, contacts)) {
            if (entry.idle && !findings.hasErrors()) {
                findings.error(
                        entry.expression,
                        "no-infection",
                        () -> entry.name + " is 0 wherever it was tried, so"
                                + " nobody is ever infected. Make it positive somewhere up to the age "
                                + Phrases.number(span) + ".");
            }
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
            findings.error(
                    expression, "out-of-range", () -> name + " is 0, so there is no population. Make it positive.");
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
            if (!faulty && (!Double.isFinite(value) || value < -1e-14 * largest)) {
                faulty = true;
                report(value, point);
            }
            return value;
        }

        private void report(double value, double[] point) {
            String where = point.length == 0
                    ? ""
                    : " at "
                            + Spelling.list(IntStream.range(0, point.length)
                                    .mapToObj(k -> arguments[k] + " = " + Phrases.number(point[k]))
                                    .toList());
            if (Double.isFinite(value)) {
                String code = expression.equals(age.getMaximumAge()) ? "out-of-range" : "negative-rate";
                findings.error(
                        expression,
                        code,
                        () -> name + " is " + Phrases.number(value) + where
                                + ", but cannot be negative. Check its signs and values"
                                + (point.length == 0 ? "." : ", or cut it off with max(0, ...)."));
            } else {
                Undefined cause = Undefined.in(expression, system, evaluator.inputs());
                findings.error(
                        cause.place(expression),
                        "not-a-number",
                        () -> name + " has no value" + where + ": " + cause.reason()
                                + ". Change the formula or the values in it.");
            }
        }
    }
}
