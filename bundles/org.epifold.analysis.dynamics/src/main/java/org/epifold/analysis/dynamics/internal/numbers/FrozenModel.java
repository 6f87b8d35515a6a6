package org.epifold.analysis.dynamics.internal.numbers;

import static org.epifold.expression.Expressions.constant;
import static org.epifold.expression.Expressions.operation;
import static org.epifold.expression.Expressions.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.NextGenerationMatrix;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.numerics.linear.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The linear model of one individual's fate and of the infections that it causes, while everything around it stays as
 * it is. Its parameters are the frozen rates, and its R0 is the reproduction number at that state.
 *
 * <p>An infection is charged to the factor of its rate that vanishes without infected; the other factors, such as
 * susceptibles and totals in a denominator, are frozen. A function of the infected is replaced by its secant.
 */
final class FrozenModel {
    private final CompiledSystem system;
    private final RateTerms terms;
    private final Model model = ModelFactory.eINSTANCE.createModel();
    private final Map<Symbol, Compartment> compartments = new IdentityHashMap<>();
    private final Map<Use, Definition> lets = new HashMap<>();
    private final Deque<Runnable> deferred = new ArrayDeque<>();
    private final List<DoubleSupplier> coefficients = new ArrayList<>();
    private final AutonomousSystem work;
    private final NextGenerationMatrix matrix;

    /** A let in the rate of a flow out of a compartment. */
    private record Use(Definition let, @Nullable Compartment source) {}

    /**
     * Builds it.
     *
     * @param followed the compartments through which the individual is followed, all infected ones among them
     * @param counted the infections that count as offspring; the others are steps in the individual's own life
     */
    FrozenModel(CompiledSystem system, RateTerms terms, boolean[] followed, IntPredicate counted) {
        this.system = system;
        this.terms = terms;
        model.setName("frozen");
        for (int i : IntList.where(followed)) {
            Compartment copy = named(
                    ModelFactory.eINSTANCE.createCompartment(), system.names().get(i));
            copy.setInfected(true);
            compartments.put(system.compartments().get(i), copy);
            model.getCompartments().add(copy);
        }
        for (int f = 0; f < system.flows().size(); f++) {
            freeze(f, system.flows().get(f).isInfection() && counted.test(f));
        }
        while (!deferred.isEmpty()) {
            deferred.remove().run();
        }
        work = new AutonomousSystem(Scenario.of(model), Progress.NONE);
        matrix = work.nextGeneration();
    }

    /** The number where the terms were last moved to: infinite if the individual never leaves, NaN if undefined. */
    double radius() {
        for (int k = 0; k < coefficients.size(); k++) {
            Parameter parameter = model.getParameters().get(k);
            work.set(work.system().input(parameter), coefficients.get(k).getAsDouble());
        }
        try {
            return matrix.radius(new double[compartments.size()]);
        } catch (AnalysisException e) {
            return e.diagnostic().code().equals("never-leaves") ? Double.POSITIVE_INFINITY : Double.NaN;
        }
    }

    private void freeze(int f, boolean offspring) {
        Flow flow = system.flows().get(f);
        Compartment from = compartments.get(flow.getFrom());
        Compartment to = compartments.get(flow.getTo());
        if (from != null) {
            Expression rate = operation(Operator.PRODUCT, frozen(() -> terms.perHead(f)), reference(from));
            add(from, offspring ? null : to, rate, false);
        }
        // Besides infections, the infected drive gains such as the shedding of a pathogen.
        if (to != null && flow.getTo().isInfected() && (offspring || from == null)) {
            add(null, to, charge(flow.getRate(), from == null ? null : flow.getFrom()), offspring);
        }
    }

    private void add(@Nullable Compartment from, @Nullable Compartment to, Expression rate, boolean infection) {
        Flow flow = ModelFactory.eINSTANCE.createFlow();
        Optional.ofNullable(from).ifPresent(flow::setFrom);
        Optional.ofNullable(to).ifPresent(flow::setTo);
        flow.setRate(rate);
        flow.setInfection(infection);
        model.getFlows().add(flow);
    }

