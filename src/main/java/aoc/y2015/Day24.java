package aoc.y2015;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Collections;
import java.util.List;

/**
 * Splits packages into three or four groups of equal weight, so that the first has the fewest packages and then the
 * least product of weights, its entanglement.
 *
 * <p>First groups of 1, 2, 3 ... packages are tried, heaviest package first, while the weight can still be met. One
 * that beats the best so far counts only if the rest can be split too, which a second search decides. Both are
 * exponential at worst, so an input that takes far more tries than a real one is refused.
 */
@Title("It Hangs in the Balance")
public final class Day24 implements Solution<int[]> {
    private static final int MAX_WEIGHT = 1_000_000;
    private static final int MAX_TRIES = 50_000_000;

    /** The weights, heaviest first. */
    @Override
    public int[] parse(Input input) {
        List<Integer> weights = input.parseLines(line -> line.nextInt(1, MAX_WEIGHT));
        if (weights.size() >= Long.SIZE) {
            throw InputException.tooLarge("there may be " + (Long.SIZE - 1) + " packages");
        }
        return weights.stream()
                .sorted(Collections.reverseOrder())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public Long part1(int[] weights) {
        return new Sleigh(weights, 3).leastEntanglement();
    }

    @Override
    public Long part2(int[] weights) {
        return new Sleigh(weights, 4).leastEntanglement();
    }

    /** A set of packages is a long, with a bit for each. */
    private static final class Sleigh {
        private static final long NONE = Long.MAX_VALUE;
        /** Stands for every product from here up. */
        private static final long HUGE = NONE - 1;

        private final int[] weights;
        private final int[] weightBefore;
        private final int groups;
        private final int share;
        private long best = NONE;
        private int tries;

        Sleigh(int[] weights, int groups) {
            this.weights = weights;
            this.groups = groups;
            weightBefore = new int[weights.length + 1];
            for (int i = 0; i < weights.length; i++) {
                weightBefore[i + 1] = weightBefore[i] + weights[i];
            }
            share = weightBefore[weights.length] / groups;
        }

        long leastEntanglement() {
            boolean divides = share * groups == weightBefore[weights.length];
            for (int size = 1; divides && best == NONE && size <= weights.length / groups; size++) {
                chooseFirstGroup((1L << weights.length) - 1, 0, size, share, 1);
            }
            if (best == NONE) {
                throw InputException.noAnswer("the packages do not split into " + groups + " groups of equal weight");
            } else if (best == HUGE) {
                throw InputException.tooLarge("the entanglement must fit in 63 bits");
            }
            return best;
        }

        /** Adds {@code count} packages, none before {@code from}, that weigh {@code missing} together. */
        private void chooseFirstGroup(long rest, int from, int count, int missing, long product) {
            countTry();
            if (count == 0) {
                if (missing == 0 && splits(rest)) {
                    best = product;
                }
                return;
            }
            for (int i = from;
                    i + count <= weights.length && weightBefore[i + count] - weightBefore[i] >= missing;
                    i++) {
                long larger = product > HUGE / weights[i] ? HUGE : product * weights[i];
                if (weights[i] <= missing && larger < best) {
                    chooseFirstGroup(rest & ~(1L << i), i + 1, count - 1, missing - weights[i], larger);
                }
            }
        }

        /** The heaviest package must be in some group, so it opens the next one. */
        private boolean splits(long rest) {
            int heaviest = Long.numberOfTrailingZeros(rest);
            return rest == 0 || fills(rest & ~(1L << heaviest), heaviest + 1, share - weights[heaviest]);
        }

        private boolean fills(long rest, int from, int missing) {
            countTry();
            if (missing == 0) {
                return splits(rest);
            }
            for (int i = from; i < weights.length; i++) {
                if ((rest & 1L << i) != 0
                        && weights[i] <= missing
                        && fills(rest & ~(1L << i), i + 1, missing - weights[i])) {
                    return true;
                }
            }
            return false;
        }

        private void countTry() {
            if (++tries > MAX_TRIES) {
                throw InputException.tooLarge("the search for groups may take " + MAX_TRIES + " tries");
            }
        }
    }
}
