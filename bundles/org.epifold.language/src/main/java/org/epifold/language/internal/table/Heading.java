package org.epifold.language.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epifold.analysis.Spelling;
import org.epifold.expression.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * The subscripts along one side of a table.
 *
 * @param index the name of their index
 * @param named whether the members are names, which a header must then give, or numbers
 */
public record Heading(String index, List<String> members, boolean named) {
    /** The side of a vector or a single value that has no index. */
    static final Heading NONE = new Heading("", List.of(""), false);

    private static final Pattern GAPS = Pattern.compile("[\\s_.-]+");
    private static final Pattern NUMBERED = Pattern.compile("\\D*(\\d{1,9})(\\.0+)?\\D*");

    public Heading {
        members = List.copyOf(members);
    }

    int size() {
        return members.size();
    }

    /** Whether labels are the members, in any order. That tells them from values even if they are numbers. */
    boolean isListedBy(List<Cell> labels) {
        return order(labels.stream().map(Cell::text).toList(), UnaryOperator.identity()) != null;
    }

    /** As programs number rows that have no names, from 0 or from 1. */
    private static boolean areCounts(List<String> labels) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, labels.size())
                        .allMatch(i -> labels.get(i).equals(Integer.toString(first + i))));
    }

    /** For each member, the place of its label. In order, if labels are absent or say nothing of numbers. */
    int[] places(List<Cell> labels) {
        List<String> texts = labels.stream().map(Cell::text).toList();
        List<UnaryOperator<String>> spellings = List.of(Names::normalise, Heading::folded, Heading::number);
        for (UnaryOperator<String> spelling : named ? spellings.subList(0, 2) : spellings) {
            int[] order = order(texts, spelling);
            if (order != null) {
                return order;
            }
        }
        if (named && !areCounts(texts)) {
            throw mismatch(labels);
        }
        return IntStream.range(0, size()).toArray();
    }

    private int @Nullable [] order(List<String> labels, UnaryOperator<String> spelling) {
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            places.put(spelling.apply(labels.get(i)), i);
        }
        int[] order = new int[size()];
        for (int i = 0; i < order.length; i++) {
            Integer place = places.remove(spelling.apply(members.get(i)));
            if (place == null) {
                return null;
            }
            order[i] = place;
        }
        return order;
    }

    private TableException mismatch(List<Cell> labels) {
        Set<String> left = members.stream().map(Heading::folded).collect(Collectors.toSet());
        Cell odd = labels.stream()
                .filter(label -> !left.remove(folded(label.text())))
                .findFirst()
                .orElse(labels.get(0));
        boolean twice = members.stream().anyMatch(member -> folded(member).equals(folded(odd.text())));
        return new TableException(
                twice ? "duplicate-name" : "unknown-name",
                "has the header " + odd.quoted() + (twice ? " a second time" : "") + " " + odd.place() + ", but "
                        + index + " holds " + Spelling.list(members)
                        + ". Headers are matched to the index by name, so correct or remove them.");
    }

    /** "Young adult" is the member young_adult. */
    static String folded(String label) {
        return GAPS.matcher(Names.normalise(label).toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    /** "Group 2" is the member 2. */
    private static String number(String label) {
        Matcher match = NUMBERED.matcher(label);
        return match.matches() ? Integer.toString(Integer.parseInt(match.group(1))) : label;
    }
}
