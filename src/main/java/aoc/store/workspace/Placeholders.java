package aoc.store.workspace;

import aoc.store.Puzzle;

/** The words in braces that stand for a puzzle in the patterns of {@code aoc.json}. */
public final class Placeholders {
    private Placeholders() {}

    /** With {@code {year}} as 2022, {@code {yy}} as 22, {@code {day}} as 5 and {@code {dd}} as 05. */
    public static String fill(String pattern, Puzzle puzzle) {
        String year = Integer.toString(puzzle.year());
        String day = Integer.toString(puzzle.day());
        return pattern.replace("{year}", year)
                .replace("{yy}", year.substring(2))
                .replace("{day}", day)
                .replace("{dd}", day.length() == 1 ? "0" + day : day);
    }

    public static boolean namesDay(String pattern) {
        return pattern.contains("{day}") || pattern.contains("{dd}");
    }

    public static boolean namesYear(String pattern) {
        return pattern.contains("{year}") || pattern.contains("{yy}");
    }
}
