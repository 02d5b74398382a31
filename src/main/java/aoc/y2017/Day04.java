package aoc.y2017;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Counts the passphrases that repeat no word, and then those in which no word is an anagram of another.
 *
 * <p>Anagrams are equal once their letters are sorted, so both parts look for a repeat in a set. About O(letters).
 */
@Title("High-Entropy Passphrases")
public final class Day04 implements Solution<List<List<String>>> {
    @Override
    public List<List<String>> parse(Input input) {
        return input.parseLines(line -> line.nextList(" ", word -> word.nextRun("abcdefghijklmnopqrstuvwxyz")));
    }

    @Override
    public Long part1(List<List<String>> phrases) {
        return countValid(phrases, word -> word);
    }

    @Override
    public Long part2(List<List<String>> phrases) {
        return countValid(phrases, Day04::sorted);
    }

    private static long countValid(List<List<String>> phrases, UnaryOperator<String> key) {
        return phrases.stream()
                .filter(words -> words.stream().map(key).allMatch(new HashSet<String>()::add))
                .count();
    }

    private static String sorted(String word) {
        char[] letters = word.toCharArray();
        Arrays.sort(letters);
        return new String(letters);
    }
}
