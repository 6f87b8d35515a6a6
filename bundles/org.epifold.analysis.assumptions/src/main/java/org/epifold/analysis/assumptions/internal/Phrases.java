package org.epifold.analysis.assumptions.internal;

import java.util.List;
import java.util.Objects;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Symbol;

/** How messages name flows, amounts and states. */
final class Phrases {
    private Phrases() {}

    /** "I -> R", or for a birth or a death "the flow into S" and "the flow out of S". */
    static String name(Flow flow) {
        String noun = flow.isRecovered() ? "term" : "flow";
        if (flow.getFrom() != null && flow.getTo() != null) {
            return flow.getFrom().getName() + " -> " + flow.getTo().getName();
        } else if (flow.getFrom() != null) {
            return "the " + noun + " that leaves " + flow.getFrom().getName();
        }
        return flow.getTo() == null
                ? "this flow"
                : "the " + noun + " that enters " + flow.getTo().getName();
    }

    /** The name at the start of a sentence. */
    static String subject(Flow flow) {
        String name = name(flow);
        return flow.getFrom() != null && flow.getTo() != null ? name : "T" + name.substring(1);
    }

    /** "0.2 per day". */
    static String rate(Model model, double value) {
        return number(value) + " per " + Objects.requireNonNullElse(model.getTimeUnit(), "unit of time");
    }

    static String number(double value) {
        return Numerals.format(value, 4);
    }

    /** "S = 0.9 and I = 0.1". */
    static String state(CompiledSystem system, List<Compartment> shown, double[] state) {
        return Spelling.list(shown.stream()
                .map(compartment -> compartment.getName() + " = " + number(state[system.position(compartment)]))
                .toList());
    }

    /** The same in brackets after a space, or nothing if no compartment is shown. */
    static String aside(CompiledSystem system, List<Compartment> shown, double[] state) {
        return shown.isEmpty() ? "" : " (" + state(system, shown, state) + ")";
    }

    /** The compartments that an expression is written in. */
    static List<Compartment> compartments(Expression expression) {
        return Expressions.symbols(expression).stream()
                .filter(Compartment.class::isInstance)
                .map(Compartment.class::cast)
                .toList();
    }

    static String list(List<? extends Symbol> symbols) {
        return Spelling.list(symbols.stream().map(Symbol::getName).toList());
    }

    /** The names in the declarations, each once. */
    static String[] declared(List<? extends Symbol> symbols) {
        return symbols.stream().map(Symbol::getDeclaredName).distinct().toArray(String[]::new);
    }
}
