package org.epifold.analysis.assumptions.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.epifold.analysis.assumptions.internal.terms.Attribute;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the first declared parameter that multiplies one of some rates. */
final class ControlChoice {
    private static final int NONE = Integer.MAX_VALUE;
    private static final int MOST_FACTORS = 32;

    private final Map<Symbol, Integer> order = new IdentityHashMap<>();

    /**
     * What multiplies an expression, by place in the order of declaration.
     *
     * @param whole the factors of all of it
     * @param part the first factor of a summand
     * @param any the first parameter that it is written in at all
     */
    private record Factors(Set<Integer> whole, int part, int any) {
        int first() {
            return whole.isEmpty() ? part : Collections.min(whole);
        }
    }

    private final Attribute<Factors> factors = new Attribute<>() {
        @Override
        protected Factors derive(Expression expression) {
            if (expression instanceof Operation operation
                    && !operation.getOperands().isEmpty()) {
                return combine(
                        operation.getOperator(),
                        operation.getOperands().stream().map(this::of).toList());
            }
            int place = expression instanceof Reference name ? order.getOrDefault(name.getSymbol(), NONE) : NONE;
            return new Factors(place == NONE ? Set.of() : Set.of(place), NONE, place);
        }
    };

    private ControlChoice() {}

    /** Where no parameter multiplies a rate, the first that a rate is written in; null if there is none either. */
    static @Nullable Parameter among(Model model, List<Expression> rates) {
        ControlChoice choice = new ControlChoice();
        List<Parameter> parameters =
                model.getParameters().stream().filter(p -> !p.isStructural()).toList();
        parameters.forEach(parameter -> choice.order.put(parameter, choice.order.size()));
        List<Factors> all = rates.stream().map(choice.factors::of).toList();
        int first = least(all, Factors::first);
        first = first == NONE ? least(all, Factors::any) : first;
        return first == NONE ? null : parameters.get(first);
    }

    private static Factors combine(Operator operator, List<Factors> operands) {
        int any = least(operands, Factors::any);
        return switch (operator) {
            case NEW, DIVIDE ->
                new Factors(operands.get(0).whole(), operands.get(0).part(), any);
            case PRODUCT ->
                new Factors(
                        operands.stream()
                                .flatMap(operand -> operand.whole().stream())
                                .sorted()
                                .limit(MOST_FACTORS)
                                .collect(Collectors.toSet()),
                        least(operands, Factors::part),
                        any);
            case SUM, MIN, MAX -> common(operands, any);
            case IF -> common(operands.subList(1, 3), any);
            default -> new Factors(Set.of(), NONE, any);
        };
    }

    private static Factors common(List<Factors> operands, int any) {
        Set<Integer> shared = new HashSet<>(operands.get(0).whole());
        operands.forEach(operand -> shared.retainAll(operand.whole()));
        return new Factors(shared, least(operands, Factors::first), any);
    }

    private static int least(List<Factors> all, java.util.function.ToIntFunction<Factors> place) {
        return all.stream().mapToInt(place).min().orElse(NONE);
    }
}
