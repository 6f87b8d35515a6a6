package org.epifold.exchange.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.StoredModel;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Identifiers;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/** A copy of a model in the form that a program needs: one equation for each compartment, and short statements. */
final class Listing {
    private static final Set<Operator> PAIRWISE = Set.of(Operator.MIN, Operator.MAX, Operator.AND, Operator.OR);

    /** R's parser takes 50 brackets inside one another, and an operation may open two. */
    private static final int DEEPEST = 16;

    private final Model model;
    private final Map<Symbol, String> names = new HashMap<>();

    /** Every compartment of the copy gets an equation and a start value. */
    Listing(Scenario scenario) {
        model = StoredModel.of(scenario);
        Map<Compartment, List<Expression>> terms = new HashMap<>();
        model.getCompartments().forEach(compartment -> terms.put(compartment, new ArrayList<>()));
        for (Flow flow : model.getFlows()) {
            if (flow.getTo() != null) {
                Objects.requireNonNull(terms.get(flow.getTo())).add(flow.getRate());
            }
            if (flow.getFrom() != null) {
                Objects.requireNonNull(terms.get(flow.getFrom()))
                        .add(Expressions.operation(Operator.NEGATE, flow.getRate()));
            }
        }
        terms.forEach((compartment, list) -> {
            if (compartment.getEquation() == null) {
                compartment.setEquation(Expressions.sum(list));
            }
            if (compartment.getStart() == null) {
                compartment.setStart(Expressions.constant(0));
            }
        });
    }

    Model model() {
        return model;
    }

    List<Expression> equations() {
        return model.getCompartments().stream().map(Compartment::getEquation).toList();
    }

    /** The conditions and the assigned values of all events. */
    List<Expression> eventFormulas() {
        List<Expression> formulas = new ArrayList<>();
        for (Event event : model.getEvents()) {
            formulas.add(event.getCondition());
            event.getAssignments().forEach(assignment -> formulas.add(assignment.getValue()));
        }
        return formulas;
    }

    /** The values of the parameters and the start values, which do not change with time. */
    List<Expression> fixedFormulas() {
        return Stream.concat(
                        model.getParameters().stream().map(Parameter::getValue),
                        model.getCompartments().stream().map(Compartment::getStart))
                .toList();
    }

    /** The equations, and the formulas of the events and the lets. */
    List<Expression> changingFormulas() {
        List<Expression> formulas = new ArrayList<>(equations());
        formulas.addAll(eventFormulas());
        model.getDefinitions().forEach(definition -> formulas.add(definition.getValue()));
        return formulas;
    }

    /**
     * Makes the formulas fit for a compiler, which limits lines and nesting. Awkward constants are worked out, the
     * {@link #PAIRWISE} operators get two operands, and parts are named until no formula is deep or has more nodes.
     */
    void shorten(int most) {
        Constants.fold(fixedFormulas());
        Constants.fold(changingFormulas());
        fixedFormulas().forEach(formula -> shorten(formula, most, true));
        changingFormulas().forEach(formula -> shorten(formula, most, false));
    }

    private record Size(int nodes, int depth) {}

    private Size shorten(Expression expression, int most, boolean fixed) {
        if (!(expression instanceof Operation operation)) {
            return new Size(1, 0);
        }
        Operator operator = operation.getOperator();
        List<Expression> operands = operation.getOperands();
        if (PAIRWISE.contains(operator) && operands.size() > 2) {
            List<Expression> old = List.copyOf(operands);
            operands.clear();
            operands.add(joined(operator, old.subList(0, (old.size() + 1) / 2)));
            operands.add(joined(operator, old.subList((old.size() + 1) / 2, old.size())));
        }
        List<Size> sizes =
                operands.stream().map(operand -> shorten(operand, most, fixed)).toList();
        int nodes = 1 + sizes.stream().mapToInt(Size::nodes).sum();
        int depth = 1 + sizes.stream().mapToInt(Size::depth).max().orElse(0);
        if (nodes <= most && depth <= DEEPEST) {
            return new Size(nodes, depth);
        }
        List<Expression> old = List.copyOf(operands);
        operands.clear();
        boolean grouped = nodes > most && (operator == Operator.SUM || operator == Operator.PRODUCT);
        for (int from = 0, to = 1; from < old.size(); from = to++) {
            int size = sizes.get(from).nodes();
            while (grouped && to < old.size() && size + sizes.get(to).nodes() < most) {
                size += sizes.get(to++).nodes();
            }
            Expression part = joined(operator, old.subList(from, to));
            operands.add(size == 1 ? part : Expressions.reference(define("part", part, fixed)));
        }
        return shorten(operation, most, fixed);
    }

