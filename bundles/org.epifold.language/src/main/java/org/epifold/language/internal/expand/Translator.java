package org.epifold.language.internal.expand;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.InternalEList;
import org.epifold.analysis.Numerals;
import org.epifold.expression.Expressions;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.names.BuiltIn;
import org.epifold.language.internal.names.Role;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.And;
import org.epifold.language.internal.tree.Comparison;
import org.epifold.language.internal.tree.CompartmentDeclaration;
import org.epifold.language.internal.tree.Dimension;
import org.epifold.language.internal.tree.Domain;
import org.epifold.language.internal.tree.Equation;
import org.epifold.language.internal.tree.FunctionDeclaration;
import org.epifold.language.internal.tree.Group;
import org.epifold.language.internal.tree.Literal;
import org.epifold.language.internal.tree.Name;
import org.epifold.language.internal.tree.Not;
import org.epifold.language.internal.tree.Or;
import org.epifold.language.internal.tree.Power;
import org.epifold.language.internal.tree.Product;
import org.epifold.language.internal.tree.Quantity;
import org.epifold.language.internal.tree.Scaling;
import org.epifold.language.internal.tree.Sign;
import org.epifold.language.internal.tree.Signed;
import org.epifold.language.internal.tree.Sum;
import org.epifold.language.internal.tree.Summation;
import org.epifold.language.internal.tree.Table;
import org.epifold.language.internal.tree.Term;
import org.epifold.language.internal.tree.Use;
import org.epifold.model.AgeArgument;
import org.epifold.model.AgeVariable;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operator;
import org.epifold.model.SourceRange;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Turns a term of the syntax tree into an expression of the graph. */
final class Translator {
    /** A subscript this near to a whole number is that number. */
    private static final double WHOLE = 1e-9;

    private final SyntaxTree tree;
    private final Bindings bindings;
    private final Symbols symbols;
    private final Sizes sizes;
    private final Budget budget;
    private final Map<Name, Member> members = new IdentityHashMap<>();

    Translator(Bindings bindings, Symbols symbols, Sizes sizes, Budget budget) {
        this.bindings = bindings;
        this.symbols = symbols;
        this.sizes = sizes;
        this.budget = budget;
        tree = bindings.tree();
    }

    Sizes sizes() {
        return sizes;
    }

    Expression translate(Term term, Scope scope) {
        budget.terms(1, term);
        budget.descend(1, term);
        Expression expression = build(term, scope);
        budget.ascend(1);
        if (expression.getSource() == null) {
            expression.setSource(source(term, scope));
        }
        return expression;
    }

    /** What is inlined has the place of the call, where a diagnostic about it belongs. */
    private SourceRange source(Term term, Scope scope) {
        return scope.call() != null ? scope.call() : tree.range(term);
    }

    private Expression build(Term term, Scope scope) {
        if (term instanceof Use use) {
            return use.isCall() ? call(use, scope) : name(use, scope);
        } else if (term instanceof Literal literal) {
            return Expressions.constant(literal.getValue());
        } else if (term instanceof Product product) {
            return product(product, scope);
        } else if (term instanceof Sum sum) {
            return sum(sum, scope);
        } else if (term instanceof Group group) {
            Expression inner = translate(group.getInner(), scope);
            inner.setSource(source(group, scope));
            return inner;
        } else if (term instanceof Signed signed) {
            return signed(signed, scope);
        } else if (term instanceof Power power) {
            return operation(Operator.POWER, List.of(power.getBase(), power.getExponent()), scope);
        } else if (term instanceof Summation summation) {
            List<Expression> terms = new ArrayList<>();
            each(summation.getBinders(), scope, inner -> terms.add(translate(summation.getBody(), inner)));
            return terms.isEmpty() ? Expressions.constant(0) : joined(Operator.SUM, terms);
        } else if (term instanceof Comparison comparison) {
            return comparison(comparison, scope);
        } else if (term instanceof And and) {
            return operation(Operator.AND, and.getOperands(), scope);
        } else if (term instanceof Or or) {
            return operation(Operator.OR, or.getOperands(), scope);
        } else if (term instanceof Not not) {
            return operation(Operator.NOT, List.of(not.getOperand()), scope);
        }
        throw tree.fault(
                "wrong-shape",
                term instanceof Table
                        ? "A table can only be the whole value of a declaration. Declare it as a parameter,"
                                + " and use that here."
                        : "A list can only be the whole value of a declaration. To group terms, use round brackets.",
                term);
    }

