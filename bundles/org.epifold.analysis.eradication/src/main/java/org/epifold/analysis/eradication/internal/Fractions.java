package org.epifold.analysis.eradication.internal;

import static org.epifold.expression.Expressions.divide;
import static org.epifold.expression.Expressions.product;
import static org.epifold.expression.Expressions.reference;
import static org.epifold.expression.Expressions.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.ModelPackage;
import org.epifold.model.Parameter;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.tape.Evaluator;
import org.jspecify.annotations.Nullable;

/**
 * A model whose rates are homogeneous of degree one, rewritten for the fractions of its population (Busenberg and van
 * den Driessche 1990). These obey x' = f(x) - g x, where g is the rate at which the population grows. So all births
 * dilute each compartment, and all deaths enrich it.
 */
final class Fractions {
    /** Rates are compared at states so many times larger and smaller, which rounds nothing and passes any capacity. */
    private static final double FACTOR = 0x1p60;

    /** Two rates that agree to this share are equal. */
    private static final double EQUAL = 1e-10;

    private final FlowNetwork network;
    private final List<LinearForm> sums;

    /** For each flow, 1 if it adds to the population, -1 if it takes from it, and otherwise 0. */
    private final int[] gain;

    /** Null unless the population grows or shrinks exponentially without infection, at the values of the text. */
    private final @Nullable Model model;

    private Fractions(CompiledSystem written) {
        boolean homogeneous = isHomogeneous(written);
        // A total that is kept as a compartment must not be counted beside its parts.
        CompiledSystem system =
                homogeneous ? new AutonomousSystem(Scenario.of(written.model()), Progress.NONE).system() : written;
        sums = system.sums();
        network = FlowNetwork.of(system);
        gain = IntStream.range(0, system.flows().size())
                .map(f -> counts(system.to(f)) - counts(system.from(f)))
                .toArray();
        Model rewritten = homogeneous && mayGrow(system) ? rewrite(system) : null;
        model = rewritten != null && grows(system, rewritten) ? rewritten : null;
    }

    static Fractions of(Model model) {
        return CompiledSystem.of(model).derived(Fractions.class, Fractions::new);
    }

    boolean apply() {
        return model != null;
    }

    /** The model in fractions, at the values of a scenario of the model in numbers. */
    Scenario scenario(Scenario numbers) {
        Scenario scenario = Scenario.of(Objects.requireNonNull(model));
        for (Map.Entry<String, Double> setting : numbers.settings().entrySet()) {
            scenario = scenario.with(setting.getKey(), setting.getValue());
        }
        return numbers.control()
                .map(Parameter::getName)
                .map(scenario::withControl)
                .orElse(scenario);
    }

    /** The rate at which the population grows at a state; exactly 0 where births and deaths balance. */
    double growth(CompiledSystem system, double[] state) {
        double[] rates = system.withSums(sums)
                .flowRates()
                .at(0, Arrays.stream(state).map(x -> Double.isNaN(x) ? 0 : x).toArray())
                .evaluate()
                .outputs();
        double net = IntStream.range(0, rates.length)
                .mapToDouble(f -> gain[f] * rates[f])
                .sum();
        double gross = IntStream.range(0, rates.length)
                .mapToDouble(f -> Math.abs(gain[f] * rates[f]))
                .sum();
        return Math.abs(net) <= EQUAL * gross ? 0 : net / Vectors.sum(state, network.dynamic());
    }

    /** Whether one population, such as the vectors, is outgrown by another. */
    boolean losesAPopulation(double[] state) {
        return network.populations().stream()
                .anyMatch(members ->
                        Arrays.stream(members).anyMatch(i -> counts(i) > 0) && Vectors.sum(state, members) < EQUAL);
    }

    private int counts(int compartment) {
        return compartment < 0 || network.accumulates(compartment) ? 0 : 1;
    }

