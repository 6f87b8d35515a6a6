package org.epifold.language.internal.expand;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.expression.Expressions;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.Limits;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.names.BuiltIn;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.AgeBlock;
import org.epifold.language.internal.tree.Choice;
import org.epifold.language.internal.tree.ControlStatement;
import org.epifold.language.internal.tree.DiseaseFree;
import org.epifold.language.internal.tree.Equation;
import org.epifold.language.internal.tree.FlowStatement;
import org.epifold.language.internal.tree.IndexDeclaration;
import org.epifold.language.internal.tree.Loop;
import org.epifold.language.internal.tree.ParameterDeclaration;
import org.epifold.language.internal.tree.Period;
import org.epifold.language.internal.tree.Quantity;
import org.epifold.language.internal.tree.ScenarioBlock;
import org.epifold.language.internal.tree.Setting;
import org.epifold.language.internal.tree.Statement;
import org.epifold.language.internal.tree.TimeUnit;
import org.epifold.language.internal.tree.Title;
import org.epifold.language.internal.tree.Use;
import org.epifold.language.internal.tree.When;
import org.epifold.model.Assignment;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Parameter;
import org.epifold.model.SourceRange;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Makes the model graph from a tree whose names are all bound, in time linear in the size of the graph. */
public final class Expansion {
    /** What a flow or an event costs in memory, counted in terms. */
    private static final int STATEMENT = 2;

    private final SyntaxTree tree;
    private final Bindings bindings;
    private final Budget budget;
    private final Tables tables;
    private final Symbols symbols;
    private final Translator translator;
    private final Model model = ModelFactory.eINSTANCE.createModel();
    private final Map<SourceRange, Diagnostic> errors = new LinkedHashMap<>();
    private final Set<Statement> failed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Statement, String> rates = new IdentityHashMap<>();
    private final Map<Symbol, Statement> dynamics = new IdentityHashMap<>();
    private final Set<String> elementNames = new HashSet<>();

    /**
     * @param location the model's file, beside which tables are looked for, or null
     * @param settings values in place of the declared ones; only those that shape the model go into the graph
     */
    public Expansion(Bindings bindings, @Nullable Path location, Map<String, Double> settings, Progress progress) {
        this.bindings = bindings;
        tree = bindings.tree();
        budget = new Budget(tree, progress);
        tables = new Tables(tree, location, budget);
        symbols = new Symbols(bindings, settings, tables, budget);
        translator = symbols.translator();
        Path file = location == null ? null : location.getFileName();
        String name = file == null ? "Model" : file.toString();
        model.setName(name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name);
        try {
            expand(tree.root().getStatements());
        } catch (Fault fatal) {
            report(fatal);
        }
    }

    /** The graph; it is of use only if there are no errors. */
    public Model model() {
        return model;
    }

    public List<Diagnostic> errors() {
        return List.copyOf(errors.values());
    }

    public List<Diagnostic> warnings() {
        return tables.warnings();
    }

    private void expand(List<Statement> statements) {
        // Indices come first, so that it is known which parameters shape the model when a test on them is met.
        for (Statement statement : statements) {
            if (statement instanceof IndexDeclaration index) {
                attempt(index, () -> symbols.axis(index));
            }
        }
        for (Statement statement : statements) {
            if (statement instanceof Quantity quantity) {
                attempt(quantity, () -> symbols.family(quantity));
            }
        }
        for (Statement statement : statements) {
            attempt(statement, () -> expand(statement, Scope.EMPTY));
        }
        Translator.addAll(model.getIndices(), symbols.indices());
        if (errors.isEmpty()) {
            for (Parameter parameter : model.getParameters()) {
                Double setting = parameter.isStructural() ? translator.sizes().setting(parameter) : null;
                if (setting != null) {
                    Constant constant = Expressions.constant(setting);
                    constant.setSource(parameter.getValue().getSource());
                    parameter.setValue(constant);
                }
            }
            Dependencies.check(model).forEach(this::report);
            checkWhole();
        }
    }

    /** A statement that has failed is passed over in later turns of its loop, so that its fault is told once. */
    private void attempt(Statement statement, Runnable work) {
        int depth = budget.depth();
        try {
            if (!failed.contains(statement)) {
                work.run();
            }
        } catch (Fault fault) {
            if (fault.isFatal()) {
                throw fault;
            }
            budget.ascend(budget.depth() - depth);
            failed.add(statement);
            report(fault);
        }
    }

    private void report(Fault fault) {
        if (errors.size() < Limits.DIAGNOSTICS) {
            errors.putIfAbsent(fault.diagnostic().range(), fault.diagnostic());
        }
    }

