package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Fills a disk by appending a 0 and the data's flipped mirror image again and again, then folds it to a checksum.
 *
 * <p>The data is never built. A digit of the checksum covers a block whose size is the greatest power of two that
 * divides the disk's, and is 1 when the block holds an even number of ones. The ones of any prefix follow from the
 * mirror: a bit past the middle and its image hold one 1 between them, which leaves a shorter prefix to count.
 * O(digits x log(disk)).
 *
 * <pre>
 *   1 1 0 0 1 0 | 0      the first 6 bits have 2 mirrored pairs, and then the prefix 1: 3 ones
 *     a b   b a
 * </pre>
 *
 * <p>The params {@code length1} and {@code length2} are the disks' sizes, which must be even.
 */
@Title("Dragon Checksum")
public final class Day16 implements Solution<Day16.Disks> {
    private static final int EXAMPLE_BITS = 5;
    private static final int MAX_DIGITS = 100_000;

    /** The initial bits, and the size of each part's disk. */
    public record Disks(String seed, int firstLength, int secondLength) {}

    @Override
    public Disks parse(Input input) {
        String seed = input.parseLine(line -> line.nextRun("01"));
        int usual = 272;
        if (seed.length() == EXAMPLE_BITS && !input.hasParam("length1")) {
            input.note("the state has 5 bits, so length1 is taken as 20; set it with --param length1=N");
            usual = 20;
        }
        return new Disks(
                seed,
                input.param("length1", usual, 2, Integer.MAX_VALUE),
                input.param("length2", 35_651_584, 2, Integer.MAX_VALUE));
    }

    @Override
    public String part1(Disks disks) {
        return checksum(disks.seed, disks.firstLength);
    }

    @Override
    public String part2(Disks disks) {
        return checksum(disks.seed, disks.secondLength);
    }

    private static String checksum(String seed, int length) {
        int block = Integer.lowestOneBit(length);
        if (block == 1) {
            throw InputException.noAnswer("a disk of odd length has no checksum");
        }
        if (length / block > MAX_DIGITS) {
            throw InputException.tooLarge("a checksum has at most " + MAX_DIGITS + " digits");
        }
        StringBuilder checksum = new StringBuilder();
        for (long start = 0; start < length; start += block) {
            long ones = onesInPrefix(seed, start + block) - onesInPrefix(seed, start);
            checksum.append(ones % 2 == 0 ? '1' : '0');
        }
        return checksum.toString();
    }

    private static long onesInPrefix(String seed, long length) {
        if (length <= seed.length()) {
            return seed.chars().limit(length).filter(bit -> bit == '1').count();
        }
        long middle = seed.length();
        while (2 * middle + 1 < length) {
            middle = 2 * middle + 1;
        }
        long mirrored = length - middle - 1;
        return mirrored + onesInPrefix(seed, middle - mirrored);
    }
}
