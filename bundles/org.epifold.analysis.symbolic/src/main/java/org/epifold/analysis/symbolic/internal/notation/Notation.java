package org.epifold.analysis.symbolic.internal.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.symbolic.Formula;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Matrix;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Latex;
import org.epifold.expression.text.Names;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Operator;
import org.epifold.model.Symbol;

/** Writes fractions as a mathematician would: factored, in the model's own groupings, and as short as can be found. */
public final class Notation {
    /** A longer formula is of no use to a reader. */
    private static final int MOST_TERMS = 1500;

    private final Variables variables;
    private final Latex latex;
    private final double[] present;
    private final Grouping grouping;
    private final Map<Fraction, Integer> groups = new LinkedHashMap<>();
    private final Map<Fraction, Symbol> abbreviations = new HashMap<>();
    private final Map<Fraction, Term> written = new HashMap<>();
    private final Map<Integer, Term> atoms = new HashMap<>();

    /**
     * With no groupings yet.
     *
     * @param latex knows the names of the model
     * @param present a point at which a bracket of unknown sign is made positive
     */
    public Notation(Variables variables, Latex latex, double[] present) {
        this.variables = variables;
        this.latex = latex;
        this.present = present;
        grouping = new Grouping(this, variables.algebra());
    }

    /** Notes a sum that the model writes, such as {@code 1 - f}. */
    public void keep(Fraction sum) {
        Map<Fraction, Integer> factors = sum.numerator().factors();
        factors.keySet().removeIf(factor -> factor.size() == 1);
        if (factors.size() == 1) {
            Fraction factor = factors.keySet().iterator().next();
            if (groups.putIfAbsent(factor, Signs.signum(sum)) == null) {
                written.remove(factor);
            }
        }
    }

    /** Notes the brackets of a formula that the reader has met, so that later ones use them again. */
    public void reuse(Fraction formula) {
        formula.factors().keySet().stream()
                .filter(factor -> factor.size() > 1 && variables.signs().of(factor) != 0)
                .forEach(factor -> groups.putIfAbsent(factor, variables.signs().of(factor)));
    }

    /** Gives a rate the name k_1, k_2 and so on in LaTeX. Empty unless it is a sum that has no name yet. */
    public Optional<Formula> abbreviate(Fraction rate, String meaning) {
        keep(rate);
        if (!Objects.equals(groups.get(rate), 1) || abbreviations.containsKey(rate)) {
            return Optional.empty();
        }
        Formula value = write(rate);
        Symbol name = Variables.symbol(unusedName("k", "Q", "D", "K") + "_" + (abbreviations.size() + 1));
        abbreviations.put(rate, name);
        return Optional.of(new Formula(
                value.text(), latex.symbol(name.getName()) + " = " + value.latex(), meaning + ": " + value.brief()));
    }

    /** Seals a value, and gives it a name everywhere but in self-contained text. */
    public Fraction name(Fraction value, String name, boolean positive) {
        Fraction sealed = variables.seal(value, positive);
        atoms.putIfAbsent(
                sealed.variables().nextSetBit(0), new Term.Alias(term(value), Variables.symbol(unusedName(name))));
        return sealed;
    }

    /** A name with its value, for the list of abbreviations. */
    public Formula definition(Term.Alias alias) {
        Formula value = write(alias.value());
        String name = alias.name().getName();
        return new Formula(value.text(), latex.symbol(name) + " = " + value.latex(), name + " = " + value.brief());
    }

    /** The first of these that cannot be mistaken for a name of the model, with or without a number after it. */
    public String unusedName(String... choices) {
        for (String prime = ""; ; prime += "x") {
            for (String choice : choices) {
                String name = choice + prime;
                if (Stream.concat(Stream.of(name), IntStream.rangeClosed(0, 100).mapToObj(k -> name + "_" + k))
                        .noneMatch(form -> latex.isTaken(Latex.name(form)))) {
                    return name;
                }
            }
        }
    }

    public Formula write(Fraction fraction) {
        return write(term(fraction));
    }

    public Formula write(Term term) {
        Term line = unbracketed(term);
        return new Formula(
                Names.write(expression(line, name -> false)),
                latex.expression(expression(term, name -> true)),
                Names.write(expression(line, name -> !abbreviations.containsValue(name))));
    }

    public List<List<Formula>> write(Matrix matrix) {
        return matrix.rows().stream()
                .map(row -> row.stream().map(this::write).toList())
                .toList();
    }

    /** "It is positive", with the negative terms moved to the right side. */
    public Formula positive(Term term) {
        List<Term> parts = Term.sum(List.of(term)).split(Operator.SUM);
        Term left = Term.sum(parts.stream().filter(x -> !x.is(Operator.NEGATE)).toList());
        Term right = Term.sum(parts.stream()
                .filter(x -> x.is(Operator.NEGATE))
                .map(Term::negated)
                .toList());
        return write(Term.of(Operator.GREATER, left, right));
    }

    /** As the only term of a sum, a negative product is written without brackets. */
    private static Term unbracketed(Term term) {
        return term.is(Operator.NEGATE) ? Term.of(Operator.SUM, term) : term;
    }

