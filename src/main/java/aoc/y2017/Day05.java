package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;

/**
 * Counts the jumps that lead out of a list of offsets, each of which changes when it is used.
 *
 * <p>In part 2 an offset that reaches 2 or 3 swaps between them for ever. The list settles like this from its start,
 * and nearly all jumps are made in that stretch. A settled offset is one bit, so a table can tell what a whole crossing
 * of a block of eight does. O(jumps), with about three jumps to a look-up.
 *
 * <pre>
 *   2 3 3 2 2 3 2 2      enter at 0, and jump from 0, 2 and 5:
 *   3 3 2 2 2 2 2 2      enter the next block at 0
 * </pre>
 */
@Title("A Maze of Twisty Trampolines, All Alike")
public final class Day05 implements Solution<int[]> {
    private static final int MAX_OFFSET = 1_000_000;
    private static final int MAX_JUMPS = 1_000_000_000;
    private static final int BLOCK = 8;

    /** A block has a bit for each offset, which is set for a 3. */
    private static final int PATTERNS = 1 << BLOCK;

    @Override
    public int[] parse(Input input) {
        IntList offsets = new IntList();
        input.forEachLine(line -> offsets.add(line.nextInt(-MAX_OFFSET, MAX_OFFSET)));
        return offsets.toArray();
    }

    @Override
    public Integer part1(int[] offsets) {
        int jumps = 0;
        for (int at = 0; at >= 0 && at < offsets.length; jumps++) {
            checkLimit(jumps);
            at += offsets[at]++;
        }
        return jumps;
    }

    @Override
    public Integer part2(int[] offsets) {
        SettledStart settled = new SettledStart(offsets.length);
        int jumps = 0;
        for (int at = 0; at >= 0 && at < offsets.length; ) {
            checkLimit(jumps);
            if (at < settled.length()) {
                jumps += settled.crossFrom(at);
                at = settled.landing;
            } else {
                int offset = offsets[at];
                offsets[at] += offset >= 3 ? -1 : 1;
                if (offset > 0 && at < settled.length() + BLOCK) {
                    settled.growOver(offsets);
                }
                at += offset;
                jumps++;
            }
        }
        return jumps;
    }

    private static void checkLimit(int jumps) {
        if (jumps > MAX_JUMPS) {
            throw InputException.tooLarge("the way out may take at most " + MAX_JUMPS + " jumps");
        }
    }

    /** The blocks at the start of the list that hold only 2 and 3. Their entries in the list itself go stale. */
    private static final class SettledStart {
        // What a crossing does, each indexed by entry * PATTERNS + pattern.
        private final int[] patternAfter = new int[BLOCK * PATTERNS];
        private final int[] jumpsMade = new int[BLOCK * PATTERNS];
        private final int[] nextEntry = new int[BLOCK * PATTERNS];

        private final int[] patterns;
        private int blocks;

        /** Where the latest crossing came out. */
        private int landing;

        SettledStart(int offsets) {
            patterns = new int[offsets / BLOCK];
            for (int crossing = 0; crossing < BLOCK * PATTERNS; crossing++) {
                int pattern = crossing % PATTERNS;
                int at = crossing / PATTERNS;
                while (at < BLOCK) {
                    int bit = 1 << at;
                    at += (pattern & bit) == 0 ? 2 : 3;
                    pattern ^= bit;
                    jumpsMade[crossing]++;
                }
                patternAfter[crossing] = pattern;
                nextEntry[crossing] = at - BLOCK;
            }
        }

        int length() {
            return blocks * BLOCK;
        }

        /** Takes in the next block, if it has settled. */
        void growOver(int[] offsets) {
            if (blocks == patterns.length) {
                return;
            }
            int pattern = 0;
            for (int i = 0; i < BLOCK; i++) {
                int offset = offsets[length() + i];
                if (offset != 2 && offset != 3) {
                    return;
                }
                pattern |= (offset - 2) << i;
            }
            patterns[blocks++] = pattern;
        }

        /** Jumps until past the last block, and gives the number of jumps. */
        int crossFrom(int at) {
            int jumps = 0;
            int entry = at % BLOCK;
            for (int block = at / BLOCK; block < blocks; block++) {
                int crossing = entry * PATTERNS + patterns[block];
                patterns[block] = patternAfter[crossing];
                jumps += jumpsMade[crossing];
                entry = nextEntry[crossing];
            }
            landing = length() + entry;
            return jumps;
        }
    }
}
