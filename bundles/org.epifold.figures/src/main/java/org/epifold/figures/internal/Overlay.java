package org.epifold.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.internal.drawing.Ink;

/** What the plots that overlay the scenarios of a model share. */
public final class Overlay {
    public static final Option OPTION = Option.flag("compare", "Overlays the curves of the model's scenarios.");

    private Overlay() {}

    /** Where colour alone tells the scenarios apart, there must be a colour for each. */
    public static void requireFew(Scenario scenario) {
        int count = scenario.scenarioNames().size();
        if (IntStream.range(0, count).mapToObj(Ink::series).distinct().count() < count) {
            throw AnalysisException.usage(
                    "The curves of " + count + " scenarios cannot be told apart by colour. Draw them one by one.");
        }
    }

    /** For a caption: the values that were given, and so hold in every scenario. */
    public static String given(Scenario scenario) {
        return scenario.settings().isEmpty()
                ? ""
                : scenario.settings().entrySet().stream()
                        .map(one -> Numerals.setting(one.getKey(), one.getValue()))
                        .collect(Collectors.joining(", ", " Every scenario has ", "."));
    }

    /** The tables of the scenarios one below the other, with a first column for the name. */
    public static Csv table(Map<String, Csv> tables) {
        List<List<Object>> rows = new ArrayList<>();
        tables.forEach((name, table) -> table.rows()
                .forEach(row ->
                        rows.add(Stream.concat(Stream.of(name), row.stream()).toList())));
        return new Csv(
                Stream.concat(Stream.of("scenario"), tables.values().iterator().next().header().stream())
                        .toList(),
                rows);
    }
}
