package org.epifold.language.internal.table;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the labels of rows and columns show by themselves, whichever index they stand for. */
final class Labels {
    private static final int OLDEST = 120;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,9})([.,]0{1,2})?");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern AUTOMATIC = Pattern.compile("(v|x|var|col|column|spalte|colonne|)_?(\\d{1,9})");
    private static final Pattern GROUPS = Pattern.compile("(.*_)?((age|âge|alter|edad|età)s?(_.*|group|grp|band|class)?"
            + "|(alters)?(gruppe|klasse)|groupe?|id)|class|stage|patch|n[or]_?|years?|from|to|lower|upper|von|bis");
    private static final Pattern NOTES = Pattern.compile("(note|source|comment|remark|unit|reference)s?");
    private static final Pattern TOTAL = Pattern.compile("(grand_|sub_?)?tota(l|ls|le|al|ux):?|sum|summe|somme|overall"
            + "|all(_ages|_groups|_age_groups)?|(ins)?gesamt(ergebnis)?|zusammen|ensemble|tous_âges|total_général");
    private static final Pattern NEAR_TOTAL = Pattern.compile("(.*\\P{L})?(total|sum|summe|(ins)?gesamt)(\\P{L}.*)?");

    private Labels() {}

    /** Whether a header says that groups stand below it, as "Age group" does. */
    static boolean namesGroups(Cell header) {
        return GROUPS.matcher(header.folded()).matches()
                && numbers(header.text()).isEmpty();
    }

    static boolean namesNotes(Cell header) {
        return NOTES.matcher(header.folded()).matches();
    }

    static boolean isTotal(Cell label) {
        return label.isWord() && TOTAL.matcher(label.folded()).matches();
    }

    /** As "Total population" is a total, but "Total immunity" is not. */
    static boolean mayBeTotal(Cell label) {
        return isTotal(label)
                || (label.isWord() && NEAR_TOTAL.matcher(label.folded()).matches());
    }

    static boolean isYear(Cell cell) {
        return YEAR.matcher(cell.text()).matches();
    }

    /** Whether they are a run of years: two in a row, or more that rise. */
    static boolean areYears(List<Cell> cells) {
        return cells.size() > 1
                && cells.stream().allMatch(Labels::isYear)
                && rise(cells)
                && (cells.size() > 2 || lower(cells.get(1)) == lower(cells.get(0)) + 1);
    }

    /** As programs number what has no names: from 0 or from 1, or V1, V2 and so on. */
    static boolean areCounts(List<Cell> labels) {
        List<String> numbers = labels.stream()
                .map(label -> AUTOMATIC.matcher(label.folded()))
                .map(match -> match.matches() ? match.group(2) : "")
                .toList();
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, numbers.size())
                        .allMatch(i -> numbers.get(i).equals(Integer.toString(first + i))));
    }

    /** The whole numbers in a label: 5 and 9 for "5-9 years". */
    static List<Integer> numbers(String label) {
        Matcher whole = WHOLE.matcher(label);
        return NUMBER.matcher(whole.matches() ? whole.group(1) : label)
                .results()
                .map(found -> Integer.valueOf(found.group()))
                .toList();
    }

    /** Whether they are all whole numbers or bands of them, such as 0, 1-4 and 75+, and rise. */
    static boolean rise(List<Cell> labels) {
        return labels.stream().allMatch(Labels::isBand) && firstOutOfOrder(labels) < 0;
    }

    /** Whether they rise from birth as the lower ends of age groups do. */
    static boolean areAges(List<Cell> labels) {
        return labels.size() > 1
                && rise(labels)
                && lower(labels.get(0)) <= (labels.get(0).isWord() ? 1 : 0)
                && lower(labels.get(labels.size() - 1)) <= OLDEST;
    }

    /** Whether they are bands that do not overlap, or whole numbers from 0, in any order. */
    static boolean areBands(List<Cell> labels) {
        if (!labels.stream().allMatch(Labels::isBand)
                || labels.stream()
                        .noneMatch(label -> lower(label) < upper(label) || (label.isNumeral() && lower(label) == 0))) {
            return false;
        }
        NavigableMap<Long, Cell> byMiddle = new TreeMap<>();
        labels.forEach(label -> byMiddle.put(middle(label), label));
        List<Cell> sorted = List.copyOf(byMiddle.values());
        return sorted.size() == labels.size()
                && IntStream.range(1, sorted.size()).allMatch(i -> upper(sorted.get(i - 1)) <= lower(sorted.get(i)));
    }

    /** The place of the first band that does not come after the one before it, or -1. */
    static int firstOutOfOrder(List<Cell> bands) {
        return IntStream.range(1, bands.size())
                .filter(i -> middle(bands.get(i - 1)) >= middle(bands.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isBand(Cell label) {
        int count = numbers(label.text()).size();
        return label.isNumeral() ? WHOLE.matcher(label.text()).matches() : count == 1 || count == 2;
    }

    static int lower(Cell band) {
        return numbers(band.text()).get(0);
    }

    private static int upper(Cell band) {
        List<Integer> ends = numbers(band.text());
        return ends.get(ends.size() - 1);
    }

    /** Four times the middle of a band, and less for "under 1", which comes before 1. */
    private static long middle(Cell band) {
        return 2L * (lower(band) + upper(band)) - (band.text().matches("(?i)(<|under|unter|less|moins).*") ? 1 : 0);
    }
}
