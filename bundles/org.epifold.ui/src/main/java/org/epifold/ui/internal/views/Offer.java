package org.epifold.ui.internal.views;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certify;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;

/**
 * The fields that a view offers for a contribution. Options that the command line demands get a value that suits the
 * model, so that the view has something to show at once.
 *
 * @param suggested the values that hold while the user gives none
 * @param choices for some options, the values to pick from
 */
public record Offer(List<Option> options, Map<String, String> suggested, Map<String, List<String>> choices) {
    public static final Offer NONE = new Offer(List.of(), Map.of(), Map.of());

    private static final int MOST_CHOICES = 300;

    public static Offer of(Contribution contribution, Scenario scenario) {
        Map<String, String> suggested = new HashMap<>();
        Map<String, List<String>> choices = new HashMap<>();
        if (contribution.id().equals("bifurcation")) {
            choices.put("x", List.of("control", "R0"));
        } else if (Set.of("regions", "effort").contains(contribution.id())) {
            List<String> names = axes(scenario);
            for (int i = 0; i < 2 && names.size() > 1; i++) {
                choices.put(i == 0 ? "x" : "y", names);
                suggested.put(i == 0 ? "x" : "y", names.get(i));
            }
        }
        if (contribution.options().contains(Certify.OPTION)) {
            choices.put(Certify.OPTION.name(), List.of("auto", "full", "off"));
        }
        for (Option option : contribution.options()) {
            if (option.required() && option.name().equals("until")) {
                suggested.put("until", "day".equals(scenario.model().getTimeUnit()) ? "365" : "100");
            }
        }
        boolean compares = !scenario.model().getScenarios().isEmpty();
        return new Offer(
                contribution.options().stream()
                        .filter(option -> compares || !option.name().equals("compare"))
                        .toList(),
                suggested,
                choices);
    }

    /** The control first, then those with a declared range, since a plane needs ends. */
    private static List<String> axes(Scenario scenario) {
        Parameter control = scenario.control().orElse(null);
        return scenario.model().getParameters().stream()
                .filter(p -> !p.isStructural())
                .sorted(Comparator.comparing(p -> p == control ? 0 : p.getUpper() != null ? 1 : 2))
                .limit(MOST_CHOICES)
                .map(Symbol::getName)
                .toList();
    }

    /** Such as {@code S=0.3,I=0.1}. */
    static String state(Map<String, Double> values) {
        return values.entrySet().stream()
                .map(e -> e.getKey() + "=" + Numerals.format(e.getValue()))
                .collect(Collectors.joining(","));
    }

    /** Whether the option's field always shows, rather than on request. */
    boolean isProminent(Option option) {
        return option.required()
                || (choices.containsKey(option.name()) && !option.equals(Certify.OPTION))
                || Set.of("log", "samples", "at", "compare").contains(option.name());
    }

    /** The suggested values, overridden by what the user gave for these options. */
    public Map<String, String> values(Map<String, String> given) {
        Map<String, String> values = new HashMap<>(suggested);
        given.forEach((name, value) -> {
            if (!choices.containsKey(name) || choices.get(name).contains(value)) {
                values.put(name, value);
            }
        });
        return values;
    }

    /**
     * The same as a contribution takes them.
     *
     * @throws AnalysisException if one that is needed is empty
     */
    public Options resolve(Map<String, String> given) {
        Map<String, String> values = values(given);
        Options resolved = Options.NONE;
        for (Option option : options) {
            String value = values.get(option.name());
            if (value != null) {
                resolved = resolved.with(option.name(), value);
            } else if (option.required()) {
                throw AnalysisException.usage("Fill in \"" + option.name() + "\". " + option.description());
            }
        }
        return resolved;
    }
}
