package org.epifold.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.files.StoredModel;
import org.epifold.analysis.reading.Reading;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Names;
import org.epifold.model.Assignment;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.model.Time;
import org.jspecify.annotations.Nullable;

/** Writes a graph without indices as the text of an {@code .epi} file. */
public final class EpiWriter {
    /** The language nests 150 deep, and an operation may take a sign and a bracket. */
    private static final int DEEPEST = 70;

    /** Of a name, with room for a counter below the language's 250 characters. */
    private static final int LONGEST_NAME = 240;

    private static final int COMMENT_WIDTH = 110;

    private final Model model;
    private final Set<String> names = new HashSet<>();
    private final List<String> parts = new ArrayList<>();
    private final Set<Symbol> used = new HashSet<>();
    private final List<String> sections = new ArrayList<>();

    private final Map<Symbol, String> comments = new HashMap<>();

    private EpiWriter(Model model, Map<String, String> byName) {
        this.model = model;
        boolean timed = false;
        for (Iterator<?> all = model.eAllContents(); all.hasNext(); ) {
            Object next = all.next();
            timed |= next instanceof Time;
            if (next instanceof Reference reference) {
                used.add(reference.getSymbol());
            } else if (next instanceof Assignment assignment) {
                used.add(assignment.getTarget());
            }
        }
        List<Symbol> symbols = new ArrayList<>(model.getParameters());
        symbols.addAll(model.getCompartments());
        symbols.addAll(model.getDefinitions());
        symbols.forEach(symbol -> names.add(symbol.getName()));
        for (Symbol symbol : symbols) {
            comments.put(symbol, byName.getOrDefault(symbol.getName(), ""));
            // A symbol named t would hide the time.
            if ((timed && symbol.getName().equals("t")) || symbol.getName().length() > LONGEST_NAME) {
                symbol.setName(fresh(shortened(symbol.getName())));
            }
        }
    }

    /**
     * The text at the values of the reading's scenario, with its comments.
     *
     * @throws AnalysisException if there is no model
     */
    public static String write(Reading reading) {
        return new EpiWriter(StoredModel.of(reading.scenario()), reading.comments()).text();
    }

    private String fresh(String stem) {
        String name = stem;
        for (int count = 1; !names.add(name); count++) {
            name = stem + "_" + (count == 1 ? "" : count);
        }
        return name;
    }

