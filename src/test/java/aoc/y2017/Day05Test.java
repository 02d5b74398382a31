package aoc.y2017;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day05Test extends DayChecks {
    Day05Test() {
        super(Day05.class);
    }

    @Test
    void crossingBlocksAgreesWithSingleJumps() {
        assertAgrees(Part.TWO, 60, Day05Test::maze, input -> {
            int[] offsets = input.ints();
            int jumps = 0;
            for (int at = 0; at >= 0 && at < offsets.length; jumps++) {
                at += offsets[at] >= 3 ? offsets[at]-- : offsets[at]++;
            }
            return jumps;
        });
    }

    private static String maze(Random random) {
        return IntStream.range(0, 1 + random.nextInt(70))
                .mapToObj(i -> "" + (4 - random.nextInt(i + 5)))
                .collect(Collectors.joining("\n"));
    }
}