    /** Runs an action for every combination of the members of some indices. */
    void each(List<Dimension> binders, Scope scope, Consumer<Scope> action) {
        if (binders.isEmpty()) {
            action.accept(scope);
            return;
        }
        Dimension binder = binders.get(0);
        List<Dimension> rest = binders.size() == 1 ? List.of() : List.copyOf(binders.subList(1, binders.size()));
        budget.descend(1, binder);
        for (Member member : symbols.axis(binder.getDomain(), scope).members()) {
            budget.terms(binder.eContainer() instanceof Summation && rest.isEmpty() ? 0 : 1, binder);
            each(rest, scope.with(binder.getVariable(), member), action);
        }
        budget.ascend(1);
    }

    /** The subscript that a term stands for. */
    Member member(Term term, Scope scope) {
        Member direct = direct(term, scope);
        if (direct != null) {
            return direct;
        }
        double value = sizes.value(translate(term, scope), term);
        if (!Double.isFinite(value)) {
            throw tree.fault(
                    "not-a-number",
                    tree.text(term) + " is " + Numerals.exact(value) + scope.when() + ", so it cannot be a subscript.",
                    term);
        }
        // 0.1 * 30 is 3, whatever the rounding.
        return Member.of(Math.abs(value - Math.rint(value)) < WHOLE ? Math.rint(value) : value);
    }

    /** The member that a lone name stands for, or null. */
    private @Nullable Member direct(Term term, Scope scope) {
        Name target = term instanceof Use use ? bindings.target(use.getName()) : null;
        if (target == null) {
            return null;
        }
        Object meaning = scope.find(target);
        if (meaning instanceof Scope.Argument argument) {
            return direct(argument.term(), argument.scope());
        } else if (meaning == null
                && target.eContainer().eContainer() instanceof Domain domain
                && Role.of(target) == Role.MEMBER) {
            if (!members.containsKey(target)) {
                for (int i = 0; i < domain.getMembers().size(); i++) {
                    if (domain.getMembers().get(i) instanceof Use listed) {
                        members.put(
                                listed.getName(), new Member(listed.getName().getText(), i + 1, true));
                    }
                }
            }
            return members.get(target);
        }
        return meaning instanceof Member member ? member : null;
    }

    private Expression name(Use use, Scope scope) {
        Name target = bindings.target(use.getName());
        if (target == null) {
            return use.getName().getText().equals(BuiltIn.TIME)
                    ? ModelFactory.eINSTANCE.createTime()
                    : Expressions.constant(Math.PI);
        } else if (target.eContainer() instanceof Quantity) {
            Symbol symbol = symbols.element(use, scope);
            if (symbol instanceof Compartment && Bindings.statementOf(use) instanceof CompartmentDeclaration) {
                Expression start = symbols.start(symbol);
                start.setSource(source(use, scope));
                return start;
            }
            return Expressions.reference(symbol);
        }
        Object meaning = scope.find(target);
        if (meaning instanceof Scope.Argument argument) {
            return translate(argument.term(), argument.scope());
        } else if (meaning instanceof AgeVariable variable) {
            AgeArgument age = ModelFactory.eINSTANCE.createAgeArgument();
            age.setVariable(variable);
            return age;
        }
        return Expressions.constant(Objects.requireNonNull(direct(use, scope)).value());
    }

    private Expression call(Use use, Scope scope) {
        List<Term> arguments = use.getArguments();
        if (bindings.declaration(use) instanceof FunctionDeclaration function) {
            budget.terms(arguments.size(), use);
            Scope inner = Scope.inCall(source(use, scope));
            for (int i = 0; i < arguments.size(); i++) {
                inner = inner.with(function.getArguments().get(i), new Scope.Argument(arguments.get(i), scope));
            }
            Expression inlined = translate(function.getValue(), inner);
            inlined.setSource(source(use, scope));
            return inlined;
        }
        Operator operator =
                Objects.requireNonNull(BuiltIn.function(use.getName().getText()));
        if (operator == Operator.IF) {
            return choice(use, scope);
        } else if (operator == Operator.NEW && !(Bindings.statementOf(use) instanceof Equation)) {
            throw tree.fault(
                    "syntax",
                    "new(...) marks new infections only in an equation. Among flows, write infection in place of flow.",
                    use);
        }
        return operation(operator, arguments, scope);
    }

