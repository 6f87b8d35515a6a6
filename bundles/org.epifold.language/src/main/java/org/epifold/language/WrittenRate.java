package org.epifold.language;

import static org.epifold.expression.Expressions.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.epifold.analysis.Progress;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Unexpanded;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.And;
import org.epifold.language.internal.tree.Comparison;
import org.epifold.language.internal.tree.Dimension;
import org.epifold.language.internal.tree.Domain;
import org.epifold.language.internal.tree.FlowStatement;
import org.epifold.language.internal.tree.Group;
import org.epifold.language.internal.tree.Literal;
import org.epifold.language.internal.tree.Not;
import org.epifold.language.internal.tree.Or;
import org.epifold.language.internal.tree.Power;
import org.epifold.language.internal.tree.Product;
import org.epifold.language.internal.tree.Scaling;
import org.epifold.language.internal.tree.Sign;
import org.epifold.language.internal.tree.Signed;
import org.epifold.language.internal.tree.Sum;
import org.epifold.language.internal.tree.Summation;
import org.epifold.language.internal.tree.Term;
import org.epifold.language.internal.tree.Use;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Operator;

/**
 * The rate of a flow as it was written, for typesetting. The graph has only the expanded copies, which have lost the
 * loop's subscripts, the sums over an index and the modeller's functions.
 */
public final class WrittenRate {
    private WrittenRate() {}

    /** With {@link Unexpanded} parts for all names and calls. Empty if the flow has no text that parses. */
    public static Optional<Expression> of(Flow flow) {
        if (flow.getText() == null) {
            return Optional.empty();
        }
        SyntaxTree tree = SyntaxTree.parse("flow x -> : " + flow.getText(), Progress.NONE);
        return tree.errors().isEmpty() && tree.root().getStatements().get(0) instanceof FlowStatement statement
                ? Optional.of(of(statement.getRate()))
                : Optional.empty();
    }

    private static Expression of(Term term) {
        if (term instanceof Use use) {
            String name = use.getName().getText();
            return use.isCall()
                    ? new Unexpanded(Unexpanded.Kind.CALL, name, of(use.getArguments()))
                    : new Unexpanded(Unexpanded.Kind.ELEMENT, name, of(use.getSubscripts()));
        } else if (term instanceof Literal literal) {
            return Expressions.constant(literal.getValue());
        } else if (term instanceof Product product) {
            return product(product);
        } else if (term instanceof Sum sum) {
            List<Expression> terms = of(sum.getOperands());
            for (int i = 1; i < terms.size(); i++) {
                terms.set(i, signed(sum.getSigns().get(i - 1), terms.get(i)));
            }
            return operation(Operator.SUM, terms);
        } else if (term instanceof Group group) {
            return of(group.getInner());
        } else if (term instanceof Signed signed) {
            return signed(signed.getSign(), of(signed.getOperand()));
        } else if (term instanceof Power power) {
            return operation(Operator.POWER, of(power.getBase()), of(power.getExponent()));
        } else if (term instanceof Summation summation) {
            List<Expression> parts = new ArrayList<>();
            summation.getBinders().forEach(binder -> parts.add(variable(binder)));
            parts.add(of(summation.getBody()));
            return new Unexpanded(Unexpanded.Kind.SUMMATION, "", parts);
        } else if (term instanceof Comparison chain) {
            List<Expression> links = new ArrayList<>();
            for (int i = 0; i < chain.getRelations().size(); i++) {
                Operator relation = Operator.valueOf(chain.getRelations().get(i).name());
                links.add(operation(relation, of(chain.getOperands().subList(i, i + 2))));
            }
            return operation(Operator.AND, links);
        } else if (term instanceof And and) {
            return operation(Operator.AND, of(and.getOperands()));
        } else if (term instanceof Or or) {
            return operation(Operator.OR, of(or.getOperands()));
        }
        // Lists and tables are left, and a valid rate holds neither.
        return term instanceof Not not
                ? operation(Operator.NOT, of(not.getOperand()))
                : new Unexpanded(Unexpanded.Kind.OMISSION, "", List.of());
    }

    private static List<Expression> of(List<Term> terms) {
        return new ArrayList<>(terms.stream().map(WrittenRate::of).toList());
    }

    private static Expression signed(Sign sign, Expression x) {
        return sign == Sign.MINUS ? operation(Operator.NEGATE, x) : x;
    }

    /** From left to right, as in the graph. */
    private static Expression product(Product product) {
        List<Expression> factors = new ArrayList<>();
        for (int i = 0; i < product.getOperands().size(); i++) {
            Expression factor = of(product.getOperands().get(i));
            if (i > 0 && product.getScalings().get(i - 1) == Scaling.OVER) {
                factor = operation(Operator.DIVIDE, operation(Operator.PRODUCT, factors), factor);
                factors.clear();
            }
            factors.add(factor);
        }
        return operation(Operator.PRODUCT, factors);
    }

    /** One that runs over a whole index stands alone, since a diagram lists the members below itself. */
    private static Expression variable(Dimension binder) {
        String name = binder.getVariable().getText();
        Domain domain = binder.getDomain();
        if (domain.getLast() != null) {
            return new Unexpanded(Unexpanded.Kind.RANGE, name, of(List.of(domain.getFirst(), domain.getLast())));
        }
        return new Unexpanded(Unexpanded.Kind.MEMBERS, name, of(domain.getMembers()));
    }
}
