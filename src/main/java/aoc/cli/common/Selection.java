package aoc.cli.common;

import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code [YEAR] DAYS} of a command. */
public final class Selection {
    private static final int YEAR_DIGITS = 4;
    private static final String HOW_TO_NAME = "name the days: 14, 1-7, 1,5,9 or --all";

    @Parameters(
            paramLabel = "[YEAR] DAYS",
            hideParamSyntax = true,
            description = {
                "Days as 14, 1-7 or 1,5,9. The year defaults to AOC_YEAR, else aoc.json's, else 2022.",
                "With neither, run, test and bench take the day last started or saved."
            })
    public List<String> words = new ArrayList<>();

    @Option(names = "--all", description = "Every day of the year.")
    public boolean all;

    public boolean namesYear() {
        if (words.isEmpty() || words.get(0).length() != YEAR_DIGITS) {
            return false;
        }
        return words.get(0).indexOf('-') < 0
                && words.get(0).indexOf(',') < 0
                && Character.isDigit(words.get(0).charAt(0));
    }

    public boolean namesDays() {
        return words.size() > (namesYear() ? 1 : 0);
    }

    int year(Context context) {
        return namesYear() ? Context.yearOf(words.get(0), "YEAR") : context.year();
    }

    /** If nothing is selected, this names the {@link CurrentDay} from now on, whatever is saved later. */
    void defaultToCurrent(Context context, String command) {
        if (words.isEmpty() && !all) {
            words = wordsFor(new CurrentDay(context).choose(command, HOW_TO_NAME));
        }
    }

    static List<String> wordsFor(Puzzle puzzle) {
        return List.of(Integer.toString(puzzle.year()), Integer.toString(puzzle.day()));
    }

    /** The days named, in order; with {@code --all}, the whole calendar of the year. */
    public List<Puzzle> puzzles(Context context) {
        if (all == namesDays()) {
            throw new UsageException(all ? "give either days or --all" : HOW_TO_NAME);
        }
        int year = year(context);
        if (all) {
            return Puzzle.allOf(year);
        }
        SortedSet<Puzzle> puzzles = new TreeSet<>();
        for (String word : words.subList(namesYear() ? 1 : 0, words.size())) {
            for (String range : word.split(",", -1)) {
                int dash = range.indexOf('-');
                Puzzle first = day(year, dash < 0 ? range : range.substring(0, dash), word);
                Puzzle last = dash < 0 ? first : day(year, range.substring(dash + 1), word);
                if (last.day() < first.day()) {
                    throw new UsageException("the range " + range + " runs backwards");
                }
                puzzles.addAll(Puzzle.allOf(year).subList(first.day() - 1, last.day()));
            }
        }
        return new ArrayList<>(puzzles);
    }

    private static Puzzle day(int year, String number, String word) {
        try {
            return new Puzzle(year, Integer.parseInt(number));
        } catch (NumberFormatException e) {
            throw new UsageException("'" + word + "' names no days: write 14, 1-7 or 1,5,9");
        } catch (IllegalArgumentException e) {
            throw new UsageException(e.getMessage());
        }
    }
}