    private void expand(Statement statement, Scope scope) {
        if (statement instanceof FlowStatement flow) {
            flow(flow, scope);
        } else if (statement instanceof Quantity quantity) {
            declare(symbols.family(quantity));
        } else if (statement instanceof Equation equation) {
            compartment(equation.getTarget(), scope, equation)
                    .setEquation(translator.translate(equation.getValue(), scope));
        } else if (statement instanceof Loop loop) {
            translator.each(loop.getBinders(), scope, inner -> {
                budget.terms(loop.getStatements().size(), loop);
                for (Statement part : loop.getStatements()) {
                    attempt(part, () -> expand(part, inner));
                }
            });
        } else if (statement instanceof When when) {
            event(when, scope);
        } else if (statement instanceof ScenarioBlock block) {
            scenario(block);
        } else if (statement instanceof DiseaseFree diseaseFree) {
            diseaseFree.getChoices().forEach(choice -> choose(choice, scope));
        } else if (statement instanceof ControlStatement control) {
            model.setControl((Parameter) symbols.element(control.getTarget(), scope));
        } else if (statement instanceof AgeBlock block) {
            model.setAgeStructure(AgeEntry.structure(block, tree, translator));
        } else if (statement instanceof Period period) {
            model.setPeriod(translator.translate(period.getValue(), scope));
        } else if (statement instanceof TimeUnit unit) {
            model.setTimeUnit(unit.getUnit());
        } else if (statement instanceof Title title) {
            model.setName(title.getName().getText());
            model.setTitle(title.getDescription());
            model.setSource(tree.range(title.getName()));
        }
    }

    private void declare(Family family) {
        for (int k = 0; k < family.elements().size(); k++) {
            Symbol symbol = family.elements().get(k);
            if (!elementNames.add(symbol.getName())) {
                throw new Fault(
                        "duplicate-name",
                        "Two things are called " + symbol.getName() + ". Rename one.",
                        symbol.getSource());
            }
            Expression value = symbols.value(family, k);
            if (symbol instanceof Compartment compartment) {
                if (value != null) {
                    compartment.setStart(value);
                }
                Translator.addAll(model.getCompartments(), List.of(compartment));
            } else if (symbol instanceof Definition definition) {
                definition.setValue(Objects.requireNonNull(value));
                Translator.addAll(model.getDefinitions(), List.of(definition));
            } else if (symbol instanceof Parameter parameter) {
                parameter.setValue(Objects.requireNonNull(value));
                range(parameter, (ParameterDeclaration) family.declaration(), family.scope(k));
                Translator.addAll(model.getParameters(), List.of(parameter));
            }
        }
    }

    private void range(Parameter parameter, ParameterDeclaration declaration, Scope scope) {
        if (declaration.getLower() != null) {
            parameter.setLower(translator.translate(declaration.getLower(), scope));
            if (!(declaration.getUpper() instanceof Use end
                    && BuiltIn.isOpenEnd(end)
                    && bindings.declaration(end) == null)) {
                parameter.setUpper(translator.translate(declaration.getUpper(), scope));
            }
        }
    }

    private void flow(FlowStatement statement, Scope scope) {
        budget.terms(STATEMENT, statement);
        if (statement.getFrom() == null && statement.getTo() == null) {
            throw tree.fault("syntax", "A flow needs a compartment on at least one side of its arrow.", statement);
        }
        Flow flow = ModelFactory.eINSTANCE.createFlow();
        if (statement.getFrom() != null) {
            flow.setFrom(compartment(statement.getFrom(), scope, statement));
        }
        if (statement.getTo() != null) {
            flow.setTo(compartment(statement.getTo(), scope, statement));
        }
        flow.setRate(translator.translate(statement.getRate(), scope));
        flow.setInfection(statement.isInfection());
        flow.setText(rates.computeIfAbsent(statement, key -> tree.text(statement.getRate())));
        flow.setDescription(statement.getDescription());
        flow.setSource(tree.range(statement));
        Translator.addAll(model.getFlows(), List.of(flow));
    }

    /** The compartment that a flow or an equation changes. */
    private Compartment compartment(Use use, Scope scope, Statement statement) {
        Symbol compartment = symbols.element(use, scope);
        Statement earlier = dynamics.putIfAbsent(compartment, statement);
        if (earlier instanceof Equation || (earlier != null && statement instanceof Equation)) {
            String rule = earlier instanceof Equation && statement instanceof Equation
                    ? "It can have only one."
                    : "A compartment has flows or an equation, not both.";
            throw tree.fault(
                    "duplicate-name",
                    compartment.getName() + " already has " + (earlier instanceof Equation ? "an equation" : "a flow")
                            + " on line " + tree.range(earlier).line() + ". " + rule,
                    use);
        }
        return (Compartment) compartment;
    }

