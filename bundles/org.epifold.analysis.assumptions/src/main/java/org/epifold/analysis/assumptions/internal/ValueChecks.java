package org.epifold.analysis.assumptions.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Element;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Parameter;
import org.epifold.model.SourceRange;
import org.epifold.model.Symbol;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Evaluator;
import org.jspecify.annotations.Nullable;

/** {@code not-a-number} and {@code out-of-range}: the parameters, the start values, and the rates at the start. */
public final class ValueChecks {
    /** 1 - 0.9 - 0.1 is below 0 by rounding alone. */
    private static final double ROUNDING = 1e-14;

    private static final int MOST_TRACED = 200;

    private final Scenario scenario;
    private final CompiledSystem system;
    private final Findings findings;
    private final double[] inputs;
    private final Set<SourceRange> traced = new HashSet<>();

    private ValueChecks(Scenario scenario, Findings findings) {
        this.scenario = scenario;
        this.findings = findings;
        system = CompiledSystem.of(scenario);
        inputs = system.inputs();
    }

    public static List<Diagnostic> errors(Scenario scenario) {
        Findings findings = new Findings();
        new ValueChecks(scenario, findings).run();
        return findings.toList();
    }

    public static Diagnostic undefined(String subject, Expression expression, CompiledSystem system, double[] inputs) {
        Undefined cause = Undefined.in(expression, system, inputs);
        return Diagnostic.error(
                "not-a-number",
                subject + ": " + cause.reason() + ". Change the formula or the values in it.",
                cause.place(expression).getSource());
    }

    private void run() {
        for (Parameter parameter : system.parameters()) {
            if (!Double.isFinite(scenario.value(parameter)) && !inherits(parameter)) {
                undefined(parameter.getValue(), parameter, parameter.getName());
            }
        }
        if (!findings.hasErrors()) {
            checkRanges();
            checkAmounts(Compartment::getStart, "The start value of ");
            checkAmounts(Compartment::getDiseaseFree, "The disease-free value of ");
        }
        if (!findings.hasErrors() && system.size() > 0) {
            checkRates();
        }
    }

    /** Whether it is defined from a parameter that has no value, which is reported in its stead. */
    private boolean inherits(Parameter parameter) {
        return Expressions.symbols(parameter.getValue()).stream()
                .anyMatch(symbol -> symbol instanceof Parameter other && !Double.isFinite(scenario.value(other)));
    }

    private void checkRanges() {
        List<Parameter> parameters = system.parameters();
        double[] lower = evaluate(parameters, Parameter::getLower);
        double[] upper = evaluate(parameters, Parameter::getUpper);
        Scenario written = Scenario.of(scenario.model());
        for (int k = 0; k < lower.length; k++) {
            Parameter parameter = parameters.get(k);
            boolean set = scenario.settings().containsKey(parameter.getName());
            if (Double.isNaN(lower[k]) || Double.isNaN(upper[k])) {
                Expression end = Double.isNaN(lower[k]) ? parameter.getLower() : parameter.getUpper();
                undefined(end, parameter, "The range of " + parameter.getName());
            } else if (parameter.getLower() != null || parameter.getUpper() != null) {
                checkRange(parameter, set, lower[k], upper[k]);
            } else if (set && scenario.value(parameter) < 0 && written.value(parameter) >= 0) {
                findings.error(
                        parameter,
                        "out-of-range",
                        () -> parameter.getName() + " is set to "
                                + Numerals.format(scenario.value(parameter))
                                + ", but without a declared range it cannot be"
                                + " negative. Choose another value, or declare a range that holds this one.");
            }
        }
    }

