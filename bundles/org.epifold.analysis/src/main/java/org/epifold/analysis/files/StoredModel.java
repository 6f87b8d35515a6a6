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
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.Scenario;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Names;
import org.epifold.model.Assignment;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.ModelPackage;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.epifold.model.Time;

/** A scenario as a graph of its own, for those who write it to a file. */
public final class StoredModel {
    /** The parameter that counts the rounds of a pulse has this name and a number. */
    private static final String COUNTER = "pulses";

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
                    .mapToObj(k -> COUNTER + k)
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

    /** Makes pulses again of the events that {@link #withPulsesAsEvents} made, unless they have been changed since. */
    public static void restorePulses(Model model) {
        for (Event event : List.copyOf(model.getEvents())) {
            List<Assignment> ofParameters = event.getAssignments().stream()
                    .filter(one -> one.getTarget() instanceof Parameter)
                    .toList();
            if (ofParameters.size() != 1
                    || !isCounter(ofParameters.get(0), model)
                    || !(event.getCondition() instanceof Operation test
                            && test.getOperator() == Operator.GREATER_EQUAL
                            && test.getOperands().get(0) instanceof Time)) {
                continue;
            }
            Assignment count = ofParameters.get(0);
            List<Expression> factors = Expressions.parts(test.getOperands().get(1), Operator.PRODUCT);
            Expression interval = Expressions.product(
                    factors.stream().skip(1).map(Expressions::copy).toList());
            if (Names.write(factors.get(0)).equals(Names.write(count.getValue()))
                    && Expressions.symbols(interval).stream()
                            .allMatch(symbol -> symbol instanceof Parameter
                                    && uses(symbol, model).noneMatch(Assignment.class::isInstance))) {
                event.getAssignments().remove(count);
                model.getParameters().remove(count.getTarget());
                event.eUnset(ModelPackage.Literals.EVENT__CONDITION);
                event.setInterval(interval);
                model.getPulses().add(event);
            }
        }
    }

    /** Whether it counts up from 0, and is named only there and in one trigger. */
    private static boolean isCounter(Assignment count, Model model) {
        Parameter rounds = (Parameter) count.getTarget();
        return rounds.getName().matches(COUNTER + "\\d+")
                && Expressions.is(rounds.getValue(), 0)
                && Names.write(count.getValue()).equals(rounds.getName() + " + 1")
                && uses(rounds, model).count() == 3;
    }

    private static Stream<EObject> uses(Symbol symbol, Model model) {
        return EcoreUtil.UsageCrossReferencer.find(symbol, model).stream().map(setting -> setting.getEObject());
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
