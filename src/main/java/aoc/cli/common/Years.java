package aoc.cli.common;

import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.List;

/** The {@code YEAR} of a command: one year, or a range that includes both its ends. */
public record Years(int first, int last) {
    /** @throws UsageException unless the word is like {@code 2022} or {@code 2015-2025} */
    public static Years of(String word) {
        int dash = word.indexOf('-', 1);
        int first = Context.yearOf(dash < 0 ? word : word.substring(0, dash), "YEAR");
        int last = dash < 0 ? first : Context.yearOf(word.substring(dash + 1), "the end of " + word);
        if (last < first) {
            throw new UsageException("the range " + word + " runs backwards");
        }
        return new Years(first, last);
    }

    public boolean areSeveral() {
        return first < last;
    }

    /** Every day of these years, in order. */
    public List<Puzzle> puzzles() {
        List<Puzzle> puzzles = new ArrayList<>();
        for (int year = first; year <= last; year++) {
            puzzles.addAll(Puzzle.allOf(year));
        }
        return puzzles;
    }

    @Override
    public String toString() {
        return areSeveral() ? first + "-" + last : Integer.toString(first);
    }
}
