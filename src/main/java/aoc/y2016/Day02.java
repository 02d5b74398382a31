package aoc.y2016;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.List;

/**
 * Moves a finger over a keypad, square or diamond, and presses the key on which each line of moves ends.
 *
 * <p>Each keypad is a grid, and a move that would land on a gap or outside it is skipped. O(moves).
 */
@Title("Bathroom Security")
public final class Day02 implements Solution<List<String>> {
    private static final char GAP = '.';
    private static final String SQUARE = """
            123
            456
            789""";
    private static final String DIAMOND = """
            ..1..
            .234.
            56789
            .ABC.
            ..D..""";

    @Override
    public List<String> parse(Input input) {
        return input.parseLines(line -> line.nextRun("UDLR"));
    }

    @Override
    public String part1(List<String> lines) {
        return code(lines, SQUARE);
    }

    @Override
    public String part2(List<String> lines) {
        return code(lines, DIAMOND);
    }

    private static String code(List<String> lines, String layout) {
        Grid keypad = Grid.parse(Input.of(layout));
        Point finger = keypad.pointOf('5');
        StringBuilder code = new StringBuilder();
        for (String moves : lines) {
            for (char move : moves.toCharArray()) {
                Point next = finger.move(Direction.of(move));
                if (keypad.getOrDefault(next, GAP) != GAP) {
                    finger = next;
                }
            }
            code.append(keypad.get(finger));
        }
        return code.toString();
    }
}
