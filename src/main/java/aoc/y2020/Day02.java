package aoc.y2020;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Counts the passwords that obey their policy, whose two numbers bound how often a letter occurs, or else name two
 * places of which just one holds it.
 *
 * <p>Each line is judged alone. O(characters). A place past the end of a password holds no letter.
 */
@Title("Password Philosophy")
public final class Day02 implements Solution<List<Day02.Entry>> {
    /** A policy and its password. */
    public record Entry(int low, int high, char letter, String password) {
        boolean hasAllowedCount() {
            int count = 0;
            for (int place = 1; place <= password.length(); place++) {
                count += hasLetterAt(place) ? 1 : 0;
            }
            return low <= count && count <= high;
        }

        boolean hasLetterAtJustOnePlace() {
            return hasLetterAt(low) != hasLetterAt(high);
        }

        private boolean hasLetterAt(int place) {
            return place <= password.length() && password.charAt(place - 1) == letter;
        }
    }

    @Override
    public List<Entry> parse(Input input) {
        return input.parseLines(line -> {
            int low = line.nextInt(1, Integer.MAX_VALUE);
            int high = line.expect('-').nextInt(low, Integer.MAX_VALUE);
            char letter = (char) ('a' + line.expect(' ').nextBetween('a', 'z'));
            return new Entry(low, high, letter, line.expect(": ").nextLetters());
        });
    }

    @Override
    public Long part1(List<Entry> entries) {
        return entries.stream().filter(Entry::hasAllowedCount).count();
    }

    @Override
    public Long part2(List<Entry> entries) {
        return entries.stream().filter(Entry::hasLetterAtJustOnePlace).count();
    }
}
