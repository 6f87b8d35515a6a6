package org.epifold.analysis.assumptions.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/** Orders the parameters of some rates by how readily a modeller would name them as the control, from their form. */
final class ControlCandidates {
    /** What the field calls a rate of transmission, which is no switch even where it happens to be 1. */
    private static final Pattern TRANSMISSION = Pattern.compile("beta|β|transmi|contact|biting");

    private static final Pattern SWITCH = Pattern.compile("switch|flag|trigger|enable|^use|^on\\b|_on\\b");

    /** How a parameter stands in a rate, from the most direct to the least. */
    private enum Role {
        FACTOR,
        FACTOR_OF_SUMMAND,
        INSIDE,
        /** It is subtracted, as a share or an efficacy is, or it is a divisor. */
        OPPOSED,
        TESTED
    }

    private record Visit(Expression node, Role role) {}

    private final CompiledSystem system;
    private final Map<Parameter, Role> roles = new LinkedHashMap<>();

    /** Shares, and rates of birth or of leaving the infected: changing one does more than change transmission. */
    private final Set<Parameter> busy = new HashSet<>();

    /** Without another single parameter, one that is 1 is rather the scale of an array than a switch. */
    private final boolean rival;

    ControlCandidates(CompiledSystem system, List<Expression> rates) {
        this.system = system;
        // Where the first rate is a sum, a factor of a later one, such as the leak of a vaccine, is no better.
        visit(rates.stream().limit(1).toList(), roles);
        if (!roles.containsValue(Role.FACTOR)) {
            roles.replaceAll((parameter, role) -> role == Role.FACTOR_OF_SUMMAND ? Role.FACTOR : role);
        }
        visit(rates, roles);
        rival = roles.entrySet().stream()
                .anyMatch(entry -> entry.getKey().getSubscripts().isEmpty()
                        && entry.getValue().compareTo(Role.INSIDE) <= 0
                        && !isZeroOrOne(entry.getKey()));
        if (roles.size() > 1) {
            Map<Parameter, Role> elsewhere = new HashMap<>();
            visit(
                    system.flows().stream()
                            .filter(ControlCandidates::isTurnover)
                            .map(Flow::getRate)
                            .toList(),
                    elsewhere);
            busy.addAll(elsewhere.keySet());
            visit(
                    system.flows().stream()
                            .filter(Flow::isInfection)
                            .map(Flow::getRate)
                            .toList(),
                    elsewhere);
            elsewhere.values().removeIf(role -> role != Role.OPPOSED);
            busy.addAll(elsewhere.keySet());
        }
    }

    private static boolean isTurnover(Flow flow) {
        return !flow.isInfection()
                && (flow.getFrom() == null || flow.getFrom().isInfected())
                && !(flow.getRate() instanceof Operation product
                        && product.getOperands().stream()
                                        .filter(ControlCandidates::isState)
                                        .count()
                                > 1);
    }

    private static boolean isState(Expression factor) {
        return factor instanceof Reference name && !(name.getSymbol() instanceof Parameter);
    }

    /** The best first, and otherwise in the order of declaration; elements of an array in the order of the rates. */
    List<Parameter> ranked() {
        Map<String, Integer> declared = new HashMap<>();
        system.parameters().forEach(parameter -> declared.putIfAbsent(parameter.getDeclaredName(), declared.size()));
        return roles.keySet().stream()
                .sorted(Comparator.comparingInt(this::tier)
                        .thenComparing(ControlCandidates::isComputedElement)
                        .thenComparing(parameter -> !parameter.getSubscripts().isEmpty())
                        .thenComparing(roles::get)
                        .thenComparing(parameter -> declared.get(parameter.getDeclaredName())))
                .toList();
    }

