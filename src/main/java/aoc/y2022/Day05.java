package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A crane moves crates between stacks, first one at a time and then several at once. Which crates end on top?
 *
 * <p>No crate needs to be moved. We take each place that is on top at the end and undo the moves, last first, to find
 * where in the drawing its crate began. A place is a stack and a depth below that stack's top. To undo a move of n:
 *
 * <pre>
 *   on the target, depth &lt; n    it came from the source (upside down, if one at a time)
 *   on the target, deeper       it was n nearer the top
 *   on the source               it was n deeper
 * </pre>
 *
 * <p>That takes O(stacks x moves) however many crates a move lifts; the limit on that product is two billion. A stack
 * that ends empty adds nothing to the answer.
 */
@Title("Supply Stacks")
public final class Day05 implements Solution<Day05.Procedure> {
    private static final long MAX_STACKS_TIMES_MOVES = 2_000_000_000;
    private static final int MAX_STACKS = 100_000;
    private static final int STACK_WIDTH = "[A] ".length();

    @Override
    public Procedure parse(Input input) {
        Cursor cursor = input.cursor();
        List<StringBuilder> stacks = readDrawing(cursor);
        readLabels(cursor, stacks);
        Procedure procedure = new Procedure(stacks);
        for (cursor.skipWhitespace(); cursor.hasNext(); cursor.endLine()) {
            procedure.readMove(cursor);
        }
        return procedure;
    }

    /** The crates of each stack from the top down, as far as the last stack that has any. */
    private static List<StringBuilder> readDrawing(Cursor cursor) {
        List<StringBuilder> stacks = new ArrayList<>();
        int started = 0;
        for (int row = cursor.position(); cursor.skipSpaces().peek() == '['; row = cursor.position()) {
            int continued = 0;
            int crates = 0;
            do {
                StringBuilder stack = stackAt(cursor, cursor.position() - row, stacks);
                continued += stack.length() > 0 ? 1 : 0;
                stack.append((char) ('!' + cursor.expect('[').nextBetween('!', '~')));
                crates++;
            } while (!cursor.expect(']').skipSpaces().atLineEnd());
            if (continued < started) {
                throw cursor.moveTo(row).error("this row leaves a crate above it with nothing to stand on");
            }
            started = crates;
            cursor.endLine();
        }
        return stacks;
    }

    private static StringBuilder stackAt(Cursor cursor, int column, List<StringBuilder> stacks) {
        if (column % STACK_WIDTH != 0) {
            throw cursor.error("a crate must start in column 1, 5, 9 and so on");
        }
        return stack(column / STACK_WIDTH, stacks);
    }

    private static StringBuilder stack(int index, List<StringBuilder> stacks) {
        if (index >= MAX_STACKS) {
            throw InputException.tooLarge("there may be at most " + MAX_STACKS + " stacks");
        }
        while (stacks.size() <= index) {
            stacks.add(new StringBuilder());
        }
        return stacks.get(index);
    }

    private static void readLabels(Cursor cursor, List<StringBuilder> stacks) {
        int index = 0;
        do {
            int place = cursor.position();
            if (!cursor.atDigit() || cursor.nextLong() != index + 1) {
                throw cursor.moveTo(place).expected((index == 0 ? "a crate or " : "") + "the label " + (index + 1));
            }
            stack(index++, stacks);
        } while (!cursor.skipSpaces().atLineEnd() || index < stacks.size());
    }

    @Override
    public String part1(Procedure procedure) {
        return procedure.topCrates(true);
    }

    @Override
    public String part2(Procedure procedure) {
        return procedure.topCrates(false);
    }

    /** The stacks as drawn, and moves that are known to be possible. */
    public static final class Procedure {
        private final List<StringBuilder> drawn;
        private final int[] heights;
        /** Each move as its count, source and target. */
        private int[] moves = new int[3 * 512];

        private int size;

        private Procedure(List<StringBuilder> drawn) {
            this.drawn = drawn;
            heights = new int[drawn.size()];
            for (int stack = 0; stack < heights.length; stack++) {
                heights[stack] = drawn.get(stack).length();
            }
        }

        private void readMove(Cursor cursor) {
            int place = cursor.expect("move ").position();
            int count = cursor.nextInt(0, Integer.MAX_VALUE);
            int from = cursor.expect(" from ").nextInt(1, heights.length) - 1;
            int to = cursor.expect(" to ").nextInt(1, heights.length) - 1;
            if (count > heights[from]) {
                throw cursor.moveTo(place)
                        .error("cannot move " + count + " from stack " + (from + 1) + ", which holds " + heights[from]);
            }
            // Either crane leaves a stack as it was when it puts the crates back on it.
            if (from != to) {
                add(count, from, to);
            }
        }

        private void add(int count, int from, int to) {
            heights[from] -= count;
            heights[to] += count;
            if (size == moves.length) {
                moves = Arrays.copyOf(moves, 2 * size);
            }
            moves[size++] = count;
            moves[size++] = from;
            moves[size++] = to;
        }

        private String topCrates(boolean oneAtATime) {
            if ((long) heights.length * (size / 3) > MAX_STACKS_TIMES_MOVES) {
                throw InputException.tooLarge("stacks times moves may be at most " + MAX_STACKS_TIMES_MOVES);
            }
            StringBuilder tops = new StringBuilder();
            for (int stack = 0; stack < heights.length; stack++) {
                if (heights[stack] > 0) {
                    tops.append(crateThatEndsOn(stack, oneAtATime));
                }
            }
            if (tops.length() == 0) {
                throw InputException.noAnswer("there are no crates");
            }
            return tops.toString();
        }

        private char crateThatEndsOn(int lastStack, boolean oneAtATime) {
            int stack = lastStack;
            int depth = 0;
            for (int i = size - 3; i >= 0; i -= 3) {
                int count = moves[i];
                int from = moves[i + 1];
                int to = moves[i + 2];
                if (stack == from) {
                    depth += count;
                } else if (stack == to && depth >= count) {
                    depth -= count;
                } else if (stack == to) {
                    stack = from;
                    depth = oneAtATime ? count - 1 - depth : depth;
                }
            }
            return drawn.get(stack).charAt(depth);
        }
    }
}
