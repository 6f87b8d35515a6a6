package org.epifold.exchange.internal.scripts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.epifold.analysis.AnalysisException;
import org.epifold.exchange.internal.syntax.Source;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Names;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.SourceRange;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Turns equations into a model. A named constant becomes a parameter, and any other named term a {@code let}. */
final class Graph {
    private static final int MOST_NODES = 200_000;
    private static final Pattern RATE_NAME = Pattern.compile("d_?(.+?)(_?dt)?");

    private final Equations equations;
    private final Source source;
    private final Model model = ModelFactory.eINSTANCE.createModel();
    private final Map<Term, Symbol> symbols = new HashMap<>();
    private final Set<String> names = new HashSet<>(Set.of("t"));
    private final Set<Term> rates;
    private int nodes;

    Graph(Equations equations, Source source) {
        this.equations = equations;
        this.source = source;
        rates = new HashSet<>(equations.rates());
    }

    Model model(String name) {
        model.setName(name);
        model.setSource(SourceRange.START);
        List<Term> states = equations.states();
        // A state without a name of its own is named after its rate, as dS, or after its start value, as S0.
        boolean startsAreNamed =
                equations.starts().stream().allMatch(start -> start.name != null && !start.provisional);
        for (int i = 0; i < states.size(); i++) {
            Term state = states.get(i);
            Term rate = equations.rates().get(i);
            Matcher after = RATE_NAME.matcher(Objects.requireNonNullElse(rate.name, ""));
            String own = Objects.requireNonNullElse(state.name, "y_" + (i + 1));
            if (state.name == null || state.provisional) {
                if (after.matches() && !rate.provisional) {
                    own = after.group(1);
                } else if (startsAreNamed) {
                    own = String.valueOf(equations.starts().get(i).name).replaceFirst("(?<=.)_?(0|₀|init)$", "");
                }
            }
            model.getCompartments()
                    .add(declared(
                            ModelFactory.eINSTANCE.createCompartment(),
                            state,
                            own,
                            state.namedAt == null ? rate.at : state.namedAt));
        }
        for (int i = 0; i < states.size(); i++) {
            model.getCompartments()
                    .get(i)
                    .setEquation(expression(equations.rates().get(i), SourceRange.START, true));
        }
        for (int i = 0; i < states.size(); i++) {
            Term start = equations.starts().get(i);
            if (start.varies) {
                throw new Unknown("a start value depends on the state or on time", start.at);
            }
            model.getCompartments().get(i).setStart(expression(start, SourceRange.START, false));
        }
        Map<Integer, List<Symbol>> lines = symbols.values().stream()
                .collect(Collectors.groupingBy(symbol -> symbol.getSource().line()));
        lines.forEach((line, declared) -> {
            String comment = source.comment(line);
            if (declared.size() == 1 && comment != null && !comment.isEmpty()) {
                declared.get(0).setDescription(comment);
            }
        });
        return model;
    }

    private <S extends Symbol> S declared(S symbol, Term term, String wanted, @Nullable SourceRange at) {
        StringBuilder stem = new StringBuilder();
        Names.normalise(wanted)
                .codePoints()
                .forEach(letter -> stem.appendCodePoint(Names.isNamePart(letter) ? letter : '_'));
        if (stem.isEmpty() || !Names.isNameStart(stem.codePointAt(0))) {
            stem.insert(0, 'x');
        }
        String name = stem.toString();
        for (int count = 2; !names.add(name); count++) {
            name = stem + "_" + count;
        }
        symbol.setName(name);
        symbol.setDeclaredName(name);
        symbol.setSource(at == null ? SourceRange.START : at);
        symbols.put(term, symbol);
        return symbol;
    }

    /** Only the rates declare parameters: a name that only a start value uses is replaced by its value. */
    private Expression expression(Term term, SourceRange around, boolean declares) {
        SourceRange at = term.at == null ? around : term.at;
        if (++nodes > MOST_NODES) {
            throw AnalysisException.model(
                    "too-large", "The equations have more than " + MOST_NODES + " operations.", at);
        }
        Symbol symbol = symbols.get(term);
        Expression result;
        if (term.equals(equations.time())) {
            result = ModelFactory.eINSTANCE.createTime();
            if (Value.term(equations.firstTime()).value != 0) {
                throw new Unknown("the rates depend on time, and the script does not start at time 0", at);
            }
        } else if (symbol != null) {
            result = Expressions.reference(symbol);
            at = around;
        } else if (term.name == null || term.fixed || !declares || rates.contains(term)) {
            result = written(term, at, declares);
        } else if (term.varies) {
            Definition definition = declared(ModelFactory.eINSTANCE.createDefinition(), term, term.name, term.namedAt);
            definition.setValue(written(term, at, true));
            model.getDefinitions().add(definition);
            return expression(term, around, true);
        } else {
            Parameter parameter = declared(ModelFactory.eINSTANCE.createParameter(), term, term.name, term.namedAt);
            parameter.setValue(written(term, at, true));
            model.getParameters().add(parameter);
            return expression(term, around, true);
        }
        result.setSource(at);
        return result;
    }

    private Expression written(Term term, SourceRange at, boolean declares) {
        Operator operator = term.operator;
        Expression result;
        if (operator == null) {
            if (!Double.isFinite(term.value)) {
                throw new Unknown("this is no finite number", at);
            }
            result = Expressions.constant(term.value);
        } else {
            List<Expression> operands = new ArrayList<>();
            boolean chains = operator == Operator.SUM || operator == Operator.PRODUCT;
            for (Term operand : term.operands) {
                Expression part = expression(operand, at, declares);
                operands.addAll(chains && operands.isEmpty() ? Expressions.parts(part, operator) : List.of(part));
            }
            result = operator == Operator.SUM
                    ? Expressions.sum(operands)
                    : chains ? Expressions.product(operands) : Expressions.operation(operator, operands);
        }
        result.setSource(at);
        return result;
    }
}