    private void checkRange(Parameter parameter, boolean set, double from, double to) {
        double lower = parameter.getLower() == null ? Double.NEGATIVE_INFINITY : from;
        double upper = parameter.getUpper() == null ? Double.POSITIVE_INFINITY : to;
        double value = scenario.value(parameter);
        double width = Double.isFinite(upper - lower) ? Math.min(1, upper - lower) : 1;
        boolean computed = !set && !(parameter.getValue() instanceof Constant);
        double slack = ROUNDING * Math.max(Math.abs(value), computed ? width : 0);
        if (lower > upper) {
            findings.error(
                    parameter,
                    "out-of-range",
                    () -> "The range " + range(lower, upper) + " of " + parameter.getName()
                            + " is empty. Write its lower end first.");
        } else if (value < lower - slack || value > upper + slack) {
            findings.error(
                    parameter,
                    "out-of-range",
                    () -> parameter.getName() + (set ? " is set to " : " is ")
                            + Numerals.format(value, 15) + ", outside its range " + range(lower, upper)
                            + ". Change the value, or widen the range.");
        }
    }

    private static String range(double lower, double upper) {
        return "[" + Numerals.format(lower, 15) + ", " + Numerals.format(upper, 15) + "]";
    }

    private void checkAmounts(Function<Compartment, @Nullable Expression> amount, String what) {
        double[] values = evaluate(system.compartments(), amount);
        double slack = Vectors.isFinite(values) ? ROUNDING * Vectors.maxAbs(values) : 0;
        for (int i = 0; i < values.length; i++) {
            Compartment compartment = system.compartments().get(i);
            Expression written = amount.apply(compartment);
            double value = values[i];
            if (written != null && !Double.isFinite(value)) {
                undefined(written, compartment, what + compartment.getName());
            } else if (written != null && value < (written instanceof Constant ? 0 : -slack)) {
                findings.error(
                        written.getSource() == null ? compartment : written,
                        "out-of-range",
                        () -> what
                                + compartment.getName() + " is " + Numerals.format(value)
                                + ", but a compartment cannot hold less than 0.");
            }
        }
    }

    private void checkRates() {
        double[] start = scenario.start().toArray();
        System.arraycopy(start, 0, inputs, 0, start.length);
        double[] rates =
                new Evaluator(system.flowRates().tape(), inputs).evaluate().outputs();
        for (int f = 0; f < rates.length; f++) {
            Flow flow = system.flows().get(f);
            if (Double.isFinite(rates[f]) || !trace(flow)) {
                continue;
            }
            Undefined cause = Undefined.in(flow.getRate(), system, inputs);
            List<Compartment> used = cause.compartments();
            // With no infected at the start, I1 / (I1 + I2) is the fault that not-differentiable names.
            if (used.isEmpty() || !used.stream().allMatch(c -> c.isInfected() && start[system.position(c)] == 0)) {
                findings.error(
                        cause.place(flow),
                        "not-a-number",
                        () -> "The rate of " + Phrases.name(flow)
                                + " has no value" + (used.isEmpty() ? "" : " at the start")
                                + Phrases.aside(system, used, start)
                                + ": " + cause.reason() + ". Change the "
                                + (used.isEmpty() ? "parameters" : "start values")
                                + " or the formula.");
            }
        }
    }

    private void undefined(Expression expression, Symbol holder, String what) {
        if (trace(holder)) {
            Undefined cause = Undefined.in(expression, system, inputs);

            findings.error(
                    cause.place(holder),
                    "not-a-number",
                    () -> what + " has no value: " + cause.reason() + ". Change the formula or the values in it.");
        }
    }

    /** Tracing a cause costs a pass over the model, so it is done once for a place, and for few places. */
    private boolean trace(Element element) {
        return (traced.size() < MOST_TRACED || !findings.hasErrors())
                && (element.getSource() == null || traced.add(element.getSource()));
    }

    private <T> double[] evaluate(List<T> holders, Function<T, @Nullable Expression> part) {
        List<@Nullable Expression> parts = new ArrayList<>();
        holders.forEach(holder -> parts.add(part.apply(holder)));
        return parts.stream().allMatch(Objects::isNull)
                ? new double[parts.size()]
                : new Evaluator(system.tape(parts), inputs).evaluate().outputs();
    }
}
