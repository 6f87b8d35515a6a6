package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies an equation out into its terms, no further than needed. A difference such as
 * {@code (beta * S - gamma) * I} is always opened. A sum such as {@code I + eta * A} and a complement such as
 * {@code 1 - I - R} stay factors until they are asked for.
 */
final class TermSplitter {
    /** A {@code let} is not looked into below this depth, since the depths of their formulas would add up. */
    private static final int DEEPEST = 100;

    /** A sum with more summands than this is wide. */
    private static final int NARROW = 12;

    /** The summands that one wide sum may yield over all terms: it may be a factor in thousands of equations. */
    private static final int WIDE_YIELD = 30_000;

    private final Shapes shapes;
    private final Signs signs;
    private final Set<Expression> unbroken;
    private final Mention state = new Mention(compartment -> true);

    /** The lets that stay one factor, since a total of thousands of compartments may be in each of their equations. */
    private final Set<List<Object>> closedLets = new HashSet<>();

    private final Sums sums = new Sums(state);
    private final Map<Operation, Integer> yielded = new IdentityHashMap<>();

    /** The steps that are left for the whole model. Once they are spent nothing is opened, which is still exact. */
    private int budget = 500_000;

    private int depth;

    /** A product in the making. {@code place} is the innermost summand that it took from the equation's own text. */
    private record Product(
            boolean plus,
            boolean marked,
            List<Expression> above,
            List<Expression> below,
            @Nullable SourceRange place) {
        static final Product ONE = new Product(true, false, List.of(), List.of(), null);
        static final Product MINUS = new Product(false, false, List.of(), List.of(), null);
        static final Product MARK = new Product(true, true, List.of(), List.of(), null);

        static Product of(Expression factor) {
            return new Product(true, false, List.of(factor), List.of(), null);
        }

        Product times(Product other) {
            return new Product(
                    plus == other.plus,
                    marked || other.marked,
                    join(above, other.above),
                    join(below, other.below),
                    other.place == null ? place : other.place);
        }

        private static List<Expression> join(List<Expression> a, List<Expression> b) {
            return b.isEmpty()
                    ? a
                    : a.isEmpty() ? b : Stream.concat(a.stream(), b.stream()).toList();
        }
    }

    /** How a subexpression is read: so many layers of sums are opened, wide ones too or not, inside so many lets. */
    private record Context(int layers, boolean wide, int lets, boolean marked) {}

    TermSplitter(Shapes shapes, Signs signs, Set<Expression> unbroken) {
        this.unbroken = unbroken;
        this.shapes = shapes;
        this.signs = signs;
    }

    List<Term> terms(Compartment owner) {
        List<Term> terms = new ArrayList<>();
        addSummands(owner, owner.getEquation(), Product.ONE, terms);
        return terms;
    }

    private void addSummands(Compartment owner, Expression expression, Product outer, List<Term> into) {
        if (expression instanceof Operation operation && isAdditive(operation, outer.marked())) {
            Product inner =
                    switch (operation.getOperator()) {
                        case NEGATE -> outer.times(Product.MINUS);
                        case NEW -> outer.times(Product.MARK);
                        default -> outer;
                    };
            operation.getOperands().forEach(operand -> addSummands(owner, operand, inner, into));
            return;
        }
        List<Product> products = times(List.of(outer), expand(expression, new Context(0, false, 0, outer.marked())));
        for (Term term : terms(owner, products, expression.getSource(), true)) {
            into.addAll(isBareComplement(term) ? open(term, 1, false) : List.of(term));
        }
    }

    private static boolean isAdditive(Operation operation, boolean marked) {
        return switch (operation.getOperator()) {
            case SUM -> !marked || operation.getOperands().stream().noneMatch(Sums::isNegation);
            case NEGATE, NEW -> true;
            default -> false;
        };
    }

    /** As in {@code k * (K - M)}, which is a gain and a loss. */
    private boolean isBareComplement(Term term) {
        List<Expression> varying = term.above().stream().filter(state::of).toList();
        return !term.marked()
                && varying.size() == 1
                && Sums.unnamed(varying.get(0)) instanceof Operation sum
                && sum.getOperator() == Operator.SUM
                && sums.subtractsState(sum);
    }

    /** The term with so many more layers of sums multiplied out. */
    List<Term> open(Term term, int layers, boolean wide) {
        List<Product> products = List.of(new Product(term.gain(), term.marked(), List.of(), term.below(), null));
        for (Expression factor : term.above()) {
            products = timesFactor(products, factor, new Context(layers, wide, 1, term.marked()));
        }
        if (products.size() == 1 || (term.marked() && products.stream().anyMatch(p -> p.plus() != term.gain()))) {
            return List.of(term);
        }
        return terms(term.owner(), products, term.place(), term.wrappable());
    }

    private List<Term> terms(
            Compartment owner, List<Product> products, @Nullable SourceRange place, boolean wrappable) {
        List<Term> terms = new ArrayList<>();
        Set<@Nullable SourceRange> losing = new HashSet<>();
        for (Product product : products) {
            Term term = term(owner, product);
            terms.add(term);
            if (!term.gain()) {
                losing.add(term.place());
            }
        }
        boolean uniform = losing.isEmpty() || terms.stream().noneMatch(Term::gain);
        terms.replaceAll(term -> uniform || term.place() == null
                ? term.at(place, wrappable && losing.isEmpty())
                : term.at(term.place(), !losing.contains(term.place())));
        return terms;
    }

