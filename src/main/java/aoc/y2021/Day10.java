package aoc.y2021;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.collect.LongList;
import java.util.List;

/**
 * Scores lines of brackets: those that close a chunk with the wrong bracket, and those that stop too soon.
 *
 * <p>A stack holds the open chunks. A closing bracket that does not match its top corrupts the line. Otherwise what
 * is left on it, read from the top as a number in base 5, is the score for completing the line. O(characters).
 *
 * <p>A bracket that closes when no chunk is open corrupts its line too. A complete line counts in neither part.
 */
@Title("Syntax Scoring")
public final class Day10 implements Solution<List<String>> {
    private sealed interface Verdict {}

    private record Corrupted(int points) implements Verdict {}

    /** The kinds of the chunks that are still open, the outermost first. */
    private record Legal(IntList open) implements Verdict {}

    private static final String OPENING = "([{<";
    private static final String CLOSING = ")]}>";
    private static final List<Integer> ERROR_POINTS = List.of(3, 57, 1197, 25_137);

    /** A long holds this many digits in base 5. */
    private static final int MOST_LEFT_OPEN = 27;

    @Override
    public List<String> parse(Input input) {
        return input.parseLines(line -> line.nextRun(OPENING + CLOSING));
    }

    @Override
    public Long part1(List<String> lines) {
        long points = 0;
        for (String line : lines) {
            if (check(line) instanceof Corrupted corrupted) {
                points += corrupted.points;
            }
        }
        return points;
    }

    @Override
    public Long part2(List<String> lines) {
        LongList scores = new LongList();
        for (String line : lines) {
            if (check(line) instanceof Legal legal && !legal.open.isEmpty()) {
                scores.add(completionScore(legal.open));
            }
        }
        if (scores.size() % 2 == 0) {
            throw InputException.noAnswer(scores.size() + " lines are incomplete, so no score is the middle one");
        }
        scores.sort();
        return scores.get(scores.size() / 2);
    }

    private static Verdict check(String line) {
        IntList open = new IntList();
        for (char bracket : line.toCharArray()) {
            int closes = CLOSING.indexOf(bracket);
            if (closes < 0) {
                open.add(OPENING.indexOf(bracket));
            } else if (open.isEmpty() || open.removeLast() != closes) {
                return new Corrupted(ERROR_POINTS.get(closes));
            }
        }
        return new Legal(open);
    }

    private static long completionScore(IntList open) {
        if (open.size() > MOST_LEFT_OPEN) {
            throw InputException.tooLarge("a line may leave at most " + MOST_LEFT_OPEN + " chunks open");
        }
        long score = 0;
        for (int i = open.size() - 1; i >= 0; i--) {
            score = 5 * score + open.get(i) + 1;
        }
        return score;
    }
}
