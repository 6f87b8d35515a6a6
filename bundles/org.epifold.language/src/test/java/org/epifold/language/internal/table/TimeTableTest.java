package org.epifold.language.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Data over time, as people save them. */
class TimeTableTest {
    private static TimeTable read(String text) {
        return TimeTable.read(text, null, List.of("new cases"), "week", doubt -> fail(doubt));
    }

    @Test
    void datesAreCountedFromTheEarliest() {
        for (String dates : List.of(
                "2021-01-18 2020-12-28",
                "18/01/2021 28/12/2020",
                "1/18/21 12/28/20",
                "18.1.2021 28.12.2020",
                "2021-W03 2020-W53",
                "18-Jan-21 28-Dec-20",
                "20210118 20201228",
                "2021-01-18T06:00 2020-12-28T06:00")) {
            assertArrayEquals(
                    new double[] {3, 0},
                    read("date,new cases\n" + dates.replace(" ", ",5\n") + ",7\n")
                            .times(),
                    dates);
        }
    }

    @Test
    void titlesGapsAndTotalsAreNoValues() {
        TimeTable table =
                read("New cases;\n\nWeek;New_Cases\n1;1,5\n2;NA\n3;\n4;1.200\nTotal;1.201,5\nFrom the ward;\n");
        assertArrayEquals(new double[] {1, 2, 3, 4}, table.times());
        assertArrayEquals(
                new double[] {1.5, Double.NaN, Double.NaN, 1200},
                table.columns().get(0));
        assertArrayEquals(new int[] {4, 5, 6, 7}, table.lines());
    }

    @Test
    void whatIsInDoubtIsRefusedWithItsLine() {
        Map.of(
                        "01/02/2021,1\n01/03/2021,2",
                        "line 2, column 1, and no date shows",
                        "13/02/2021,1\n02/14/2021,2",
                        "month first in \"02/14/2021\" on line 3",
                        "2021-02-28,1\n2021-02-30,2",
                        "line 3, column 1, where a date",
                        "1,1\n2,<5",
                        "line 3, column 2",
                        "1,1\n,2",
                        "empty cell on line 3")
                .forEach((rows, words) -> {
                    String message =
                            String.valueOf(assertThrows(TableException.class, () -> read("date,new cases\n" + rows))
                                    .getMessage());
                    assertTrue(message.contains(words), message);
                });
    }
}