    private void choose(Choice choice, Scope scope) {
        Compartment compartment = (Compartment) symbols.element(choice.getTarget(), scope);
        if (compartment.getDiseaseFree() != null) {
            throw tree.fault(
                    "duplicate-name",
                    compartment.getName() + " already has a disease-free value. Remove one of the two.",
                    choice);
        }
        compartment.setDiseaseFree(translator.translate(choice.getValue(), scope));
    }

    private void event(When when, Scope scope) {
        budget.terms(STATEMENT, when);
        Event event = ModelFactory.eINSTANCE.createEvent();
        event.setSource(tree.range(when));
        Expression head = translator.translate(when.getCondition(), scope);
        if (when.isPulse()) {
            event.setInterval(head);
        } else {
            event.setCondition(head);
        }
        Map<Symbol, Assignment> assignments = new LinkedHashMap<>();
        assign(when.isPulse() ? "pulse" : "event", when.getStatements(), scope, assignments);
        Translator.addAll(event.getAssignments(), assignments.values());
        Translator.addAll(when.isPulse() ? model.getPulses() : model.getEvents(), List.of(event));
    }

    private void scenario(ScenarioBlock block) {
        Event scenario = ModelFactory.eINSTANCE.createEvent();
        scenario.setName(block.getName().getText());
        if (scenario.getName().equals(Scenario.BASELINE)) {
            throw tree.fault(
                    "duplicate-name",
                    "baseline is the name of the model as it is written. Give this scenario another.",
                    block.getName());
        }
        scenario.setDescription(block.getDescription());
        scenario.setSource(tree.range(block.getName()));
        Map<Symbol, Assignment> assignments = new LinkedHashMap<>();
        assign("scenario", block.getStatements(), Scope.EMPTY, assignments);
        Translator.addAll(scenario.getAssignments(), assignments.values());
        Translator.addAll(model.getScenarios(), List.of(scenario));
    }

    private void assign(String owner, List<Statement> statements, Scope scope, Map<Symbol, Assignment> assignments) {
        for (Statement statement : statements) {
            budget.terms(STATEMENT, statement);
            if (statement instanceof Loop loop) {
                translator.each(
                        loop.getBinders(), scope, inner -> assign(owner, loop.getStatements(), inner, assignments));
            } else if (statement instanceof Setting setting) {
                Assignment assignment = ModelFactory.eINSTANCE.createAssignment();
                Symbol target = symbols.element(setting.getTarget(), scope);
                assignment.setTarget(target);
                assignment.setValue(translator.translate(setting.getValue(), scope));
                assignment.setSource(tree.range(setting));
                if (assignments.put(target, assignment) != null) {
                    throw tree.fault(
                            "duplicate-name",
                            "This " + owner + " already sets " + target.getName() + ". Remove one of the two.",
                            setting);
                }
            }
        }
    }

    private void checkWhole() {
        if (model.getAgeStructure() != null && !model.getCompartments().isEmpty()) {
            report(new Fault(
                    "wrong-shape",
                    "An age structure stands in place of compartments. Remove the one or the others.",
                    model.getCompartments().get(0).getSource()));
        }
        for (Event pulse : model.getPulses()) {
            if (model.getAgeStructure() != null) {
                report(new Fault(
                        "wrong-shape",
                        "An age structure has no compartments for a pulse to change. Remove the pulse.",
                        pulse.getSource()));
            }
            pulse.getAssignments().stream()
                    .filter(one -> one.getTarget() instanceof Parameter)
                    .forEach(one -> report(new Fault(
                            "wrong-shape",
                            "A pulse changes only compartments, but "
                                    + one.getTarget().getName() + " is a parameter. To change it, use when.",
                            one.getSource())));
        }
        model.getEvents().forEach(event -> checkSizes("an event", event.getAssignments()));
        model.getScenarios().forEach(scenario -> checkSizes("a scenario", scenario.getAssignments()));
    }

    private void checkSizes(String owner, List<Assignment> assignments) {
        for (Assignment assignment : assignments) {
            if (assignment.getTarget() instanceof Parameter parameter && parameter.isStructural()) {
                report(new Fault(
                        "wrong-shape",
                        parameter.getName() + " sets the size of the model, so " + owner + " cannot change it.",
                        assignment.getSource()));
            }
        }
    }
}
