package org.epifold.figures.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Latex;
import org.epifold.expression.text.Names;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.flows.FlowGraph;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;

/** The model as a paper states it: its equations, and tables of its compartments and parameters. */
final class ModelStatement {
    /** A greater model is stated by its flows as they are written, each loop once. */
    private static final int MOST_EQUATIONS = 40;
    /** A declaration with more elements gets one row. */
    private static final int MOST_ELEMENTS = 16;

    private final Scenario scenario;
    private final Model model;
    private final Latex names;
    private final List<Block> blocks = new ArrayList<>();

    private ModelStatement(Scenario scenario) {
        this.scenario = scenario;
        model = scenario.model();
        names = Latex.of(model);
    }

    static List<Block> of(Scenario scenario) {
        ModelStatement statement = new ModelStatement(scenario);
        statement.dynamics();
        statement.tables();
        return statement.blocks;
    }

    private void dynamics() {
        boolean small = model.getCompartments().size() <= MOST_EQUATIONS
                || model.getIndices().isEmpty();
        List<Block> own = ModelKind.of(model).equations(model);
        if (!own.isEmpty()) {
            blocks.addAll(own);
        } else if (small) {
            equations();
        } else {
            flows();
        }
        List<Definition> definitions = model.getDefinitions();
        if (small && !definitions.isEmpty()) {
            blocks.add(new Block.Paragraph("where"));
            definitions.forEach(d -> define(d.getName(), names.symbol(d.getName()), d.getValue()));
        } else if (!definitions.isEmpty()) {
            List<String> declared =
                    definitions.stream().map(Symbol::getDeclaredName).distinct().toList();
            blocks.add(new Block.Paragraph("See the model's file for " + Spelling.list(declared) + "."));
        }
        for (Event event : Stream.concat(model.getPulses().stream(), model.getEvents().stream())
                .toList()) {
            String when = event.getInterval() == null
                    ? "When " + Names.write(event.getCondition()) + ", a simulation sets "
                    : "At each positive multiple of " + Names.write(event.getInterval()) + ", a pulse sets ";
            blocks.add(new Block.Paragraph(when
                    + event.getAssignments().stream()
                            .map(a -> a.getTarget().getName() + " to " + Names.write(a.getValue()))
                            .collect(Collectors.joining(", "))
                    + "."));
        }
        if (model.getTimeUnit() != null) {
            blocks.add(new Block.Paragraph("The unit of time is one " + model.getTimeUnit() + "."));
        }
    }

    private void equations() {
        Map<Compartment, List<Expression>> terms = new HashMap<>();
        for (Flow flow : model.getFlows()) {
            if (flow.getTo() != null) {
                terms.computeIfAbsent(flow.getTo(), c -> new ArrayList<>()).add(flow.getRate());
            }
        }
        for (Flow flow : model.getFlows()) {
            if (flow.getFrom() != null) {
                terms.computeIfAbsent(flow.getFrom(), c -> new ArrayList<>())
                        .add(Expressions.operation(Operator.NEGATE, flow.getRate()));
            }
        }
        for (Compartment compartment : model.getCompartments()) {
            Expression sum = compartment.getEquation() != null
                    ? compartment.getEquation()
                    : Expressions.operation(
                            Operator.SUM, terms.getOrDefault(compartment, List.of(Expressions.constant(0))));
            define(
                    compartment.getName() + "'",
                    "\\frac{\\mathrm{d}" + names.symbol(compartment.getName()) + "}{\\mathrm{d}t}",
                    sum);
        }
    }

    private void flows() {
        FlowGraph graph = FlowGraph.of(model, false);
        blocks.add(new Block.Paragraph("The model has "
                + model.getCompartments().size() + " compartments. These are its flows, each loop once ("
                + graph.footnotes().stream().map(Label::toString).collect(Collectors.joining("; ")) + ")."));
        for (FlowGraph.Arrow arrow : graph.arrows()) {
            String from = arrow.from() == null ? "" : arrow.from().name();
            String to = arrow.to() == null ? "" : arrow.to().name();
            String ends = arrow.elements().isEmpty()
                    ? (from.isEmpty() ? "" : names.symbol(from)) + " \\to " + (to.isEmpty() ? "" : names.symbol(to))
                    : arrow.elements();
            blocks.add(new Block.Formula(
                    from + " -> " + to + " : " + arrow.rate(), ends + " \\; : \\quad " + arrow.latex()));
        }
    }

    private void define(String text, String latex, Expression value) {
        blocks.add(new Block.Formula(text + " = " + Names.write(value), latex + " = " + names.expression(value)));
    }

    private void tables() {
        Map<String, Double> start = scenario.start().asMap();
        table(
                List.of("Compartment", "Start", "Infected", "Meaning"),
                model.getCompartments(),
                c -> start.getOrDefault(c.getName(), Double.NaN),
                c -> c.isInfected() ? "yes" : "no");
        table(List.of("Parameter", "Value", "Range", "Meaning"), model.getParameters(), scenario::value, this::range);
        List<String> derived = model.getParameters().stream()
                .filter(p -> p.getSubscripts().isEmpty() && !scenario.settings().containsKey(p.getName()))
                .filter(p -> !Expressions.symbols(p.getValue()).isEmpty())
                .map(p -> p.getName() + " = " + Names.write(p.getValue()))
                .toList();
        if (!derived.isEmpty()) {
            blocks.add(new Block.Paragraph("Defined from others: " + String.join("; ", derived) + "."));
        }
        if (!scenario.settings().isEmpty()) {
            blocks.add(new Block.Paragraph("Set for this report, in place of the file's values: "
                    + scenario.settings().entrySet().stream()
                            .map(s -> s.getKey() + " = " + Numerals.exact(s.getValue()))
                            .collect(Collectors.joining(", "))
                    + "."));
        }
    }

    private String range(Parameter parameter) {
        Range range = scenario.range(parameter);
        return parameter.getLower() == null && parameter.getUpper() == null
                ? ""
                : Numerals.format(range.lower()) + " to " + Numerals.format(range.upper());
    }

    private <S extends Symbol> void table(
            List<String> header, List<S> symbols, ToDoubleFunction<S> value, Function<S, String> third) {
        List<List<String>> rows = new ArrayList<>();
        for (List<S> elements : symbols.stream()
                .collect(Collectors.groupingBy(Symbol::getDeclaredName, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            S first = elements.get(0);
            String meaning = Objects.requireNonNullElse(first.getDescription(), "");
            if (elements.size() <= MOST_ELEMENTS) {
                elements.forEach(e -> rows.add(List.of(
                        e.getName(),
                        Numerals.format(value.applyAsDouble(e), 10),
                        third.apply(e),
                        e == first ? meaning : "")));
            } else {
                double[] sorted = elements.stream().mapToDouble(value).sorted().toArray();
                String values = DoubleStream.of(sorted[0], sorted[sorted.length - 1])
                        .mapToObj(Numerals::format)
                        .distinct()
                        .collect(Collectors.joining(" to "));
                rows.add(List.of(
                        first.getDeclaredName() + " (" + sorted.length + " elements)",
                        values,
                        third.apply(first),
                        meaning));
            }
        }
        if (!rows.isEmpty()) {
            int columns = rows.stream().allMatch(row -> row.get(3).isEmpty()) ? 3 : 4;
            blocks.add(new Block.Table(
                    header.subList(0, columns),
                    rows.stream().map(row -> row.subList(0, columns)).toList()));
        }
    }
}
