package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Cycle;
import java.nio.IntBuffer;

/**
 * The fullest memory bank is dealt out round the others, again and again. When does a state first come back, and how
 * long is the loop?
 *
 * <p>Every state is remembered until one repeats. O(cycles * banks).
 */
@Title("Memory Reallocation")
public final class Day06 implements Solution<int[]> {
    private static final int MAX_BANKS = 32;
    private static final int MAX_BLOCKS = 255;
    private static final int MAX_CYCLES = 200_000;

    private record Memory(int[] banks, int cycles) {
        Memory reallocate() {
            if (cycles == MAX_CYCLES) {
                throw InputException.tooLarge("a state must repeat within " + MAX_CYCLES + " cycles");
            }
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
            return new Memory(next, cycles + 1);
        }
    }

    @Override
    public int[] parse(Input input) {
        int[] banks = input.parseLine(line -> line.nextInts(" ", 0, MAX_BLOCKS));
        if (banks.length > MAX_BANKS) {
            throw InputException.tooLarge("there may be at most " + MAX_BANKS + " banks");
        }
        return banks;
    }

    @Override
    public Integer part1(int[] banks) {
        Cycle<Memory> loop = loopFrom(banks);
        return loop.start() + loop.length();
    }

    @Override
    public Integer part2(int[] banks) {
        return loopFrom(banks).length();
    }

    private static Cycle<Memory> loopFrom(int[] banks) {
        // Unlike the array, a buffer round it is compared by content.
        return Cycle.find(new Memory(banks, 0), Memory::reallocate, memory -> IntBuffer.wrap(memory.banks));
    }
}
