package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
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
 *
 * <p>There may be 100,000 stacks.
 */
@Title("Supply Stacks")
public final class Day05 implements Solution<Day05.Procedure> {
    private static final long MAX_STACKS_TIMES_MOVES = 2_000_000_000;

    /** Stacks are numbered from 0. */
    public record Move(int count, int from, int to) {}

    /** The stacks as drawn, each from the top down, the moves, and each stack's height after them. */
    public record Procedure(List<String> stacks, List<Move> moves, int[] heights) {}

    @Override
    public Procedure parse(Input input) {
        Cursor cursor = input.cursor();
        List<String> stacks = CrateDrawing.read(cursor);
        int[] heights = stacks.stream().mapToInt(String::length).toArray();
        List<Move> moves = new ArrayList<>();
        for (cursor.skipWhitespace(); cursor.hasNext(); cursor.endLine()) {
            Move move = readMove(cursor, heights);
            heights[move.from] -= move.count;
            heights[move.to] += move.count;
            // Either crane leaves a stack as it was when it puts the crates back on it.
            if (move.from != move.to) {
                moves.add(move);
            }
        }
        return new Procedure(stacks, moves, heights);
    }

    private static Move readMove(Cursor cursor, int[] heights) {
        int place = cursor.expect("move ").position();
        int count = cursor.nextInt(0, Integer.MAX_VALUE);
        int from = cursor.expect(" from ").nextInt(1, heights.length) - 1;
        int to = cursor.expect(" to ").nextInt(1, heights.length) - 1;
        if (count > heights[from]) {
            throw cursor.moveTo(place)
                    .error("cannot move " + count + " from stack " + (from + 1) + ", which holds " + heights[from]);
        }
        return new Move(count, from, to);
    }

    @Override
    public String part1(Procedure procedure) {
        return topCrates(procedure, true);
    }

    @Override
    public String part2(Procedure procedure) {
        return topCrates(procedure, false);
    }

    private static String topCrates(Procedure procedure, boolean oneAtATime) {
        if ((long) procedure.stacks.size() * procedure.moves.size() > MAX_STACKS_TIMES_MOVES) {
            throw InputException.tooLarge("stacks times moves may be at most " + MAX_STACKS_TIMES_MOVES);
        }
        StringBuilder tops = new StringBuilder();
        for (int stack = 0; stack < procedure.stacks.size(); stack++) {
            if (procedure.heights[stack] > 0) {
                tops.append(crateThatEndsOn(stack, procedure, oneAtATime));
            }
        }
        if (tops.isEmpty()) {
            throw InputException.noAnswer("there are no crates");
        }
        return tops.toString();
    }

    private static char crateThatEndsOn(int lastStack, Procedure procedure, boolean oneAtATime) {
        int stack = lastStack;
        int depth = 0;
        for (int i = procedure.moves.size() - 1; i >= 0; i--) {
            Move move = procedure.moves.get(i);
            if (stack == move.to && depth < move.count) {
                stack = move.from;
                depth = oneAtATime ? move.count - 1 - depth : depth;
            } else if (stack == move.to) {
                depth -= move.count;
            } else if (stack == move.from) {
                depth += move.count;
            }
        }
        return procedure.stacks.get(stack).charAt(depth);
    }
}