    private Expression expression(Term term, Predicate<Symbol> abbreviated) {
        if (term instanceof Term.Numeral numeral) {
            return Expressions.constant(numeral.value());
        } else if (term instanceof Term.Name name) {
            return Expressions.reference(name.symbol());
        } else if (term instanceof Term.Alias alias) {
            return abbreviated.test(alias.name())
                    ? Expressions.reference(alias.name())
                    : expression(alias.value(), abbreviated);
        } else if (term instanceof Term.Group group) {
            Symbol abbreviation = group.abbreviation();
            return abbreviation != null && abbreviated.test(abbreviation)
                    ? Expressions.reference(abbreviation)
                    : expression(group.value(), abbreviated);
        }
        Term.Applied applied = (Term.Applied) term;
        List<Term> operands = new ArrayList<>(applied.operands());
        if (applied.operator() == Operator.PRODUCT) {
            // Abbreviations come last and in their order, as k_1 k_2 k_3.
            operands.sort(Comparator.comparing(x -> x instanceof Term.Group group
                            && group.abbreviation() != null
                            && abbreviated.test(group.abbreviation())
                    ? group.abbreviation().getName()
                    : ""));
        }
        return Expressions.operation(
                applied.operator(),
                operands.stream().map(x -> expression(x, abbreviated)).toList());
    }

    public Term term(Fraction fraction) {
        return term(fraction, true);
    }

    /** As {@link #term}, where a minus sign in front does no harm. */
    Term summand(Fraction fraction) {
        return term(fraction, false);
    }

    private Term term(Fraction fraction, boolean avoidMinus) {
        if (fraction.size() > MOST_TERMS) {
            throw NoFormula.unfinished("it has " + fraction.size() + " terms, too many to read");
        }
        Map<Fraction, Integer> powers = fraction.factors();
        List<Fraction> factors = new ArrayList<>(powers.keySet());
        factors.sort(Comparator.comparing(this::isAtom)
                .thenComparing(this::holdsCompartment)
                .thenComparingInt(Fraction::size)
                .thenComparingInt(factor -> factor.variables().nextSetBit(0)));
        Map<Fraction, Integer> turned = new HashMap<>();
        int sign = Signs.signum(fraction);
        for (Fraction factor : factors) {
            turned.put(factor, orientation(factor));
            sign *= powers.getOrDefault(factor, 0) % 2 == 0 ? 1 : orientation(factor);
        }
        for (int k = factors.size() - 1; k >= 0 && sign < 0 && avoidMinus; k--) {
            Fraction factor = factors.get(k);
            boolean free = !groups.containsKey(factor)
                    && factor.size() > 1
                    && variables.signs().of(factor) == 0;
            if (free && powers.getOrDefault(factor, 0) == 1 && hasBothSigns(factor)) {
                turned.put(factor, -orientation(factor));
                sign = 1;
            }
        }
        List<Term> above = numeral(fraction.coefficient().getNumerator());
        List<Term> below = numeral(fraction.coefficient().getDenominator());
        for (Fraction factor : factors) {
            int power = powers.getOrDefault(factor, 0);
            Term base = bracket(factor, turned.getOrDefault(factor, 1));
            (power > 0 ? above : below)
                    .add(
                            Math.abs(power) == 1
                                    ? base
                                    : Term.of(Operator.POWER, base, new Term.Numeral(Math.abs(power))));
        }
        Term size = below.isEmpty()
                ? Term.product(above)
                : Term.of(Operator.DIVIDE, Term.product(above), Term.product(below));
        return sign < 0 ? size.negated() : size;
    }

    private static List<Term> numeral(BigInteger number) {
        double size = number.abs().doubleValue();
        return new ArrayList<>(size == 1 ? List.of() : List.of(new Term.Numeral(size)));
    }

    private boolean isAtom(Fraction factor) {
        return factor.size() == 1 && variables.atom(factor.variables().nextSetBit(0)) != null;
    }

    private boolean holdsCompartment(Fraction factor) {
        return factor.variables().stream()
                .anyMatch(v -> variables.atom(v) == null && variables.symbol(v) instanceof Compartment);
    }

    private static boolean hasBothSigns(Fraction polynomial) {
        return polynomial.collect(polynomial.variables()).values().stream().anyMatch(c -> Signs.signum(c) < 0);
    }

    /** -1 if the factor reads better with its sign changed. */
    private int orientation(Fraction factor) {
        int sign = factor.size() == 1
                ? 1
                : groups.getOrDefault(factor, variables.signs().of(factor));
        return sign != 0 ? sign : factor.at(variables.complete(present)) < 0 && hasBothSigns(factor) ? -1 : 1;
    }

    private Term bracket(Fraction factor, int sign) {
        if (factor.size() == 1) {
            return variable(factor.variables().nextSetBit(0));
        }
        Term sum = written.get(factor);
        if (sum == null) {
            // Until the search ends, a way back to the same polynomial finds it plain.
            written.put(factor, grouping.plain(factor));
            sum = grouping.shortest(
                    factor,
                    groups.keySet().stream()
                            .filter(group -> group.size() < factor.size())
                            .toList());
            written.put(factor, sum);
        }
        sum = sign < 0 ? Term.sum(List.of(sum.negated())) : sum;
        return groups.containsKey(factor) ? new Term.Group(sum, abbreviations.get(factor)) : sum;
    }

    private Term variable(int variable) {
        Variables.Atom atom = variables.atom(variable);
        if (atom == null) {
            return new Term.Name(variable, variables.symbol(variable));
        }
        Term known = atoms.get(variable);
        if (known == null) {
            known = new Term.Applied(
                    atom.operator(),
                    atom.arguments().stream()
                            .map(this::term)
                            .map(Notation::unbracketed)
                            .toList());
            atoms.put(variable, known);
        }
        return known;
    }

    /** A guess at the length of a fraction that needs no search. */
    double estimate(Fraction fraction) {
        double length = 0;
        for (Fraction factor : fraction.factors().keySet()) {
            int[] all = factor.variables().stream().toArray();
            double perTerm = factor.size() == 1 ? 1 : 0.6 + 0.4 * factor.degree(all);
            length += groups.containsKey(factor) ? 1.3 : factor.size() * perTerm;
            for (int v : all) {
                length += variables.atom(v) == null ? 0 : variable(v).length();
            }
        }
        return length;
    }
}
