package aoc.y2015;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Grid;

/**
 * Plays the game of life on a grid of lights, and again with the four corners stuck on from the very start.
 *
 * <p>A light is on next if its 3 x 3 block, itself included, has three lights on, or has four and it is one of them.
 * The blocks of 64 lights are added at once, with a long for each binary digit of the sums: first each light with its
 * left and right neighbours, then three such rows. O(steps * lights / 64).
 *
 * <p>The param {@code steps} is 100. A 6 x 6 grid is taken for the example, which runs 4 steps in part 1 and 5 in part 2.
 */
@Title("Like a GIF For Your Yard")
public final class Day18 implements Solution<Day18.Show> {
    private static final int STEPS = 100;
    private static final int MAX_STEPS = 100_000;
    private static final int EXAMPLE_SIZE = 6;

    /** The lights at the start, and how many steps each part runs. */
    public record Show(BitGrid lights, int freeSteps, int stuckSteps) {}

    /** 64 sums of three bits, as their two binary digits. */
    private record Sums(long ones, long twos) {
        static Sums of(long a, long b, long c) {
            return new Sums(a ^ b ^ c, a & b | c & (a | b));
        }
    }

    @Override
    public Show parse(Input input) {
        BitGrid lights = BitGrid.of(Grid.parse(input, "#."), '#');
        if (lights.width() == EXAMPLE_SIZE && lights.height() == EXAMPLE_SIZE && !input.hasParam("steps")) {
            input.note(
                    "a 6 x 6 grid is taken for the example: 4 steps in part 1, 5 in part 2; the param steps overrides this");
            return new Show(lights, 4, 5);
        }
        int steps = input.param("steps", STEPS, 0, MAX_STEPS);
        return new Show(lights, steps, steps);
    }

    @Override
    public Long part1(Show show) {
        BitGrid lights = show.lights;
        for (int i = 0; i < show.freeSteps; i++) {
            lights = next(lights);
        }
        return lights.count();
    }

    @Override
    public Long part2(Show show) {
        BitGrid lights = withCornersOn(show.lights);
        for (int i = 0; i < show.stuckSteps; i++) {
            lights = withCornersOn(next(lights));
        }
        return lights.count();
    }

    private static BitGrid withCornersOn(BitGrid lights) {
        lights.set(0, 0);
        lights.set(lights.width() - 1, 0);
        lights.set(0, lights.height() - 1);
        lights.set(lights.width() - 1, lights.height() - 1);
        return lights;
    }

    private static BitGrid next(BitGrid lights) {
        BitGrid next = new BitGrid(lights.width(), lights.height());
        long[] ones = new long[lights.height() + 2]; // row y is at y + 1, between two dark rows
        long[] twos = new long[lights.height() + 2];
        for (int word = 0; word < lights.wordsPerRow(); word++) {
            for (int y = 0; y < lights.height(); y++) {
                Sums row = sumsAcross(lights, word, y);
                ones[y + 1] = row.ones;
                twos[y + 1] = row.twos;
            }
            for (int y = 0; y < lights.height(); y++) {
                Sums low = Sums.of(ones[y], ones[y + 1], ones[y + 2]);
                Sums high = Sums.of(twos[y], twos[y + 1], twos[y + 2]);
                // The block's sum is low + 2 * high. Dropping its eights turns 8 and 9 into 0 and 1, which are dark
                // too.
                long two = low.twos ^ high.ones;
                long four = high.twos ^ (low.twos & high.ones);
                long isThree = low.ones & two & ~four;
                long isFour = ~low.ones & ~two & four;
                next.setWord(word, y, isThree | isFour & lights.word(word, y));
            }
        }
        return next;
    }

    private static Sums sumsAcross(BitGrid lights, int word, int y) {
        long before = word > 0 ? lights.word(word - 1, y) : 0;
        long here = lights.word(word, y);
        long after = word + 1 < lights.wordsPerRow() ? lights.word(word + 1, y) : 0;
        return Sums.of(here << 1 | before >>> (Long.SIZE - 1), here, here >>> 1 | after << (Long.SIZE - 1));
    }
}
