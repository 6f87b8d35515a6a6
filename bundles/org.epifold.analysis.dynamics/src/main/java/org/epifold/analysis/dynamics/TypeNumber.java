package org.epifold.analysis.dynamics;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.numbers.TypeReproduction;
import org.epifold.analysis.dynamics.internal.text.TypeText;
import org.jspecify.annotations.Nullable;

/**
 * The type reproduction number of some infected compartments, at the disease-free state (Roberts and Heesterbeek 2003).
 *
 * @param value the cases of this type that one causes, directly or through other types. Infinite if those sustain the
 *     infection by themselves
 * @param others the reproduction number of the other types alone
 */
public record TypeNumber(List<String> compartments, double value, double others, double r0) implements Result {
    public TypeNumber {
        compartments = List.copyOf(compartments);
    }

    /**
     * Of these compartments together. A name without subscripts stands for all its elements.
     *
     * @throws AnalysisException if R0 is not defined, or no new infection enters them
     */
    public static TypeNumber of(Scenario scenario, List<String> compartments, Progress progress) {
        return TypeReproduction.of(scenario, compartments, progress);
    }

    /** The share of the type whose protection brings R0 to 1: 0 if none is needed, NaN if no share is enough. */
    public double share() {
        return others >= 1 ? Double.NaN : Math.max(0, 1 - 1 / value);
    }

    @Override
    public List<Block> summary() {
        return TypeText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return TypeText.data(this);
    }
}
