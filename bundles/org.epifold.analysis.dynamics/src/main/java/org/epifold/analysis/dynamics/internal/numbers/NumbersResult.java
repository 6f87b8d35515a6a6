package org.epifold.analysis.dynamics.internal.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Result;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.State;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code numbers}. A number is infinite where the individual never leaves, and NaN where it has no value.
 *
 * @param obstacle why the model has no case number, or null
 * @param assumed the compartments that were not given, and stand at their start values
 */
public record NumbersResult(
        State state, double episode, double cases, @Nullable String obstacle, List<String> assumed) implements Result {
    public NumbersResult {
        assumed = List.copyOf(assumed);
    }

    @Override
    public List<Block> summary() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Verdict(verdict()));
        blocks.add(new Block.Table(
                List.of(),
                List.of(
                        List.of("Episode number", Numerals.format(episode), "infections caused in one episode"),
                        List.of("Case number", Numerals.format(cases), "first infections caused over a life"))));
        notes().forEach(note -> blocks.add(new Block.Caution(note)));
        return blocks;
    }

    private String verdict() {
        if (Double.isNaN(episode)) {
            return "There is no reproduction number at this state: a rate is undefined or negative there.";
        }
        String trend = Math.abs(episode - 1) < 5e-4 ? "just replaces itself" : episode > 1 ? "grows" : "declines";
        return "At this state the episode number is " + Numerals.format(episode, 4) + ": at these rates the infection "
                + trend + ".";
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (obstacle != null) {
            notes.add("There is no case number: " + obstacle);
        }
        if (Double.isInfinite(episode) || Double.isInfinite(cases)) {
            notes.add("A number is infinite because, at these rates, an infected individual never "
                    + (Double.isInfinite(episode) ? "recovers or dies." : "stops being infected anew."));
        }
        if (!assumed.isEmpty()) {
            notes.add("The start value was taken for " + Spelling.list(assumed) + ".");
        }
        return notes;
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return Json.object("episode", episode, "case", cases, "state", state.asMap(), "notes", notes());
    }

    @Override
    public boolean complete() {
        return !Double.isNaN(episode);
    }
}
