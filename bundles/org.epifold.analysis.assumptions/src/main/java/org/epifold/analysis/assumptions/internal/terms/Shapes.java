package org.epifold.analysis.assumptions.internal.terms;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.system.Attribute;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Turns expressions into {@link Shape}s and back. What is not a product or a sum of like terms is one atom. */
final class Shapes extends Attribute<Shape> {
    private static final int MOST_TERMS = 64;
    private static final int HEAVIEST = 32;
    private static final long GROUP = 1_000_000_000_000_000L;

    private final Map<Object, Integer> numbers = new HashMap<>();
    private final List<Expression> atoms = new ArrayList<>();

    /** Kept for each divisor, since a quotient is met again with every summand of its numerator. */
    private final Map<Expression, Shape> reciprocals = new IdentityHashMap<>();

    /** Identifies an atom: operands are in a list where their order matters, and counted in a map elsewhere. */
    private record Key(Operator operator, Object operands) {}

    @Override
    protected Shape derive(Expression expression) {
        if (expression instanceof Constant constant && Double.isFinite(constant.getValue())) {
            return new Shape(Monomial.ONE, Polynomial.of(Monomial.ONE, fraction(constant.getValue())));
        } else if (expression instanceof Reference reference) {
            return atom(reference.getSymbol(), expression, reference.getSymbol() instanceof Compartment);
        } else if (expression instanceof Operation operation) {
            List<Shape> operands =
                    operation.getOperands().stream().map(this::of).toList();
            Shape shape = combine(operation, operands);
            return shape != null && isSmall(shape) ? shape : opaque(operation, operands);
        }
        return atom(expression instanceof Constant ? expression : expression.eClass(), expression, false);
    }

    private @Nullable Shape combine(Operation operation, List<Shape> operands) {
        if (operands.isEmpty()) {
            return null;
        }
        Shape first = operands.get(0);
        return switch (operation.getOperator()) {
            case NEW -> first;
            case NEGATE -> first.negated();
            case SUM ->
                operands.stream().allMatch(operand -> operand.state().equals(first.state()))
                        ? new Shape(
                                first.state(),
                                Polynomial.sum(operands.stream()
                                        .map(Shape::coefficient)
                                        .toList()))
                        : null;
            case PRODUCT -> product(operands);
            case DIVIDE -> first.times(reciprocal(operation.getOperands().get(1)));
            case POWER -> power(operation.getOperands().get(0), first, operands.get(1));
            default -> null;
        };
    }

    /** Null if it is too long when multiplied out. */
    static @Nullable Shape product(List<Shape> factors) {
        Shape product = Shape.ONE;
        for (Shape factor : factors) {
            product = product.times(factor);
            if (!isSmall(product)) {
                return null;
            }
        }
        return product;
    }

    private static boolean isSmall(Shape shape) {
        boolean small =
                shape.coefficient().size() <= MOST_TERMS && shape.state().weight() <= HEAVIEST;
        for (Map.Entry<Monomial, BigFraction> term : shape.coefficient().terms().entrySet()) {
            small &= term.getKey().weight() <= HEAVIEST
                    && term.getValue()
                                    .getNumerator()
                                    .abs()
                                    .max(term.getValue().getDenominator())
                                    .bitLength()
                            < Double.MAX_EXPONENT;
        }
        return small;
    }

    private @Nullable Shape power(Expression base, Shape shape, Shape exponent) {
        BigFraction number = exponent.coefficient().terms().get(Monomial.ONE);
        double n = number != null && number.getDenominator().equals(BigInteger.ONE) ? number.doubleValue() : Double.NaN;
        if (!exponent.state().isOne() || exponent.coefficient().size() != 1 || !(Math.abs(n) <= 8)) {
            return null;
        }
        return product(Collections.nCopies((int) Math.abs(n), n > 0 ? shape : reciprocal(base)));
    }

    Shape reciprocal(Expression divisor) {
        Shape known = reciprocals.get(divisor);
        if (known == null) {
            Shape shape = of(divisor);
            if (shape.coefficient().size() != 1) {
                shape = atom(shape, divisor, !shape.state().isOne());
            }
            Map.Entry<Monomial, BigFraction> only =
                    shape.coefficient().terms().entrySet().iterator().next();
            known = new Shape(
                    Monomial.ONE.times(shape.state(), -1),
                    Polynomial.of(
                            Monomial.ONE.times(only.getKey(), -1),
                            only.getValue().reciprocal()));
            reciprocals.put(divisor, known);
        }
        return known;
    }

