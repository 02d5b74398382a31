package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.parallel.Parallel;
import aoc.kit.text.Md5;

/**
 * Finds the 64th key: an index whose MD5 hash has three of a digit in a row, where one of the next thousand hashes has
 * five of that digit. Part 2 hashes each hash 2016 times more.
 *
 * <p>That makes some 50 million hashes. Those of one index form a chain, but the chains are independent, so {@link Md5}
 * follows a thousand side by side, on every core. The results are read once, in order. An index is judged when the
 * thousandth after it is read, by where five of its digit were last seen.
 *
 * <p>The salt is lower-case letters. Params: {@code keys}, and {@code stretch} for part 2.
 */
@Title("One-Time Pad")
public final class Day14 implements Solution<Day14.Pad> {
    private static final int WINDOW = 1000;
    private static final int BLOCK = 1000;
    private static final int STRETCH_AT_ONCE = 128;
    private static final int MOST_HASHES = 1_000_000;
    private static final int NONE = -1;

    /** The salt, the number of keys wanted, and how many more times part 2 hashes. */
    public record Pad(String salt, int keys, int stretch) {}

    private static final class KeyFinder {
        /** For each index so far, the digit of its first triple, or NONE. */
        private final IntList triples = new IntList();

        private final int[] lastFive = new int[16];
        private int missing;
        private volatile int lastKey = NONE;

        KeyFinder(int keys) {
            missing = keys;
        }

        boolean isDone() {
            return lastKey != NONE;
        }

        /** Reads the next hashes, and says whether all the keys are now found. */
        boolean read(Md5 hashes) {
            for (int hash = 0; hash < hashes.size() && missing > 0; hash++) {
                noteRuns(hashes, hash);
                int due = triples.size() - 1 - WINDOW;
                if (due >= 0 && triples.get(due) != NONE && lastFive[triples.get(due)] > due && --missing == 0) {
                    lastKey = due;
                }
            }
            return isDone();
        }

        private void noteRuns(Md5 hashes, int hash) {
            int triple = NONE;
            int previous = NONE;
            int run = 0;
            for (int place = 0; place < Md5.DIGITS; place++) {
                int digit = hashes.digit(hash, place);
                run = digit == previous ? run + 1 : 1;
                previous = digit;
                if (run == 3 && triple == NONE) {
                    triple = digit;
                } else if (run == 5) {
                    lastFive[digit] = triples.size();
                }
            }
            triples.add(triple);
        }
    }

    @Override
    public Pad parse(Input input) {
        String salt = input.parseLine(line -> line.nextRun("abcdefghijklmnopqrstuvwxyz"));
        return new Pad(salt, input.param("keys", 64, 1, 1000), input.param("stretch", 2016, 0, 10_000));
    }

    @Override
    public Integer part1(Pad pad) {
        return lastKey(pad, 0);
    }

    @Override
    public Integer part2(Pad pad) {
        return lastKey(pad, pad.stretch);
    }

    private static int lastKey(Pad pad, int stretch) {
        KeyFinder finder = new KeyFinder(pad.keys);
        boolean found = Parallel.searchBlocks(
                MOST_HASHES,
                BLOCK,
                (from, to) -> stretched(Md5.numbered(pad.salt, from, to), stretch, finder),
                finder::read);
        if (!found) {
            throw InputException.tooLarge("fewer than " + pad.keys + " keys are in " + MOST_HASHES + " hashes");
        }
        return finder.lastKey;
    }

    /** Gives up once the finder is done: the block will not be read, and the answer would have to wait for it. */
    private static Md5 stretched(Md5 plain, int stretch, KeyFinder finder) {
        Md5 hashes = plain;
        for (int left = stretch; left > 0 && !finder.isDone(); left -= STRETCH_AT_ONCE) {
            hashes = hashes.rehashed(Math.min(left, STRETCH_AT_ONCE));
        }
        return hashes;
    }
}
