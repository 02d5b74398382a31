package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads seven-segment displays whose wires are crossed, given the ten patterns that each can show.
 *
 * <p>However it is wired, a segment is lit in the same number of the ten patterns. Add those numbers over the
 * segments of a digit, and each digit gets a sum of its own, which no wiring changes. O(displays).
 *
 * <pre>
 *      8          digit   0   1   2   3   4   5   6   7   8   9
 *    6   8        sum    42  17  34  39  30  37  41  25  49  45
 *      7
 *    4   9        1 is the right side: 8 + 9
 *      7
 * </pre>
 *
 * <p>Part 2 checks that some wiring does give the patterns. A line may be wrapped after its bar.
 */
@Title("Seven Segment Search")
public final class Day08 implements Solution<List<Day08.Display>> {
    /** The ten patterns and the four on show. A pattern has one bit for each wire that is on. */
    public record Display(int[] patterns, int[] output) {}

    private static final int WIRES = 7;
    private static final int DIGITS = 10;
    private static final int OUTPUT_DIGITS = 4;
    private static final List<Integer> SUMS = List.of(42, 17, 34, 39, 30, 37, 41, 25, 49, 45);

    /** For each segment, one bit for each digit that lights it, with 0 at the right. */
    private static final Set<Integer> SEGMENTS =
            Set.of(0b1111101101, 0b1101110001, 0b1110011111, 0b1101111100, 0b0101000101, 0b1111111011, 0b1101101101);

    @Override
    public List<Display> parse(Input input) {
        return input.parseLines(line -> {
            int[] patterns = patterns(line, DIGITS);
            line.expect(" |").skipWhitespace();
            return new Display(patterns, patterns(line, OUTPUT_DIGITS));
        });
    }

    private static int[] patterns(Cursor line, int count) {
        int[] patterns = new int[count];
        for (int i = 0; i < count; i++) {
            if (i > 0) {
                line.expect(' ');
            }
            do {
                patterns[i] |= 1 << line.nextBetween('a', 'g');
            } while (Character.isLetter(line.peek()));
        }
        return patterns;
    }

    @Override
    public Integer part1(List<Display> displays) {
        int easyDigits = 0;
        for (Display display : displays) {
            for (int pattern : display.output) {
                easyDigits += switch (Integer.bitCount(pattern)) {
                    case 2, 3, 4, 7 -> 1; // The digits 1, 7, 4 and 8.
                    default -> 0;
                };
            }
        }
        return easyDigits;
    }

    @Override
    public Long part2(List<Display> displays) {
        long total = 0;
        for (int i = 0; i < displays.size(); i++) {
            total += read(displays.get(i), i + 1);
        }
        return total;
    }

    private static int read(Display display, int number) {
        List<Integer> digits = patternsByDigit(display.patterns);
        if (!isAWiring(digits)) {
            throw InputException.noAnswer("no wiring gives the ten patterns of display " + number);
        }
        int value = 0;
        for (int pattern : display.output) {
            int digit = digits.indexOf(pattern);
            if (digit < 0) {
                throw InputException.noAnswer("display " + number + " shows a pattern that is not among its ten");
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** A digit whose sum no pattern has gets the empty pattern. */
    private static List<Integer> patternsByDigit(int[] patterns) {
        List<Integer> digits = new ArrayList<>(Collections.nCopies(DIGITS, 0));
        for (int pattern : patterns) {
            int sum = 0;
            for (int other : patterns) {
                sum += Integer.bitCount(pattern & other);
            }
            int digit = SUMS.indexOf(sum);
            if (digit >= 0) {
                digits.set(digit, pattern);
            }
        }
        return digits;
    }

    /** Whether each segment has a wire that is on for just its digits. */
    private static boolean isAWiring(List<Integer> digits) {
        Set<Integer> wires = new HashSet<>();
        for (int wire = 0; wire < WIRES; wire++) {
            int onFor = 0;
            for (int digit = 0; digit < DIGITS; digit++) {
                onFor |= ((digits.get(digit) >> wire) & 1) << digit;
            }
            wires.add(onFor);
        }
        return wires.equals(SEGMENTS);
    }
}