    private static Expression joined(Operator operator, List<Expression> operands) {
        return operands.size() == 1 ? operands.get(0) : Expressions.operation(operator, operands);
    }

    /** Adds a parameter if it is fixed, and otherwise a let. */
    Symbol define(String name, Expression value, boolean fixed) {
        Symbol symbol;
        if (fixed) {
            Parameter parameter = ModelFactory.eINSTANCE.createParameter();
            parameter.setValue(value);
            model.getParameters().add(parameter);
            symbol = parameter;
        } else {
            Definition definition = ModelFactory.eINSTANCE.createDefinition();
            definition.setValue(value);
            model.getDefinitions().add(definition);
            symbol = definition;
        }
        symbol.setName(name);
        return symbol;
    }

    /** Gives every symbol its name in the program. */
    void name(Identifiers identifiers) {
        List<Symbol> symbols = new ArrayList<>(model.getCompartments());
        symbols.addAll(model.getParameters());
        symbols.addAll(model.getDefinitions());
        List<String> given =
                identifiers.of(symbols.stream().map(Symbol::getName).toList());
        for (int i = 0; i < symbols.size(); i++) {
            names.put(symbols.get(i), given.get(i));
        }
    }

    String name(Symbol symbol) {
        return Objects.requireNonNull(names.get(symbol));
    }

    /** What a reader needs beside a declaration: the modeller's name if it had to change, and the description. */
    String remark(Symbol symbol) {
        boolean renamed = symbol.getDeclaredName() != null && !symbol.getName().equals(name(symbol));
        return Stream.of(renamed ? symbol.getName() : null, symbol.getDescription())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(": "));
    }

    /** All parameters, each after those that its value uses. */
    List<Parameter> parameters() {
        return ordered(
                model.getParameters().stream().map(Expressions::reference).toList(), Parameter.class);
    }

    /** The symbols of a kind that the formulas need, directly or not, each after those that its value uses. */
    static <T extends Symbol> List<T> ordered(List<? extends Expression> formulas, Class<T> kind) {
        Set<Symbol> opened = new HashSet<>();
        Set<Symbol> done = new LinkedHashSet<>();
        Deque<Symbol> stack = new ArrayDeque<>();
        for (Expression formula : formulas) {
            push(formula, opened, stack);
            while (!stack.isEmpty()) {
                if (!opened.add(stack.element())) {
                    done.add(stack.pop());
                } else if (!(stack.element() instanceof Compartment)) {
                    push(value(stack.element()), opened, stack);
                }
            }
        }
        return done.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static void push(Expression expression, Set<Symbol> opened, Deque<Symbol> stack) {
        if (expression instanceof Operation operation) {
            for (int i = operation.getOperands().size() - 1; i >= 0; i--) {
                push(operation.getOperands().get(i), opened, stack);
            }
        } else if (expression instanceof Reference reference && !opened.contains(reference.getSymbol())) {
            stack.push(reference.getSymbol());
        }
    }

    /** The value of a parameter or a let. */
    static Expression value(Symbol symbol) {
        return symbol instanceof Definition definition ? definition.getValue() : ((Parameter) symbol).getValue();
    }

    static boolean isNumber(Symbol symbol) {
        return symbol instanceof Parameter parameter && parameter.getValue() instanceof Constant;
    }

    /** The model's name and title. */
    String heading() {
        return model.getName() + (model.getTitle() == null ? "" : ": " + model.getTitle());
    }
}