    /** A test on subscripts is decided now, so that {@code if(i > 1, I[i - 1], 0)} never asks for I[0]. */
    private Expression choice(Use use, Scope scope) {
        List<Term> arguments = use.getArguments();
        Expression test = translate(arguments.get(0), scope);
        double decided = sizes.isFixed(test) ? sizes.decide(test, arguments.get(0)) : Double.NaN;
        if (!Double.isNaN(decided)) {
            Expression chosen = translate(arguments.get(decided != 0 ? 1 : 2), scope);
            chosen.setSource(source(use, scope));
            return chosen;
        }
        return Expressions.operation(
                Operator.IF, List.of(test, translate(arguments.get(1), scope), translate(arguments.get(2), scope)));
    }

    private Expression signed(Signed signed, Scope scope) {
        if (signed.getSign() == Sign.PLUS) {
            return translate(signed.getOperand(), scope);
        }
        return signed.getOperand() instanceof Literal literal
                ? Expressions.constant(0 - literal.getValue())
                : operation(Operator.NEGATE, List.of(signed.getOperand()), scope);
    }

    private Expression sum(Sum sum, Scope scope) {
        List<Expression> terms = new ArrayList<>();
        for (int i = 0; i < sum.getOperands().size(); i++) {
            Term written = sum.getOperands().get(i);
            Expression term = translate(written, scope);
            if (i > 0 && sum.getSigns().get(i - 1) == Sign.MINUS) {
                term = Expressions.operation(Operator.NEGATE, List.of(term));
                term.setSource(source(written, scope));
            }
            terms.add(term);
        }
        return Expressions.operation(Operator.SUM, terms);
    }

    /** From left to right: {@code a * b / c * d} is the product of {@code (a * b) / c} and d. */
    private Expression product(Product product, Scope scope) {
        int levels = 2 * Collections.frequency(product.getScalings(), Scaling.OVER);
        budget.descend(levels, product);
        SourceRange whole = source(product, scope);
        List<Expression> factors = new ArrayList<>();
        for (int i = 0; i < product.getOperands().size(); i++) {
            Expression factor = translate(product.getOperands().get(i), scope);
            if (i > 0 && product.getScalings().get(i - 1) == Scaling.OVER) {
                Expression numerator = joined(Operator.PRODUCT, factors);
                if (factors.size() > 1) {
                    numerator.setSource(upTo(whole, source(product.getOperands().get(i - 1), scope)));
                }
                factor = Expressions.operation(Operator.DIVIDE, List.of(numerator, factor));
                factor.setSource(upTo(whole, source(product.getOperands().get(i), scope)));
                factors.clear();
            }
            factors.add(factor);
        }
        budget.ascend(levels);
        return joined(Operator.PRODUCT, factors);
    }

    private static SourceRange upTo(SourceRange first, SourceRange last) {
        return new SourceRange(first.offset(), last.end() - first.offset(), first.line(), first.column());
    }

    /** As in mathematics, {@code 0 < t < 5} asks for both. Named members are equal when their names are. */
    private Expression comparison(Comparison comparison, Scope scope) {
        List<Expression> tests = new ArrayList<>();
        for (int i = 0; i < comparison.getRelations().size(); i++) {
            Operator relation =
                    Operator.valueOf(comparison.getRelations().get(i).name());
            List<Term> sides = List.of(
                    comparison.getOperands().get(i), comparison.getOperands().get(i + 1));
            Member left = direct(sides.get(0), scope);
            Member right = direct(sides.get(1), scope);
            boolean equality = relation == Operator.EQUAL || relation == Operator.NOT_EQUAL;
            Expression test = equality && left != null && right != null && left.named() && right.named()
                    ? Expressions.constant(left.label().equals(right.label()) == (relation == Operator.EQUAL) ? 1 : 0)
                    : operation(relation, sides, scope);
            test.setSource(source(comparison, scope));
            tests.add(test);
        }
        return joined(Operator.AND, tests);
    }

    private Expression operation(Operator operator, List<Term> terms, Scope scope) {
        List<Expression> operands = new ArrayList<>();
        for (Term term : terms) {
            operands.add(translate(term, scope));
        }
        return Expressions.operation(operator, operands);
    }

    private static Expression joined(Operator operator, List<Expression> operands) {
        return operands.size() == 1 ? operands.get(0) : Expressions.operation(operator, operands);
    }

    /** Fills a list of the graph without EMF's search for duplicates, which is quadratic. */
    static <T> void addAll(List<T> list, Collection<? extends T> fresh) {
        ((InternalEList<T>) list).addAllUnique(fresh);
    }
}
