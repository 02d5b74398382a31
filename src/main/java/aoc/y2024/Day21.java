package aoc.y2024;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the fewest presses that type a door's codes through a chain of robots, each at the keypad of the next.
 *
 * <p>Whenever a robot presses a key, all the robots that drive it are pointing at A. So the cost of going from one key
 * to another and pressing it does not depend on what came before, and a table of those costs for one keypad follows
 * from the table of the keypad that drives it. Pressing a key again costs just 1, so a zigzag never pays: the best way
 * is one of the two L shapes, whichever is cheaper and misses the gap. O(robots + codes).
 *
 * <pre>
 *   7 8 9
 *   4 5 6       from 3 to 7:  &lt;&lt;^^A  or  ^^&lt;&lt;A
 *   1 2 3       from A to 7:  only ^^^&lt;&lt;A
 *     0 A
 * </pre>
 */
@Title("Keypad Conundrum")
public final class Day21 implements Solution<List<String>> {
    private static final int COLUMNS = 3;
    private static final char GAP = '_';
    private static final String NUMBERS = "789456123_0A";
    private static final String ARROWS = "_^A<v>";

    /** Few enough that the sum of their complexities fits in a long. */
    private static final int MOST_CODES = 10_000;

    /** The keys row by row, and how many of your presses it takes to go from one to another and press it. */
    private record Keypad(String keys, long[][] presses) {
        static Keypad yours() {
            long[][] presses = new long[ARROWS.length()][ARROWS.length()];
            for (long[] row : presses) {
                Arrays.fill(row, 1);
            }
            return new Keypad(ARROWS, presses);
        }

        long pressesToType(String text) {
            long total = 0;
            int from = keys.indexOf('A');
            for (int i = 0; i < text.length(); i++) {
                int to = keys.indexOf(text.charAt(i));
                total += presses[from][to];
                from = to;
            }
            return total;
        }

        /** The keypad of a robot that is driven from this one. */
        Keypad driving(String robotKeys) {
            int gap = robotKeys.indexOf(GAP);
            long[][] table = new long[robotKeys.length()][robotKeys.length()];
            for (int from = 0; from < table.length; from++) {
                for (int to = 0; to < table.length; to++) {
                    table[from][to] = from == gap || to == gap ? 0 : pressesToSteer(from, to, gap);
                }
            }
            return new Keypad(robotKeys, table);
        }

        private long pressesToSteer(int from, int to, int gap) {
            int dx = to % COLUMNS - from % COLUMNS;
            int dy = to / COLUMNS - from / COLUMNS;
            String across = (dx < 0 ? "<" : ">").repeat(Math.abs(dx));
            String along = (dy < 0 ? "^" : "v").repeat(Math.abs(dy));
            // The gap is in a corner of the keypad, so an L can meet it only where it bends.
            long acrossFirst = from + dx == gap ? Long.MAX_VALUE : pressesToType(across + along + 'A');
            long alongFirst = to - dx == gap ? Long.MAX_VALUE : pressesToType(along + across + 'A');
            return Math.min(acrossFirst, alongFirst);
        }
    }

    @Override
    public List<String> parse(Input input) {
        List<String> codes = input.parseLines(line -> {
            String code = "" + line.nextDigit() + line.nextDigit() + line.nextDigit() + 'A';
            line.expect('A');
            return code;
        });
        if (codes.size() > MOST_CODES) {
            throw InputException.tooLarge("there may be " + MOST_CODES + " codes");
        }
        return codes;
    }

    @Override
    public Long part1(List<String> codes) {
        return complexity(codes, 2);
    }

    @Override
    public Long part2(List<String> codes) {
        return complexity(codes, 25);
    }

    private static long complexity(List<String> codes, int robots) {
        Keypad keypad = Keypad.yours();
        for (int i = 0; i < robots; i++) {
            keypad = keypad.driving(ARROWS);
        }
        Keypad door = keypad.driving(NUMBERS);
        return codes.stream()
                .mapToLong(code -> door.pressesToType(code) * Integer.parseInt(code, 0, code.length() - 1, 10))
                .sum();
    }
}
