package org.epifold.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Compares an answer with a stored one: its keys, types, words and numbers. Keys and remarks may be added. */
final class AnswerComparison {
    /** Prose, the spelling of formulas, and traces of the method. Below these paths only keys and types count. */
    private static final Pattern SHAPE_ONLY = Pattern.compile(String.join(
            "|",
            ".*/(message|notes|text|latex|start|end|residual|imbalance)",
            "/json/(help|version|steps|resolution|certificate|condition|reason|checks|abbreviations|endemic)",
            "/json/search/(methods|branches|sections)",
            "/json/(cures/\\d+/samples|contributions/\\d+/rate)"));

    /** A figure that is 0 in theory may come out as rounding error. */
    private static final double ROUNDING = 1e-12;

    private final double accuracy;
    private final List<String> differences = new ArrayList<>();

    private AnswerComparison(double accuracy) {
        this.accuracy = accuracy;
    }

    static List<String> differences(JsonElement stored, JsonElement given, double accuracy) {
        AnswerComparison comparison = new AnswerComparison(accuracy);
        comparison.compare("", stored, given, false);
        return comparison.differences;
    }

    private void compare(String path, JsonElement stored, JsonElement given, boolean inShapeOnly) {
        boolean shapeOnly = inShapeOnly || SHAPE_ONLY.matcher(path).matches();
        if (stored instanceof JsonObject was && given instanceof JsonObject is) {
            for (String key : was.keySet()) {
                if (is.has(key)) {
                    compare(path + "/" + key, was.get(key), is.get(key), shapeOnly);
                } else {
                    differences.add(path + "/" + key + " is gone");
                }
            }
        } else if (stored instanceof JsonArray was && given instanceof JsonArray is) {
            if (path.endsWith("/diagnostics")) {
                diagnostics(path, was, is);
            } else if (!shapeOnly && was.size() != is.size()) {
                differ(path, was, is);
            } else {
                for (int i = 0; i < Math.min(was.size(), is.size()); i++) {
                    compare(path + "/" + i, was.get(i), is.get(i), shapeOnly);
                }
            }
        } else if (shapeOnly ? !stored.isJsonNull() && !type(stored).equals(type(given)) : !agree(stored, given)) {
            differ(path, stored, given);
        }
    }

    /** Each stored one must be there, in any order. Warnings and notes may be added, but errors may not. */
    private void diagnostics(String path, JsonArray stored, JsonArray given) {
        List<JsonElement> added = new ArrayList<>(given.asList());
        for (JsonElement was : stored) {
            if (!added.removeIf(is -> differences(was, is, accuracy).isEmpty())) {
                differences.add(path + " lacks " + was);
            }
        }
        added.stream()
                .filter(is -> is.getAsJsonObject().get("severity").getAsString().equals("error"))
                .forEach(is -> differences.add(path + " has gained " + is));
    }

    private boolean agree(JsonElement stored, JsonElement given) {
        if (type(stored).equals("number") && type(given).equals("number")) {
            return Math.abs(given.getAsDouble() - stored.getAsDouble())
                    <= accuracy * Math.abs(stored.getAsDouble()) + ROUNDING;
        }
        return stored.equals(given);
    }

    private static String type(JsonElement value) {
        if (value instanceof JsonPrimitive primitive) {
            return primitive.isNumber() ? "number" : primitive.isString() ? "string" : "boolean";
        }
        return value.getClass().getSimpleName();
    }

    private void differ(String path, JsonElement stored, JsonElement given) {
        differences.add(path + " was " + stored + " and is " + given);
    }
}