    private Term term(Compartment owner, Product product) {
        List<Shape> factors = new ArrayList<>();
        product.above().forEach(factor -> factors.add(shapes.of(factor)));
        product.below().forEach(divisor -> factors.add(shapes.reciprocal(divisor)));
        Shape shape = Shapes.product(factors);
        Term term = new Term(
                owner, product.plus(), product.marked(), product.above(), product.below(), Shape.ONE, null, false);
        List<Expression> above = product.above();
        List<Expression> below = product.below();
        boolean gain = product.plus();
        if (shape == null) {
            Expression whole = term.rate();
            shape = shapes.atom(whole, whole, true);
        } else if (!product.marked()
                && !signs.isNotNegative(shape.coefficient())
                && signs.isNotNegative(shape.coefficient().negated())) {
            // The sign is inside a factor, as in (psi - 1) * V.
            shape = shape.negated();
            above = List.of(shapes.write(shape));
            below = List.of();
            gain = !gain;
        }
        return new Term(owner, gain, product.marked(), above, below, shape, product.place(), false);
    }

    private List<Product> expand(Expression expression, Context context) {
        depth++;
        List<Product> products = multiplyOut(expression, context);
        depth--;
        return products;
    }

    private List<Product> multiplyOut(Expression expression, Context context) {
        List<Product> whole = List.of(Product.of(expression));
        if (expression instanceof Constant one && one.getValue() == 1) {
            return List.of(Product.ONE);
        } else if (expression instanceof Constant constant && constant.getValue() < 0) {
            double size = -constant.getValue();
            return List.of(size == 1 ? Product.MINUS : Product.MINUS.times(Product.of(Expressions.constant(size))));
        } else if (expression instanceof Reference reference && reference.getSymbol() instanceof Definition let) {
            List<Object> reading = List.of(let, context.layers(), context.wide(), context.marked());
            if (budget < 0 || depth > DEEPEST || !state.of(expression) || closedLets.contains(reading)) {
                return whole;
            }
            budget--;
            List<Product> inner = expand(
                    let.getValue(),
                    new Context(context.layers(), context.wide(), context.lets() + 1, context.marked()));
            if (inner.size() == 1 && inner.get(0).plus() && !inner.get(0).marked()) {
                closedLets.add(reading);
                return whole;
            }
            return inner;
        } else if (expression instanceof Operation operation) {
            List<Expression> operands = operation.getOperands();
            return switch (operation.getOperator()) {
                case NEGATE -> times(List.of(Product.MINUS), expand(operands.get(0), context));
                case NEW ->
                    times(
                            List.of(Product.MARK),
                            expand(
                                    operands.get(0),
                                    new Context(context.layers(), context.wide(), context.lets(), true)));
                case DIVIDE ->
                    times(
                            expand(operands.get(0), context),
                            List.of(new Product(true, false, List.of(), List.of(operands.get(1)), null)));
                case PRODUCT -> product(operands, context);
                case SUM -> isOpened(operation, context) ? summands(operation, context) : whole;
                default -> whole;
            };
        }
        return whole;
    }

    private List<Product> product(List<Expression> factors, Context context) {
        List<Product> products = List.of(Product.ONE);
        for (Expression factor : factors) {
            products = timesFactor(products, factor, context);
        }
        return products;
    }

    private List<Product> timesFactor(List<Product> products, Expression factor, Context context) {
        List<Product> parts = expand(factor, context);
        long cost = (long) products.size() * parts.size();
        boolean affordable = parts.size() == 1 || cost <= budget || Sums.holdsMark(factor) && products.size() == 1;
        budget -= affordable ? (int) cost : products.size();
        return times(products, affordable ? parts : List.of(Product.of(factor)));
    }

    private boolean isOpened(Operation sum, Context context) {
        if (!context.marked() && Sums.holdsMark(sum)) {
            return true;
        }
        return !unbroken.contains(sum)
                && sum.getOperands().size() <= budget
                && state.of(sum)
                && (isAskedFor(sum, context) || (!context.marked() && sums.isDifference(sum)));
    }

    private boolean isAskedFor(Operation sum, Context context) {
        return context.layers() > 0
                && (sum.getOperands().size() <= NARROW
                        || (context.wide() && yielded.getOrDefault(sum, 0) < WIDE_YIELD));
    }

    private List<Product> summands(Operation sum, Context context) {
        yielded.merge(sum, sum.getOperands().size(), Integer::sum);
        budget -= sum.getOperands().size();
        Context inner =
                new Context(Math.max(0, context.layers() - 1), context.wide(), context.lets(), context.marked());
        List<Product> summands = new ArrayList<>();
        for (Expression operand : sum.getOperands()) {
            boolean written = context.lets() == 0 && encloses(sum, operand);
            Product place = new Product(true, false, List.of(), List.of(), written ? operand.getSource() : null);
            summands.addAll(times(List.of(place), expand(operand, inner)));
        }
        return summands;
    }

    /** False for the body of a function, which is written elsewhere. */
    private static boolean encloses(Expression sum, Expression operand) {
        Expression root = sum;
        while (root.eContainer() instanceof Expression parent) {
            root = parent;
        }
        SourceRange outer = root.getSource();
        SourceRange inner = operand.getSource();
        return outer != null && inner != null && outer.offset() <= inner.offset() && inner.end() <= outer.end();
    }

    private static List<Product> times(List<Product> left, List<Product> right) {
        List<Product> products = new ArrayList<>();
        for (Product a : left) {
            for (Product b : right) {
                products.add(a.times(b));
            }
        }
        return products;
    }
}
