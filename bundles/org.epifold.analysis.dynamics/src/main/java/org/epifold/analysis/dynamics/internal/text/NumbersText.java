package org.epifold.analysis.dynamics.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.dynamics.NumbersResult;
import org.jspecify.annotations.Nullable;

/** A {@link NumbersResult} in words and as JSON. */
public final class NumbersText {
    /** A number this near 1 is printed as 1. */
    private static final double AT_ONE = 5e-4;

    private NumbersText() {}

    public static List<Block> summary(NumbersResult result) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Verdict(verdict(result.episode())));
        blocks.add(new Block.Table(
                List.of(),
                List.of(
                        List.of(
                                "Episode number",
                                Numerals.format(result.episode()),
                                "infections caused in one episode"),
                        List.of(
                                "Case number",
                                Numerals.format(result.cases()),
                                "first infections caused over a life"))));
        notes(result).forEach(note -> blocks.add(new Block.Caution(note)));
        return blocks;
    }

    private static String verdict(double episode) {
        if (Double.isNaN(episode)) {
            return "There is no reproduction number at this state: a rate is undefined or negative there.";
        }
        String trend = Math.abs(episode - 1) < AT_ONE ? "just replaces itself" : episode > 1 ? "grows" : "declines";
        return "At this state the episode number is " + Numerals.format(episode, 4) + ": at these rates the infection "
                + trend + ".";
    }

    private static List<String> notes(NumbersResult result) {
        List<String> notes = new ArrayList<>();
        if (result.mixed() != null) {
            notes.add(noCaseNumber(result.mixed()));
        }
        if (Double.isInfinite(result.episode()) || Double.isInfinite(result.cases())) {
            notes.add("A number is infinite because, at these rates, an infected individual never "
                    + (Double.isInfinite(result.episode()) ? "recovers or dies." : "stops being infected anew."));
        }
        if (!result.assumed().isEmpty()) {
            notes.add("The start value was taken for " + Spelling.list(result.assumed()) + ".");
        }
        return notes;
    }

    public static String noCaseNumber(String mixed) {
        return "There is no case number: " + whyNoCaseNumber(mixed);
    }

    /** As the end of a sentence. */
    public static String whyNoCaseNumber(String mixed) {
        return "the model does not tell first infections from later ones, since those who have been infected"
                + " return to " + mixed + ". Give them a compartment of their own.";
    }

    public static Map<String, @Nullable Object> data(NumbersResult result) {
        return Json.object(
                "episode",
                result.episode(),
                "case",
                result.cases(),
                "state",
                result.state().asMap(),
                "notes",
                notes(result));
    }
}
