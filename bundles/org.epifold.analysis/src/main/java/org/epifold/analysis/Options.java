package org.epifold.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values given for {@link Option}s, as typed. One that cannot be read raises a usage error that names it. */
public final class Options {
    /** No option is given. */
    public static final Options NONE = new Options(Map.of());

    private final Map<String, String> values;

    private Options(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    /** These options and one more. The value of a switch is ignored. */
    public Options with(String name, String value) {
        Map<String, String> more = new HashMap<>(values);
        more.put(name, value);
        return new Options(more);
    }

    public boolean has(Option option) {
        return values.containsKey(option.name());
    }

    public Optional<String> text(Option option) {
        String value = values.get(option.name());
        if (value == null && option.required()) {
            throw AnalysisException.usage("--" + option.name() + " is missing. " + option.description());
        }
        return Optional.ofNullable(value);
    }

    /** A finite number, or the fallback if the option is not given. */
    public double number(Option option, double fallback) {
        return text(option).map(t -> Numerals.parse(t, "--" + option.name())).orElse(fallback);
    }

    /** A whole number within the bounds, or the fallback if the option is not given. */
    public int integer(Option option, int fallback, int least, int most) {
        double value = number(option, fallback);
        if (has(option) && (value != Math.rint(value) || value < least || value > most)) {
            throw AnalysisException.usage("--" + option.name() + " takes a whole number from " + least + " to " + most
                    + ", but is " + values.get(option.name()) + ".");
        }
        return (int) value;
    }

    /** The items of a list such as {@code beta,c[1,2]}: a comma in brackets does not separate. */
    public List<String> list(Option option) {
        return Arrays.stream(text(option).orElse("").split(",(?![^\\[]*])", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The pairs of a list such as {@code S=0.3,I=0.1}, in order. */
    public Map<String, Double> assignments(Option option) {
        Map<String, Double> pairs = new LinkedHashMap<>();
        String flag = "--" + option.name();
        for (String item : list(option)) {
            int equals = item.indexOf('=');
            if (equals < 1) {
                throw AnalysisException.usage(
                        flag + " takes NAME=VALUE, with commas between pairs and a decimal point, but has " + item);
            }
            String name = item.substring(0, equals).strip();
            if (pairs.put(name, Numerals.parse(item.substring(equals + 1), flag + " " + name)) != null) {
                throw AnalysisException.usage(flag + " gives " + name + " twice.");
            }
        }
        return pairs;
    }
}
