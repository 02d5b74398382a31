package aoc.y2015;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Counts the sets of containers that hold the eggnog exactly, and then those among them with the fewest containers.
 *
 * <p>A table counts the ways to hold each amount in each number of containers. A new container extends every way so
 * far by one container and its size. O(containers^2 x liters), where trying every set takes 2^containers.
 *
 * <p>Parameter: {@code liters} (150).
 */
@Title("No Such Thing as Too Much")
public final class Day17 implements Solution<Day17.Fridge> {
    /** Few enough that the count of all their sets fits in a long. */
    private static final int MOST_CONTAINERS = 62;

    private static final int MOST_LITERS = 10_000;

    /** The containers' sizes, and the eggnog to store. */
    public record Fridge(List<Integer> sizes, int liters) {}

    @Override
    public Fridge parse(Input input) {
        List<Integer> sizes = input.parseLines(line -> line.nextInt(0, MOST_LITERS));
        if (sizes.size() > MOST_CONTAINERS) {
            throw InputException.tooLarge("there may be at most " + MOST_CONTAINERS + " containers");
        }
        return new Fridge(sizes, input.param("liters", 150, 0, MOST_LITERS));
    }

    @Override
    public Long part1(Fridge fridge) {
        return waysByContainersUsed(fridge).sum();
    }

    @Override
    public Long part2(Fridge fridge) {
        return waysByContainersUsed(fridge)
                .filter(ways -> ways > 0)
                .findFirst()
                .orElseThrow(() -> InputException.noAnswer("no containers hold exactly " + fridge.liters + " liters"));
    }

    private static LongStream waysByContainersUsed(Fridge fridge) {
        long[][] ways = new long[fridge.sizes.size() + 1][fridge.liters + 1];
        ways[0][0] = 1;
        for (int size : fridge.sizes) {
            // Downward, so that no way uses this container twice.
            for (int used = ways.length - 1; used > 0; used--) {
                for (int held = size; held <= fridge.liters; held++) {
                    ways[used][held] += ways[used - 1][held - size];
                }
            }
        }
        return Arrays.stream(ways).mapToLong(byLiters -> byLiters[fridge.liters]);
    }
}
