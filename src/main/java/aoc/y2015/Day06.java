package aoc.y2015;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * Switches rectangles of lights on a large grid, then dims and brightens them instead, and totals the light.
 *
 * <p>Cut the grid along every rectangle's edges: the lights within one piece always agree, so one number stands for
 * them all. The pieces are worked out a band of rows at a time, cut only by the rectangles that touch the band.
 * O(instructions x pieces).
 *
 * <pre>
 *   # # # . .
 *   # # # . .      # # .      two rectangles leave 3 x 3 pieces,
 *   # # @ o o  =   # @ o      however large they are
 *   . . o o o      . o o
 * </pre>
 *
 * <p>Assumes that each rectangle is given by its least corner and then its greatest.
 */
@Title("Probably a Fire Hazard")
public final class Day06 implements Solution<List<Day06.Instruction>> {
    private static final int SIZE = 1000;

    /** What an instruction does. */
    public enum Action {
        TURN_ON(1),
        TURN_OFF(-1),
        TOGGLE(2);

        private final int brightening;

        Action(int brightening) {
            this.brightening = brightening;
        }
    }

    /** An action on a rectangle, whose right and bottom are the first column and row outside it. */
    public record Instruction(Action action, int left, int top, int right, int bottom) {
        boolean touchesRow(int y) {
            return top <= y && y < bottom;
        }
    }

    @Override
    public List<Instruction> parse(Input input) {
        return input.parseLines(line -> {
            Action action = line.nextEnum(Action.values());
            int left = line.expect(' ').nextInt(0, SIZE - 1);
            int top = line.expect(',').nextInt(0, SIZE - 1);
            int right = line.expect(" through ").nextInt(left, SIZE - 1) + 1;
            int bottom = line.expect(',').nextInt(top, SIZE - 1) + 1;
            return new Instruction(action, left, top, right, bottom);
        });
    }

    @Override
    public Long part1(List<Instruction> instructions) {
        return sumOfRows(instructions, Day06::lightsOn);
    }

    @Override
    public Long part2(List<Instruction> instructions) {
        return sumOfRows(instructions, Day06::brightness);
    }

    /** Adds up a measure of each row, which is given the instructions that touch the row. */
    private static long sumOfRows(List<Instruction> instructions, ToLongFunction<List<Instruction>> measure) {
        int[] cuts = cuts(instructions, Instruction::top, Instruction::bottom);
        List<Instruction> row = new ArrayList<>();
        long sum = 0;
        for (int band = 0; band + 1 < cuts.length; band++) {
            keepTouching(instructions, cuts[band], row);
            sum += measure.applyAsLong(row) * (cuts[band + 1] - cuts[band]);
        }
        return sum;
    }

    private static void keepTouching(List<Instruction> instructions, int y, List<Instruction> row) {
        row.clear();
        for (Instruction instruction : instructions) {
            if (instruction.touchesRow(y)) {
                row.add(instruction);
            }
        }
    }

    private static int[] cuts(
            List<Instruction> instructions, ToIntFunction<Instruction> start, ToIntFunction<Instruction> end) {
        BitSet cuts = new BitSet();
        for (Instruction instruction : instructions) {
            cuts.set(start.applyAsInt(instruction));
            cuts.set(end.applyAsInt(instruction));
        }
        int[] places = new int[cuts.cardinality()];
        for (int i = 0, place = -1; i < places.length; i++) {
            place = cuts.nextSetBit(place + 1);
            places[i] = place;
        }
        return places;
    }

    private static long lightsOn(List<Instruction> row) {
        BitSet lights = new BitSet(SIZE);
        for (Instruction instruction : row) {
            if (instruction.action == Action.TOGGLE) {
                lights.flip(instruction.left, instruction.right);
            } else {
                lights.set(instruction.left, instruction.right, instruction.action == Action.TURN_ON);
            }
        }
        return lights.cardinality();
    }

    private static long brightness(List<Instruction> row) {
        int[] cuts = cuts(row, Instruction::left, Instruction::right);
        int[] pieceAt = new int[SIZE + 1];
        for (int piece = 0; piece < cuts.length; piece++) {
            pieceAt[cuts[piece]] = piece;
        }
        int[] levels = new int[Math.max(0, cuts.length - 1)];
        for (Instruction instruction : row) {
            brighten(levels, pieceAt[instruction.left], pieceAt[instruction.right], instruction.action.brightening);
        }
        long total = 0;
        for (int piece = 0; piece < levels.length; piece++) {
            total += (long) levels[piece] * (cuts[piece + 1] - cuts[piece]);
        }
        return total;
    }

    private static void brighten(int[] levels, int from, int to, int change) {
        for (int piece = from; piece < to; piece++) {
            levels[piece] = Math.max(0, levels[piece] + change);
        }
    }
}
