package aoc.y2024;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.parallel.Parallel;
import java.util.Arrays;
import java.util.List;

/**
 * Predicts the buyers' secret numbers, and finds the four price changes after which selling earns the most bananas.
 *
 * <p>A secret changes only by shifts and XORs, so each of its bits acts alone: the last secret is the XOR of what each
 * set bit would have become. Part 1 therefore follows 24 secrets, however many buyers there are.
 *
 * <p>Part 2 reads four changes as a number in base 19, which indexes a table of bananas. Each buyer adds a price to the
 * table the first time that a run of changes occurs. O(buyers * 2000).
 */
@Title("Monkey Market")
public final class Day22 implements Solution<int[]> {
    private static final int SECRETS = 2000;
    private static final int BITS = 24;
    private static final int PRUNE = (1 << BITS) - 1;

    /** A change is from -9 to 9. */
    private static final int CHANGES = 19;

    private static final int RUN_LENGTH = 4;
    private static final int RUNS = CHANGES * CHANGES * CHANGES * CHANGES;

    /** What each run of changes earns from the buyers so far. */
    private static final class Takings {
        private final int[] bananas = new int[RUNS];

        /** A bit for each run that the present buyer has shown; far smaller than the table, so it stays in cache. */
        private final long[] seen = new long[RUNS / Long.SIZE + 1];

        void addBuyer(int firstSecret) {
            Arrays.fill(seen, 0);
            int secret = firstSecret;
            int price = secret % 10;
            int lastOne = 0;
            int lastTwo = 0;
            int lastThree = 0;
            for (int i = 1; i <= SECRETS; i++) {
                secret = next(secret);
                int change = secret % 10 - price;
                price += change;
                int digit = change + CHANGES / 2;
                int run = lastThree * CHANGES + digit;
                lastThree = lastTwo * CHANGES + digit;
                lastTwo = lastOne * CHANGES + digit;
                lastOne = digit;
                long bit = 1L << run;
                if (i >= RUN_LENGTH && (seen[run >> 6] & bit) == 0) {
                    seen[run >> 6] |= bit;
                    bananas[run] += price;
                }
            }
        }
    }

    @Override
    public int[] parse(Input input) {
        IntList secrets = new IntList();
        input.forEachLine(line -> secrets.add(line.nextInt(0, Integer.MAX_VALUE)));
        return secrets.toArray();
    }

    @Override
    public Long part1(int[] buyers) {
        int[] fromBit = new int[BITS];
        Arrays.setAll(fromBit, bit -> 1 << bit);
        for (int i = 0; i < SECRETS; i++) {
            for (int bit = 0; bit < BITS; bit++) {
                fromBit[bit] = next(fromBit[bit]);
            }
        }
        long sum = 0;
        for (int secret : buyers) {
            int last = 0;
            for (int bit = 0; bit < BITS; bit++) {
                last ^= (secret >> bit & 1) * fromBit[bit];
            }
            sum += last;
        }
        return sum;
    }

    @Override
    public Long part2(int[] buyers) {
        List<Takings> shares = Parallel.forEach(buyers.length, Takings::new, (share, i) -> share.addBuyer(buyers[i]));
        long most = 0;
        for (int run = 0; run < RUNS; run++) {
            long bananas = 0;
            for (Takings share : shares) {
                bananas += share.bananas[run];
            }
            most = Math.max(most, bananas);
        }
        return most;
    }

    private static int next(int secret) {
        int first = (secret ^ secret << 6) & PRUNE;
        int second = first ^ first >> 5;
        return (second ^ second << 11) & PRUNE;
    }
}
