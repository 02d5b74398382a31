package aoc.y2015;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Counts the strings that are nice, under two sets of rules about their letters.
 *
 * <p>The one subtle rule asks for a pair of letters that occurs twice without overlap. Each pair is sought again from
 * two places on, so an overlapping copy neither counts nor hides a later one. O(length^2) for a string.
 *
 * <pre>
 *   a a a      the pair starts at 0 and 1: they overlap
 *   a a a a    at 0, 1 and 2: each overlaps the one before, but 2 is clear of 0
 * </pre>
 */
@Title("Doesn't He Have Intern-Elves For This?")
public final class Day05 implements Solution<List<String>> {
    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz";
    private static final int VOWELS_NEEDED = 3;
    private static final List<String> FORBIDDEN = List.of("ab", "cd", "pq", "xy");

    @Override
    public List<String> parse(Input input) {
        return input.parseLines(line -> line.nextRun(ALPHABET));
    }

    @Override
    public Long part1(List<String> strings) {
        return strings.stream()
                .filter(string -> repeatsLetter(string, 1) && vowels(string) >= VOWELS_NEEDED)
                .filter(string -> FORBIDDEN.stream().noneMatch(string::contains))
                .count();
    }

    @Override
    public Long part2(List<String> strings) {
        return strings.stream()
                .filter(string -> repeatsLetter(string, 2) && repeatsPair(string))
                .count();
    }

    private static long vowels(String string) {
        return string.chars().filter(letter -> "aeiou".indexOf(letter) >= 0).count();
    }

    private static boolean repeatsLetter(String string, int distance) {
        for (int i = distance; i < string.length(); i++) {
            if (string.charAt(i) == string.charAt(i - distance)) {
                return true;
            }
        }
        return false;
    }

    private static boolean repeatsPair(String string) {
        for (int first = 0; first + 3 < string.length(); first++) {
            for (int second = first + 2; second + 1 < string.length(); second++) {
                if (string.charAt(first) == string.charAt(second)
                        && string.charAt(first + 1) == string.charAt(second + 1)) {
                    return true;
                }
            }
        }
        return false;
    }
}
