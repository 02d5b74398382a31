package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.LongPoint;
import aoc.kit.geometry.Polygon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Measures the lagoon that a closed trench encloses, with the plan read as written and then from its colours.
 *
 * <p>The centres of the trench's cells form a {@link Polygon}. The shoelace formula gives its area from the corners
 * alone, and Pick's theorem turns that into the count of cells inside, however long the sides are.
 *
 * <p>Both hold only for a trench that closes and digs no cell twice, so any other is refused. That check is a sweep
 * from left to right, O(steps^2) at worst; the rest is O(steps).
 */
@Title("Lavaduct Lagoon")
public final class Day18 implements Solution<List<Day18.Instruction>> {
    private static final String HEX_DIGITS = "0123456789abcdef";
    private static final int LENGTH_DIGITS = 5;
    private static final int LONGEST = 0xfffff;
    /** With no more steps than these, the area fits in a long. */
    private static final int MOST_STEPS = 4000;

    /** A straight stretch of digging. */
    public record Dig(Direction direction, int length) {}

    /** A line of the plan, read in both ways. */
    public record Instruction(Dig written, Dig inColour) {}

    /** The cells that the dig on a line of the plan adds. */
    private record Stretch(int line, long left, long right, long top, long bottom) {
        static Stretch between(int line, LongPoint a, LongPoint b) {
            return new Stretch(
                    line,
                    Math.min(a.x(), b.x()),
                    Math.max(a.x(), b.x()),
                    Math.min(a.y(), b.y()),
                    Math.max(a.y(), b.y()));
        }
    }

    @Override
    public List<Instruction> parse(Input input) {
        List<Instruction> plan = input.parseLines(Day18::instruction);
        if (plan.size() > MOST_STEPS) {
            throw InputException.tooLarge("a plan has at most " + MOST_STEPS + " steps");
        }
        return plan;
    }

    private static Instruction instruction(Cursor line) {
        Dig written = new Dig(
                Direction.RIGHT.turn(line.nextOf("RDLU")), line.expect(' ').nextInt(0, LONGEST));
        line.expect(" (#");
        int length = 0;
        for (int i = 0; i < LENGTH_DIGITS; i++) {
            length = length * HEX_DIGITS.length() + line.nextOf(HEX_DIGITS);
        }
        Dig inColour = new Dig(Direction.RIGHT.turn(line.nextOf("0123")), length);
        line.expect(')');
        return new Instruction(written, inColour);
    }

    @Override
    public Long part1(List<Instruction> plan) {
        return lagoon(plan.stream().map(Instruction::written).toList());
    }

    @Override
    public Long part2(List<Instruction> plan) {
        return lagoon(plan.stream().map(Instruction::inColour).toList());
    }

    private static long lagoon(List<Dig> digs) {
        List<LongPoint> corners = new ArrayList<>();
        List<Stretch> trench = new ArrayList<>();
        LongPoint at = LongPoint.ORIGIN;
        for (Dig dig : digs) {
            LongPoint next = at.move(dig.direction, dig.length);
            corners.add(next);
            if (dig.length > 0) {
                trench.add(Stretch.between(corners.size(), at.move(dig.direction), next));
            }
            at = next;
        }
        if (!at.equals(LongPoint.ORIGIN)) {
            throw InputException.noAnswer("the trench does not close: it starts at 0,0 and ends at " + at);
        }
        requireNoCrossing(trench);
        return new Polygon(corners).coveredPoints();
    }

    private static void requireNoCrossing(List<Stretch> trench) {
        trench.sort(Comparator.comparingLong(Stretch::left));
        for (int i = 0; i < trench.size(); i++) {
            Stretch one = trench.get(i);
            for (int j = i + 1; j < trench.size() && trench.get(j).left <= one.right; j++) {
                Stretch other = trench.get(j);
                if (one.top <= other.bottom && other.top <= one.bottom) {
                    throw InputException.noAnswer(
                            "the trench meets itself: steps " + one.line + " and " + other.line + " dig the same cell");
                }
            }
        }
    }
}