    /** What the infected add to a term, as a linear form in them. Those who leave the source are not its cause. */
    private Expression charge(Expression term, @Nullable Compartment source) {
        if (!terms.mentionsInfected(term)) {
            return constant(0);
        } else if (term instanceof Reference reference) {
            return reference(
                    reference.getSymbol() instanceof Definition let
                            ? charge(let, source)
                            : Objects.requireNonNull(compartments.get(reference.getSymbol())));
        }
        Operation whole = (Operation) term;
        List<Expression> parts = whole.getOperands();
        return switch (whole.getOperator()) {
            case SUM, NEGATE, NEW -> operation(whole.getOperator(), charge(parts, source));
            case IF ->
                operation(
                        Operator.IF, frozen(parts.get(0)), charge(parts.get(1), source), charge(parts.get(2), source));
            case PRODUCT -> chargeProduct(parts, source);
            case DIVIDE ->
                terms.mentionsInfected(parts.get(0))
                        ? operation(Operator.DIVIDE, charge(parts.get(0), source), frozen(parts.get(1)))
                        : chargeFunction(whole, source);
            default -> chargeFunction(whole, source);
        };
    }

    private List<Expression> charge(List<Expression> parts, @Nullable Compartment source) {
        return parts.stream().map(part -> charge(part, source)).toList();
    }

    /** A let stays shared. Its value is made later, since thousands may rest on each other. */
    private Definition charge(Definition let, @Nullable Compartment source) {
        boolean sum = let.getValue() instanceof Operation value && value.getOperator() == Operator.SUM;
        return lets.computeIfAbsent(new Use(let, sum ? null : source), use -> {
            Definition linear = named(ModelFactory.eINSTANCE.createDefinition(), let.getName());
            model.getDefinitions().add(linear);
            deferred.add(() -> linear.setValue(charge(let.getValue(), use.source())));
            return linear;
        });
    }

    private Expression chargeFunction(Operation function, @Nullable Compartment source) {
        List<Expression> arguments =
                function.getOperands().stream().filter(terms::mentionsInfected).toList();
        Expression inner = operation(Operator.SUM, charge(arguments, source));
        return operation(Operator.PRODUCT, frozen(terms.secant(function, arguments)), inner);
    }

    /** Factors with an equal claim share the charge. */
    private Expression chargeProduct(List<Expression> factors, @Nullable Compartment source) {
        int best =
                factors.stream().mapToInt(factor -> claim(factor, source)).max().orElse(0);
        List<Expression> shares = new ArrayList<>();
        for (Expression cause : factors) {
            if (claim(cause, source) == best) {
                shares.add(operation(
                        Operator.PRODUCT,
                        factors.stream()
                                .map(factor -> factor.equals(cause) ? charge(factor, source) : frozen(factor))
                                .toList()));
            }
        }
        return operation(Operator.DIVIDE, operation(Operator.SUM, shares), constant(shares.size()));
    }

    private int claim(Expression factor, @Nullable Compartment source) {
        if (!terms.vanishes(factor)) {
            return terms.mentionsInfected(factor) ? 1 : 0;
        }
        return isOnly(factor, source) ? 2 : 3;
    }

    /** Whether a vanishing term owes that to the source alone. */
    private boolean isOnly(Expression term, @Nullable Compartment source) {
        if (term instanceof Operation operation) {
            return operation.getOperands().stream().filter(terms::vanishes).allMatch(part -> isOnly(part, source))
                    && operation.getOperands().stream().anyMatch(terms::vanishes);
        }
        return term instanceof Reference reference && reference.getSymbol().equals(source);
    }

    private Expression frozen(Expression term) {
        return frozen(terms.value(term));
    }

    private Expression frozen(DoubleSupplier value) {
        Parameter parameter = named(ModelFactory.eINSTANCE.createParameter(), "k" + coefficients.size());
        parameter.setValue(constant(1));
        model.getParameters().add(parameter);
        coefficients.add(value);
        return reference(parameter);
    }

    private static <T extends Symbol> T named(T symbol, String name) {
        symbol.setName(name);
        symbol.setDeclaredName(name);
        return symbol;
    }
}
