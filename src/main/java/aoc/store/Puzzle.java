package aoc.store;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * A day of an event, which need not have unlocked yet.
 *
 * @param year from 2015
 * @param day from 1 to {@link #daysIn}
 */
public record Puzzle(int year, int day) implements Comparable<Puzzle> {
    /** The year of the first event. */
    public static final int FIRST_YEAR = 2015;

    private static final int LAST_YEAR = 9999;
    private static final int FIRST_SHORT_YEAR = 2025;
    private static final int UNLOCK_HOUR_UTC = 5;

    /** @throws IllegalArgumentException with a message for the user, if the calendar has no such day */
    public Puzzle {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new IllegalArgumentException("there is no event in " + year + ": the first was in " + FIRST_YEAR);
        }
        if (day < 1 || day > daysIn(year)) {
            throw new IllegalArgumentException(year + " has no day " + day + ": its days are 1 to " + daysIn(year));
        }
    }

    /** The length of an event. Years after 2025 are taken to be as short as it was. */
    public static int daysIn(int year) {
        return year < FIRST_SHORT_YEAR ? 25 : 12;
    }

    /** Every day of an event, in order. */
    public static List<Puzzle> allOf(int year) {
        List<Puzzle> days = new ArrayList<>();
        for (int day = 1; day <= daysIn(year); day++) {
            days.add(new Puzzle(year, day));
        }
        return days;
    }

    /** The year that the text names, if there can be an event in it. */
    public static OptionalInt yearOf(String text) {
        try {
            int year = Integer.parseInt(text.strip());
            return year >= FIRST_YEAR && year <= LAST_YEAR ? OptionalInt.of(year) : OptionalInt.empty();
        } catch (NumberFormatException e) {
            return OptionalInt.empty();
        }
    }

    /** The last day to have unlocked by then, or the first of all. */
    public static Puzzle latest(Instant now) {
        LocalDate date = LocalDate.ofInstant(now, ZoneOffset.ofHours(-UNLOCK_HOUR_UTC));
        boolean december = date.getMonth() == Month.DECEMBER;
        int year = december ? date.getYear() : date.getYear() - 1;
        return year < FIRST_YEAR
                ? new Puzzle(FIRST_YEAR, 1)
                : new Puzzle(year, december ? Math.min(date.getDayOfMonth(), daysIn(year)) : daysIn(year));
    }

    /** Whether this is its event's last day, which has no part 2. */
    public boolean isLast() {
        return day == daysIn(year);
    }

    /** When the site opens this day. */
    public Instant unlock() {
        return LocalDate.of(year, Month.DECEMBER, day)
                .atTime(UNLOCK_HOUR_UTC, 0)
                .toInstant(ZoneOffset.UTC);
    }

    /** Where the day's files go below a folder, such as {@code 2022/day07}. */
    public String path() {
        return year + "/day" + twoDigits();
    }

    /** The name of the class that solves it, such as {@code aoc.y2022.Day07}. */
    public String className() {
        return "aoc.y" + year + ".Day" + twoDigits();
    }

    private String twoDigits() {
        return (day < 10 ? "0" : "") + day;
    }

    @Override
    public int compareTo(Puzzle other) {
        return Integer.compare(hashCode(), other.hashCode());
    }

    // Written out because linking a record's generated methods takes longer than most days do.
    @Override
    public boolean equals(Object other) {
        return other instanceof Puzzle puzzle && year == puzzle.year && day == puzzle.day;
    }

    @Override
    public int hashCode() {
        return 100 * year + day;
    }

    /** Such as {@code 2022 day 7}. */
    @Override
    public String toString() {
        return year + " day " + day;
    }
}
