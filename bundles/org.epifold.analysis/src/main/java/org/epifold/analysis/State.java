package org.epifold.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value for each compartment, in the model's order. NaN marks one that is left out because it only accumulates. */
public final class State {
    private final List<String> names;
    private final double[] values;

    public State(List<String> names, double[] values) {
        if (names.size() != values.length) {
            throw new IllegalArgumentException(names.size() + " names for " + values.length + " values");
        }
        this.names = List.copyOf(names);
        this.values = values.clone();
    }

    public List<String> names() {
        return names;
    }

    public double[] toArray() {
        return values.clone();
    }

    public double get(String compartment) {
        int index = names.indexOf(compartment);
        if (index < 0) {
            throw new IllegalArgumentException("There is no compartment " + compartment);
        }
        return values[index];
    }

    /** The values by name, without those that are left out. */
    public Map<String, Double> asMap() {
        Map<String, Double> map = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                map.put(names.get(i), values[i]);
            }
        }
        return Collections.unmodifiableMap(map);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof State state && names.equals(state.names) && Arrays.equals(values, state.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return asMap().toString();
    }
}
