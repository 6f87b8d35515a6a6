package org.epifold.ui.internal.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What is being tried without changing the file.
 *
 * @param values of parameters, by name
 * @param control null for the one that the file has
 */
public record Trial(Map<String, Double> values, @Nullable String control) {
    public static final Trial NONE = new Trial(Map.of(), null);

    public Trial {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public Trial with(String parameter, double value) {
        Map<String, Double> more = new LinkedHashMap<>(values);
        more.put(parameter, value);
        return new Trial(more, control);
    }

    public Trial without(String parameter) {
        Map<String, Double> rest = new LinkedHashMap<>(values);
        rest.remove(parameter);
        return new Trial(rest, control);
    }

    public Trial withControl(@Nullable String parameter) {
        return new Trial(values, parameter);
    }

    public boolean isEmpty() {
        return values.isEmpty() && control == null;
    }

    /** What is left to try after an edit. Where the text gave a parameter a new value, or lost it, the text wins. */
    Trial afterEdit(Scenario before, Scenario after) {
        Map<String, Double> old = values(before);
        Map<String, Double> now = values(after);
        Map<String, Double> kept = new LinkedHashMap<>(values);
        kept.keySet().removeIf(name -> old.containsKey(name) && !old.get(name).equals(now.get(name)));
        boolean sameControl =
                before.control().map(Symbol::getName).equals(after.control().map(Symbol::getName));
        return new Trial(kept, sameControl ? control : null);
    }

    /** Without the names that the model does not have. */
    Trial within(Scenario scenario) {
        Set<String> names =
                scenario.model().getParameters().stream().map(Symbol::getName).collect(Collectors.toSet());
        Map<String, Double> kept = new LinkedHashMap<>(values);
        kept.keySet().retainAll(names);
        return new Trial(kept, names.contains(control) ? control : null);
    }

    /** Only the values that set the size of an index. */
    Map<String, Double> sizes(Scenario scenario) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        for (Parameter parameter : scenario.model().getParameters()) {
            Double value = values.get(parameter.getName());
            if (value != null && parameter.isStructural()) {
                sizes.put(parameter.getName(), value);
            }
        }
        return sizes;
    }

    /** The value of every parameter, by name. */
    public static Map<String, Double> values(Scenario scenario) {
        Map<String, Double> all = new HashMap<>();
        scenario.model().getParameters().forEach(p -> all.put(p.getName(), scenario.value(p)));
        return all;
    }

    /** Such as {@code beta = 3, control r}. */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        values.forEach((name, value) -> parts.add(name + " = " + Numerals.format(value)));
        if (control != null) {
            parts.add("control " + control);
        }
        return String.join(", ", parts);
    }
}
