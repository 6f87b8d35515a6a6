package org.epifold.language.internal.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of dates. 03/04/2020 means two things, so the column as a whole decides, or nothing is guessed. */
final class Dates {
    private static final Pattern CLOCK =
            Pattern.compile("(.*?),?[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.0+)?)? ?([AP]M)?(?:Z|UTC|\\+00:?00)?");
    private static final Pattern WEEK = Pattern.compile("(\\d{4})[- ]?W(\\d\\d?)(?:-?([1-7]))?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)");
    private static final Pattern MONTH = Pattern.compile("(\\d{4})[-/](\\d\\d?)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?|[A-Z]{3,9})([-/. ]+)(\\d\\d?|[A-Z]{3,9})[-/., ]+(\\d{4}|\\d\\d)");

    /** A year of two digits lies in the hundred years from this one, as in POSIX. */
    private static final int PIVOT = 1969;

    private static final double YEAR = 365.25;
    private static final Map<String, Double> DAYS =
            Map.of("hour", 1.0 / 24, "day", 1.0, "week", 7.0, "month", YEAR / 12, "year", YEAR);

    private Dates() {}

    static boolean isDate(Cell cell) {
        return read(cell, true) != null || read(cell, false) != null;
    }

    /** The time of each since the earliest, in a model's unit. */
    static double[] elapsed(List<Cell> cells, @Nullable String unit) {
        Double days =
                unit == null ? null : DAYS.get(unit.toLowerCase(Locale.ROOT).replaceFirst("s$", ""));
        if (days == null) {
            throw new TableException(
                    "date",
                    "has dates, such as " + named(cells.get(0)) + ", so the model needs a time"
                            + " unit of hour, day, week, month or year, as in \"time unit day\".");
        }
        for (Cell cell : cells) {
            if (!isDate(cell)) {
                throw new TableException("date", "has " + named(cell) + ", where a date is needed.");
            }
        }
        Optional<Cell> monthFirst =
                cells.stream().filter(cell -> read(cell, true) == null).findFirst();
        Optional<Cell> dayFirst =
                cells.stream().filter(cell -> read(cell, false) == null).findFirst();
        if (monthFirst.isPresent() && dayFirst.isPresent()) {
            throw new TableException(
                    "date",
                    "has the day first in " + named(dayFirst.get()) + ", but the month first in "
                            + named(monthFirst.get()) + ".");
        }
        for (Cell cell : cells) {
            if (monthFirst.isEmpty() && dayFirst.isEmpty() && !Objects.equals(read(cell, true), read(cell, false))) {
                throw new TableException(
                        "date",
                        "has " + named(cell) + ", and no date shows whether the day or the month"
                                + " comes first. Write the dates as year-month-day.");
            }
        }
        List<LocalDateTime> dates = cells.stream()
                .map(cell -> Objects.requireNonNull(read(cell, monthFirst.isEmpty())))
                .toList();
        LocalDateTime first = Collections.min(dates);
        return dates.stream()
                .mapToDouble(date -> first.until(date, ChronoUnit.SECONDS)
                        / (Duration.ofDays(1).toSeconds() * days))
                .toArray();
    }

    private static String named(Cell cell) {
        return cell.quoted() + " " + cell.place();
    }

    private static @Nullable LocalDateTime read(Cell cell, boolean dayFirst) {
        String text = cell.text().toUpperCase(Locale.ROOT);
        Matcher clock = CLOCK.matcher(text);
        try {
            LocalTime time = LocalTime.MIDNIGHT;
            if (clock.matches()) {
                int hour = clock.group(5) == null
                        ? number(clock, 2)
                        : number(clock, 2) % 12 + (clock.group(5).equals("PM") ? 12 : 0);
                time = LocalTime.of(hour, number(clock, 3), clock.group(4) == null ? 0 : number(clock, 4));
                text = clock.group(1);
            }
            LocalDate day = day(text, dayFirst);
            return day == null ? null : day.atTime(time);
        } catch (DateTimeException | NumberFormatException noSuchDate) {
            return null;
        }
    }

    private static @Nullable LocalDate day(String text, boolean dayFirst) {
        for (Pattern pattern : List.of(YEAR_FIRST, COMPACT, MONTH)) {
            Matcher iso = pattern.matcher(text);
            if (iso.matches()) {
                return LocalDate.of(number(iso, 1), number(iso, 2), iso.groupCount() < 3 ? 1 : number(iso, 3));
            }
        }
        Matcher week = WEEK.matcher(text);
        if (week.matches()) {
            return LocalDate.parse(
                    String.format(
                            Locale.ROOT,
                            "%s-W%02d-%s",
                            week.group(1),
                            number(week, 2),
                            Objects.requireNonNullElse(week.group(3), "1")),
                    DateTimeFormatter.ISO_WEEK_DATE);
        }
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.matches()) {
            return null;
        }
        int year = date.group(4).length() == 2 ? PIVOT + Math.floorMod(number(date, 4) - PIVOT, 100) : number(date, 4);
        // Those who write dots put the day first.
        boolean monthSecond = !isName(date.group(1))
                && (dayFirst || isName(date.group(3)) || date.group(2).startsWith("."));
        return LocalDate.of(year, month(date.group(monthSecond ? 3 : 1)), number(date, monthSecond ? 1 : 3));
    }

    private static boolean isName(String part) {
        return Character.isLetter(part.charAt(0));
    }

    private static int month(String part) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(part))
                .findFirst()
                .map(Month::getValue)
                .orElseGet(() -> Integer.parseInt(part));
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}
