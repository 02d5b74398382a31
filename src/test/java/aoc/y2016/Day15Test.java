package aoc.y2016;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day15Test extends DayChecks {
    Day15Test() {
        super(Day15.class);
    }

    @Test
    void agreesWithTryingEveryMomentWhereSizesShareFactors() {
        assertAgrees(Part.ONE, 60, random -> disc(1, random) + disc(2, random), Day15Test::literal);
    }

    private static String disc(int depth, Random random) {
        int size = 1 + random.nextInt(12);
        return "Disc #" + depth + " has " + size + " positions; at time=0, it is at position " + random.nextInt(size)
                + ".\n";
    }

    private static Object literal(Input input) {
        List<int[]> discs =
                input.lines().stream().map(line -> Input.of(line).ints()).toList();
        return IntStream.range(0, 12 * 12)
                .filter(time -> discs.stream().allMatch(disc -> (time + disc[0] + disc[3]) % disc[1] == 0))
                .mapToObj(String::valueOf)
                .findFirst()
                .orElse(NO_ANSWER);
    }
}
