package aoc.cli.common;

import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The {@code [YEAR] DAY} of a command. */
public final class OneDay {
    @Parameters(
            paramLabel = "[YEAR] DAY",
            hideParamSyntax = true,
            description = "The year defaults to AOC_YEAR, else aoc.json's, else 2022.")
    List<String> words = new ArrayList<>();

    public Selection selection() {
        Selection selection = new Selection();
        selection.words = words;
        return selection;
    }

    public Puzzle puzzle(Context context) {
        List<Puzzle> puzzles = selection().namesDays() ? selection().puzzles(context) : List.of();
        if (puzzles.size() != 1) {
            throw new UsageException("name one day, as in 14 or 2022 14");
        }
        return puzzles.get(0);
    }
}
