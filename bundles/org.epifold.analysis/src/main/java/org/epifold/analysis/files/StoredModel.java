package org.epifold.analysis.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.Scenario;
import org.epifold.expression.Expressions;
import org.epifold.model.Assignment;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.ModelPackage;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;

/** A scenario as a graph of its own, for those who write it to a file. */
public final class StoredModel {
    private StoredModel() {}

    /** A copy of the model, free to be changed, with the settings as its values and the chosen control. */
    public static Model of(Scenario scenario) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Model model = (Model) copier.copy(scenario.model());
        copier.copyReferences();
        scenario.settings().forEach((name, value) -> {
            Parameter copy = (Parameter) Objects.requireNonNull(copier.get(scenario.parameter(name)));
            copy.setValue(Expressions.constant(value));
        });
        Parameter control = scenario.control().orElse(null);
        if (control != null && control != scenario.model().getControl()) {
            model.setControl((Parameter) Objects.requireNonNull(copier.get(control)));
            model.setControlInferred(false);
        }
        return model;
    }

    /**
     * For formats that have events but no pulses. Each pulse becomes an event, with a parameter that counts its rounds.
     */
    public static Scenario withPulsesAsEvents(Scenario scenario) {
        if (scenario.model().getPulses().isEmpty()) {
            return scenario;
        }
        Model model = of(scenario);
        Set<String> taken = Stream.of(model.getParameters(), model.getCompartments(), model.getDefinitions())
                .flatMap(List::stream)
                .map(Symbol::getDeclaredName)
                .collect(Collectors.toCollection(HashSet::new));
        for (Event pulse : List.copyOf(model.getPulses())) {
            Parameter rounds = ModelFactory.eINSTANCE.createParameter();
            rounds.setName(IntStream.iterate(1, k -> k + 1)
                    .mapToObj(k -> "pulses" + k)
                    .filter(taken::add)
                    .findFirst()
                    .orElseThrow());
            rounds.setDeclaredName(rounds.getName());
            rounds.setDescription("the number of pulses so far");
            rounds.setValue(Expressions.constant(0));
            model.getParameters().add(rounds);
            Assignment count = ModelFactory.eINSTANCE.createAssignment();
            count.setTarget(rounds);
            count.setValue(Expressions.sum(Expressions.reference(rounds), Expressions.constant(1)));
            pulse.getAssignments().add(count);
            Expression next =
                    Expressions.product(Expressions.copy(count.getValue()), Expressions.copy(pulse.getInterval()));
            pulse.setCondition(
                    Expressions.operation(Operator.GREATER_EQUAL, ModelFactory.eINSTANCE.createTime(), next));
            pulse.eUnset(ModelPackage.Literals.EVENT__INTERVAL);
            model.getEvents().add(pulse);
        }
        return Scenario.of(model);
    }

    /**
     * For formats in which a formula cannot be assigned to. Each such parameter becomes a choice between its formula
     * and a number, and the events set that number and the choice.
     */
    public static void assignThroughSwitches(Model model, Predicate<Parameter> unassignable) {
        Map<Parameter, List<Parameter>> switches = new HashMap<>();
        for (Event event : model.getEvents()) {
            for (Assignment assignment : List.copyOf(event.getAssignments())) {
                if (assignment.getTarget() instanceof Parameter target && unassignable.test(target)) {
                    List<Parameter> pair = switches.computeIfAbsent(target, key -> addSwitch(model, target));
                    Assignment choice = EcoreUtil.copy(assignment);
                    choice.setTarget(pair.get(0));
                    choice.setValue(Expressions.constant(1));
                    event.getAssignments().add(choice);
                    assignment.setTarget(pair.get(1));
                }
            }
        }
    }

    private static List<Parameter> addSwitch(Model model, Parameter target) {
        List<Parameter> pair = new ArrayList<>();
        for (String ending : List.of("_assigned", "_value")) {
            Parameter parameter = ModelFactory.eINSTANCE.createParameter();
            parameter.setName(target.getName() + ending);
            parameter.setDeclaredName(parameter.getName());
            parameter.setValue(Expressions.constant(0));
            pair.add(parameter);
        }
        model.getParameters().addAll(pair);
        target.setValue(Expressions.operation(
                Operator.IF,
                Expressions.reference(pair.get(0)),
                Expressions.reference(pair.get(1)),
                target.getValue()));
        return pair;
    }
}
