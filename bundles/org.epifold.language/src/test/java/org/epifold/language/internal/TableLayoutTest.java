package org.epifold.language.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epifold.language.internal.table.CsvTable;
import org.epifold.language.internal.table.Heading;
import org.epifold.language.internal.table.Selection;
import org.epifold.language.internal.table.TableException;
import org.junit.jupiter.api.Test;

/** A known table, written in random layouts and locales, reads back as it was or not at all. */
class TableLayoutTest {
    private static final List<String> NAMES = List.of("child", "teen", "young_adult", "adult", "elder", "other");

    /** The separator, the decimal sign, and the sign between thousands if there is one. */
    private static final List<String> LOCALES =
            List.of(",.", ",.,", ";,", ";,.", ";,\u202f", ";.’", "\t.", "\t,.", "|.");

    private final Random random = new Random(13);

    private record Sample(String text, boolean named, int size, boolean square, double[] values) {
        double[] read(String table, int members) {
            List<String> numbers = IntStream.rangeClosed(1, members)
                    .mapToObj(Integer::toString)
                    .toList();
            Heading side = new Heading("Age", named ? NAMES.subList(0, members) : numbers, named);
            return CsvTable.read(
                    table,
                    new Selection("pop", null, null, Set.of("pop")),
                    square ? List.of(side, side) : List.of(side),
                    doubt -> {});
        }
    }

    @Test
    void everyLayoutGivesTheValues() {
        for (int run = 0; run < 1500; run++) {
            Sample sample = sample();
            double[] read = assertDoesNotThrow(() -> sample.read(sample.text(), sample.size()), sample.text());
            assertArrayEquals(sample.values(), read, sample.text());
        }
    }

    @Test
    void anIndexOfAnotherSizeIsRefused() {
        for (int run = 0; run < 500; run++) {
            Sample sample = sample();
            int members = sample.size() + (random.nextBoolean() ? 1 : -1);
            assertThrows(TableException.class, () -> sample.read(sample.text(), members), sample.text());
        }
    }

    @Test
    void damageGivesValuesOrAReason() {
        for (int run = 0; run < 3000; run++) {
            Sample sample = sample();
            StringBuilder text = new StringBuilder(sample.text());
            for (int cut = random.nextInt(4); cut >= 0; cut--) {
                int start = random.nextInt(text.length() + 1);
                text.replace(start, start + random.nextInt(30), any("", "\n", ",", ";", "\"", "#", " ", "0", "Total"));
            }
            try {
                sample.read(text.toString(), sample.size());
            } catch (RuntimeException thrown) {
                if (!(thrown instanceof TableException)) {
                    fail(text.toString(), thrown);
                }
            }
        }
    }

    private Sample sample() {
        int size = 3 + random.nextInt(3);
        boolean square = random.nextInt(3) == 0;
        // The first three kinds of label name the members, and so may come in any order.
        int kind = random.nextInt(6);
        IntFunction<String> label = i -> switch (kind) {
            case 0 -> NAMES.get(i).replace('_', ' ').toUpperCase(Locale.ROOT);
            case 1 -> Integer.toString(i + 1);
            case 2 -> "Group " + (i + 1);
            case 3 -> 5 * i + (i == size - 1 ? "+" : "-" + (5 * i + 4));
            case 4 -> "[" + 5 * i + "," + (5 * i + 5) + ")";
            default -> Integer.toString(20 * i);
        };
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        if (kind < 3) {
            Collections.shuffle(order, random);
        }
        String locale = LOCALES.get(random.nextInt(LOCALES.size()));
        DecimalFormat format = format(locale);
        // A vector is the first column of counts. The last value has two decimals, which shows the decimal sign.
        int width = square ? size : 2 + random.nextInt(2);
        double[][] values = new double[size][width];
        for (double[] row : values) {
            for (int j = 0; j < width; j++) {
                row[j] = BigDecimal.valueOf(random.nextInt(100_000), square || j > 0 ? random.nextInt(4) : 0)
                        .doubleValue();
            }
        }
        values[size - 1][width - 1] = 0.25;
        List<Integer> columns = square
                ? order
                : new ArrayList<>(IntStream.range(0, width).boxed().toList());
        if (!square) {
            Collections.shuffle(columns, random);
        }
        List<String> headers = List.of(any("pop", "Pop", "POP"), "rate", "share");
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(any("", "age", "Age group"), columns, square ? label : headers::get));
        if (!square && random.nextInt(4) == 0) {
            rows.add(row("", columns, j -> "per year"));
        }
        int body = rows.size();
        order.forEach(i -> rows.add(row(label.apply(i), columns, j -> format.format(values[i][j]))));
        if (random.nextInt(3) == 0) {
            rows.add(
                    random.nextBoolean() ? body : rows.size(),
                    row(
                            any("Total", "All ages", "Insgesamt"),
                            columns,
                            j -> format.format(order.stream()
                                    .mapToDouble(i -> values[i][j])
                                    .sum())));
        }
        double[] expected = IntStream.range(0, square ? size * size : size)
                .mapToDouble(k -> square ? values[k / size][k % size] : values[k][0])
                .toArray();
        return new Sample(
                text(!square && random.nextInt(3) == 0 ? turned(rows) : rows, locale.substring(0, 1)),
                kind == 0,
                size,
                square,
                expected);
    }

    private static DecimalFormat format(String locale) {
        DecimalFormatSymbols signs = new DecimalFormatSymbols(Locale.ROOT);
        signs.setDecimalSeparator(locale.charAt(1));
        signs.setGroupingSeparator(locale.charAt(locale.length() - 1));
        return new DecimalFormat(locale.length() > 2 ? "#,##0.###" : "0.###", signs);
    }

    private static List<String> row(String first, List<Integer> columns, IntFunction<String> cell) {
        List<String> row = new ArrayList<>(List.of(first));
        columns.forEach(j -> row.add(cell.apply(j)));
        return row;
    }

    private static List<List<String>> turned(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(j -> rows.stream().map(row -> row.get(j)).toList())
                .toList();
    }

    private String text(List<List<String>> rows, String separator) {
        String margin = any("", "", separator);
        String end = any("", separator) + any("\n", "\r\n", "\r", "\r\r\n");
        boolean quoteAll = random.nextInt(5) == 0;
        return any(
                        "",
                        "",
                        "Population\n",
                        "Population of Kenya, 2019\n\n",
                        "# exported; 12,5\n",
                        "sep=" + separator + "\n")
                + rows.stream()
                        .map(row -> row.stream()
                                .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                                .collect(Collectors.joining(separator, margin, end)))
                        .collect(Collectors.joining())
                + any("", "", "\nSource: a census, 2021\n", "Figures are provisional", separator + "\n");
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
