package org.epifold.language.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    private static final Pattern NUMBERED = Pattern.compile("\\D*(\\d{1,9})([.,]0+)?\\D*");

    public Heading {
        members = List.copyOf(members);
    }

    int size() {
        return members.size();
    }

    /** Tells the cells that name a member. Numbers do not, since they may as well be values. */
    Predicate<Cell> membership() {
        Set<String> names = named ? members.stream().map(Cell::folded).collect(Collectors.toSet()) : Set.of();
        return cell -> named && cell.isWord() && names.contains(cell.folded());
    }

    boolean isNamedBy(Cell header) {
        return !header.isBlank() && header.folded().equals(Cell.folded(index));
    }

    /** Whether labels are the members, in any order. That tells them from values even if they are numbers. */
    boolean isListedBy(List<Cell> labels) {
        return this != NONE && order(labels, label -> label.replaceFirst("^(\\d+)\\.0$", "$1")) != null;
    }

    /** For each member, the place of its label; null unless the labels give all the members. */
    int @Nullable [] match(List<Cell> labels) {
        List<UnaryOperator<String>> spellings = new ArrayList<>(List.of(Names::normalise, Cell::folded));
        if (!named) {
            spellings.add(Heading::number);
        }
        if (!labels.stream().allMatch(Cell::isNumeral) && Labels.areBands(labels)) {
            // The band 5-9 is the member a5_9, or the member 5.
            spellings.add(label ->
                    Labels.numbers(label).stream().limit(named ? 2 : 1).toList().toString());
        }
        for (UnaryOperator<String> spelling : spellings) {
            int[] order = order(labels, spelling);
            if (order != null) {
                return order;
            }
        }
        return null;
    }

    /**
     * For each member, the place of its label; null if the labels leave the order as it is in the file.
     *
     * @throws TableException if they speak against that order, but give no other
     */
    int @Nullable [] places(List<Cell> labels) {
        if (this == NONE || labels.isEmpty()) {
            return null;
        }
        int[] order = match(labels);
        if (order != null) {
            return order;
        } else if (Labels.areCounts(labels) || (labels.stream().allMatch(Cell::isNumeral) && Labels.areAges(labels))) {
            return null;
        } else if (named) {
            throw mismatch(labels);
        }
        int early = Labels.areBands(labels) ? Labels.firstOutOfOrder(labels) : -1;
        if (early >= 0) {
            throw new TableException(
                    "wrong-shape",
                    "has " + labels.get(early).quoted() + " "
                            + labels.get(early).place() + " after "
                            + labels.get(early - 1).quoted() + ", so it is not clear which is which in " + index
                            + ". Sort them to rise, or list them in the order that you mean: index " + index + " = {"
                            + labels.stream()
                                    .limit(2)
                                    .map(label -> label.isNumeral() ? label.text() : Names.write(label.text()))
                                    .collect(Collectors.joining(", "))
                            + ", ...}.");
        }
        return null;
    }

    private int @Nullable [] order(List<Cell> labels, UnaryOperator<String> spelling) {
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            places.put(spelling.apply(labels.get(i).text()), i);
        }
        int[] order = new int[size()];
        for (int i = 0; i < order.length; i++) {
            Integer place = places.remove(spelling.apply(members.get(i)));
            if (place == null) {
                return null;
            }
            order[i] = place;
        }
        return labels.size() == size() ? order : null;
    }

    /** Names the first label that is no member, or that comes twice. */
    TableException mismatch(List<Cell> labels) {
        Set<String> left = members.stream().map(Cell::folded).collect(Collectors.toSet());
        Cell odd = labels.stream()
                .filter(label -> !left.remove(label.folded()))
                .findFirst()
                .orElse(labels.get(0));
        boolean twice = members.stream().anyMatch(member -> Cell.folded(member).equals(odd.folded()));
        return new TableException(
                twice ? "duplicate-name" : "unknown-name",
                "has the header " + odd.quoted() + (twice ? " a second time" : "") + " " + odd.place() + ", but "
                        + index + " holds " + Spelling.list(members)
                        + ". Headers are matched to the index by name, so correct or remove them.");
    }

    /** "Group 2" is the member 2. */
    private static String number(String label) {
        Matcher match = NUMBERED.matcher(label);
        return match.matches() ? Integer.toString(Integer.parseInt(match.group(1))) : label;
    }
}
