package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs a Turing machine from its blueprint, and counts the ones on its tape after so many steps.
 *
 * <p>The tape is cut into blocks of 48 slots. What the machine does until it leaves a block depends only on the block,
 * the state and the side it came in by. Real machines sweep over the same few patterns, so each such crossing is worked
 * out once and remembered. O(steps) at worst, and far less for those.
 */
@Title("The Halting Problem")
public final class Day25 implements Solution<Day25.Blueprint> {
    private static final int STATES = 26;
    /** Fits in a key with the state and slot, and most short patterns fill it evenly, so neighbouring blocks are alike. */
    private static final int SLOTS = 48;

    private static final int MOST_STEPS = 100_000_000;
    private static final int MOST_REMEMBERED = 100_000;

    /** What to write, which way to move (-1 or 1), and the next state. */
    public record Action(int value, int move, int state) {}

    /** The actions are indexed by state and current value; a state that is not described has none. */
    public record Blueprint(int start, int steps, Action[][] actions) {}

    /** A block and the machine after some steps in it. The slot is -1 or 48 if the cursor has left. */
    private record Crossing(long block, int state, int slot, int steps) {}

    @Override
    public Blueprint parse(Input input) {
        Cursor cursor = input.cursor();
        int start = cursor.expect("Begin in state ").nextBetween('A', 'Z');
        int steps = nextLine(cursor.expect('.'), "Perform a diagnostic checksum after ")
                .nextInt(0, MOST_STEPS);
        cursor.expect(" step").skip('s');
        cursor.expect('.');
        Action[][] actions = new Action[STATES][];
        do {
            int state = cursor.skipWhitespace().expect("In state ").nextBetween('A', 'Z');
            if (actions[state] != null) {
                throw input.errorAt(cursor.position() - 1, "this state is described twice");
            }
            actions[state] = new Action[] {action(cursor.expect(':'), 0), action(cursor, 1)};
        } while (cursor.skipWhitespace().hasNext());
        return new Blueprint(start, steps, actions);
    }

    private static Action action(Cursor cursor, int current) {
        nextLine(cursor, "If the current value is " + current + ":");
        int value = nextLine(cursor, "- Write the value ").nextOf("01");
        int move = nextLine(cursor.expect('.'), "- Move one slot to the ").nextChoice("left", "right") == 0 ? -1 : 1;
        int state = nextLine(cursor.expect('.'), "- Continue with state ").nextBetween('A', 'Z');
        cursor.expect('.');
        return new Action(value, move, state);
    }

    private static Cursor nextLine(Cursor cursor, String opening) {
        return cursor.endLine().skipSpaces().expect(opening);
    }

    @Override
    public Integer part1(Blueprint blueprint) {
        LongMap known = new LongMap();
        List<Crossing> crossings = new ArrayList<>();
        long[] tape = new long[1];
        int at = 0;
        int slot = 0;
        int state = blueprint.start;
        long lastKey = -1;
        Crossing crossing = null;
        for (int left = blueprint.steps; left > 0; ) {
            long key = (tape[at] * STATES + state) * SLOTS + slot;
            if (key != lastKey || crossing.steps > left) {
                int index = (int) known.getOrDefault(key, -1);
                crossing = index >= 0 && crossings.get(index).steps <= left
                        ? crossings.get(index)
                        : cross(blueprint, tape[at], state, slot, left);
                if (index < 0 && crossings.size() < MOST_REMEMBERED) {
                    known.put(key, crossings.size());
                    crossings.add(crossing);
                }
                lastKey = key;
            }
            tape[at] = crossing.block;
            state = crossing.state;
            left -= crossing.steps;
            slot = crossing.slot < 0 ? SLOTS - 1 : 0;
            at += crossing.slot < 0 ? -1 : 1;
            if (at < 0 || at == tape.length) {
                long[] longer = new long[3 * tape.length];
                System.arraycopy(tape, 0, longer, tape.length, tape.length);
                at += tape.length;
                tape = longer;
            }
        }
        return (int) Arrays.stream(tape).map(Long::bitCount).sum();
    }

    private static Crossing cross(Blueprint blueprint, long before, int firstState, int firstSlot, int mostSteps) {
        long block = before;
        int state = firstState;
        int slot = firstSlot;
        int steps = 0;
        for (; steps < mostSteps && slot >= 0 && slot < SLOTS; steps++) {
            if (blueprint.actions[state] == null) {
                throw InputException.noAnswer("the blueprint does not describe state " + (char) ('A' + state));
            }
            Action action = blueprint.actions[state][(int) (block >>> slot & 1)];
            block = block & ~(1L << slot) | (long) action.value << slot;
            slot += action.move;
            state = action.state;
        }
        return new Crossing(block, state, slot, steps);
    }
}
