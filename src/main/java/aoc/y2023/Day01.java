package aoc.y2023;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Each line hides a two-digit value: its first digit and its last. In part 2 a digit may also be spelled out.
 *
 * <p>Words may overlap, so nothing is replaced: each line is searched inward from both ends. O(characters).
 *
 * <pre>
 *   x t w o n e k
 *     ^   ^           21
 * </pre>
 */
@Title("Trebuchet?!")
public final class Day01 implements Solution<Day01.Document> {
    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz0123456789";
    private static final String[] WORDS = {"one", "two", "three", "four", "five", "six", "seven", "eight", "nine"};
    private static final String[] NO_WORDS = {};
    private static final int NONE = -1;

    /** The lines, and their source, since only a part can tell that a line lacks a digit. */
    public record Document(List<String> lines, Input source) {}

    @Override
    public Document parse(Input input) {
        return new Document(input.parseLines(line -> line.nextRun(ALPHABET)), input);
    }

    @Override
    public Long part1(Document document) {
        return calibrate(document, NO_WORDS);
    }

    @Override
    public Long part2(Document document) {
        return calibrate(document, WORDS);
    }

    private static long calibrate(Document document, String[] words) {
        long sum = 0;
        for (int row = 0; row < document.lines.size(); row++) {
            String line = document.lines.get(row);
            int first = search(line, 0, 1, words);
            if (first == NONE) {
                throw document.source.errorAt(row, 0, "this line has no digit");
            }
            sum += 10 * first + search(line, line.length() - 1, -1, words);
        }
        return sum;
    }

    /** The first digit met on a walk along the line. */
    private static int search(String line, int start, int step, String[] words) {
        for (int at = start; at >= 0 && at < line.length(); at += step) {
            char next = line.charAt(at);
            if (next <= '9') {
                return next - '0';
            }
            for (int word = 0; word < words.length; word++) {
                if (words[word].charAt(0) == next && line.startsWith(words[word], at)) {
                    return word + 1;
                }
            }
        }
        return NONE;
    }
}
