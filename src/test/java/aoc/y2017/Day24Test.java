package aoc.y2017;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day24Test extends DayChecks {
    Day24Test() {
        super(Day24.class);
    }

    @Test
    void agreesWithTryingEveryBridge() {
        assertAgrees(Part.ONE, 50, Day24Test::components, input -> best(input.ints(), 0, 0, 0));
        assertAgrees(Part.TWO, 50, Day24Test::components, input -> best(input.ints(), 0, 0, 1000) % 1000);
    }

    private static String components(Random random) {
        return IntStream.range(0, 9)
                .mapToObj(i -> random.nextInt(7) + "/" + random.nextInt(7))
                .collect(Collectors.joining("\n"));
    }

    private static int best(int[] ends, int port, int used, int lengthWorth) {
        int best = 0;
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] == port && (used & 1 << i / 2) == 0) {
                int other = ends[i ^ 1];
                best = Math.max(best, lengthWorth + port + other + best(ends, other, used | 1 << i / 2, lengthWorth));
            }
        }
        return best;
    }
}
