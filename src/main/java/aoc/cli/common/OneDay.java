package aoc.cli.common;

import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The {@code [YEAR] DAY} of a command. */
public final class OneDay {
    private static final String HOW_TO_NAME = "name one day, as in 14 or 2022 14";

    @Parameters(
            paramLabel = "[YEAR] DAY",
            hideParamSyntax = true,
            description = {
                "The year defaults to AOC_YEAR, else aoc.json's, else 2022.",
                "With neither, all but new take the day last started or saved."
            })
    List<String> words = new ArrayList<>();

    public Selection selection() {
        Selection selection = new Selection();
        selection.words = words;
        return selection;
    }

    /** The day named, else the {@link CurrentDay}, which this names from then on. */
    public Puzzle puzzle(Context context) {
        return puzzle(context, null);
    }

    /** As {@link #puzzle(Context)}; {@code command} is what {@code --command} gives, or null. */
    public Puzzle puzzle(Context context, String command) {
        if (words.isEmpty()) {
            words = Selection.wordsFor(new CurrentDay(context).choose(command, HOW_TO_NAME));
        }
        return named(context);
    }

    /** The day named, for a command that has no default. */
    public Puzzle named(Context context) {
        List<Puzzle> puzzles = selection().namesDays() ? selection().puzzles(context) : List.of();
        if (puzzles.size() != 1 || selection().years(context).areSeveral()) {
            throw new UsageException(HOW_TO_NAME);
        }
        return puzzles.get(0);
    }
}
