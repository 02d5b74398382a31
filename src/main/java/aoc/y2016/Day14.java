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
    private static final int MOST_HASHES = 1_000_000;
    private static final int NONE = -1;

    /** The salt, the number of keys wanted, and how many more times part 2 hashes. */
    public record Pad(String salt, int keys, int stretch) {}

    private static final class KeyFinder {
        /** For each index so far, the digit of its first triple, or NONE. */
        private final IntList triples = new IntList();

        private final int[] lastFive = new int[16];
        private final IntList keys = new IntList();

        /** Reads the next hashes, and gives the number of keys so far. */
        int read(Md5 hashes) {
            for (int hash = 0; hash < hashes.size(); hash++) {
                noteRuns(hashes, hash);
                int due = triples.size() - 1 - WINDOW;
                if (due >= 0 && triples.get(due) != NONE && lastFive[triples.get(due)] > due) {
                    keys.add(due);
                }
            }
            return keys.size();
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
        KeyFinder finder = new KeyFinder();
        boolean found = Parallel.searchBlocks(
                MOST_HASHES,
                BLOCK,
                (from, to) -> Md5.numbered(pad.salt, from, to).rehashed(stretch),
                hashes -> finder.read(hashes) >= pad.keys);
        if (!found) {
            throw InputException.tooLarge("fewer than " + pad.keys + " keys are in " + MOST_HASHES + " hashes");
        }
        return finder.keys.get(pad.keys - 1);
    }
}
