package aoc.run.external;

import aoc.store.Puzzle;
import java.nio.file.Path;

/** Text that differs from day to day, such as {@code day{dd}.py}. Braces around any other word stay as they are. */
public record DayPattern(String text) {
    private static final String INPUT = "{input}";

    /** With {@code {year}} as 2022, {@code {yy}} as 22, {@code {day}} as 5 and {@code {dd}} as 05. */
    public String fill(Puzzle puzzle) {
        String year = Integer.toString(puzzle.year());
        String day = Integer.toString(puzzle.day());
        return text.replace("{year}", year)
                .replace("{yy}", year.substring(2))
                .replace("{day}", day)
                .replace("{dd}", day.length() == 1 ? "0" + day : day);
    }

    /** The same, with {@code {input}} as the case's file. Braces in that path are not filled. */
    public String fill(Puzzle puzzle, Path input) {
        return fill(puzzle).replace(INPUT, input.toString());
    }

    public boolean namesDay() {
        return text.contains("{day}") || text.contains("{dd}");
    }

    public boolean namesYear() {
        return text.contains("{year}") || text.contains("{yy}");
    }

    public boolean namesInput() {
        return text.contains(INPUT);
    }
}
