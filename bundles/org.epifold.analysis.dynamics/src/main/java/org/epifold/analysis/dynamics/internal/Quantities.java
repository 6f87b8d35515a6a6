package org.epifold.analysis.dynamics.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.dynamics.NumbersResult;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.dynamics.internal.numbers.ReproductionNumbers;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.model.Assignment;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Evaluator;
import org.jspecify.annotations.Nullable;

/** Named quantities at one state after another, for one thread: any symbol, and the two reproduction numbers. */
public final class Quantities {
    private final List<String> names = new ArrayList<>();
    private final Evaluator symbols;
    private final int episode;
    private final int cases;
    private final @Nullable ReproductionNumbers numbers;

    /**
     * Looks the names up. A declared name stands for all its elements.
     *
     * @throws AnalysisException if one is unknown
     */
    public Quantities(Scenario scenario, List<String> wanted) {
        Model model = scenario.model();
        Map<String, List<Symbol>> known = symbols(model);
        List<String> numberNames = numberNames(model);
        Map<String, @Nullable Symbol> chosen = new LinkedHashMap<>();
        for (String name : wanted) {
            List<Symbol> found = known.getOrDefault(name, known.get(States.plain(name)));
            if (found != null) {
                found.forEach(symbol -> chosen.put(symbol.getName(), symbol));
            } else if (numberNames.contains(name)) {
                chosen.put(name, null);
            } else {
                List<String> all = Stream.concat(known.keySet().stream(), numberNames.stream())
                        .toList();
                throw AnalysisException.usage(name + " is not a compartment, a let or a parameter of this model, nor "
                        + String.join(" or ", numberNames) + "." + Spelling.suggestion(name, all));
            }
        }
        names.addAll(chosen.keySet());
        List<@Nullable Expression> values = new ArrayList<>();
        chosen.forEach((name, symbol) -> values.add(symbol == null ? null : Expressions.reference(symbol)));
        CompiledSystem system = CompiledSystem.of(scenario);
        symbols = system.values(values);
        episode = names.indexOf(numberNames.get(0));
        cases = names.indexOf(numberNames.get(1));
        numbers = episode >= 0 || cases >= 0 ? new ReproductionNumbers(scenario) : null;
    }

    private static Map<String, List<Symbol>> symbols(Model model) {
        Map<String, List<Symbol>> known = new LinkedHashMap<>();
        Stream.of(model.getCompartments(), model.getDefinitions(), model.getParameters())
                .<Symbol>flatMap(List::stream)
                .forEach(symbol -> Stream.of(symbol.getName(), symbol.getDeclaredName())
                        .distinct()
                        .forEach(name -> known.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(symbol)));
        return known;
    }

    /** The names of the episode and the case number: with " number" added where the model has taken the word. */
    public static List<String> numberNames(Model model) {
        Set<String> taken = symbols(model).keySet();
        return Stream.of("episode", "case")
                .map(name -> taken.contains(name) ? name + " number" : name)
                .toList();
    }

    /** The compartments, the lets, and the parameters that events change. */
    public static List<String> changing(Model model) {
        Stream<Symbol> assigned = model.getEvents().stream()
                .flatMap(e -> e.getAssignments().stream())
                .map(Assignment::getTarget);
        return Stream.of(model.getCompartments().stream(), model.getDefinitions().stream(), assigned)
                .<Symbol>flatMap(symbols -> symbols)
                .map(Symbol::getName)
                .distinct()
                .toList();
    }

    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** If the case number is among them and has no value, {@link NumbersResult#mixed}. */
    public Optional<String> mixed() {
        return Optional.ofNullable(numbers == null || cases < 0 ? null : numbers.mixed());
    }

    /** Takes the parameters from an array of all inputs. */
    public void setParameters(double[] inputs) {
        symbols.setParameters(inputs);
        if (numbers != null) {
            numbers.setParameters(inputs);
        }
    }

    /** A new array of their values. */
    public double[] at(double[] state, double time) {
        double[] values = symbols.at(time, state).evaluate().outputs();
        if (numbers != null) {
            numbers.at(state, time);
            if (episode >= 0) {
                values[episode] = numbers.episode();
            }
            if (cases >= 0) {
                values[cases] = numbers.cases();
            }
        }
        return values;
    }
}