    /** Whether it has births that deaths do not balance. */
    private boolean mayGrow(CompiledSystem system) {
        SplittableRandom random = new SplittableRandom(1);
        double[] healthy = IntStream.range(0, system.size())
                .mapToDouble(i -> system.isInfected(i) ? 0 : random.nextDouble(0.5, 1))
                .toArray();
        return Arrays.stream(gain).anyMatch(sign -> sign > 0) && Math.abs(growth(system, healthy)) > 0;
    }

    /** Whatever the values of the parameters. */
    private static boolean isHomogeneous(CompiledSystem system) {
        if (system.infected().length == 0 || system.isTimeDependent()) {
            return false;
        }
        double[] state = new SplittableRandom(1).doubles(system.size(), 0.5, 1).toArray();
        Evaluator flows = new Evaluator(system.flowRates().tape(), system.shakenInputs());
        double[] plain = flows.at(0, state).evaluate().outputs();
        return DoubleStream.of(FACTOR, 1 / FACTOR).allMatch(factor -> {
            double[] scaled = flows.at(
                            0, Arrays.stream(state).map(x -> x * factor).toArray())
                    .evaluate()
                    .outputs();
            return IntStream.range(0, plain.length)
                    .allMatch(f -> Math.abs(scaled[f] / factor - plain[f]) <= EQUAL * Math.abs(plain[f]));
        });
    }

    private boolean grows(CompiledSystem system, Model fractions) {
        try {
            return Math.abs(growth(
                            system,
                            new AutonomousSystem(Scenario.of(fractions), Progress.NONE)
                                    .diseaseFree()
                                    .solve()
                                    .state()))
                    > 0;
        } catch (AnalysisException unsettled) {
            return false;
        }
    }

    private Model rewrite(CompiledSystem system) {
        Model copy = EcoreUtil.copy(system.model());
        copy.getEvents().clear();
        List<Compartment> members = Arrays.stream(network.dynamic())
                .mapToObj(copy.getCompartments()::get)
                .toList();
        Definition total = define(
                copy,
                "the population",
                sum(members.stream().map(Expressions::reference).toList()));
        Definition start = define(
                copy,
                "the first population",
                sum(members.stream().map(Compartment::getStart).toList()));
        Definition births = define(copy, "the birth rate", divide(flows(copy, 1), reference(total)));
        Definition deaths = define(copy, "the death rate", divide(flows(copy, -1), reference(total)));
        for (Compartment compartment : copy.getCompartments()) {
            compartment.eUnset(ModelPackage.Literals.COMPARTMENT__EQUATION);
            compartment.eUnset(ModelPackage.Literals.COMPARTMENT__DISEASE_FREE);
        }
        for (Compartment member : Stream.concat(
                        members.stream(),
                        sums.stream().map(kept -> copy.getCompartments().get(kept.pivot())))
                .toList()) {
            member.setStart(divide(member.getStart(), reference(start)));
            addFlow(copy, member, births).setFrom(member);
            addFlow(copy, member, deaths).setTo(member);
        }
        return copy;
    }

    private Expression flows(Model copy, int sign) {
        return sum(IntStream.range(0, gain.length)
                .filter(f -> gain[f] == sign)
                .mapToObj(f -> copy.getFlows().get(f).getRate())
                .toList());
    }

    /** The name has spaces, so no symbol of the model has it. */
    private static Definition define(Model copy, String name, Expression value) {
        Definition definition = ModelFactory.eINSTANCE.createDefinition();
        definition.setName(name);
        definition.setValue(value);
        copy.getDefinitions().add(definition);
        return definition;
    }

    private static Flow addFlow(Model copy, Compartment member, Definition perHead) {
        Flow flow = ModelFactory.eINSTANCE.createFlow();
        flow.setRate(product(reference(perHead), reference(member)));
        flow.setSource(member.getSource());
        copy.getFlows().add(flow);
        return flow;
    }
}
