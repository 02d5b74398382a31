package aoc.run.external;

import aoc.store.Puzzle;
import aoc.store.workspace.Placeholders;
import java.nio.file.Path;

/** Text that differs from day to day, such as {@code day{dd}.py}. Braces around any other word stay as they are. */
public record DayPattern(String text) {
    private static final String INPUT = "{input}";

    public String fill(Puzzle puzzle) {
        return Placeholders.fill(text, puzzle);
    }

    /** With {@code {input}} as the case's file. Braces in that path are not filled. */
    public String fill(Puzzle puzzle, Path input) {
        return fill(puzzle).replace(INPUT, input.toString());
    }

    public boolean namesDay() {
        return Placeholders.namesDay(text);
    }

    public boolean namesYear() {
        return Placeholders.namesYear(text);
    }

    public boolean namesInput() {
        return text.contains(INPUT);
    }
}