    /** 0 for a plain rate of transmission. One of a later tier is taken only if none before it moves R0. */
    int tier(Parameter parameter) {
        Role role = roles.getOrDefault(parameter, Role.TESTED);
        if (role == Role.TESTED || (role == Role.OPPOSED && isZeroOrOne(parameter))) {
            return 4;
        } else if (role == Role.OPPOSED || isSwitch(parameter)) {
            return role == Role.OPPOSED ? 3 : 2;
        }
        return busy.contains(parameter) || isComputedElement(parameter) ? 1 : 0;
    }

    private boolean isSwitch(Parameter parameter) {
        String words = (parameter.getName() + " " + parameter.getDescription()).toLowerCase(Locale.ROOT);
        boolean wide = parameter.getUpper() instanceof Constant upper && upper.getValue() > 1;
        return isZeroOrOne(parameter)
                && (SWITCH.matcher(words).find()
                        || (rival && !wide && !TRANSMISSION.matcher(words).find()));
    }

    private static boolean isZeroOrOne(Parameter parameter) {
        return parameter.getValue() instanceof Constant constant
                && (constant.getValue() == 0 || constant.getValue() == 1);
    }

    private static boolean isComputedElement(Parameter parameter) {
        return !parameter.getSubscripts().isEmpty() && !(parameter.getValue() instanceof Constant);
    }

    /** Looks through lets, and through the elements of computed arrays to the parameters that they come from. */
    private void visit(List<Expression> rates, Map<Parameter, Role> into) {
        Map<Symbol, Set<Role>> seen = new HashMap<>();
        Deque<Visit> open = new ArrayDeque<>();
        rates.forEach(rate -> open.add(new Visit(rate, Role.FACTOR)));
        while (!open.isEmpty()) {
            Visit visit = open.pop();
            if (visit.node() instanceof Operation operation) {
                for (int k = operation.getOperands().size() - 1; k >= 0; k--) {
                    open.push(new Visit(operation.getOperands().get(k), role(operation, k, visit.role())));
                }
            } else if (visit.node() instanceof Reference name
                    && seen.computeIfAbsent(name.getSymbol(), key -> new HashSet<>(2))
                            .add(visit.role())) {
                if (name.getSymbol() instanceof Definition let) {
                    open.push(new Visit(let.getValue(), visit.role()));
                } else if (name.getSymbol() instanceof Parameter parameter && !parameter.isStructural()) {
                    into.merge(parameter, visit.role(), ControlCandidates::both);
                    if (isComputedElement(parameter)) {
                        open.push(new Visit(parameter.getValue(), visit.role()));
                    }
                }
            }
        }
    }

    private static Role role(Operation operation, int place, Role outer) {
        Expression operand = operation.getOperands().get(place);
        return max(
                outer,
                switch (operation.getOperator()) {
                    case PRODUCT, NEW, NEGATE -> Role.FACTOR;
                    case DIVIDE -> place == 0 ? Role.FACTOR : Role.OPPOSED;
                    case SUM -> isMinusParameter(operand) ? Role.OPPOSED : Role.FACTOR_OF_SUMMAND;
                    case MIN, MAX -> Role.FACTOR_OF_SUMMAND;
                    case IF -> place == 0 ? Role.TESTED : Role.FACTOR_OF_SUMMAND;
                    case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL, AND, OR, NOT -> Role.TESTED;
                    default -> Role.INSIDE;
                });
    }

    /** As in 1 - p and 1 - c * e, but not in 1 - exp(-beta * I), which rises with beta. */
    private static boolean isMinusParameter(Expression summand) {
        return summand instanceof Operation negation
                && negation.getOperator() == Operator.NEGATE
                && !(negation.getOperands().get(0) instanceof Operation inner
                        && (inner.getOperator() == Operator.EXP || inner.getOperator() == Operator.POWER));
    }

    /** A factor p beside 1 - p is a share, and one that is also tested is a switch. Else the better role counts. */
    private static Role both(Role one, Role other) {
        Role worse = max(one, other);
        return worse.compareTo(Role.OPPOSED) >= 0 ? worse : worse == one ? other : one;
    }

    private static Role max(Role one, Role other) {
        return one.compareTo(other) > 0 ? one : other;
    }
}
