package aoc.y2021;

import aoc.api.*;
import aoc.kit.math.TopK;
import java.util.Arrays;

@Title("Crates")
public final class Day01 implements Solution<long[]> {
    private int crates;

    public long[] parse(Input input) {
        crates = input.param("crates", 3);
        return input.blocks().stream().mapToLong(Day01::weight).toArray();
    }

    private static long weight(Input crate) {
        long weight = 0;
        for (Cursor cursor = crate.cursor(); cursor.hasNext(); cursor.endLine()) {
            weight += cursor.nextLong();
        }
        return weight;
    }

    public Long part1(long[] weights) {
        return Arrays.stream(weights).max().orElseThrow(() -> InputException.noAnswer("there is no crate"));
    }

    public Long part2(long[] weights) {
        TopK heaviest = new TopK(crates);
        Arrays.stream(weights).forEach(heaviest::offer);
        return Arrays.stream(heaviest.values()).sum();
    }
}
