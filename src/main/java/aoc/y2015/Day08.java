package aoc.y2015;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Measures how much shorter string literals get when they are decoded, and how much longer when encoded once more.
 *
 * <p>Only the quotes and the escapes change length, so it is enough to count the escapes of each kind. O(characters).
 *
 * <pre>
 *   written      decoded      encoded
 *   "..."        -2           +4      "\"...\""
 *   \\ or \"     -1           +2      \\\\ or \\\"
 *   \x41         -3           +1      \\x41
 * </pre>
 */
@Title("Matchsticks")
public final class Day08 implements Solution<List<Day08.Literal>> {
    private static final String HEX_DIGITS = "0123456789abcdefABCDEF";

    /** How many escapes a literal has: of a backslash or a quote, and of a character's code. */
    public record Literal(int plainEscapes, int hexEscapes) {}

    @Override
    public List<Literal> parse(Input input) {
        return input.parseLines(Day08::literal);
    }

    private static Literal literal(Cursor line) {
        int plainEscapes = 0;
        int hexEscapes = 0;
        line.expect('"');
        while (!line.skip('"')) {
            if (line.atLineEnd()) {
                throw line.expected("a closing quote");
            } else if (!line.skip('\\')) {
                line.next();
            } else if (line.nextOf("x\\\"") == 0) {
                line.nextOf(HEX_DIGITS);
                line.nextOf(HEX_DIGITS);
                hexEscapes++;
            } else {
                plainEscapes++;
            }
        }
        return new Literal(plainEscapes, hexEscapes);
    }

    @Override
    public Long part1(List<Literal> literals) {
        return literals.stream()
                .mapToLong(it -> 2L + it.plainEscapes + 3L * it.hexEscapes)
                .sum();
    }

    @Override
    public Long part2(List<Literal> literals) {
        return literals.stream()
                .mapToLong(it -> 4L + 2L * it.plainEscapes + it.hexEscapes)
                .sum();
    }
}
