package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fullest memory bank is dealt out round the others, again and again. When does a state first come back, and how
 * long is the loop?
 *
 * <p>Every state is remembered until one repeats, which answers both parts, so parsing does it once. O(cycles * banks).
 */
@Title("Memory Reallocation")
public final class Day06 implements Solution<Day06.Loop> {
    private static final int MAX_BANKS = 32;
    private static final int MAX_BLOCKS = 255;
    private static final int MAX_CYCLES = 200_000;
    private static final long HASH_FACTOR = 1_000_003;

    /** The cycles before a state is first seen, and until it is seen again. */
    public record Loop(int start, int length) {}

    @Override
    public Loop parse(Input input) {
        int[] banks = input.parseLine(line -> line.nextInts(" ", 0, MAX_BLOCKS));
        if (banks.length > MAX_BANKS) {
            throw InputException.tooLarge("there may be at most " + MAX_BANKS + " banks");
        }
        return loopFrom(banks);
    }

    @Override
    public Integer part1(Loop loop) {
        return loop.start() + loop.length();
    }

    @Override
    public Integer part2(Loop loop) {
        return loop.length();
    }

    private static Loop loopFrom(int[] first) {
        List<int[]> states = new ArrayList<>();
        LongMap cycleByHash = new LongMap();
        for (int[] banks = first; states.size() <= MAX_CYCLES; banks = reallocate(banks)) {
            long hash = 0;
            for (int blocks : banks) {
                hash = hash * HASH_FACTOR + blocks;
            }
            // A state whose hash is taken by another uses the next free one.
            for (; cycleByHash.containsKey(hash); hash++) {
                int earlier = (int) cycleByHash.getOrDefault(hash, 0);
                if (Arrays.equals(states.get(earlier), banks)) {
                    return new Loop(earlier, states.size() - earlier);
                }
            }
            cycleByHash.put(hash, states.size());
            states.add(banks);
        }
        throw InputException.tooLarge("a state must repeat within " + MAX_CYCLES + " cycles");
    }

    private static int[] reallocate(int[] banks) {
        int most = 0;
        for (int blocks : banks) {
            most = Math.max(most, blocks);
        }
        int bank = 0;
        while (banks[bank] != most) {
            bank++;
        }
        int[] next = banks.clone();
        next[bank] = 0;
        for (int dealt = 0; dealt < most; dealt++) {
            bank = bank + 1 == next.length ? 0 : bank + 1;
            next[bank]++;
        }
        return next;
    }
}