    private Shape opaque(Operation operation, List<Shape> operands) {
        Object key =
                switch (operation.getOperator()) {
                    case SUM, PRODUCT, MIN, MAX ->
                        operands.stream().collect(Collectors.groupingBy(shape -> shape, Collectors.counting()));
                    default -> operands;
                };
        Expression written = operation.eContainer() instanceof Definition let ? Expressions.reference(let) : operation;
        boolean state = operands.stream().anyMatch(operand -> !operand.state().isOne());
        return atom(new Key(operation.getOperator(), key), written, state);
    }

    /** The shape of an expression that is not looked into. Equal keys give the same atom. */
    Shape atom(Object key, Expression expression, boolean state) {
        Monomial atom = Monomial.of(numbers.computeIfAbsent(key, k -> {
            atoms.add(expression);
            return atoms.size() - 1;
        }));
        return state ? new Shape(atom, Polynomial.ONE) : new Shape(Monomial.ONE, Polynomial.of(atom, BigFraction.ONE));
    }

    /** The symbol that an atom stands for, if it is no more than that. */
    @Nullable
    Symbol symbol(int atom) {
        return atoms.get(atom) instanceof Reference reference ? reference.getSymbol() : null;
    }

    Monomial state(Compartment compartment) {
        return of(Expressions.reference(compartment)).state();
    }

    /** A new expression of a shape. */
    Expression write(Shape shape) {
        Map<Monomial, BigFraction> terms = shape.coefficient().terms();
        if (terms.size() == 1) {
            Map.Entry<Monomial, BigFraction> only = terms.entrySet().iterator().next();
            return write(new ArrayList<>(), only.getValue(), only.getKey(), shape.state());
        }
        List<Expression> summands = new ArrayList<>();
        terms.forEach((monomial, number) -> summands.add(write(new ArrayList<>(), number, monomial)));
        Expression sum = summands.isEmpty() ? Expressions.constant(0) : Expressions.operation(Operator.SUM, summands);
        return write(new ArrayList<>(List.of(sum)), BigFraction.ONE, shape.state());
    }

    private Expression write(List<Expression> above, BigFraction number, Monomial... monomials) {
        List<Expression> below = new ArrayList<>();
        BigFraction size = number.abs();
        double nearest = size.doubleValue();
        if (!Double.isFinite(nearest) || !fraction(nearest).equals(size)) {
            above.add(whole(size.getNumerator()));
            below.add(whole(size.getDenominator()));
        } else if (nearest != 1) {
            above.add(Expressions.constant(nearest));
        }
        for (Monomial monomial : monomials) {
            monomial.powers().forEach((atom, power) -> {
                Expression factor = EcoreUtil.copy(atoms.get(atom));
                if (Math.abs(power) > 1) {
                    factor = Expressions.operation(Operator.POWER, factor, Expressions.constant(Math.abs(power)));
                }
                (power > 0 ? above : below).add(factor);
            });
        }
        Expression quotient = quotient(above, below);
        return Polynomial.sign(number) < 0 ? Expressions.operation(Operator.NEGATE, quotient) : quotient;
    }

    /** The decimal number that a double is printed as. */
    private static BigFraction fraction(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        return new BigFraction(BigInteger.TEN).pow(-decimal.scale()).multiply(decimal.unscaledValue());
    }

    /** In groups of digits, if a double cannot hold them all. */
    private static Expression whole(BigInteger number) {
        BigInteger[] parts = number.divideAndRemainder(BigInteger.valueOf(GROUP));
        Expression low = Expressions.constant(parts[1].doubleValue());
        return parts[0].signum() == 0
                ? low
                : Expressions.operation(
                        Operator.SUM,
                        Expressions.operation(Operator.PRODUCT, whole(parts[0]), Expressions.constant((double) GROUP)),
                        low);
    }

    /** Takes the factors into a new expression. */
    static Expression quotient(List<Expression> above, List<Expression> below) {
        Expression top = above.size() > 1
                ? Expressions.operation(Operator.PRODUCT, above)
                : above.isEmpty() ? Expressions.constant(1) : above.get(0);
        return below.isEmpty() ? top : Expressions.operation(Operator.DIVIDE, top, quotient(below, List.of()));
    }
}
