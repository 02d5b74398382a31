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
                "Days as 14, 1-7 or 1,5,9, and the year as 2023 or 2015-2025.",
                "The year defaults to AOC_YEAR, else aoc.json's, else 2022.",
                "With neither, run, test and bench take the day last started or saved."
            })
    public List<String> words = new ArrayList<>();

    @Option(names = "--all", description = "Every day of the year or years.")
    public boolean all;

    /** Whether the first word is meant as a year or a range of years, rightly written or not. */
    public boolean namesYear() {
        String word = words.isEmpty() ? "" : words.get(0);
        if (word.length() < YEAR_DIGITS || !Character.isDigit(word.charAt(0))) {
            return false;
        }
        String start = word.substring(0, YEAR_DIGITS);
        boolean isRange = word.startsWith("-", YEAR_DIGITS) && word.charAt(0) != '0';
        return (word.length() == YEAR_DIGITS || isRange) && start.indexOf('-') < 0 && start.indexOf(',') < 0;
    }

    public boolean namesDays() {
        return words.size() > (namesYear() ? 1 : 0);
    }

    Years years(Context context) {
        if (namesYear()) {
            return Years.of(words.get(0));
        }
        int year = context.year();
        return new Years(year, year);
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

    /** The days named, in order; with {@code --all}, the whole calendar. A day that only some years have is left out of the rest. */
    public List<Puzzle> puzzles(Context context) {
        if (all == namesDays()) {
            throw new UsageException(all ? "give either days or --all" : HOW_TO_NAME);
        }
        Years years = years(context);
        List<Puzzle> calendar = years.puzzles();
        if (all) {
            return calendar;
        }
        // No event is longer than the one before it.
        int year = years.first();
        SortedSet<Puzzle> puzzles = new TreeSet<>();
        for (String word : words.subList(namesYear() ? 1 : 0, words.size())) {
            for (String range : word.split(",", -1)) {
                int dash = range.indexOf('-');
                Puzzle first = day(year, dash < 0 ? range : range.substring(0, dash), word);
                Puzzle last = dash < 0 ? first : day(year, range.substring(dash + 1), word);
                if (last.day() < first.day()) {
                    throw new UsageException("the range " + range + " runs backwards");
                }
                for (Puzzle puzzle : calendar) {
                    if (puzzle.day() >= first.day() && puzzle.day() <= last.day()) {
                        puzzles.add(puzzle);
                    }
                }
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
