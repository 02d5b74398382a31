package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.parallel.Parallel;
import java.util.List;

/**
 * Adds snailfish numbers, which are nested pairs that explode when too deep and split when too large.
 *
 * <p>A reduced number is at most four pairs deep, so it fits in 16 slots: a pair gives half of its slots to each side,
 * and a regular number sits in the first slot of its share. Neighbours in the tree are then neighbours in an array.
 *
 * <pre>
 *   [[1,[2,[3,4]]],5]      1 . . . 2 . 3 4 5 . . . . . . .
 * </pre>
 *
 * <p>A sum squeezes each side into 8 slots, and the pairs that no longer fit explode, all in one sweep. After that
 * only a split in a single slot makes a pair too deep, and it explodes at once. O(numbers²) sums in part 2.
 *
 * <p>The homework's numbers must be reduced already.
 */
@Title("Snailfish")
public final class Day18 implements Solution<List<Day18.Snailfish>> {
    private static final int SLOTS = 16;
    private static final int SPLITS_AT = 10;

    @Override
    public List<Snailfish> parse(Input input) {
        return input.parseLines(line -> {
            Snailfish number = new Snailfish();
            number.readPair(line, 0, SLOTS);
            return number;
        });
    }

    @Override
    public Integer part1(List<Snailfish> homework) {
        return homework.stream().reduce(Snailfish::plus).orElseThrow().magnitude(0, SLOTS);
    }

    @Override
    public Long part2(List<Snailfish> homework) {
        if (homework.size() < 2) {
            throw InputException.noAnswer("a sum needs two numbers");
        }
        return Parallel.max(homework.size(), first -> largestSumWith(first, homework))
                .orElseThrow();
    }

    private static int largestSumWith(int first, List<Snailfish> homework) {
        int largest = 0;
        for (int second = 0; second < homework.size(); second++) {
            if (second != first) {
                largest = Math.max(
                        largest, homework.get(first).plus(homework.get(second)).magnitude(0, SLOTS));
            }
        }
        return largest;
    }

    /** A snailfish number, laid out in slots. */
    public static final class Snailfish {
        /** A spare slot past the end takes what explodes off either side. */
        private final int[] values = new int[SLOTS + 1];

        /** A bit for each slot that holds a regular number, so that a neighbour is found without a loop. */
        private int filled;

        private Snailfish() {}

        private void readPair(Cursor line, int slot, int width) {
            readElement(line.expect('['), slot, width / 2);
            readElement(line.expect(','), slot + width / 2, width / 2);
            line.expect(']');
        }

        private void readElement(Cursor line, int slot, int width) {
            if (line.atDigit()) {
                put(slot, line.nextDigit());
            } else if (width > 1) {
                readPair(line, slot, width);
            } else {
                throw line.expected("a digit, as a reduced number is at most four pairs deep");
            }
        }

        private Snailfish plus(Snailfish other) {
            Snailfish sum = new Snailfish();
            int thrownRight = 0;
            for (int slot = 0; slot < SLOTS; slot++) {
                Snailfish side = slot < SLOTS / 2 ? this : other;
                int from = 2 * slot % SLOTS;
                if (side.holds(from + 1)) {
                    sum.values[sum.before(slot)] += side.values[from] + thrownRight;
                    sum.put(slot, 0);
                    thrownRight = side.values[from + 1];
                } else if (side.holds(from)) {
                    sum.put(slot, side.values[from] + thrownRight);
                    thrownRight = 0;
                }
            }
            sum.splitAll();
            return sum;
        }

        private void splitAll() {
            int slot = 0;
            while (slot < SLOTS) {
                int value = values[slot];
                if (value < SPLITS_AT) {
                    slot++;
                } else if (after(slot) > slot + 1) {
                    put((slot + after(slot)) / 2, value - value / 2);
                    values[slot] = value / 2;
                } else {
                    int left = before(slot);
                    values[left] += value / 2;
                    values[slot] = 0;
                    values[slot + 1] += value - value / 2;
                    slot = left < slot && values[left] >= SPLITS_AT ? left : slot + 1;
                }
            }
        }

        private int magnitude(int slot, int width) {
            int half = width / 2;
            return half > 0 && holds(slot + half)
                    ? 3 * magnitude(slot, half) + 2 * magnitude(slot + half, half)
                    : values[slot];
        }

        private void put(int slot, int value) {
            values[slot] = value;
            filled |= 1 << slot;
        }

        private boolean holds(int slot) {
            return (filled & 1 << slot) != 0;
        }

        /** The slot of the regular number to the left, or the spare one. */
        private int before(int slot) {
            int lower = filled & (1 << slot) - 1;
            return lower == 0 ? SLOTS : Integer.SIZE - 1 - Integer.numberOfLeadingZeros(lower);
        }

        /** The slot of the regular number to the right, or the spare one. */
        private int after(int slot) {
            return slot + 1 + Integer.numberOfTrailingZeros((filled | 1 << SLOTS) >> slot + 1);
        }
    }
}
