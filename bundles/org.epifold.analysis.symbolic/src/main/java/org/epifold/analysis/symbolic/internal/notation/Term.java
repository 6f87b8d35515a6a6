package org.epifold.analysis.symbolic.internal.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.expression.Interpreter;
import org.epifold.model.Operator;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** A formula as it is written, brackets and all. The numerical check evaluates this, so it covers the rewriting too. */
public sealed interface Term {
    /** Its value, given that of each variable. */
    double at(double[] point);

    /** The number of names and numbers in it, with a little for each bracket: what rewriting tries to lower. */
    double length();

    /** A number that is not negative. */
    record Numeral(double value) implements Term {
        @Override
        public double at(double[] point) {
            return value;
        }

        @Override
        public double length() {
            return 0.6;
        }
    }

    /** A parameter, a compartment or an unknown. */
    record Name(int variable, Symbol symbol) implements Term {
        @Override
        public double at(double[] point) {
            return point[variable];
        }

        @Override
        public double length() {
            return 1;
        }
    }

    /** A grouping of the model's own, which a reader takes in as one thing, and which LaTeX may abbreviate. */
    record Group(Term value, @Nullable Symbol abbreviation) implements Term {
        @Override
        public double at(double[] point) {
            return value.at(point);
        }

        @Override
        public double length() {
            return 1 + 0.15 * value.length();
        }
    }

    /** A long value that goes by a name of its own, as the control's threshold does. */
    record Alias(Term value, Symbol name) implements Term {
        @Override
        public double at(double[] point) {
            return value.at(point);
        }

        @Override
        public double length() {
            return 1;
        }
    }

    /** An operator with its operands. */
    record Applied(Operator operator, List<Term> operands) implements Term {
        @Override
        public double at(double[] point) {
            return Interpreter.apply(
                    operator, operands.stream().mapToDouble(x -> x.at(point)).toArray());
        }

        @Override
        public double length() {
            double own = operator == Operator.SUM ? 0.2 : operator == Operator.NEGATE ? 0.3 : 0;
            return own + operands.stream().mapToDouble(Term::length).sum();
        }
    }

    static Term of(Operator operator, Term... operands) {
        return new Applied(operator, List.of(operands));
    }

    default boolean is(Operator operator) {
        return this instanceof Applied applied && applied.operator() == operator;
    }

    /** The operands if it is this operator, and otherwise itself. */
    default List<Term> split(Operator operator) {
        return is(operator) ? ((Applied) this).operands() : List.of(this);
    }

    default Term negated() {
        return is(Operator.NEGATE) ? split(Operator.NEGATE).get(0) : of(Operator.NEGATE, this);
    }

    /** A flat sum, with what is added before what is taken away. */
    static Term sum(List<Term> summands) {
        List<Term> flat = new ArrayList<>();
        for (Term summand : summands) {
            boolean minus = summand.is(Operator.NEGATE);
            Term size = minus ? summand.negated() : summand;
            (size instanceof Group group ? group.value() : size)
                    .split(Operator.SUM)
                    .forEach(part -> flat.add(minus ? part.negated() : part));
        }
        flat.sort(Comparator.<Term, Boolean>comparing(term -> term.is(Operator.NEGATE))
                .thenComparingInt(term -> term instanceof Name name ? name.variable() : Integer.MAX_VALUE));
        return flat.size() == 1 ? flat.get(0) : flat.isEmpty() ? new Numeral(0) : new Applied(Operator.SUM, flat);
    }

    static Term product(List<Term> factors) {
        List<Term> flat = factors.stream()
                .flatMap(factor -> factor.split(Operator.PRODUCT).stream())
                .toList();
        return flat.size() == 1 ? flat.get(0) : flat.isEmpty() ? new Numeral(1) : new Applied(Operator.PRODUCT, flat);
    }

    /** With something else in place of a variable. */
    default Term replace(int variable, Term value) {
        if (this instanceof Applied applied) {
            return new Applied(
                    applied.operator(),
                    applied.operands().stream()
                            .map(x -> x.replace(variable, value))
                            .toList());
        } else if (this instanceof Group group) {
            return new Group(group.value().replace(variable, value), group.abbreviation());
        } else if (this instanceof Alias alias) {
            return new Alias(alias.value().replace(variable, value), alias.name());
        }
        return this instanceof Name name && name.variable() == variable ? value : this;
    }

    /** The number of names and numbers in it, with its groupings written out. */
    default int leaves() {
        if (this instanceof Applied applied) {
            return applied.operands().stream().mapToInt(Term::leaves).sum();
        }
        return this instanceof Group group ? group.value().leaves() : 1;
    }

    /** The names that it uses for long values, each after those that it rests on. */
    default Stream<Alias> aliases() {
        if (this instanceof Applied applied) {
            return applied.operands().stream().flatMap(Term::aliases);
        } else if (this instanceof Alias alias) {
            return Stream.concat(alias.value().aliases(), Stream.of(alias));
        }
        return this instanceof Group group ? group.value().aliases() : Stream.empty();
    }
}
