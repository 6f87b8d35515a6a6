package org.epifold.exchange.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.CodePrinter;
import org.epifold.expression.text.Dialect;
import org.epifold.expression.text.Identifiers;
import org.epifold.model.Assignment;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;

/** A simulation in Python or R. The two differ only in the spelling of a few statements, and in their templates. */
final class Script {
    /**
     * Patterns for {@link String#format}.
     *
     * @param template the name of the resource
     * @param reserved words of the language, and those that the template's functions use
     * @param first the index of a vector's first element
     * @param member takes a parameter's name
     * @param assign takes a target and a value
     * @param entry takes a quoted key and a value
     * @param event takes a condition, its side, the entries for compartments and those for parameters
     */
    record Syntax(
            Dialect dialect,
            String template,
            String reserved,
            int first,
            String member,
            String assign,
            String entry,
            String event) {}

    private static final int LONGEST_FORMULA = 200;

    private final Syntax syntax;
    private final Listing listing;
    private final Model model;
    private final CodePrinter formulas;

    private Script(Syntax syntax, Scenario scenario) {
        this.syntax = syntax;
        listing = new Listing(scenario);
        model = listing.model();
        listing.shorten(LONGEST_FORMULA);
        listing.name(new Identifiers(syntax.reserved(), 200, false));
        formulas = new CodePrinter(syntax.dialect(), this::name);
    }

    static String write(Syntax syntax, Scenario scenario, Span span) {
        return new Script(syntax, scenario)
                .template()
                .with("until", Numerals.exact(span.until()))
                .with("points", span.points())
                // A smooth pulse is no switch. The rates are sampled about as densely as by simulate, to see it.
                .with("fewestSteps", CompiledSystem.of(scenario).isTimeDependent() ? 5000 : 1000)
                .fill();
    }

    private Template template() {
        List<Compartment> compartments = model.getCompartments();
        List<Expression> watched = new ArrayList<>(listing.equations());
        model.getEvents().forEach(event -> watched.add(event.getCondition()));
        Switches switches = new Switches(watched);
        return new Template(syntax.template())
                .with("heading", syntax.dialect().comment(listing.heading()))
                .with("names", items(compartments, one -> Dialect.quote(one.getName()), one -> ""))
                .with(
                        "parameters",
                        listing.parameters().stream().map(this::parameter).toList())
                .with(
                        "infected",
                        items(
                                compartments.stream()
                                        .filter(Compartment::isInfected)
                                        .toList(),
                                one -> Dialect.quote(one.getName()),
                                one -> ""))
                .with("start", items(compartments, one -> formulas.value(one.getStart()), listing::remark))
                .with("rateLets", lets(listing.equations()))
                .with("rates", items(compartments, one -> formulas.value(one.getEquation()), Symbol::getName))
                .with("timeLets", lets(switches.times()))
                .with("times", distinct(switches.times()))
                .with(
                        "switchLets",
                        lets(Stream.concat(switches.levels().stream(), switches.counts().stream())
                                .toList()))
                .with("levels", distinct(switches.levels()))
                .with("counts", distinct(switches.counts()))
                .with("eventLets", lets(listing.eventFormulas()))
                .with("events", items(model.getEvents(), this::event, one -> ""))
                .with("functions", formulas.definitions());
    }

    private List<String> distinct(List<Expression> all) {
        return items(all.stream().map(formulas::value).distinct().toList(), text -> text, text -> "");
    }

    private String parameter(Parameter parameter) {
        String value = "setting(given, " + Dialect.quote(listing.name(parameter)) + ", "
                + formulas.value(parameter.getValue()) + ")";
        return remarked(syntax.assign().formatted(name(parameter), value), listing.remark(parameter));
    }

    /** Unpacks the compartments that the formulas use, and computes their lets. */
    private List<String> lets(List<Expression> used) {
        Set<Compartment> needed = new HashSet<>(Listing.ordered(used, Compartment.class));
        List<String> lines = new ArrayList<>();
        int index = syntax.first();
        for (Compartment compartment : model.getCompartments()) {
            if (needed.contains(compartment)) {
                lines.add(syntax.assign().formatted(name(compartment), "state[" + index + "]"));
            }
            index++;
        }
        for (Definition let : Listing.ordered(used, Definition.class)) {
            String value = formulas.value(let.getValue());
            if (Constants.isConstant(let.getValue())) {
                value = syntax.dialect().floating(value);
            }
            lines.add(remarked(syntax.assign().formatted(name(let), value), listing.remark(let)));
        }
        return lines;
    }

    private String event(Event event) {
        List<String> compartments = new ArrayList<>();
        List<String> parameters = new ArrayList<>();
        for (Assignment assignment : event.getAssignments()) {
            boolean state = assignment.getTarget() instanceof Compartment;
            String key = state ? assignment.getTarget().getName() : listing.name(assignment.getTarget());
            (state ? compartments : parameters)
                    .add(syntax.entry().formatted(Dialect.quote(key), formulas.value(assignment.getValue())));
        }
        // An equality is hardly ever met exactly, so its event also fires when the sides change places.
        Expression side = event.getCondition() instanceof Operation test && test.getOperator() == Operator.EQUAL
                ? Expressions.operation(
                        Operator.GREATER,
                        test.getOperands().get(0),
                        test.getOperands().get(1))
                : Expressions.constant(0);
        return syntax.event()
                .formatted(
                        formulas.truth(event.getCondition()),
                        formulas.value(side),
                        String.join(", ", compartments),
                        String.join(", ", parameters));
    }

    private <T> List<String> items(List<T> all, Function<T, String> text, Function<T, String> remark) {
        return IntStream.range(0, all.size())
                .mapToObj(i ->
                        remarked(text.apply(all.get(i)) + (i + 1 < all.size() ? "," : ""), remark.apply(all.get(i))))
                .toList();
    }

    private String remarked(String code, String remark) {
        return remark.isBlank() ? code : code + "  # " + syntax.dialect().comment(remark);
    }

    private String name(Symbol symbol) {
        return symbol instanceof Parameter ? syntax.member().formatted(listing.name(symbol)) : listing.name(symbol);
    }
}
