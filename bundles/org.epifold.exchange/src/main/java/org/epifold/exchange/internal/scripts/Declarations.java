package org.epifold.exchange.internal.scripts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Spelling;
import org.epifold.exchange.internal.scripts.Value.Deferred;
import org.epifold.exchange.internal.syntax.Language;
import org.epifold.exchange.internal.syntax.Node;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.expression.Interpreter;
import org.epifold.model.Operator;
import org.epifold.model.SourceRange;

/** Equations that are declared in any order, as in odin, XPPAUT and LaTeX. */
final class Declarations {
    private Declarations() {}

    static Equations read(Node script, Evaluator evaluator, Map<String, Double> settings) {
        Memory.Scope top = evaluator.top;
        Term time = Term.variable();
        Map<String, Node> rates = new LinkedHashMap<>();
        Map<String, Node> starts = new LinkedHashMap<>();
        Set<String> defined = new HashSet<>();
        top.own("t").set(time);
        for (Node statement : script.parts()) {
            Kind kind = statement.kind();
            String name = kind == Kind.ASSIGN ? statement.part(0).text() : statement.text();
            if (kind == Kind.ASSIGN && statement.part(0).kind() != Kind.NAME) {
                if (!statement.part(0).parts().isEmpty()
                        && statement.part(0).part(0).text().matches("output|config")) {
                    continue;
                }
                throw new Unknown("this assignment is not read", statement.at());
            } else if (kind != Kind.ASSIGN && kind != Kind.DERIVATIVE && kind != Kind.START) {
                throw new Unknown("this statement is not read among equations", statement.at());
            } else if (kind == Kind.START ? starts.put(name, statement) != null : !defined.add(name)) {
                throw new Unknown(name + " is defined twice", statement.at());
            } else if (kind == Kind.DERIVATIVE) {
                Term state = Term.variable();
                state.name(name, statement.at(), false);
                top.own(name).set(state);
                rates.put(name, statement);
            } else if (kind == Kind.ASSIGN) {
                top.own(name).set(new Deferred(statement));
            }
        }
        starts.forEach((name, start) -> {
            if (!rates.containsKey(name)) {
                throw new Unknown(name + " has a start value but no equation", start.at());
            }
        });
        Map<String, SourceRange> missing = new LinkedHashMap<>();
        if (evaluator.language == Language.LATEX) {
            evaluator.undefined = name -> {
                if (!name.parts().isEmpty()) {
                    return new Unknown(name.text() + "(t) has no equation");
                } else if (!settings.containsKey(name.text())) {
                    missing.putIfAbsent(name.text(), name.at());
                }
                Value parameter = Statements.named(
                        Term.number(settings.getOrDefault(name.text(), 1.0)), name.text(), name.at(), false);
                top.own(name.text()).set(parameter);
                return parameter;
            };
        }
        evaluator.inModel = true;
        List<Term> states = rates.keySet().stream()
                .map(name -> Value.term(top.own(name).value()))
                .toList();
        Function<Node, Term> value = statement -> {
            try {
                return Value.term(evaluator.value(statement.part(0), top));
            } catch (Unknown unknown) {
                throw unknown.at(statement.at());
            }
        };
        Equations equations = new Equations(
                states,
                rates.values().stream().map(value).toList(),
                rates.keySet().stream()
                        .map(name -> starts.containsKey(name) ? value.apply(starts.get(name)) : Term.number(0))
                        .toList(),
                time,
                Term.number(0));
        if (!missing.isEmpty()) {
            throw AnalysisException.model(
                    "unsupported",
                    "The file gives no value for " + Spelling.list(List.copyOf(missing.keySet()))
                            + ". Give them as in --set "
                            + missing.keySet().iterator().next() + "=0.5.",
                    missing.values().iterator().next());
        }
        Map<Term, Double> known = new HashMap<>();
        if (starts.isEmpty() && equations.rates().stream().noneMatch(rate -> Math.abs(whenEmpty(rate, known)) > 0)) {
            // Without births the disease-free state comes from the start values, so R0 would be that of nobody.
            throw new Unknown(
                    "without births it needs start values, as in S(0) = 990 among the equations",
                    rates.values().iterator().next().at());
        }
        return equations;
    }

    private static double whenEmpty(Term term, Map<Term, Double> known) {
        Operator operator = term.operator;
        if (!term.varies || operator == null) {
            return term.varies ? 0 : term.value;
        }
        Double value = known.get(term);
        if (value == null) {
            // Contacts among nobody are 0 / 0, and must not hide the births beside them.
            double[] operands = term.operands.stream()
                    .mapToDouble(operand -> whenEmpty(operand, known))
                    .toArray();
            double result = Interpreter.apply(operator, operands);
            value = Double.isNaN(result) ? 0 : result;
            known.put(term, value);
        }
        return value;
    }
}
