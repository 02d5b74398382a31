package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongList;
import java.math.BigInteger;

/**
 * Mixes a ring of numbers, moving each in turn as many places as its value, and reads three of them after the zero.
 *
 * <p>A move takes a number out and puts it back further on. It passes only the n - 1 others, so its value matters only
 * modulo n - 1. Values repeat, so the ring holds each number's index in the file, not its value.
 *
 * <p>In a plain list, finding a number and making room for it take O(n) time. A {@link MixingRing} does both in
 * O(sqrt n), which makes a round of mixing O(n sqrt n).
 *
 * <p>There may be 500,000 numbers of 64 bits. If there are several zeros, they must give the same answer.
 */
@Title("Grove Positioning System")
public final class Day20 implements Solution<long[]> {
    private static final int DECRYPTION_KEY = 811_589_153;
    private static final int MAX_NUMBERS = 500_000;

    @Override
    public long[] parse(Input input) {
        LongList file = new LongList();
        Cursor cursor = input.cursor();
        do {
            if (file.size() == MAX_NUMBERS) {
                throw InputException.tooLarge("the file may hold at most " + MAX_NUMBERS + " numbers");
            }
            file.add(cursor.nextLong());
        } while (cursor.endLine().hasNext());
        return file.toArray();
    }

    @Override
    public BigInteger part1(long[] file) {
        return decrypt(file, 1, 1);
    }

    @Override
    public BigInteger part2(long[] file) {
        return decrypt(file, DECRYPTION_KEY, 10);
    }

    private static BigInteger decrypt(long[] file, int key, int rounds) {
        int others = Math.max(1, file.length - 1);
        int[] steps = new int[file.length];
        for (int number = 0; number < file.length; number++) {
            steps[number] = Math.floorMod(file[number] % others * key, others);
        }
        MixingRing ring = new MixingRing(file.length);
        for (int round = 0; round < rounds; round++) {
            for (int number = 0; number < file.length; number++) {
                int past = ring.remove(number) + steps[number];
                ring.insert(number, past >= others ? past - others : past);
            }
        }
        return groveCoordinates(file, ring.order()).multiply(BigInteger.valueOf(key));
    }

    /** The sum of the values 1000, 2000 and 3000 places after the zero. Several zeros must agree on it. */
    private static BigInteger groveCoordinates(long[] file, int[] order) {
        BigInteger answer = null;
        for (int zero = 0; zero < order.length; zero++) {
            if (file[order[zero]] == 0) {
                BigInteger sum = BigInteger.ZERO;
                for (int after = 1000; after <= 3000; after += 1000) {
                    sum = sum.add(BigInteger.valueOf(file[order[(zero + after) % order.length]]));
                }
                if (answer != null && !answer.equals(sum)) {
                    throw InputException.noAnswer("the file holds several zeros, and they give different coordinates");
                }
                answer = sum;
            }
        }
        if (answer == null) {
            throw InputException.noAnswer("the file holds no 0 to count from");
        }
        return answer;
    }
}
