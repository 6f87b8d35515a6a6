package org.epifold.analysis.symbolic.internal.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.epifold.analysis.symbolic.Certificate;
import org.epifold.analysis.symbolic.Formula;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Matrix;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.notation.Notation;
import org.epifold.analysis.symbolic.internal.notation.Term;
import org.epifold.expression.text.Latex;
import org.epifold.model.Operator;

/** Writes the steps of a proof out. */
final class ProofWriter {
    private final SymbolicModel model;
    private final Notation notation;
    private final Latex latex;
    private final String name;

    ProofWriter(SymbolicModel model) {
        this.model = model;
        notation = model.notation();
        latex = Latex.of(model.scenario().model());
        name = notation.unusedName("L", "W", "U", "Phi");
    }

    /**
     * The certificate of a comparison.
     *
     * @param shown of this writer's model, in formulas or in numbers
     * @param growth in numbers
     */
    Certificate comparison(Comparison shown, Matrix growth, LyapunovFunction function) {
        Map<String, Formula> weights = new LinkedHashMap<>();
        int[] infected = model.system().infected();
        for (int k = 0; k < infected.length; k++) {
            weights.put(
                    model.system().names().get(infected[k]),
                    decimal(function.weights().get(k)));
        }
        Formula decay = decimal(function.decay());
        List<Formula> slacks = new ArrayList<>();
        shown.rates.enclosed().forEach((atom, value) -> {
            Term original = new Term.Applied(
                    atom.operator(),
                    atom.arguments().stream().map(notation::term).toList());
            slacks.add(join(notation.write(original), " = ", " = ", notation.write(value)));
        });
        return new Certificate(
                Certificate.Method.COMPARISON,
                List.copyOf(slacks),
                shown.limits.steps.stream().map(this::limit).toList(),
                shown.steps.stream().map(this::rate).toList(),
                growth.rows().stream()
                        .map(row -> row.stream().map(ProofWriter::number).toList())
                        .toList(),
                texts(weights),
                function(weights),
                derivative(new Formula(decay.text() + " * " + name, decay.latex() + " \\, " + Latex.name(name))),
                startTotals(shown));
    }

    /** The sizes of closed populations on which the bounds rest. */
    List<String> startTotals(Comparison comparison) {
        return comparison.limits.steps.stream()
                .filter(step -> step.rate().isZero())
                .map(step -> notation.write(step.sum()).text() + " = "
                        + notation.write(step.limit()).text())
                .distinct()
                .toList();
    }

    Certificate exhaustion(List<Fraction> all) {
        Map<String, Formula> weights = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            if (!all.get(i).isZero()) {
                weights.put(model.system().names().get(i), number(all.get(i)));
            }
        }
        Formula sum = notation.write(model.algebra()
                .sum(model.infected().stream()
                        .mapToObj(model.algebra()::variable)
                        .toList()));
        Formula inequality = derivative(model.infected().cardinality() > 1 ? bracket(sum) : sum);
        return new Certificate(
                Certificate.Method.EXHAUSTION,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                texts(weights),
                function(weights),
                inequality,
                List.of());
    }

    private static Map<String, String> texts(Map<String, Formula> weights) {
        Map<String, String> texts = new LinkedHashMap<>();
        weights.forEach((compartment, weight) -> texts.put(compartment, weight.text()));
        return Collections.unmodifiableMap(texts);
    }

    private Formula function(Map<String, Formula> weights) {
        Formula sum = weights.entrySet().stream()
                .map(entry -> {
                    Formula x = new Formula(entry.getKey(), latex.symbol(entry.getKey()));
                    return entry.getValue().text().equals("1") ? x : join(entry.getValue(), " * ", " \\, ", x);
                })
                .reduce((first, second) -> join(first, " + ", " + ", second))
                .orElseThrow();
        return join(new Formula(name, Latex.name(name)), " = ", " = ", sum);
    }

    private Formula derivative(Formula fall) {
        return join(new Formula(name, Latex.name(name)), "' <= -", "' \\leq -", fall);
    }

    private Formula limit(LimitBounds.Step step) {
        Term y = notation.term(step.sum());
        Operator relation = step.above() ? Operator.LESS_EQUAL : Operator.GREATER_EQUAL;
        Term loss =
                step.rate().equals(model.algebra().one()) ? y : Term.product(List.of(notation.term(step.rate()), y));
        Term right = step.rate().isZero()
                ? new Term.Numeral(0)
                : Term.of(Operator.SUM, notation.term(step.limit().times(step.rate())), loss.negated());
        Formula sum = notation.write(y);
        Formula cause = join(
                step.sum().size() > 1 ? bracket(sum) : sum,
                step.above() ? "' <= " : "' >= ",
                step.above() ? "' \\leq " : "' \\geq ",
                notation.write(right));
        Formula effect = notation.write(Term.of(relation, y, notation.term(step.limit())));
        return join(cause, ", so ", " \\quad \\Rightarrow \\quad ", effect);
    }

    private Formula rate(Comparison.Step step) {
        String target = model.system().names().get(step.target());
        String source = model.system().names().get(step.source());
        Formula label = new Formula(
                "into " + target + ", per " + source,
                "\\text{into } " + latex.symbol(target) + " \\text{, per } " + latex.symbol(source));
        Term inequality = Term.of(Operator.LESS_EQUAL, notation.term(step.perHead()), notation.term(step.bound()));
        return join(label, ": ", " \\text{:} \\quad ", notation.write(inequality));
    }

    private static Formula bracket(Formula formula) {
        return new Formula("(" + formula.text() + ")", "\\left(" + formula.latex() + "\\right)");
    }

    private static Formula join(Formula first, String text, String latex, Formula second) {
        return new Formula(first.text() + text + second.text(), first.latex() + latex + second.latex());
    }

    private static Formula decimal(BigDecimal value) {
        return new Formula(value.toPlainString(), value.toPlainString());
    }

    /** A decimal where it ends, and otherwise a quotient of whole numbers. */
    private static Formula number(Fraction number) {
        BigFraction value = number.coefficient();
        BigInteger below = value.getDenominator();
        if (BigInteger.TEN.pow(below.bitLength()).mod(below).signum() == 0) {
            return decimal(new BigDecimal(value.getNumerator()).divide(new BigDecimal(below)));
        }
        String sign = Signs.signum(number) < 0 ? "-" : "";
        return new Formula(
                value.getNumerator() + " / " + below,
                sign + "\\frac{" + value.getNumerator().abs() + "}{" + below + "}");
    }
}