    private static String shortened(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    private String text() {
        String head = "model " + Names.write(shortened(model.getName())) + described(model.getTitle());
        section(Stream.of(
                model.getTimeUnit() == null ? head : head + "\ntime unit " + Names.write(model.getTimeUnit())));
        section(model.getParameters().stream()
                .filter(parameter -> !isOutput(parameter))
                .map(this::parameter));
        section(model.getCompartments().stream().map(this::compartment));
        section(Stream.concat(
                model.getDefinitions().stream().map(definition -> let(definition, definition.getValue())),
                model.getParameters().stream().filter(this::isOutput).map(output -> let(output, output.getValue()))));
        // One marked infection would stop the others, inside equations, from being inferred again.
        boolean marks = model.getFlows().stream().noneMatch(flow -> flow.isRecovered() && flow.isInfection());
        section(Stream.of(
                        guessedInfections(marks),
                        model.getFlows().stream()
                                .filter(flow -> !flow.isRecovered())
                                .map(flow -> flow(flow, marks)),
                        model.getCompartments().stream()
                                .filter(compartment -> compartment.getEquation() != null)
                                .map(one -> Names.write(one) + "' = " + formula(one.getEquation())))
                .flatMap(lines -> lines));
        section(Stream.ofNullable(model.getPeriod()).map(period -> "period " + formula(period)));
        section(Stream.concat(model.getPulses().stream(), model.getEvents().stream())
                .map(this::event));
        section(model.getCompartments().stream()
                .filter(compartment -> compartment.getDiseaseFree() != null)
                .map(compartment -> "disease-free " + valued(compartment, compartment.getDiseaseFree())));
        section(Stream.ofNullable(model.getControl())
                .map(control -> "control " + Names.write(control)
                        + (model.isControlInferred()
                                ? " // Guessed. Name the parameter that control measures act on."
                                : "")));
        section(parts.stream());
        return String.join("\n\n", sections) + "\n";
    }

    private Stream<String> guessedInfections(boolean marked) {
        List<String> guessed = model.getFlows().stream()
                .filter(flow -> flow.isInfection() && flow.isInferred())
                .map(flow -> end(flow.getFrom()) + "-> " + Names.write(flow.getTo()))
                .distinct()
                .toList();
        return guessed.isEmpty()
                ? Stream.of()
                : comment("Guessed to be the new infections: " + Spelling.list(guessed) + ". R0 depends on the choice."
                        + (marked ? "" : " It is made again on each reading, until terms are put in new(...)."));
    }

    private String above(Symbol symbol) {
        return comment(comments.getOrDefault(symbol, ""))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    private static Stream<String> comment(String words) {
        return Pattern.compile("(\\S.{0," + COMMENT_WIDTH + "}|\\S+)(?= |$)")
                .matcher(words.replaceAll("\\R", " "))
                .results()
                .map(line -> "// " + line.group());
    }

    /** Parts that lie too deep become functions without arguments, which reading puts back in their places. */
    private String formula(Expression expression) {
        cut(expression);
        return Names.write(expression, symbol -> symbol.eContainer() == null ? symbol.getName() : Names.write(symbol));
    }

    /** Returns the depth that is left. */
    private int cut(Expression expression) {
        int deepest = 0;
        if (expression instanceof Operation operation) {
            List<Expression> operands = operation.getOperands();
            for (int i = 0; i < operands.size(); i++) {
                int depth = cut(operands.get(i));
                if (depth >= DEEPEST) {
                    Symbol call = ModelFactory.eINSTANCE.createDefinition();
                    call.setName(fresh("part" + (parts.size() + 1)) + "()");
                    parts.add("function " + call.getName() + " = " + formula(operands.get(i)));
                    operands.set(i, Expressions.reference(call));
                    depth = 1;
                }
                deepest = Math.max(deepest, depth);
            }
        }
        return deepest + 1;
    }

    private void section(Stream<String> lines) {
        String text = lines.collect(Collectors.joining("\n"));
        if (!text.isEmpty()) {
            sections.add(text);
        }
    }

    /** A formula that nothing uses, such as the file's own R0, is there to be looked at. */
    private boolean isOutput(Parameter parameter) {
        return !used.contains(parameter)
                && parameter != model.getControl()
                && parameter.getLower() == null
                && !(parameter.getValue() instanceof Constant);
    }

    private String parameter(Parameter parameter) {
        String range = parameter.getLower() == null || parameter.getUpper() == null
                ? ""
                : " in [" + formula(parameter.getLower()) + ", " + formula(parameter.getUpper()) + "]";
        return above(parameter) + "parameter " + valued(parameter, parameter.getValue()) + range
                + described(parameter.getDescription());
    }

    private String compartment(Compartment compartment) {
        return above(compartment) + (compartment.isInfected() ? "infected " : "") + "compartment "
                + valued(compartment, compartment.getStart()) + described(compartment.getDescription());
    }

    private String let(Symbol symbol, Expression value) {
        return above(symbol) + "let " + valued(symbol, value) + described(symbol.getDescription());
    }

    private String flow(Flow flow, boolean marks) {
        return (marks && flow.isInfection() ? "infection " : "flow ") + end(flow.getFrom()) + "-> " + end(flow.getTo())
                + ": " + formula(flow.getRate()) + described(flow.getDescription());
    }

    private static String end(@Nullable Compartment compartment) {
        return compartment == null ? "" : Names.write(compartment) + " ";
    }

    private String event(Event event) {
        String head = event.getInterval() == null
                ? "when " + formula(event.getCondition())
                : "every " + formula(event.getInterval());
        return event.getAssignments().stream()
                .map(assignment -> "  " + valued(assignment.getTarget(), assignment.getValue())
                        + (holds(assignment) ? " // stops following its formula\n" : "\n"))
                .collect(Collectors.joining("", head + " {\n", "}"));
    }

    private static boolean holds(Assignment assignment) {
        return assignment.getValue() instanceof Reference value
                && value.getSymbol() == assignment.getTarget()
                && value.getSymbol() instanceof Parameter;
    }

    private String valued(Symbol symbol, Expression value) {
        return Names.write(symbol) + " = " + formula(value);
    }

    private static String described(@Nullable String description) {
        return description == null ? "" : " " + Names.quote(description);
    }
}
